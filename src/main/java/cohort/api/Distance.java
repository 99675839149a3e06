package cohort.api;

import cohort.core.space.MatrixSpace;
import cohort.data.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;

/**
 * How far apart two rows are, for {@link Cohort#distance}. Unless {@link #on} chooses columns, all
 * without a role count. Nothing is scaled unless that is asked for. A missing value counts as its
 * column's mean, or its most frequent category.
 *
 * <p>{@link Cohort#kMeans} takes the Euclidean and the cosine distance. The other objectives take
 * any.
 */
public final class Distance {
  private final Metric metric;
  private final Gauge gauge;

  private Distance(Metric metric, Gauge gauge) {
    this.metric = metric;
    this.gauge = gauge;
  }

  /** The straight-line distance, which is the default. */
  public static Distance euclidean() {
    return builtIn(Metric.Kind.EUCLIDEAN);
  }

  /** The sum of the columns' absolute differences. */
  public static Distance manhattan() {
    return builtIn(Metric.Kind.MANHATTAN);
  }

  /**
   * One minus the cosine of the angle between two rows. Only numbers count, and a row of zeros is
   * refused. It is a squared Euclidean distance already, so no objective squares it again.
   */
  public static Distance cosine() {
    return builtIn(Metric.Kind.COSINE);
  }

  /** Kilometres over the Earth's surface, from two columns in degrees that miss no value. */
  public static Distance greatCircle(String latitude, String longitude) {
    return builtIn(Metric.Kind.GREAT_CIRCLE).on(latitude, longitude);
  }

  /**
   * Your own distance, from a row to a centre. It gets the values of the columns that count, filled
   * in and scaled: first the numbers, and then the {@link Dataset#categories categories}, each in
   * the table's order. It must give a finite number of 0 or more, and the same one every time. It
   * may be called from any thread, but one fit or one clustering makes one call at a time.
   */
  public static Distance of(ToDoubleBiFunction<double[], double[]> function) {
    Objects.requireNonNull(function, "The distance function is null.");
    return new Distance(euclidean().metric, new Gauge.Function(function));
  }

  /**
   * Distances that are known already: {@code distances[i][j]} is what row i pays at a centre in row
   * j. Fit it to a table with as many rows, such as {@link Dataset#ofRows}.
   *
   * @param distances a square of finite numbers of 0 or more, which need not be symmetric
   */
  public static Distance matrix(double[][] distances) {
    int size = Arguments.atLeast(1, distances.length, "The number of rows in the matrix");
    for (int row = 0; row < size; row++) {
      Gauge.Matrix.check(distances[row], size, "Row " + row + " of the matrix");
    }
    double[][] columns = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int centre = 0; centre < size; centre++) {
        columns[centre][row] = distances[row][centre];
      }
    }
    return new Distance(euclidean().metric, new Gauge.Matrix(new MatrixSpace(columns, false)));
  }

  /** This distance on these columns alone, which may also have a role. */
  public Distance on(String... columns) {
    Arguments.atLeast(1, columns.length, "The number of columns");
    return with(metric.scale(), Arrays.stream(columns).map(Arguments::column).toList());
  }

  /** This distance with each numeric column divided by its range. */
  public Distance scaledToRange() {
    return with(Metric.Scale.RANGE, metric.columns());
  }

  /** This distance with each numeric column divided by its population standard deviation. */
  public Distance standardised() {
    return with(Metric.Scale.STANDARD, metric.columns());
  }

  private static Distance builtIn(Metric.Kind kind) {
    return new Distance(Metric.of(kind, Metric.Scale.NONE), new Gauge.BuiltIn());
  }

  private Distance with(Metric.Scale scale, List<String> columns) {
    if (gauge instanceof Gauge.Matrix) {
      throw Arguments.bad("A matrix has no columns to choose or to scale; use it as it is.");
    }
    return new Distance(
        Wording.translating(() -> new Metric(metric.kind(), scale, columns)), gauge);
  }

  Metric metric() {
    return metric;
  }

  Gauge gauge() {
    return gauge;
  }
}
