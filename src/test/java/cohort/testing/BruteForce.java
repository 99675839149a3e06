package cohort.testing;

import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Optima of tiny problems, by trying every split of the rows. Shares nothing with the solvers. */
public final class BruteForce {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private BruteForce() {}

  /** The cost of giving a set of rows, as a bit mask, to one place; infinite if not allowed. */
  @FunctionalInterface
  public interface GroupCost {
    double of(int place, int mask);
  }

  /** Infinite if there is no solution. */
  public static double optimum(SiteProblem problem) {
    Sites sites = problem.sites();
    return split(
        problem.rows(),
        sites.count(),
        problem.clusters(),
        Double::sum,
        (site, mask) ->
            fits(sites.bounds(), site, mask)
                ? sites.openingCost(site)
                    + rowsOf(mask).mapToDouble(row -> problem.distance(row, site)).sum()
                : NONE);
  }

  /** For all-numeric points. */
  public static double optimum(MeansProblem problem) {
    return split(
        problem.rows(),
        problem.bounds().count(),
        problem.clusters(),
        Double::sum,
        (cluster, mask) ->
            fits(problem.bounds(), cluster, mask)
                ? squaredError(rowsOf(mask).mapToObj(problem.space()::position).toList())
                : NONE);
  }

  public static double squaredError(List<double[]> rows) {
    double total = 0;
    for (int column = 0; column < rows.get(0).length; column++) {
      int current = column;
      double mean = rows.stream().mapToDouble(row -> row[current]).average().orElseThrow();
      total +=
          rows.stream().mapToDouble(row -> (row[current] - mean) * (row[current] - mean)).sum();
    }
    return total;
  }

  public static boolean fits(Bounds bounds, int place, int mask) {
    return bounds.min()[place] <= Integer.bitCount(mask)
        && Integer.bitCount(mask) <= bounds.max()[place];
  }

  public static IntStream rowsOf(int mask) {
    return IntStream.range(0, 31).filter(row -> (mask >> row & 1) == 1);
  }

  /** The best way to give disjoint groups that cover all rows to different places. */
  public static double split(
      int rows, int places, ClusterCount clusters, DoubleBinaryOperator join, GroupCost cost) {
    return withOutliers(rows, 0, places, clusters, join, cost);
  }

  /** The same when some rows may be left out. */
  public static double withOutliers(
      int rows,
      int outliers,
      int places,
      ClusterCount clusters,
      DoubleBinaryOperator join,
      GroupCost cost) {
    int all = (1 << rows) - 1;
    int most = Math.min(clusters.most(), places);
    double[][] best = RandomMetrics.points(most + 1, all + 1, () -> NONE);
    best[0][0] = 0;
    for (int place = 0; place < places; place++) {
      int current = place;
      double[] groups =
          IntStream.rangeClosed(0, all)
              .mapToDouble(mask -> mask == 0 ? NONE : cost.of(current, mask))
              .toArray();
      for (int used = most; used > 0; used--) {
        for (int covered = 1; covered <= all; covered++) {
          for (int group = covered; group > 0; group = (group - 1) & covered) {
            best[used][covered] =
                Math.min(
                    best[used][covered],
                    join.applyAsDouble(best[used - 1][covered ^ group], groups[group]));
          }
        }
      }
    }
    return IntStream.rangeClosed(clusters.least(), most)
        .mapToDouble(
            used ->
                IntStream.rangeClosed(0, all)
                    .filter(mask -> Integer.bitCount(mask) >= rows - outliers)
                    .mapToDouble(mask -> best[used][mask])
                    .min()
                    .orElseThrow())
        .min()
        .orElse(NONE);
  }
}
