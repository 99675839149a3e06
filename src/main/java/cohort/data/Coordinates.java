package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.SparseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns a table's cells into points: checks them, fills in missing values, and scales each numeric
 * column as the metric asks.
 */
public final class Coordinates {
  /** Squares of larger gaps could overflow when they are added up. */
  private static final double WIDEST = 1e140;

  private final Cells cells;

  /** These rows join no cluster, so they count in no summary and their points are never used. */
  private final BitSet unplaced;

  private final Metric metric;
  private final List<Column> columns;

  /** The numeric columns first, as vectors want them. */
  private final ColumnSummary[] axes;

  private final int[] axisOfColumn;
  private final int numeric;
  private final boolean sparse;
  private final Ruler ruler;

  Coordinates(Cells cells, BitSet unplaced, List<Column> columns, Metric metric) {
    this.cells = cells;
    this.unplaced = unplaced;
    this.metric = metric;
    this.columns = List.copyOf(columns);
    axes =
        columns.stream()
            .sorted(Comparator.comparing(Column::nominal))
            .map(ColumnSummary::new)
            .toArray(ColumnSummary[]::new);
    numeric = (int) columns.stream().filter(column -> !column.nominal()).count();
    axisOfColumn = Indices.filled(cells.columns(), -1);
    for (int axis = 0; axis < axes.length; axis++) {
      axisOfColumn[axes[axis].column().index()] = axis;
    }
    summarise();
    double all = (double) cells.rows() * axes.length;
    double stored = Arrays.stream(axes).mapToDouble(ColumnSummary::stored).sum();
    // Dense loops are much faster for each cell, so they give way only to save a lot.
    sparse = axes.length >= 32 && stored < all * (all > 5e7 ? 0.3 : 0.04);
    ruler = learn(metric, List.of(axes), sparse);
  }

  /** How to fill in and scale the rows of finished summaries, of which the numeric come first. */
  public static Ruler learn(Metric metric, List<ColumnSummary> axes, boolean sparse) {
    boolean scaled = metric.scale() != Metric.Scale.NONE;
    axes.forEach(axis -> checkRange(axis.column().name(), axis.min(), axis.max(), scaled));
    double[] mismatches =
        axes.stream()
            .map(ColumnSummary::column)
            .filter(Column::nominal)
            .mapToDouble(column -> metric.weights().of(column.name()))
            .toArray();
    return new Ruler(
        metric.kind(),
        axes.stream().mapToInt(axis -> axis.column().index()).toArray(),
        (int) axes.stream().filter(axis -> !axis.column().nominal()).count(),
        axes.stream().mapToDouble(ColumnSummary::fill).toArray(),
        axes.stream().mapToDouble(axis -> offset(axis, metric, sparse)).toArray(),
        axes.stream().mapToDouble(axis -> unit(axis, metric)).toArray(),
        Arrays.stream(mismatches).allMatch(weight -> weight == 1) ? new double[0] : mismatches);
  }

  private void summarise() {
    for (int row = unplaced.nextClearBit(0);
        row < cells.rows();
        row = unplaced.nextClearBit(row + 1)) {
      int current = row;
      visitAxes(row, (axis, value) -> axes[axis].add(current, value));
    }
    for (ColumnSummary axis : axes) {
      axis.finish(cells.rows() - unplaced.cardinality());
    }
    if (metric.scale() == Metric.Scale.STANDARD) {
      for (int row = unplaced.nextClearBit(0);
          row < cells.rows();
          row = unplaced.nextClearBit(row + 1)) {
        visitAxes(row, (axis, value) -> axes[axis].addDeviation(value));
      }
    }
  }

  /** A shift would fill a sparse table, and it would change the angles that the cosine measures. */
  private static double offset(ColumnSummary axis, Metric metric, boolean sparse) {
    boolean keepsZero = (sparse || metric.kind() == Metric.Kind.COSINE) && unit(axis, metric) > 0;
    return metric.scale() == Metric.Scale.NONE || axis.column().nominal() || keepsZero
        ? 0
        : axis.min();
  }

  private static double unit(ColumnSummary axis, Metric metric) {
    if (axis.column().nominal()) {
      return 1;
    }
    double scale =
        switch (metric.scale()) {
          case RANGE -> axis.max() - axis.min();
          case STANDARD -> axis.standardDeviation();
          case NONE -> 1;
        };
    return scale / metric.stretch(axis.column());
  }

  boolean isScaled() {
    return metric.scale() != Metric.Scale.NONE || !metric.weights().isEmpty();
  }

