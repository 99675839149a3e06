package cohort.elki;

import cohort.core.model.Refusal;
import cohort.core.space.Vectors;
import cohort.data.Cells;
import elki.data.NumberVector;
import elki.data.SparseNumberVector;
import java.util.List;

/** The values of ELKI's vectors, dense or sparse. */
record VectorCells(List<NumberVector> vectors, int columns) implements Cells {
  static VectorCells of(List<NumberVector> vectors) {
    int columns = vectors.stream().mapToInt(NumberVector::getDimensionality).max().orElse(0);
    for (int row = 0; row < vectors.size(); row++) {
      int found = vectors.get(row).getDimensionality();
      if (found < columns && !(vectors.get(row) instanceof SparseNumberVector)) {
        throw new Refusal(
            "Row %s has %s numbers where others have %s; give every row the same columns, and write"
                + " a missing number as NaN.",
            row + 1, found, columns);
      }
    }
    if (columns == 0) {
      throw new Refusal(
          "The rows have no numbers; check the column separator and the decimal mark of the file.");
    }
    return new VectorCells(vectors, columns);
  }

  @Override
  public int rows() {
    return vectors.size();
  }

  @Override
  public double value(int row, int column) {
    return vectors.get(row).doubleValue(column);
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    if (vectors.get(row) instanceof SparseNumberVector sparse) {
      for (int cell = sparse.iter(); sparse.iterValid(cell); cell = sparse.iterAdvance(cell)) {
        visitor.visit(sparse.iterDim(cell), sparse.iterDoubleValue(cell));
      }
    } else {
      for (int column = 0; column < columns; column++) {
        visitor.visit(column, vectors.get(row).doubleValue(column));
      }
    }
  }
}
