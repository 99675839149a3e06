package cohort.io;

import cohort.core.space.Vectors;
import cohort.data.Cells;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a loaded file. A wide row that is mostly zeros keeps only its other cells. */
final class RowCells implements Cells {
  /** In a narrower table, leaving out the zeros saves too little to pay for the look-ups. */
  static final int FEWEST_SPARSE_COLUMNS = 32;

  private final int columns;
  private final double[][] values;

  /** For each sparse row the columns of its values, rising; null for a dense row. */
  private final int[] @Nullable [] places;

  RowCells(int rows, int columns) {
    this.columns = columns;
    values = new double[rows][];
    places = new int[rows][];
  }

  /** Takes over the array. */
  void set(int row, double[] all) {
    values[row] = all;
    if (columns >= FEWEST_SPARSE_COLUMNS) {
      int[] filled = IntStream.range(0, columns).filter(column -> all[column] != 0).toArray();
      if (filled.length < columns / 4) {
        places[row] = filled;
        values[row] = Arrays.stream(filled).mapToDouble(column -> all[column]).toArray();
      }
    }
  }

  @Override
  public int rows() {
    return values.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public double value(int row, int column) {
    int[] filled = places[row];
    int place = filled == null ? column : Arrays.binarySearch(filled, column);
    return place < 0 ? 0 : values[row][place];
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    int[] filled = places[row];
    for (int place = 0; place < values[row].length; place++) {
      visitor.visit(filled == null ? place : filled[place], values[row][place]);
    }
  }
}
