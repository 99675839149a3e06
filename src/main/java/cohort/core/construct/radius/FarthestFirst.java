package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.space.Space;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Indices;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The traversal of Gonzalez, stopped when every row is within twice the threshold of a head. Heads
 * cannot share an optimal cluster. If rows are not sites, each head takes its nearest site, as
 * Hochbaum and Shmoys do for suppliers. {@code ownSites} is empty in that case.
 */
public record FarthestFirst(SiteProblem problem, int[] ownSites, Run run) implements BlackBox {
  /** The heads in order, each row's nearest as a place in that order, and the largest distance. */
  public record Heads(int[] rows, int[] nearest, double radius) {}

  /**
   * Picks up to that many of the rows, each the farthest from those before it, until within reach.
   */
  public static Heads traverse(Space space, int[] rows, int most, double reach, Run run) {
    return new Traversal(space, rows, run).upTo(most, reach);
  }

  /**
   * A radius that no solution undercuts: of one more row than there are clusters and outliers, two
   * share a cluster. It is 0 without a metric, or where it would cost more than a search.
   */
  public static double packingBound(SiteProblem problem, Run run) {
    long count = (long) problem.clusters().most() + problem.outliers();
    // Any of the rows give a bound, and one that allows for many outliers is weak in any case.
    long wanted =
        problem.outliers() == 0
            ? problem.rows()
            : Math.max(2 * count, BoundBudgets.PACKING_WITH_OUTLIERS / count);
    int[] rows = new int[(int) Math.min(problem.rows(), wanted)];
    Arrays.setAll(rows, i -> (int) ((long) i * problem.rows() / rows.length));
    return problem.space().isMetric() && count * rows.length < RadiusBudgets.RADIUS_SEARCH
        ? traverse(problem.space(), rows, (int) count, 0, run).radius() / 2
        : 0;
  }

  @Override
  public double stretch() {
    return ownSites.length > 0 ? 2 : 3;
  }

  @Override
  public Optional<int[]> solve(Task task, double threshold) {
    Heads heads = traverse(problem.space(), task.rows(), task.clusters(), 2 * threshold, run);
    if (heads.radius > 2 * threshold) {
      return Optional.empty();
    }
    int[] sites =
        Arrays.stream(heads.rows)
            .map(
                head ->
                    ownSites.length > 0 ? ownSites[head] : problem.closedSiteNear(head, new int[0]))
            .toArray();
    boolean served =
        IntStream.range(0, sites.length)
            .allMatch(i -> problem.distance(heads.rows[i], sites[i]) <= threshold);
    return served ? Optional.of(Indices.pick(sites, heads.nearest)) : Optional.empty();
  }
}
