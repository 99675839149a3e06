package cohort.anonymity;

import cohort.core.space.Vectors;
import cohort.data.Cells;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of a release. Nothing is copied.
 *
 * @param kept each row's place in the source
 */
record ReleasedCells(List<ReleasedColumn> released, int[] kept) implements Cells {
  /**
   * These rows of the source, sorted by all their released cells. Rows that tie look the same, so
   * nothing is left of the source's order.
   */
  static ReleasedCells sorted(List<ReleasedColumn> released, int[] rows) {
    int[] order = rows;
    // Stable sorts from the last column to the first leave the first in charge.
    for (int column = released.size() - 1; column >= 0; column--) {
      double[] cells = Arrays.stream(order).mapToDouble(released.get(column).cells()).toArray();
      double[] rising = cells.clone();
      Arrays.sort(rising);
      int[] taken = new int[rising.length];
      int[] next = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        int first = firstPlace(rising, cells[i]);
        next[first + taken[first]++] = order[i];
      }
      order = next;
    }
    return new ReleasedCells(released, order);
  }

  private static int firstPlace(double[] rising, double cell) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Double.compare(rising[middle], cell) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public int rows() {
    return kept.length;
  }

  @Override
  public int columns() {
    return released.size();
  }

  @Override
  public double value(int row, int column) {
    return released.get(column).cells().applyAsDouble(kept[row]);
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    for (int column = 0; column < columns(); column++) {
      visitor.visit(column, value(row, column));
    }
  }
}
