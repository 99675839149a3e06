package cohort.stream;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.Outliers;
import cohort.core.construct.Seeding;
import cohort.core.problem.Bounds;
import cohort.core.problem.Memberships;
import cohort.core.problem.Refusal;
import cohort.core.problem.Rule;
import cohort.core.solve.Certify;
import cohort.core.space.MappedSpace;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import cohort.files.Line;
import cohort.files.TableFile;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Clusters a file in at most six passes, with memory that does not grow with its rows: two or three
 * to sample, one to refine the centres, one to count where a constraint needs it, and one to label.
 * The centres are chosen on the samples, so no worst-case factor applies. The constraints hold for
 * every row.
 */
public final class Streaming {
  private static final int SAMPLE_CELLS = 200_000;
  private static final int MOST_CLUSTERS = 500;
  private static final int MOST_PASSES = 6;

  /**
   * The norm, whether columns are scaled to their ranges, and the file's columns that may count.
   */
  public record Distance(Norm norm, boolean scaled, List<Integer> columns) {}

  /** What the last pass found, recounted from the labels it gave. */
  public record Result(
      long[] sizes,
      Bounds bounds,
      long outliers,
      double cost,
      List<String> columns,
      List<List<String>> centres,
      long missing,
      int sampled) {}

  private final TableFile file;
  private final Settings settings;
  private final RoleCells roles;
  private final Consumer<String> progress;
  private final EvenSample even;
  private final Encoder encoder;
  private final StreamBounds limits;
  private final List<Line> centres;
  private final Placer placer;

  /** Makes all passes but the last. */
  public Streaming(
      TableFile file,
      List<Integer> ignored,
      Settings settings,
      Distance distance,
      Consumer<String> progress)
      throws IOException {
    refuseUnsupported(settings);
    this.file = file;
    this.settings = settings;
    this.progress = progress;
    roles = new RoleCells(file, settings);
    progress.accept("pass 1: sampling");
    even = sampleEvenly(file, ignored, roles, settings.get(Options.SEED));
    encoder = new Encoder(file, distance, roles);
    limits = StreamBounds.of(settings, even.clientCount());
    try (Workers workers = new Workers(settings.threads(), progress)) {
      Run run = new Run(workers, settings.get(Options.SEED));
      centres = chooseCentres(run);
      placer = placer(run);
    }
  }

  private static void refuseUnsupported(Settings settings) {
    settings.checkCombination();
    if (settings.scheme() != Scheme.CONSTRAINED_K_SERVICE) {
      throw new Refusal(
          "-stream works only with ConstrainedKService, which also has -min-size and -max-size; use"
              + " that class, or leave out -stream.");
    }
    for (Option<?> option :
        List.of(
            Options.DIVERSITY,
            Options.CHROMATIC,
            Options.FAIRNESS,
            Options.GROUP_MIN_SIZE,
            Options.GROUP_COLUMN)) {
      if (settings.has(option)) {
        boolean impossible = option.equals(Options.DIVERSITY) || option.equals(Options.CHROMATIC);
        throw new Refusal(
            "%s cannot be streamed, because %s; leave out -stream, and raise the heap with"
                + " JAVA_OPTS if need be.",
            option,
            impossible
                ? "no deterministic algorithm assigns under it in logarithmic memory"
                : "groups are not counted in passes");
      }
    }
    if (settings.get(Options.CERTIFY) == Certify.ON) {
      throw new Refusal(
          "-certify on needs all rows in memory; leave it out, or leave out -stream.");
    }
    if (settings.get(Options.CLUSTERS) > MOST_CLUSTERS) {
      throw new Refusal(
          "-stream takes at most %s clusters; lower -N, or leave out -stream.", MOST_CLUSTERS);
    }
  }

  private static EvenSample sampleEvenly(
      TableFile file, List<Integer> ignored, RoleCells roles, int seed) throws IOException {
    List<EvenSample> attempts = new ArrayList<>();
    file.survey(
        ignored,
        () -> {
          attempts.add(
              0,
              new EvenSample(
                  roles,
                  Math.max(2_000, Math.min(20_000, SAMPLE_CELLS / file.names().size())),
                  seed));
          return attempts.get(0)::add;
        });
    return attempts.get(0);
  }

  private <F extends Fold<F>> F fold(String purpose, F state) throws IOException {
    progress.accept("pass " + (file.passes() + 1) + ": " + purpose);
    file.pass(state::add);
    return state;
  }