  /** Refuses a column whose distances could overflow. */
  public static void checkRange(String name, double min, double max, boolean scaled) {
    double largest = Math.max(max, -min);
    if (scaled ? Double.isInfinite(max - min) : largest > WIDEST) {
      throw new BadData(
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

  /** The rows under the metric. */
  Space space() {
    if (metric.kind() != Metric.Kind.GREAT_CIRCLE) {
      return vectors(metric.kind().norm());
    }
    double[][] points = new double[cells.rows()][];
    for (int row = 0; row < points.length; row++) {
      double latitude = unplaced.get(row) ? 0 : cells.value(row, columns.get(0).index());
      double longitude = unplaced.get(row) ? 0 : cells.value(row, columns.get(1).index());
      Globe.check(row, latitude, longitude);
      points[row] = Globe.point(latitude, longitude);
    }
    return Globe.of(points);
  }

  /** The rows, filled in and scaled, under any norm. */
  public Vectors vectors(Norm norm) {
    IntStream rows = IntStream.range(0, cells.rows());
    if (sparse) {
      return new SparseVectors(
          rows.mapToObj(this::sparseRow).toArray(SparseVectors.Row[]::new),
          axes.length,
          numeric,
          ruler.mismatches(),
          norm);
    }
    if (cells instanceof DenseCells dense && areCells()) {
      return new DenseVectors(dense.values(), numeric, ruler.mismatches(), norm);
    }
    double[] zeros =
        IntStream.range(0, axes.length).mapToDouble(axis -> ruler.coordinate(axis, 0)).toArray();
    return new DenseVectors(
        rows.mapToObj(row -> denseRow(row, zeros.clone())).toArray(double[][]::new),
        numeric,
        ruler.mismatches(),
        norm);
  }

  /**
   * Whether the points are the cells as they are, so that a copy would only take time and memory.
   */
  private boolean areCells() {
    return !isScaled()
        && metric.kind() != Metric.Kind.COSINE
        && missingValues() == 0
        && unplaced.isEmpty()
        && Arrays.equals(axisOfColumn, Indices.upTo(axisOfColumn.length));
  }

  private double[] denseRow(int row, double[] values) {
    visitAxes(row, (axis, value) -> values[axis] = ruler.coordinate(axis, value));
    return normalised(row, values);
  }

  private SparseVectors.Row sparseRow(int row) {
    TreeMap<Integer, Double> stored = new TreeMap<>();
    visitAxes(
        row,
        (axis, value) -> {
          if (value != 0) {
            stored.put(axis, ruler.coordinate(axis, value));
          }
        });
    return new SparseVectors.Row(
        stored.keySet().stream().mapToInt(axis -> axis).toArray(),
        normalised(row, stored.values().stream().mapToDouble(value -> value).toArray()));
  }

  private double[] normalised(int row, double[] values) {
    if (metric.kind() == Metric.Kind.COSINE && !Ruler.normalise(values) && !unplaced.get(row)) {
      throw Ruler.noDirection(Message.of("Row %s", Message.rows(row)));
    }
    return values;
  }

  /** All of a row's cells, with the missing ones filled in where they count. */
  double[] filled(int row) {
    double[] values = new double[cells.columns()];
    cells.visit(
        row,
        (column, value) -> {
          int axis = axisOfColumn[column];
          values[column] = axis >= 0 && Double.isNaN(value) ? axes[axis].fill() : value;
        });
    return values;
  }

  /** A position in the table's own columns and units; NaN in the columns that do not count. */
  double[] restore(double[] position) {
    double[] values = new double[cells.columns()];
    Arrays.setAll(
        values,
        column -> {
          int axis = axisOfColumn[column];
          return axis < 0 ? Double.NaN : ruler.restore(axis, position[axis]);
        });
    return values;
  }

  List<Column> columns() {
    return columns;
  }

  public Ruler ruler() {
    return ruler;
  }

  /** Report lines on the columns, their scaling and their missing values. */
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (columns.isEmpty()) {
      return facts;
    }
    facts.add(new Fact("Columns", Numbers.list(columns.stream().map(Column::name).toList())));
    String numbers = scaling(metric);
    facts.add(
        new Fact(
            "Scaling",
            numeric == axes.length
                ? numbers
                : (numeric == 0 ? "" : numbers + "; ") + "different categories are 1 apart"));
    facts.addAll(metric.weights().describe());
    if (missingValues() > 0) {
      facts.add(missing(missingValues()));
    }
    return facts;
  }

  long missingValues() {
    return Arrays.stream(axes).mapToLong(ColumnSummary::missing).sum();
  }

  /** What the report says about the scaling of numbers under a metric. */
  public static String scaling(Metric metric) {
    if (metric.kind() == Metric.Kind.GREAT_CIRCLE) {
      return "none; distances are kilometres over the Earth's surface";
    }
    return switch (metric.scale()) {
      case STANDARD -> "each numeric column is divided by its standard deviation";
      case RANGE ->
          metric.kind() == Metric.Kind.COSINE
              ? "each numeric column is divided by its range"
              : "each numeric column is scaled to run from 0 to 1";
      case NONE -> "none, numbers count as they are";
    };
  }

  public static Fact missing(long values) {
    return new Fact(
        "Missing",
        Numbers.count(values, "value")
            + " replaced by the column's mean, or its most frequent category");
  }
}
