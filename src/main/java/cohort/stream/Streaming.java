package cohort.stream;

import cohort.core.model.Blend;
import cohort.core.model.Infeasible;
import cohort.core.model.Memberships;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Metric;
import cohort.data.PlacedCentres;
import cohort.io.Line;
import cohort.io.TableFile;
import cohort.passes.EvenSample;
import cohort.passes.Labeller;
import cohort.passes.Passes;
import cohort.passes.Plan;
import cohort.passes.Recount;
import cohort.passes.Row;
import cohort.pipeline.Problem;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Clusters a file with {@link Passes}, in memory that does not grow with its rows. The constraints
 * hold for every row.
 */
public final class Streaming {
  /** ConstrainedKService keeps to the passes of its paper. */
  private static final int PASSES_OF_THE_PAPER = 6;

  /** The metric, and the file's columns that may count. */
  public record Distance(Metric metric, List<Integer> columns) {}

  private final Settings settings;
  private final RoleCells roles;
  private final Encoder encoder;
  private final FileSource source;
  private final EvenSample.Drawn sample;
  private final List<Row> centres;
  private final Recount recount;
  private final Placer placer;
  private final boolean isExact;
  private Optional<TargetTally> targets = Optional.empty();

  /** The names of the uncertain objects in the sample. */
  private final List<String> sampledObjects = new ArrayList<>();

  /** Makes all passes but the last. */
  public Streaming(
      TableFile file,
      List<Integer> ignored,
      Settings settings,
      Distance distance,
      Consumer<String> progress)
      throws IOException {
    this.settings = settings;
    Problem problem = settings.problem(file.names());
    Passes.checkCount(problem);
    isExact = !problem.count().atMost();
    roles = new RoleCells(file, problem);
    progress.accept("pass 1: sampling");
    EvenSample<Line> lines = survey(file, ignored, problem, roles);
    encoder = new Encoder(file, distance, problem, roles);
    sample = lines.drawn(this::sampledRow);
    boolean ofThePaper = settings.scheme() == Scheme.CONSTRAINED_K_SERVICE;
    source =
        new FileSource(
            file, encoder, ofThePaper ? PASSES_OF_THE_PAPER : Integer.MAX_VALUE, progress);
    Passes passes = new Passes(problem, encoder.geometry(), source, sample, progress);
    try {
      if (!problem.isByTotals()) {
        Passes.Chosen chosen = passes.chooseCentres();
        centres = chosen.centres();
        recount = chosen.recount();
        placer = byPayment(chosen.costs().compose(encoder::row));
      } else {
        Plan plan = passes.plan();
        centres = plan.centres();
        recount = plan.recount();
        placer = byPlan(plan.labeller());
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static EvenSample<Line> survey(
      TableFile file, List<Integer> ignored, Problem problem, RoleCells roles) throws IOException {
    double[] unknown = {};
    EvenSample<Line> sample = new EvenSample<>(problem, file.names().size());
    file.survey(
        ignored,
        line ->
            sample.add(
                new Row(line.number(), unknown, unknown, unknown, roles.writtenLabels(line)),
                line));
    return sample;
  }

  private Row sampledRow(Line line) {
    if (roles.has(Options.OBJECT_COLUMN)) {
      sampledObjects.add(roles.text(line, Options.OBJECT_COLUMN));
    }
    return encoder.row(line);
  }

  private Placer byPlan(Labeller labeller) {
    return (line, receiver) -> {
      Row row = encoder.row(line);
      int cluster = labeller.label(row);
      recount.add(row, cluster);
      receiver.accept(line, cluster);
    };
  }

  private Placer byPayment(Function<Line, double[]> costs) {
    Placer.Till till = (line, cluster, paid) -> recount.add(encoder.row(line), cluster, paid);
    if (roles.has(Options.TARGET_COLUMN)) {
      TargetTally tally = new TargetTally(roles, costs, settings.alpha());
      targets = Optional.of(tally);
      source.pass("pairing targets with centres", tally::add);
      try (Workers workers = new Workers(1, source.progress())) {
        return tally.placer(till, new Run(workers, settings.get(Options.SEED)));
      }
    }
    return roles.has(Options.OBJECT_COLUMN)
        ? new ObjectPlacer(roles, costs, sampledObjects, till)
        : ranked(costs, till);
  }

  /** Each row on its own: its nearest centre, and the further ones that it pays for. */
  private Placer ranked(Function<Line, double[]> costs, Placer.Till till) {
    double[] weights = settings.find(Options.OWA_WEIGHTS).orElse(new double[0]);
    int usual =
        settings
            .find(Options.FAULT_TOLERANCE)
            .orElse(Math.max(1, Math.min(weights.length, centres.size())));
    return (line, receiver) -> {
      double[] own = costs.apply(line);
      int nearest = Selection.least(own);
      int needs =
          roles.has(Options.FAULT_TOLERANCE_COLUMN)
              ? (int) roles.number(line, Options.FAULT_TOLERANCE_COLUMN, 1, own.length, true)
              : usual;
      Arrays.sort(own);
      till.pay(
          line,
          nearest,
          IntStream.range(0, needs)
              .mapToDouble(rank -> (rank < weights.length ? weights[rank] : 1) * own[rank])
              .sum());
      receiver.accept(line, nearest);
    };
  }

  /** The columns that count in distances. */
  public List<Column> columns() {
    return encoder.columns();
  }

  /** The centres in those columns, in the file's own units. */
  public List<double[]> centres() {
    return centres.stream().map(encoder::values).toList();
  }

  public PlacedCentres placedCentres() {
    return encoder.place(centres);
  }

  /** The report's lines on how rows are measured. */
  public List<Fact> facts() {
    return encoder.facts();
  }

  /** The report's lines on the cells of sites that count for nothing, after the last pass. */
  public List<Fact> uncounted() {
    return roles.uncounted();
  }

  /** How many rows the sample has. */
  public int sampled() {
    return sample.clients().size();
  }

  /** The last pass. Hands over every line in order with its cluster, or -1. Call it once. */
  public void label(ObjIntConsumer<Line> receiver) throws IOException {
    TableFile file = source.file();
    source.progress().accept("pass " + (file.passes() + 1) + ": labelling");
    file.pass(
        line -> {
          if (roles.isClient(line)) {
            placer.place(line, receiver);
          } else {
            roles.passOver(line);
            placer.flush(receiver);
            receiver.accept(line, Memberships.NONE);
          }
        });
    placer.flush(receiver);
  }

  /** The parts of the last pass's cost, if there are targets. */
  public Optional<Blend> blend() {
    return targets.map(TargetTally::blend);
  }

  /** What the last pass gave out, recounted. */
  public Recount.Result recounted() {
    Recount.Result result = recount.result();
    long empty = Arrays.stream(result.sizes()).filter(size -> size == 0).count();
    // Targets and objects are placed one by one, so nothing sees to it that each centre gets a row.
    if (empty > 0
        && isExact
        && (roles.has(Options.TARGET_COLUMN) || roles.has(Options.OBJECT_COLUMN))) {
      throw Infeasible.notFound(
          List.of(),
          "No clustering was found in passes in which each of %s centres serves a row; allow fewer"
              + " with -at-most, or leave out -stream.",
          centres.size());
    }
    return result;
  }
}
