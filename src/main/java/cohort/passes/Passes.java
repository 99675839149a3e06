package cohort.passes;

import cohort.constraint.Constraint;
import cohort.core.model.BadData;
import cohort.core.model.Memberships;
import cohort.core.model.Refusal;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.pipeline.Outcome;
import cohort.pipeline.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Clusters a table in passes. The first draws an even sample, and the second counts the far rows
 * and adds up the totals. The solver that works in memory chooses centres on those. Further passes
 * refine the centres and their prices, and make a {@link Plan} whose labels keep every limit
 * exactly. The centres come from samples, so no worst-case factor applies.
 *
 * <p>The passes are, in order: {@link EvenSample}; {@link FarSample}; {@link NearestSites} if
 * centres are rows; up to five of {@link Census}, or eight under a maximum radius; {@link
 * PartCounts} if there are several parts; a {@link DryRun} for means and loads; a {@link Recount}
 * under a radius, so that a refusal comes before anything is written; and the labels. Only the
 * counts by part grow with the table.
 */
public final class Passes {
  /** The most rows of one uncertain object. */
  public static final int MOST_POSITIONS = 20_000;

  /** The allocation keeps a few numbers for each pair of clusters. */
  private static final int MOST_CLUSTERS = 2_000;

  /** A ring of far rows has this many cells, and two more for each cluster and each outlier. */
  private static final int SPARE_CELLS = 128;

  private static final int MOST_OUTLIERS_WITH_CELLS = 500;
  private static final int MOST_OUTLIERS_WITH_SEEDS = 100;

  /**
   * The table's rows are counted by their seeds, and with more of those, fewer mix two clusters.
   */
  private static final int SEEDS_PER_CLUSTER = 2;

  private final Problem problem;
  private final Source source;
  private final EvenSample.Drawn sample;
  private final Consumer<String> progress;
  private final RoleColumns roles;
  private final CostRule rule;

  /** For a source whose first pass has been made already. Each method then makes the others. */
  public Passes(
      Problem problem,
      Geometry geometry,
      Source source,
      EvenSample.Drawn sample,
      Consumer<String> progress) {
    if (sample.clientCount() == 0) {
      throw new BadData("There are no rows to cluster; supply a table with at least one client.");
    }
    if (sample.siteCount() == 0) {
      throw new BadData("No row is a site; mark at least one row as site or both.");
    }
    this.problem = problem;
    this.source = source;
    this.sample = sample;
    this.progress = progress;
    roles = RoleColumns.of(problem);
    rule = new CostRule(geometry, problem.objective());
  }

  /**
   * Makes all passes but the one that labels the rows.
   *
   * @throws Infeasible if the limits cannot be kept, or no way to keep them was found
   */
  public static Plan run(
      Problem problem, Geometry geometry, Source source, Consumer<String> progress) {
    checkCount(problem);
    EvenSample<Row> empty = new EvenSample<>(problem, Math.max(1, geometry.numeric()));
    EvenSample<Row> sample = source.fold("sampling", new EvenSample.OfRows(empty)).sample();
    return new Passes(problem, geometry, source, sample.drawn(row -> row), progress).plan();
  }

  /** Refuses a number of clusters that passes cannot form. It needs no rows. */
  public static void checkCount(Problem problem) {
    int clusters = problem.count().number();
    if (clusters < 1 || clusters > MOST_CLUSTERS) {
      throw new Refusal(
          "Passes, as with -stream, need the number of clusters in advance, and form at most %s;"
              + " give -N from 1 to %s.",
          MOST_CLUSTERS, MOST_CLUSTERS);
    }
    if (problem.count().atMost()
        && problem.constraints().stream().anyMatch(each -> each.listedClusters() > 0)) {
      throw new Refusal(
          "Passes cannot choose which entries of a list of limits to use; leave out -at-most, or"
              + " give one limit for all clusters.");
    }
  }

