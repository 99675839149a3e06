package cohort.core.certify.means;

import cohort.core.work.Indices;
import java.util.Arrays;

/** An amount for each row, and limits on each cluster's total of them: its size or its load. */
public record BoundedTotal(double[] amounts, double least, double most) {
  /** Sizes without limits. */
  public static BoundedTotal free(int rows) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return new BoundedTotal(ones, 0, rows);
  }

  double sum() {
    return Arrays.stream(amounts).sum();
  }

  /** The least that a price on each unit can be worth to a cluster within the limits. */
  double worth(double price) {
    return price * (price > 0 ? least : most);
  }

  /** No cluster that reaches the minimum weighs less. */
  double lightest(double[] weights) {
    return least == 0 ? 0 : fill(weights, least, 1);
  }

  /** No cluster that keeps the maximum weighs more. */
  double heaviest(double[] weights) {
    return fill(weights, most, -1);
  }

  /** The weight of a fractional knapsack that takes the lightest or the heaviest units first. */
  private double fill(double[] weights, double room, int sign) {
    double weight = 0;
    double left = room;
    for (int row :
        Indices.sortedBy(
            weights.length,
            i -> sign * (amounts[i] > 0 ? weights[i] / amounts[i] : Double.POSITIVE_INFINITY))) {
      double share = amounts[row] > 0 ? Math.min(1, left / amounts[row]) : sign < 0 ? 1 : 0;
      weight += share * weights[row];
      left = Math.max(0, left - share * amounts[row]);
    }
    return weight;
  }
}
