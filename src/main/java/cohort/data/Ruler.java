package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What was learned from the training rows in order to measure any row. It holds no rows, so a model
 * can keep it. The arrays have one entry for each axis, and the numeric axes come first.
 *
 * @param columns each axis's column in the table
 * @param fills what stands in for a missing value
 * @param units what a value is divided by, after its offset is taken off; 0 if the axis is to count
 *     for nothing, because it was scaled and all training rows agreed
 * @param mismatches the weights of the axes of categories; none if all are 1
 */
public record Ruler(
    Metric.Kind kind,
    int[] columns,
    int numeric,
    double[] fills,
    double[] offsets,
    double[] units,
    double[] mismatches) {
  /** Rows of this length lie at the squared distance 1 - cos from each other. */
  private static final double COSINE_LENGTH = Math.sqrt(0.5);

  /** The place among the centres' positions of the one nearest to a row of the table's cells. */
  public int nearest(double[] row, double[][] centres) {
    return Selection.least(distances(row, centres));
  }

  /** One of the {@link #distances} in the units of the cost, which on the globe are kilometres. */
  public double inUnits(double distance) {
    return kind == Metric.Kind.GREAT_CIRCLE ? Globe.kilometres(distance) : distance;
  }

  /** From such a row to each centre, in a straight line. */
  public double[] distances(double[] row, double[][] centres) {
    double[] position = position(row);
    Vectors space = new DenseVectors(centres, numericAxes(position), mismatches, kind.norm());
    return Arrays.stream(centres).mapToDouble(centre -> space.between(position, centre)).toArray();
  }

  private int numericAxes(double[] position) {
    return kind == Metric.Kind.GREAT_CIRCLE ? position.length : numeric;
  }

  /** Refuses a row, given by its cell in each column, that has no place or no direction. */
  public void check(IntToDoubleFunction row) {
    if (kind == Metric.Kind.GREAT_CIRCLE) {
      Globe.check(row.applyAsDouble(columns[0]), row.applyAsDouble(columns[1]));
    }
    if (kind == Metric.Kind.COSINE
        && IntStream.range(0, columns.length)
            .allMatch(axis -> coordinate(axis, row.applyAsDouble(columns[axis])) == 0)) {
      throw noDirection(Message.of("%s", Hint.NEW_ROW));
    }
  }

  /** Where a row of the table's cells lies. */
  public double[] position(double[] row) {
    check(column -> row[column]);
    if (kind == Metric.Kind.GREAT_CIRCLE) {
      return Globe.point(row[columns[0]], row[columns[1]]);
    }
    double[] position = new double[columns.length];
    Arrays.setAll(position, axis -> coordinate(axis, row[columns[axis]]));
    if (kind == Metric.Kind.COSINE) {
      normalise(position);
    }
    return position;
  }

  /** A cell filled in and scaled. */
  public double coordinate(int axis, double cell) {
    double value = Double.isNaN(cell) ? fills[axis] : cell;
    return units[axis] == 0 ? 0 : (value - offsets[axis]) / units[axis];
  }

  /** The value in the table's units. Under the cosine it is that of a row of length 1. */
  public double restore(int axis, double coordinate) {
    double value = kind == Metric.Kind.COSINE ? coordinate / COSINE_LENGTH : coordinate;
    return value * units[axis] + offsets[axis];
  }

  /** Gives coordinates the length that the cosine needs, unless they are all 0. */
  static boolean normalise(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (largest == 0) {
      return false;
    }
    // Dividing by the largest value first keeps the squares from overflowing or vanishing.
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] /= largest;
      squares += values[i] * values[i];
    }
    double factor = COSINE_LENGTH / Math.sqrt(squares);
    Arrays.setAll(values, i -> values[i] * factor);
    return true;
  }

  static Refusal noDirection(Message row) {
    return new BadData(
        "%s is 0 in every column that counts, so it has no angle for the cosine distance; remove"
            + " the row, or use another distance.",
        row);
  }
}
