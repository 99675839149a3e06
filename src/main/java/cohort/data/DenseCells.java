package cohort.data;

import cohort.core.space.Vectors;

/** Cells in one array for each row. */
public record DenseCells(double[][] values, int columns) implements Cells {
  @Override
  public int rows() {
    return values.length;
  }

  @Override
  public double value(int row, int column) {
    return values[row][column];
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    for (int column = 0; column < columns; column++) {
      visitor.visit(column, values[row][column]);
    }
  }
}
