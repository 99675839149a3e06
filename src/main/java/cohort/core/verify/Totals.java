package cohort.core.verify;

import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.space.Vectors;

/**
 * Each cluster's weighted totals of the numeric coordinates.
 *
 * @param magnitudes the totals of the absolute values, which say how much rounding to allow for
 */
record Totals(double[][] sums, double[][] magnitudes, double[] weights) {
  private static final double TOLERANCE = 1e-6;

  static Totals of(Model model, Solution solution) {
    Vectors vectors = (Vectors) model.points().space();
    int numeric = vectors.numericColumns();
    double[][] sums = new double[solution.clusters()][numeric];
    double[][] magnitudes = new double[sums.length][numeric];
    double[] weights = new double[sums.length];
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              double weight = amount * model.points().weight(row);
              weights[cluster] += weight;
              vectors.visit(
                  row,
                  (column, value) -> {
                    if (column < numeric) {
                      sums[cluster][column] += weight * value;
                      magnitudes[cluster][column] += weight * Math.abs(value);
                    }
                  });
            });
    return new Totals(sums, magnitudes, weights);
  }

  /** The cost of alike groups. */
  double imbalance() {
    double cost = 0;
    for (int cluster = 0; cluster < sums.length; cluster++) {
      for (double sum : sums[cluster]) {
        cost += sum * sum / weights[cluster];
      }
    }
    return cost;
  }

  /** Any centre will do for a cluster that weighs nothing. */
  boolean haveMeans(double[][] centres) {
    for (int column = 0; column < sums[0].length; column++) {
      // A mean that followed its rows one by one keeps a trace of those that left.
      double largest = 0;
      for (int cluster = 0; cluster < sums.length; cluster++) {
        largest =
            weights[cluster] > 0
                ? Math.max(largest, magnitudes[cluster][column] / weights[cluster])
                : largest;
      }
      for (int cluster = 0; cluster < sums.length; cluster++) {
        double off = Math.abs(sums[cluster][column] - weights[cluster] * centres[cluster][column]);
        if (off > TOLERANCE * weights[cluster] * largest) {
          return false;
        }
      }
    }
    return true;
  }
}
