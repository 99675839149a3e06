package cohort.data;

import cohort.core.model.Heap;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The quantities whose means should be the same in all alike groups. Each adds up to zero over the
 * table. A number gives its standardised value, and for the spread the square of that, standardised
 * again. A category gives one feature for each value, as in a chi-squared statistic.
 */
final class Features {
  /** A smaller deviation, as a share of the values' size, is rounding. */
  private static final double CONSTANT = 1e-12;

  private Features() {}

  /** The rows as points. A column's weight multiplies the squares of its features. */
  static Space of(
      Cells cells, List<Column> columns, boolean spreads, ToDoubleFunction<Column> weights) {
    Heap.checkTable(
        cells.rows(), columns.stream().mapToInt(column -> column.values().size() + 2).sum());
    List<double[]> features = new ArrayList<>();
    for (Column column : columns) {
      double[] values = new double[cells.rows()];
      Arrays.setAll(values, row -> cells.value(row, column.index()));
      double factor = Math.sqrt(weights.applyAsDouble(column));
      for (double[] feature :
          column.nominal() ? ofCategory(values, column) : ofNumber(values, spreads)) {
        features.add(Arrays.stream(feature).map(x -> Double.isNaN(x) ? 0 : factor * x).toArray());
      }
    }
    double[][] rows = new double[cells.rows()][Math.max(1, features.size())];
    for (int feature = 0; feature < features.size(); feature++) {
      for (int row = 0; row < rows.length; row++) {
        rows[row][feature] = features.get(feature)[row];
      }
    }
    return DenseVectors.euclidean(rows);
  }

  private static List<double[]> ofNumber(double[] values, boolean spreads) {
    double[] z = standardised(values);
    return spreads
        ? List.of(z, standardised(Arrays.stream(z).map(x -> x * x).toArray()))
        : List.of(z);
  }

  /** Missing values stay missing. */
  private static double[] standardised(double[] values) {
    // Dividing by the largest first keeps the squares from overflowing or vanishing.
    double largest = present(values).map(Math::abs).max().orElse(0);
    double[] scaled = Arrays.stream(values).map(x -> largest == 0 ? x : x / largest).toArray();
    double mean = present(scaled).average().orElse(0);
    double deviation =
        Math.sqrt(present(scaled).map(x -> (x - mean) * (x - mean)).average().orElse(0));
    return Arrays.stream(scaled)
        .map(x -> (x - mean) * (deviation > CONSTANT ? 1 / deviation : 0))
        .toArray();
  }

  private static DoubleStream present(double[] values) {
    return Arrays.stream(values).filter(x -> !Double.isNaN(x));
  }

  /** Missing is a value of its own. */
  private static List<double[]> ofCategory(double[] cells, Column column) {
    int missing = column.values().size();
    int[] values =
        Arrays.stream(cells).mapToInt(x -> Double.isNaN(x) ? missing : (int) x).toArray();
    int[] counts = Indices.counts(values, missing + 1);
    List<double[]> features = new ArrayList<>();
    for (int value = 0; value < counts.length; value++) {
      int own = value;
      double share = (double) counts[value] / values.length;
      if (share > 0) {
        features.add(
            Arrays.stream(values)
                .mapToDouble(each -> ((each == own ? 1 : 0) - share) / Math.sqrt(share))
                .toArray());
      }
    }
    return features;
  }
}
