package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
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
    PointSet all = space.gather(rows);
    double[] paid = new double[rows.length];
    Arrays.fill(paid, Double.POSITIVE_INFINITY);
    double[] offered = new double[rows.length];
    int[] nearest = new int[rows.length];
    int[] heads = new int[Math.min(most, rows.length)];
    int count = 0;
    int farthest = 0;
    for (; count < heads.length && paid[farthest] > reach; count++) {
      run.spend(2L * rows.length);
      heads[count] = rows[farthest];
      all.distancesTo(heads[count], offered);
      for (int i = 0; i < rows.length; i++) {
        if (offered[i] < paid[i]) {
          paid[i] = offered[i];
          nearest[i] = count;
        }
      }
      farthest = Selection.greatest(paid);
    }
    return new Heads(Arrays.copyOf(heads, count), nearest, paid[farthest]);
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
