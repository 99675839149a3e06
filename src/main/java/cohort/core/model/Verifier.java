package cohort.core.model;

import cohort.core.space.Vectors;
import java.util.Arrays;

/**
 * Recounts every constraint and the cost from the memberships. It uses none of the solvers' code,
 * so a fault in them ends in an exception and never in a result.
 */
public final class Verifier {
  private static final double TOLERANCE = 1e-9;

  private Verifier() {}

  /** Checks a solution whose centres are sites. */
  public static void verify(SiteProblem problem, Solution solution) {
    int[] open = checkSites(problem, solution);
    double[] cost = {Arrays.stream(open).mapToDouble(problem.sites()::openingCost).sum()};
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) -> cost[0] += amount * problem.distance(row, open[cluster]));
    checkCost(solution, cost[0] + problem.rule().surcharge(solution.memberships()));
  }

  /** Checks a solution whose cost is the largest distance. */
  public static void verifyRadius(SiteProblem problem, Solution solution) {
    int[] open = checkSites(problem, solution);
    double[] radius = {0};
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) ->
                radius[0] = Math.max(radius[0], problem.distance(row, open[cluster])));
    checkCost(solution, radius[0]);
  }

  private static int[] checkSites(SiteProblem problem, Solution solution) {
    int[] open = ((Centres.AtSites) solution.centres()).sites();
    require(Arrays.stream(open).distinct().count() == open.length, "a site is open twice");
    checkShape(solution, problem.rows(), problem.clusters(), problem.rule());
    checkSizes(solution, problem.sites().bounds().pick(open), problem.rule());
    return open;
  }

  /** Checks a solution whose centres are means. */
  public static void verify(MeansProblem problem, Solution solution) {
    double[][] means = ((Centres.AtMeans) solution.centres()).positions();
    checkShape(solution, problem.rows(), problem.clusters(), problem.rule());
    checkSizes(solution, problem.bounds(), problem.rule());
    Vectors space = problem.space();
    double[] cost = {0};
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) ->
                cost[0] +=
                    amount
                        * problem.weight(row)
                        * space.between(space.position(row), means[cluster]));
    checkCost(solution, cost[0]);
  }

  private static void checkShape(Solution solution, int rows, ClusterCount allowed, Rule rule) {
    int count = solution.clusters();
    require(
        allowed.least() <= count && count <= allowed.most(), "there are " + count + " clusters");
    require(solution.labels().length == rows, "not every row has a label");
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) ->
                require(
                    cluster >= 0 && cluster < count && amount >= 0,
                    "a row is in a cluster that does not exist"));
    rule.fault(solution.memberships()).ifPresent(fault -> require(false, fault));
  }

  private static void checkSizes(Solution solution, Bounds bounds, Rule rule) {
    double[] sizes = new double[solution.clusters()];
    solution
        .memberships()
        .forEach((row, cluster, amount) -> sizes[cluster] += amount * rule.load(row));
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      // Only sums of fractions have any rounding to forgive.
      double noise = solution.memberships().shares().isEmpty() ? 0 : TOLERANCE * sizes[cluster];
      require(
          bounds.min()[cluster] <= sizes[cluster] + noise
              && sizes[cluster] - noise <= bounds.max()[cluster],
          String.format(
              "cluster %s holds %s rows, outside %s to %s",
              cluster,
              Numbers.format(sizes[cluster]),
              bounds.min()[cluster],
              bounds.max()[cluster]));
    }
  }

  private static void checkCost(Solution solution, double recounted) {
    require(
        Math.abs(solution.cost() - recounted) <= TOLERANCE * recounted,
        "the cost is " + recounted + " and not " + solution.cost());
    verifyBound(solution);
  }

  /** No solution can cost less than a valid lower bound. */
  public static void verifyBound(Solution solution) {
    require(!(solution.lowerBound() > solution.cost()), "the lower bound is above the cost");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(
          "Cohort's own check failed: "
              + fault
              + ". This is a bug, or the distance function gives different answers for the same"
              + " rows.");
    }
  }
}
