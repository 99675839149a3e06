package cohort.core.space;

import cohort.core.work.Blocks;

/**
 * Points with coordinates, so that a centre need not be one of them. The numeric columns come
 * first; the rest hold category numbers.
 */
public interface Vectors extends Space {
  /** Points laid out for measuring against any position. */
  interface Batch extends PointSet {
    void distancesTo(double[] position, double[] out);
  }

  /** Receives the coordinates of a point. */
  @FunctionalInterface
  interface CellVisitor {
    void visit(int column, double value);
  }

  int columns();

  int numericColumns();

  Norm norm();

  /** What two different categories add to the sum, for each of their columns; none if that is 1. */
  double[] mismatches();

  /** The same for one column of categories. */
  default double mismatch(int column) {
    return mismatches().length == 0 ? 1 : mismatches()[column - numericColumns()];
  }

  /** One column's share of the sum. */
  default double term(int column, double first, double second) {
    if (column < numericColumns()) {
      return norm().term(first, second);
    }
    return first == second ? 0 : mismatch(column);
  }

  /** Whether no column holds categories. */
  default boolean isNumeric() {
    return numericColumns() == columns();
  }

  /** The same points under another norm. */
  Vectors under(Norm norm);

  /** Visits a point's coordinates; zeros may be skipped. */
  void visit(int point, CellVisitor visitor);

  @Override
  Batch gather(int[] points);

  @Override
  default Batch block(int block, int rows) {
    return gather(Blocks.rows(block, rows));
  }

  @Override
  Vectors subset(int[] points);

  /** Writes the distance from each of the points to a position. */
  default void distances(int[] points, double[] position, double[] out) {
    gather(points).distancesTo(position, out);
  }

  /** Lays out free positions for measuring this space's points against them. */
  PointSet gatherPositions(double[][] positions);

  /** A fresh copy of a point's coordinates. */
  default double[] position(int point) {
    double[] position = new double[columns()];
    visit(point, (column, value) -> position[column] = value);
    return position;
  }

  /** The distance between two positions. */
  default double between(double[] first, double[] second) {
    double sum = 0;
    for (int column = 0; column < first.length; column++) {
      sum += term(column, first[column], second[column]);
    }
    return norm().finish(sum);
  }

  @Override
  default boolean isMetric() {
    return norm() != Norm.SQUARED_EUCLIDEAN;
  }
}
