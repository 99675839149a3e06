package cohort.core.certify.means;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Cells that are open in part, with their choices of rows: a solution of the relaxation. */
record OpenCells(List<Cell> cells, List<Knapsack> choices, double[] extents) {
  /** For each row, the mean of a value over the cells that take it, or else its own entry. */
  double[] meanByRow(IntToDoubleFunction ofCell, double[] otherwise) {
    double[] sums = new double[otherwise.length];
    double[] covers = new double[otherwise.length];
    for (int cell = 0; cell < extents.length; cell++) {
      choices.get(cell).addShares(extents[cell], covers);
      choices.get(cell).addShares(extents[cell] * ofCell.applyAsDouble(cell), sums);
    }
    Arrays.setAll(sums, row -> covers[row] > 0.01 ? sums[row] / covers[row] : otherwise[row]);
    return sums;
  }
}