  /** Every constraint must have a form {@link Constraint#byTotals by totals}. */
  public Plan plan() {
    if (!problem.isByTotals()) {
      throw new Refusal(
          "Passes keep only sizes, loads, shares, group minimums, outliers and a radius; leave out"
              + " the other constraints.");
    }
    if (sample.isWhole() && problem.siteMarks().isEmpty()) {
      return inMemory();
    }
    return onSamples(
        summary ->
            new Refinement(summary.request, source, summary.coreset, summary.choice, summary.run)
                .plan());
  }

  /**
   * Centres for a problem that has no limits, and whose rows the caller places by a rule of its
   * own.
   *
   * @param costs what a row pays at each of them
   */
  public record Chosen(List<Row> centres, Function<Row, double[]> costs, Recount recount) {}

  public Chosen chooseCentres() {
    return onSamples(
        summary -> {
          List<Row> centres = summary.choice.choose().centres();
          Landmarks places = new Landmarks(rule.geometry(), Row.positions(centres));
          return new Chosen(
              centres,
              row -> Arrays.stream(places.lengthsTo(row)).map(rule::cost).toArray(),
              new Recount(summary.request, centres));
        });
  }

  /** A table that the sample holds whole needs no estimate. */
  private Plan inMemory() {
    List<Row> rows = sample.clients();
    Counter table = new Counter(roles);
    rows.forEach(table::add);
    Request request = Request.of(problem, rule, table, sample.siteCount());
    SampleProblem whole = new SampleProblem(request, rows, List.of(), List.of(), 1);
    Outcome outcome = whole.solveWhole(progress);
    List<Row> centres = whole.centres(outcome);
    int[] labels = outcome.labels();
    Map<Long, Integer> clusters = new HashMap<>();
    for (int row = 0; row < labels.length; row++) {
      clusters.put(
          rows.get(row).id(), labels[row] == Memberships.NONE ? centres.size() : labels[row]);
    }
    Appraiser appraiser =
        new Appraiser(PricedCentres.of(centres, rule, request.forms()), request.forms(), roles, 1);
    return new Plan(request, centres, Quotas.ofRows(appraiser, clusters));
  }

  /** What the first two passes leave. */
  private record Summary(Request request, Coreset coreset, CentreChoice choice, Run run) {}

  private <T> T onSamples(Function<Summary, T> work) {
    try (Workers workers = new Workers(problem.threads(), progress)) {
      Run run = new Run(workers, problem.seed());
      long outliers = Constraint.mostOutliers(problem.constraints(), sample.clientCount());
      List<Client> clients = Client.group(sample.clients(), roles);
      Reach reach = reach(clients, outliers, run);
      int cells =
          SPARE_CELLS
              + 2 * (problem.count().number() + (int) Math.min(MOST_OUTLIERS_WITH_CELLS, outliers));
      FarSample far =
          source.fold("counting far rows", new FarSample(roles, reach, cells, problem.seed()));
      Request request = Request.of(problem, rule, far.table(), sample.siteCount());
      Coreset coreset = Coreset.of(clients, reach, far, roles);
      CentreChoice choice = new CentreChoice(request, source, sample, coreset, run, progress);
      return work.apply(new Summary(request, coreset, choice, run));
    }
  }

  private Reach reach(List<Client> clients, long outliers, Run run) {
    List<Row> rows = sample.clients();
    double sampled = (double) outliers * rows.size() / (double) sample.clientCount();
    int spare =
        (int) Math.min(MOST_OUTLIERS_WITH_SEEDS, Math.ceil(sampled + 3 * Math.sqrt(sampled)));
    List<Row> seeds =
        Reach.drawSeeds(rows, SEEDS_PER_CLUSTER * problem.count().number() + spare, rule, run);
    return sample.isWhole()
        ? Reach.everywhere(seeds, rule.geometry())
        : Reach.around(seeds, clients, rule.geometry(), roles);
  }
}
