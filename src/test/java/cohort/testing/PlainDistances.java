package cohort.testing;

import cohort.data.Metric;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The textbook formulas for distances between rows of numbers, which share no code with Cohort. */
public final class PlainDistances {
  private final Metric.Kind kind;
  private final double[] means;
  private final double[] factors;

  /** Learns each column's mean and scale from the rows. */
  public PlainDistances(double[][] rows, Metric.Kind kind, Metric.Scale scale) {
    this.kind = kind;
    means = new double[rows[0].length];
    factors = new double[means.length];
    for (int column = 0; column < means.length; column++) {
      int at = column;
      double[] present =
          Arrays.stream(rows).mapToDouble(row -> row[at]).filter(Double::isFinite).toArray();
      DoubleSummaryStatistics summary = Arrays.stream(present).summaryStatistics();
      means[at] = summary.getAverage();
      double squares = Arrays.stream(present).map(x -> Math.pow(x - means[at], 2)).sum();
      double unit =
          switch (scale) {
            case RANGE -> summary.getMax() - summary.getMin();
            case STANDARD -> Math.sqrt(squares / present.length);
            case NONE -> 1;
          };
      factors[at] = unit == 0 ? 0 : 1 / unit;
    }
  }

  /** Under the great circle, a row is a latitude and a longitude. */
  public double between(double[] first, double[] second) {
    double[] x = scaled(first);
    double[] y = scaled(second);
    double[] gaps = new double[x.length];
    Arrays.setAll(gaps, column -> Math.abs(x[column] - y[column]));
    return switch (kind) {
      case EUCLIDEAN -> Math.sqrt(dot(gaps, gaps));
      case MANHATTAN -> Arrays.stream(gaps).sum();
      case COSINE -> 1 - dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
      case GREAT_CIRCLE -> {
        double parallels = Math.cos(Math.toRadians(x[0])) * Math.cos(Math.toRadians(y[0]));
        double angle = haversine(gaps[0]) + parallels * haversine(gaps[1]);
        yield 2 * 6371.0088 * Math.asin(Math.sqrt(angle));
      }
    };
  }

  /** The place of the centre that is nearest to the row. */
  public int nearest(double[] row, double[][] centres) {
    int best = 0;
    for (int centre = 1; centre < centres.length; centre++) {
      best = between(row, centres[centre]) < between(row, centres[best]) ? centre : best;
    }
    return best;
  }

  private double[] scaled(double[] row) {
    double[] values = new double[row.length];
    Arrays.setAll(values, at -> (Double.isNaN(row[at]) ? means[at] : row[at]) * factors[at]);
    return values;
  }

  private static double haversine(double degrees) {
    return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int column = 0; column < x.length; column++) {
      sum += x[column] * y[column];
    }
    return sum;
  }
}
