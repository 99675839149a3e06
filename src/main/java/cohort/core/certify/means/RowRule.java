package cohort.core.certify.means;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A least total of amounts a, of any sign, as an inequality on rows of the matrix Z of a {@link
 * PairProgram}. If item i lies in a cluster of weight W, then Z(i, j) / s(j) is s(i) / W for each
 * item j of that cluster, and otherwise 0. So the cluster's total is at least b exactly if
 *
 * <pre>
 * the sum over j of Z(i, j) a(j) / s(j)  ≥  Z(i, i) b / s(i).
 * </pre>
 *
 * <p>An item without weight is missing from Z, so a positive amount of its own is taken off b.
 *
 * @param coefficients a(j) / s(j), in a unit that keeps them within single precision
 * @param rows the items i for which it holds
 * @param diagonals b / s(i) for each of those, in the same unit
 */
record RowRule(double[] coefficients, int[] rows, double[] diagonals) {
  /**
   * The rule for the clusters of the given items. If these may stay out, each may be a cluster by
   * itself in Z, so its own amount must be enough.
   */
  static RowRule of(
      double[] amounts, double least, double[] weights, IntStream items, boolean mayStayOut) {
    double[] coefficients = new double[amounts.length];
    Arrays.setAll(coefficients, j -> weights[j] > 0 ? amounts[j] / Math.sqrt(weights[j]) : 0);
    double unseen =
        IntStream.range(0, amounts.length)
            .mapToDouble(j -> weights[j] > 0 ? 0 : Math.max(0, amounts[j]))
            .sum();
    int[] rows = items.filter(i -> weights[i] > 0).toArray();
    double needed = least - unseen * (1 + Eigen.ROUNDING);
    double[] diagonals =
        Arrays.stream(rows)
            .mapToDouble(
                i -> (mayStayOut ? Math.min(needed, amounts[i]) : needed) / Math.sqrt(weights[i]))
            .toArray();
    double unit = Math.max(Double.MIN_NORMAL, Math.max(largest(coefficients), largest(diagonals)));
    return new RowRule(
        Arrays.stream(coefficients).map(value -> value / unit).toArray(),
        rows,
        Arrays.stream(diagonals).map(value -> value / unit).toArray());
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
