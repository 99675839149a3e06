package cohort.weka.anonymity;

import cohort.data.Column;
import cohort.data.ColumnSummary;
import cohort.data.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * The chosen columns as points in which every column has variance 1. A category is a corner of a
 * simplex, and a missing number lies at the mean.
 */
final class Standardised {
  /** A column with more categories gives each a fixed random corner of this many dimensions. */
  private static final int MOST_AXES = 24;

  private Standardised() {}

  static double[][] points(Instances data, int[] columns) {
    List<double[]> axes = new ArrayList<>();
    for (int column : columns) {
      double[] values = data.attributeToDoubleArray(column);
      List<double[]> own =
          data.attribute(column).isNumeric()
              ? List.of(number(values, data.attribute(column).name()))
              : corners(values);
      double variance = own.stream().mapToDouble(Standardised::centre).sum();
      if (variance > 0) {
        own.forEach(
            axis ->
                axes.add(Arrays.stream(axis).map(value -> value / Math.sqrt(variance)).toArray()));
      }
    }
    return IntStream.range(0, data.size())
        .mapToObj(
            row ->
                axes.isEmpty()
                    ? new double[1]
                    : axes.stream().mapToDouble(axis -> axis[row]).toArray())
        .toArray(double[][]::new);
  }

  /** Scaled to its range first, so that no square overflows. */
  private static double[] number(double[] values, String name) {
    ColumnSummary summary = ColumnSummary.of(Column.numeric(0, name), values);
    Coordinates.checkRange(name, summary.min(), summary.max(), true);
    double width = summary.max() - summary.min();
    return Arrays.stream(values)
        .map(
            value ->
                width == 0
                    ? 0
                    : ((Double.isNaN(value) ? summary.fill() : value) - summary.min()) / width)
        .toArray();
  }

  private static List<double[]> corners(double[] values) {
    double[] seen = Arrays.stream(values).distinct().toArray();
    if (seen.length <= MOST_AXES) {
      return Arrays.stream(seen)
          .limit(seen.length == 2 ? 1 : seen.length)
          .mapToObj(
              category ->
                  Arrays.stream(values)
                      .map(value -> Double.compare(value, category) == 0 ? 1 : 0)
                      .toArray())
          .toList();
    }
    long[] bits =
        Arrays.stream(values)
            .mapToLong(value -> new SplittableRandom(Double.doubleToLongBits(value)).nextLong())
            .toArray();
    return IntStream.range(0, MOST_AXES)
        .mapToObj(axis -> Arrays.stream(bits).mapToDouble(corner -> corner >> axis & 1).toArray())
        .toList();
  }

  /** Subtracts the mean in place, and returns the variance. */
  private static double centre(double[] axis) {
    double mean = Arrays.stream(axis).average().orElse(0);
    Arrays.setAll(axis, row -> axis[row] - mean);
    return Arrays.stream(axis).map(value -> value * value).average().orElse(0);
  }
}
