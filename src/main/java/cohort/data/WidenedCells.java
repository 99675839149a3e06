package cohort.data;

import cohort.core.space.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Some cells, followed by further columns that are one array each. */
record WidenedCells(Cells base, List<double[]> added) implements Cells {
  /** Widening again lengthens the list, so that reading a cell never passes through a chain. */
  static WidenedCells of(Cells cells, double[] column) {
    if (cells instanceof WidenedCells widened) {
      List<double[]> all = new ArrayList<>(widened.added);
      all.add(column);
      return new WidenedCells(widened.base, all);
    }
    return new WidenedCells(cells, List.of(column));
  }

  @Override
  public int rows() {
    return base.rows();
  }

  @Override
  public int ownRows() {
    return base.ownRows();
  }

  /** A column that is added to joined sites belongs to them. */
  @Override
  public int ownColumns() {
    return base.ownRows() < base.rows() ? base.ownColumns() : columns();
  }

  @Override
  public int columns() {
    return base.columns() + added.size();
  }

  @Override
  public double value(int row, int column) {
    return column < base.columns()
        ? base.value(row, column)
        : added.get(column - base.columns())[row];
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    base.visit(row, visitor);
    for (int column = 0; column < added.size(); column++) {
      visitor.visit(base.columns() + column, added.get(column)[row]);
    }
  }
}
