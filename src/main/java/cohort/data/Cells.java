package cohort.data;

import cohort.core.space.Vectors;

/** A host's raw values. A missing value is NaN, and a category is its number. */
public interface Cells {
  int rows();

  int columns();

  double value(int row, int column);

  /** Visits a row's cells by rising column; zeros may be skipped. */
  void visit(int row, Vectors.CellVisitor visitor);
}
