package cohort.report.charts;

import cohort.data.Column;
import cohort.data.Table;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;

/**
 * Where some rows lie in a picture.
 *
 * @param view completes the title "The clusters ..."
 * @param stretch how long a unit across is beside a unit up, or NaN if the two have nothing in
 *     common
 */
record Plane(String view, Direction across, Direction up, double stretch) {
  /** How far a row may be moved from its category, whose neighbours are 1 away. */
  private static final double JITTER = 0.3;

  /** More names than this cannot be read along an axis. */
  private static final int MOST_NAMED = 40;

  /** An axis, with each row's value on it. A missing value is NaN. */
  record Direction(NumberAxis axis, double[] values) {
    static Direction of(Table table, Column column, int[] rows) {
      double[] values =
          Arrays.stream(rows)
              .mapToDouble(row -> table.cells().value(row, column.index()))
              .map(value -> Double.isFinite(value) ? value : Double.NaN)
              .toArray();
      String name = Palette.label(column.name());
      if (!column.isCoded()) {
        return new Direction(Palette.axis(name), values);
      }
      if (column.values().size() > MOST_NAMED) {
        return new Direction(Palette.wholeAxis(name + ", by the number of the value"), values);
      }
      SymbolAxis axis =
          new SymbolAxis(
              name,
              column.values().stream()
                  .map(value -> Palette.shortened(value, 20))
                  .toArray(String[]::new));
      axis.setGridBandsVisible(false);
      return new Direction(Palette.styled(axis), values).jittered(JITTER, column.index());
    }

    static Direction ofClusters(int[] labels) {
      double[] values = Arrays.stream(labels).mapToDouble(label -> Math.max(-1, label)).toArray();
      boolean allClustered = Arrays.stream(labels).allMatch(label -> label >= 0);
      return new Direction(
              Palette.wholeAxis(allClustered ? "Cluster" : "Cluster, or -1 for none"), values)
          .jittered(JITTER, -1);
    }

    /** Moves each row a little at random, so that equal rows do not hide each other. */
    Direction jittered(double most, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      return new Direction(
          axis,
          Arrays.stream(values)
              .map(value -> value + most * (2 * random.nextDouble() - 1))
              .toArray());
    }
  }

  /** Whether the row at a place has both of its values. */
  boolean has(int place) {
    return !Double.isNaN(across.values[place] + up.values[place]);
  }

  /** Two columns as they are. Columns called x and y are taken to have one unit. */
  static Plane ofColumns(Table table, Column across, Column up, int[] rows) {
    boolean planar =
        !across.isCoded()
            && !up.isCoded()
            && across.name().equalsIgnoreCase("x")
            && up.name().equalsIgnoreCase("y");
    return new Plane(
        "by " + Palette.shortened(across.name(), 24) + " and " + Palette.shortened(up.name(), 24),
        Direction.of(table, across, rows),
        Direction.of(table, up, rows),
        planar ? 1 : Double.NaN);
  }

  /** One column, with a strip for each cluster. */
  static Plane ofColumn(Table table, Column column, int[] rows, int[] labels) {
    return new Plane(
        "along " + Palette.label(column.name()),
        Direction.of(table, column, rows),
        Direction.ofClusters(labels),
        Double.NaN);
  }
}
