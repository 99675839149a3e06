package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.means.Exchanges;
import cohort.core.improve.means.Lloyd;
import cohort.core.improve.means.Means;
import cohort.core.improve.means.MeansKicks;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.Strata;
import cohort.core.work.Budgets;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The search for free centres. On a large table it runs on a sample first. */
final class MeansSearch {

  private MeansSearch() {}

  /** What a search began with, and centres that cost no more than any of those. */
  record Searched(List<Means> starts, Means best) {}

  /** Centres that cost no more than any of the starts. */
  static Means improve(MeansProblem problem, List<Means> starts, Effort effort, Run run) {
    return improve(problem, branch -> starts, effort, run).best;
  }

  /** The same for starts that are yet to be made, which a large table does beside its refining. */
  static Searched improve(
      MeansProblem problem, Function<Run, List<Means>> maker, Effort effort, Run run) {
    long size =
        Math.max(
            Budgets.MEANS_SAMPLE, (long) Budgets.MEANS_SAMPLE_PER_CLUSTER * problem.mostClusters());
    // Few centres have few arrangements, and many columns make each pair dearer.
    long budget =
        effort.times(
            Budgets.MEANS_SEARCH
                * Math.min(24, 4 + problem.mostClusters())
                / Math.min(200, 16 + Math.max(8, problem.space().columns())));
    if (problem.rows() < 2 * size || !problem.assigner().survivesSampling()) {
      List<Means> starts = maker.apply(run);
      Run search = run.branch(budget);
      run.workers().announce("searching for better centres");
      Means best = iterate(problem, fromSeveralStarts(problem, starts, search), effort, search);
      return new Searched(starts, Exchanges.polish(problem, best, run));
    }
    Run search = run.branch(budget);
    run.workers().announce("searching on a sample of " + size + " rows");
    MeansProblem sample = sample(problem, (int) size, run);
    Run rough = run.branch(budget);
    Means found = iterate(sample, fromSeveralStarts(sample, List.of(), rough), effort, rough);
    run.workers().announce("refining on all rows");
    List<List<Means>> both =
        run.inParallel(
            2,
            Long.MAX_VALUE,
            (index, branch) ->
                index == 0 ? List.of(lift(problem, found, search)) : maker.apply(branch));
    Means lifted = both.get(0).get(0);
    Means start = IteratedSearch.cheapest(both.get(1));
    Means best = start.cost() < lifted.cost() ? Lloyd.converge(problem, start, search) : lifted;
    return new Searched(
        both.get(1), Exchanges.polish(problem, iterate(problem, best, effort, search), run));
  }

  private static Means lift(MeansProblem problem, Means onSample, Run run) {
    return Lloyd.converge(
        problem, Means.at(problem, onSample.centres(), onSample.assignment().prices(), run), run);
  }

  private static MeansProblem sample(MeansProblem problem, int size, Run run) {
    Bounds scaled = problem.bounds().scaled(size, problem.rows());
    int[] rows = Strata.draw(problem.space(), problem.rows(), size, run);
    Assigner assigner = problem.assigner().onSample(rows, problem.rows());
    // A mean needs a row. The sample has far more rows than clusters, yet may have none to spare.
    int[] min = Arrays.stream(scaled.min()).map(value -> Math.max(1, value)).toArray();
    while (Indices.sum(Arrays.copyOf(min, problem.mostClusters())) > assigner.mostPlaced(size)) {
      int largest = Arrays.stream(min).max().orElseThrow();
      Arrays.setAll(min, cluster -> Math.min(min[cluster], largest - 1));
    }
    int least =
        IntStream.rangeClosed(1, problem.mostClusters())
            .filter(problem::admits)
            .findFirst()
            .orElseThrow();
    return new MeansProblem(
        problem.space().subset(rows),
        new Bounds(min, scaled.max()),
        new ClusterCount(least, problem.mostClusters()),
        assigner,
        problem.weights().map(weights -> Indices.pick(weights, rows)));
  }

  private static Means fromSeveralStarts(MeansProblem problem, List<Means> given, Run run) {
    int starts = stepWork(problem) * 400 > run.remaining() ? 2 : 2 * IteratedSearch.WIDTH;
    return IteratedSearch.cheapest(
        run.inParallel(
            starts,
            run.remaining() / starts,
            (index, branch) ->
                Lloyd.converge(
                    problem,
                    index < given.size()
                        ? given.get(index)
                        : trySeed(problem, index % 2 == 0, branch).orElseGet(() -> given.get(0)),
                    branch)));
  }

  private static Means iterate(MeansProblem problem, Means start, Effort effort, Run run) {
    if (stepWork(problem) * 20 * IteratedSearch.WIDTH > run.remaining()) {
      return start;
    }
    return IteratedSearch.improve(
        start,
        effort.patience(start.centres().length),
        run,
        (from, branch) -> MeansKicks.attempt(problem, from, branch));
  }

  private static long stepWork(MeansProblem problem) {
    return (problem.assigner().isPlain() ? 2L : 8L) * problem.rows() * problem.mostClusters();
  }

  static Means seed(MeansProblem problem, Run run) {
    return trySeed(problem, true, run).orElseThrow();
  }

  /** Tight bounds want centres where the rows are dense, so some starts draw rows evenly. */
  static Optional<Means> trySeed(MeansProblem problem, boolean byDistance, Run run) {
    int count = problem.mostClusters();
    int[] rows =
        byDistance
            ? Seeding.rows(problem.space(), problem.rows(), count, run)
            : Draws.distinct(problem.rows(), count, run.random());
    double[][] centres =
        Arrays.stream(rows).mapToObj(problem.space()::position).toArray(double[][]::new);
    return Means.tryAt(
        problem,
        problem.bounds().isUniform() ? centres : matchToBounds(problem, centres, run),
        new double[count],
        run);
  }

  /** Gives the largest allowances to the centres that attract the most rows. */
  private static double[][] matchToBounds(MeansProblem problem, double[][] centres, Run run) {
    int[] entries =
        problem
            .bounds()
            .handOut(
                Assignment.cheapest(
                        Costs.toPositions(problem.space(), centres),
                        new double[centres.length],
                        run)
                    .memberships()
                    .totals());
    return IntStream.range(0, centres.length)
        .mapToObj(entry -> centres[Indices.find(entries, entry)])
        .toArray(double[][]::new);
  }
}
