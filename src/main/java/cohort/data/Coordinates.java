package cohort.data;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.SparseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns a host's cells into vectors: checks them, fills in missing values, and scales each numeric
 * column to its range if asked.
 */
public final class Coordinates {
  /** Squares of larger gaps could overflow when they are added up. */
  private static final double WIDEST = 1e140;

  private final Cells cells;
  private final boolean scaled;
  private final List<ColumnSummary> inTableOrder;

  /** The numeric columns first, as vectors want them. */
  private final ColumnSummary[] axes;

  private final int[] axisOfColumn;
  private final int numeric;
  private final boolean sparse;

  public Coordinates(Cells cells, List<Column> columns, boolean scaled) {
    this.cells = cells;
    this.scaled = scaled;
    inTableOrder = columns.stream().map(ColumnSummary::new).toList();
    axes =
        inTableOrder.stream()
            .sorted(Comparator.comparing(axis -> axis.column().nominal()))
            .toArray(ColumnSummary[]::new);
    numeric = (int) columns.stream().filter(column -> !column.nominal()).count();
    axisOfColumn = Indices.filled(cells.columns(), -1);
    for (int axis = 0; axis < axes.length; axis++) {
      axisOfColumn[axes[axis].column().index()] = axis;
    }
    summarise();
    double all = (double) cells.rows() * axes.length;
    double stored = inTableOrder.stream().mapToDouble(ColumnSummary::stored).sum();
    // Dense loops are much faster for each cell, so they give way only to save a lot.
    sparse = axes.length >= 32 && stored < all * (all > 5e7 ? 0.3 : 0.04);
  }

  private void summarise() {
    for (int row = 0; row < cells.rows(); row++) {
      int current = row;
      visitAxes(row, (axis, value) -> axes[axis].add(current, value));
    }
    for (ColumnSummary axis : axes) {
      axis.finish(cells.rows());
      checkRange(axis.column().name(), axis.min(), axis.max(), scaled);
    }
  }

  /** Refuses a column whose distances could overflow. */
  public static void checkRange(String name, double min, double max, boolean scaled) {
    double largest = Math.max(max, -min);
    if (scaled ? Double.isInfinite(max - min) : largest > WIDEST) {
      throw new Refusal(
          "Column '%s' has values as large as %s, too large to add up their squares; divide the"
              + " column by a power of ten.",
          name, Numbers.format(largest));
    }
  }

  private void visitAxes(int row, Vectors.CellVisitor visitor) {
    cells.visit(
        row,
        (column, value) -> {
          if (axisOfColumn[column] >= 0) {
            visitor.visit(axisOfColumn[column], value);
          }
        });
  }

  public Vectors vectors(Norm norm) {
    IntStream rows = IntStream.range(0, cells.rows());
    if (sparse) {
      return new SparseVectors(
          rows.mapToObj(this::sparseRow).toArray(SparseVectors.Row[]::new),
          axes.length,
          numeric,
          norm);
    }
    double[] zeros =
        IntStream.range(0, axes.length).mapToDouble(axis -> coordinate(axis, 0)).toArray();
    return new DenseVectors(
        rows.mapToObj(row -> denseRow(row, zeros.clone())).toArray(double[][]::new), numeric, norm);
  }

  private double[] denseRow(int row, double[] values) {
    visitAxes(row, (axis, value) -> values[axis] = coordinate(axis, value));
    return values;
  }

  private SparseVectors.Row sparseRow(int row) {
    TreeMap<Integer, Double> stored = new TreeMap<>();
    visitAxes(
        row,
        (axis, value) -> {
          if (value != 0) {
            stored.put(axis, coordinate(axis, value));
          }
        });
    return new SparseVectors.Row(
        stored.keySet().stream().mapToInt(axis -> axis).toArray(),
        stored.values().stream().mapToDouble(value -> value).toArray());
  }

  private double coordinate(int axis, double cell) {
    double value = Double.isNaN(cell) ? axes[axis].fill() : cell;
    return (value - offset(axis)) / unit(axis);
  }

  /** A shift changes no distance, and would fill a sparse table. */
  private double offset(int axis) {
    return scaled && axis < numeric && !sparse ? axes[axis].min() : 0;
  }

  private double unit(int axis) {
    double width = axes[axis].max() - axes[axis].min();
    return scaled && axis < numeric && width > 0 ? width : 1;
  }

  /** A position in the host's own columns and units; NaN in the columns that do not count. */
  public double[] restore(double[] position) {
    double[] values = new double[cells.columns()];
    Arrays.setAll(
        values,
        column -> {
          int axis = axisOfColumn[column];
          return axis < 0 ? Double.NaN : position[axis] * unit(axis) + offset(axis);
        });
    return values;
  }

  public List<ColumnSummary> columns() {
    return inTableOrder;
  }

  /** Report lines on the columns, their scaling and their missing values. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Columns",
            Numbers.list(inTableOrder.stream().map(axis -> axis.column().name()).toList())));
    String numbers = scaling(scaled);
    facts.add(
        new Fact(
            "Scaling",
            numeric == axes.length
                ? numbers
                : (numeric == 0 ? "" : numbers + "; ") + "different categories are 1 apart"));
    long missing = inTableOrder.stream().mapToLong(ColumnSummary::missing).sum();
    if (missing > 0) {
      facts.add(missing(missing));
    }
    return facts;
  }

  public static String scaling(boolean scaled) {
    return scaled
        ? "each numeric column is scaled to run from 0 to 1"
        : "none, numbers count as they are";
  }

  public static Fact missing(long values) {
    return new Fact(
        "Missing",
        Numbers.count(values, "value")
            + " replaced by the column's mean, or its most frequent category");
  }
}
