package cohort.data;

import cohort.core.space.Vectors;

/** A host's raw values. A missing value is NaN, and a category is its number. */
public interface Cells {
  int rows();

  /**
   * How many of the rows, from the first, are the user's own. The rest are sites from elsewhere.
   */
  default int ownRows() {
    return rows();
  }

  int columns();

  /** The same for the columns. */
  default int ownColumns() {
    return columns();
  }

  double value(int row, int column);

  /** Visits a row's cells by rising column; zeros may be skipped. */
  void visit(int row, Vectors.CellVisitor visitor);
}