  private List<Line> chooseCentres(Run run) throws IOException {
    List<Line> clients = even.clients();
    boolean squared = settings.squaresDistances();
    Space sampled = encoder.vectors(clients);
    int count =
        Math.min(
            clients.size(), limits.most() + Math.min(100, limits.outliersAmong(clients.size())));
    List<Line> seeds =
        Arrays.stream(
                Seeding.rows(
                    squared ? MappedSpace.squared(sampled) : sampled, clients.size(), count, run))
            .mapToObj(clients::get)
            .toList();
    FarSample far =
        fold(
            "drawing far rows",
            new FarSample(roles, encoder.costsAt(seeds, squared), settings.get(Options.SEED)));
    List<Line> sites = Stream.concat(seeds.stream(), far.rows().stream()).toList();
    if (roles.has(Options.SITE_COLUMN)) {
      sites =
          Stream.concat(
                  even.sites().stream(),
                  fold(
                      "finding near sites",
                      new NearestSites(
                          roles,
                          encoder.costsAt(sites, false),
                          sites.size(),
                          Math.min(16, limits.most())))
                      .sites()
                      .stream())
              .toList();
    }
    boolean weighable =
        limits.rows() > clients.size()
            && limits.outliers() == 0
            && Stream.of(Options.OBJECT_COLUMN, Options.TARGET_COLUMN).noneMatch(roles::has);
    List<Line> heavy = far.rows().stream().filter(row -> weighable && far.isHeavy(row)).toList();
    SampleProblem sample =
        new SampleProblem(
            roles, encoder, clients, heavy, sites, (double) limits.rows() / clients.size());
    List<Line> chosen =
        new ArrayList<>(
            refined(sample.solve(settings, limits.optionsFor(sample.clients()), progress)));
    sample
        .spareSites()
        .filter(site -> !chosen.contains(site))
        .takeWhile(site -> !limits.hasRoom(chosen.size()))
        .forEachOrdered(chosen::add);
    if (!limits.hasRoom(chosen.size())) {
      throw new Refusal(
          "The %s sites cannot hold the %s rows; raise -max-size or add sites.",
          chosen.size(), limits.rows());
    }
    return chosen;
  }

  private List<Line> refined(SampleClusters found) throws IOException {
    // Counting and labelling are still to come.
    if (limits.rows() == even.clients().size() || file.passes() + 2 >= MOST_PASSES) {
      return found.centres();
    }
    NearestSites near =
        fold(
            "finding central sites",
            new NearestSites(
                roles,
                encoder.costsAt(found.middles(), false),
                found.centres().size(),
                SampleClusters.CANDIDATES));
    return found.improvedBy(near::sitesNear, encoder);
  }

  private Placer placer(Run run) throws IOException {
    Function<Line, double[]> costs = encoder.costsAt(centres, settings.squaresDistances());
    if (roles.has(Options.TARGET_COLUMN)) {
      return fold("pairing targets with centres", new TargetTally(roles, costs, settings.alpha()))
          .placer(run);
    }
    if (roles.has(Options.OBJECT_COLUMN)) {
      return new ObjectPlacer(roles, costs, even.clients());
    }
    if (!limits.bind()) {
      return ranked(costs);
    }
    double[][] table = even.clients().stream().map(costs).toArray(double[][]::new);
    Bounds bounds = limits.of(centres.size());
    Assigner rule =
        Assigner.of(
            limits.outliers() > 0 ? new Outliers(limits.outliersAmong(table.length)) : Rule.PLAIN);
    Assignment sampled =
        rule.assignBelow(
                Costs.ofTable(table, Indices.upTo(table.length)),
                bounds.scaled(table.length, limits.rows()),
                Hint.none(centres.size()),
                Double.POSITIVE_INFINITY,
                run)
            .orElseThrow();
    return fold(
            "counting",
            new Census(
                roles,
                costs,
                sampled.prices(),
                sampled.cost() / table.length,
                limits.outliersWith(centres.size())))
        .placer(bounds, run);
  }

  /** Each row on its own: its nearest centre, and the further ones that it pays for. */
  private Placer ranked(Function<Line, double[]> costs) {
    double[] weights = settings.find(Options.OWA_WEIGHTS).orElse(new double[0]);
    int usual =
        settings
            .find(Options.FAULT_TOLERANCE)
            .orElse(Math.max(1, Math.min(weights.length, centres.size())));
    return (row, sink) -> {
      double[] own = costs.apply(row);
      int nearest = Selection.least(own);
      int needs =
          roles.has(Options.FAULT_TOLERANCE_COLUMN)
              ? (int) roles.number(row, Options.FAULT_TOLERANCE_COLUMN, 1, own.length, true)
              : usual;
      Arrays.sort(own);
      sink.accept(
          row,
          nearest,
          IntStream.range(0, needs)
              .mapToDouble(rank -> (rank < weights.length ? weights[rank] : 1) * own[rank])
              .sum());
    };
  }

  public int clusters() {
    return centres.size();
  }

  /** The last pass. Hands over every row in order with its cluster, or -1. Call it once. */
  public Result label(BiConsumer<Line, Integer> receiver) throws IOException {
    progress.accept("pass " + (file.passes() + 1) + ": labelling");
    long[] sizes = new long[centres.size()];
    double[] cost = {0};
    Placer.Sink sink =
        (row, cluster, paid) -> {
          if (cluster >= 0) {
            sizes[cluster]++;
            cost[0] += paid;
          }
          receiver.accept(row, cluster);
        };
    file.pass(
        row -> {
          if (roles.isClient(row)) {
            placer.place(row, sink);
          } else {
            placer.flush(sink);
            receiver.accept(row, Memberships.NONE);
          }
        });
    placer.flush(sink);
    Bounds bounds =
        limits.bind() ? limits.of(sizes.length) : Bounds.uniform(sizes.length, 0, limits.rows());
    long outliers = limits.rows() - Arrays.stream(sizes).sum();
    if (outliers > limits.outliers()
        || IntStream.range(0, sizes.length)
            .anyMatch(
                cluster ->
                    sizes[cluster] < bounds.min()[cluster]
                        || sizes[cluster] > bounds.max()[cluster])) {
      throw new IllegalStateException(
          "Cohort's own check failed: the sizes "
              + Arrays.toString(sizes)
              + " break their bounds. This is a bug.");
    }
    return new Result(
        sizes,
        bounds,
        outliers,
        cost[0],
        encoder.names(),
        centres.stream().map(encoder::cells).toList(),
        encoder.missing(),
        even.clients().size());
  }
}
