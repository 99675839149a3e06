package cohort.core.solve;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.means.Lloyd;
import cohort.core.improve.means.Means;
import cohort.core.space.Strata;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** First centres for k-means, with clusters that keep the bounds. */
final class MeansStarts {
  /** Where seeding on all rows would be slow, it chooses among so many for each centre. */
  private static final int CANDIDATES_PER_CENTRE = 4;

  /** A maximum of at most so many times the even size is tight. */
  private static final double TIGHT = 1.25;

  /**
   * A poor layout is slow to descend from on all rows, so a small coarse level picks among so many.
   */
  private static final int COARSE_TRIES = 4;

  private MeansStarts() {}

  static Means seed(MeansProblem problem, Run run) {
    return trySeed(problem, !startsEvenly(problem), run).orElseThrow();
  }

  /** The name under which a report shows what {@link #seed} did. */
  static String method(MeansProblem problem) {
    return startsEvenly(problem) ? "evenly spread seeding" : Seeding.METHOD;
  }

  /**
   * Clusters of nearly one size need as many centres in a region as it has rows. In few columns an
   * even draw gives that at once, where seeding by distance would leave rows to travel far.
   */
  private static boolean startsEvenly(MeansProblem problem) {
    double even = (double) problem.rows() / problem.mostClusters();
    return Lloyd.usesBand(problem)
        && problem.space().columns() <= MeansLevels.COLUMNS_FOR_CELLS
        && problem.bounds().isUniform()
        && problem.bounds().smallestMax() <= TIGHT * even;
  }

  /** Tight bounds want centres where the rows are dense, so some starts draw rows evenly. */
  static Optional<Means> trySeed(MeansProblem problem, boolean byDistance, Run run) {
    Optional<MeansProblem> coarse =
        Lloyd.usesBand(problem) ? MeansLevels.coarse(problem, run) : Optional.empty();
    if (coarse.isPresent()) {
      MeansProblem small = coarse.get();
      int tries =
          Math.max(1, Math.min(COARSE_TRIES, problem.rows() / (COARSE_TRIES * small.rows())));
      Means found =
          IteratedSearch.cheapest(
              run.inParallel(
                  tries,
                  run.remaining() / tries,
                  (index, branch) ->
                      Lloyd.converge(
                          small, trySeed(small, byDistance, branch).orElseThrow(), branch)));
      Means nearer =
          MeansLevels.between(problem, small, run)
              .flatMap(
                  sample ->
                      Lloyd.descend(
                          sample,
                          found.centres(),
                          found.assignment().prices(),
                          Double.POSITIVE_INFINITY,
                          run.branch(0)))
              .orElse(found);
      return Lloyd.fit(problem, nearer.centres(), nearer.assignment().prices(), run);
    }
    int count = problem.mostClusters();
    int[] rows =
        byDistance
            ? byDistance(problem, run)
            : Strata.draw(problem.space(), problem.rows(), count, run);
    double[][] centres =
        Arrays.stream(rows).mapToObj(problem.space()::position).toArray(double[][]::new);
    return Lloyd.fit(
        problem,
        problem.bounds().isUniform() ? centres : matchToBounds(problem, centres, run),
        new double[count],
        run);
  }

  private static int[] byDistance(MeansProblem problem, Run run) {
    int count = problem.mostClusters();
    long cells = (long) problem.rows() * count * problem.space().columns();
    if (!Lloyd.usesBand(problem) || cells < SearchBudgets.SEEDING_ON_ALL_ROWS) {
      return Seeding.rows(problem.space(), problem.rows(), count, run);
    }
    int[] pool =
        Draws.distinct(
            problem.rows(), Math.min(problem.rows(), CANDIDATES_PER_CENTRE * count), run.random());
    return Indices.pick(pool, Seeding.rows(problem.space().subset(pool), pool.length, count, run));
  }

  /** Gives the largest allowances to the centres that attract the most rows. */
  private static double[][] matchToBounds(MeansProblem problem, double[][] centres, Run run) {
    Costs costs = Costs.toPositions(problem.space(), centres);
    Assignment nearest = Assignment.nearest(costs, run);
    int[] entries = problem.bounds().handOut(nearest.memberships().totals());
    return IntStream.range(0, centres.length)
        .mapToObj(entry -> centres[Indices.find(entries, entry)])
        .toArray(double[][]::new);
  }
}
