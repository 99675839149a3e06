package cohort.testing.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a generated request asks for, in plain arithmetic that shares nothing with the product. The
 * recount of a result and the integer program both read it.
 */
public final class Limitations {
  /** Limits on each cluster's total of some amounts, with an entry for each cluster. */
  public record Sum(double[] amounts, double[] least, double[] most) {}

  public final List<Sum> sums = new ArrayList<>();
  public final List<int[]> together = new ArrayList<>();
  public final List<int[]> apart = new ArrayList<>();
  public double radius = Double.POSITIVE_INFINITY;
  public int outliers;

  /** Whether labels keep everything. The distances are those of the rows to their centres. */
  public boolean holdFor(int[] labels, int clusters, double[] distances) {
    for (Sum sum : sums) {
      double[] totals = totals(sum.amounts, labels, clusters);
      if (IntStream.range(0, clusters)
          .anyMatch(
              cluster ->
                  totals[cluster] < sum.least[cluster] || totals[cluster] > sum.most[cluster])) {
        return false;
      }
    }
    return together.stream().allMatch(pair -> labels[pair[0]] == labels[pair[1]])
        && apart.stream()
            .allMatch(pair -> labels[pair[0]] != labels[pair[1]] || labels[pair[0]] < 0)
        && Arrays.stream(distances).allMatch(distance -> distance <= radius * (1 + 1e-9))
        && Arrays.stream(labels).filter(label -> label < 0).count() <= outliers
        && Arrays.stream(labels).filter(label -> label >= 0).distinct().count() == clusters;
  }

  static double[] totals(double[] amounts, int[] labels, int clusters) {
    double[] totals = new double[clusters];
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        totals[labels[row]] += amounts[row];
      }
    }
    return totals;
  }
}
