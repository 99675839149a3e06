package cohort.core.certify.means;

import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Cells that are open in part, with their choices of rows: a solution of the relaxation. */
record OpenCells(List<Cell> cells, List<Knapsack> choices, double[] extents) {
  /** So many sets of rows, each that of a cell which is far open and overlaps the others little. */
  int[][] round(int clusters, int rows) {
    double[] covered = new double[rows];
    double[] ones = BoundedTotal.free(rows).amounts();
    double[] sizes = choices.stream().mapToDouble(choice -> choice.weigh(ones)).toArray();
    // A promise only falls as rows get covered, so only the greatest needs to be up to date.
    double[] promise = extents.clone();
    List<int[]> found = new ArrayList<>();
    while (found.size() < clusters && Arrays.stream(promise).anyMatch(value -> value > 0)) {
      int cell = Selection.greatest(promise);
      Knapsack choice = choices.get(cell);
      double fresh = sizes[cell] > 0 ? Math.max(0, 1 - choice.weigh(covered) / sizes[cell]) : 0;
      double now = extents[cell] * StrictMath.pow(fresh, 8);
      if (now < promise[cell]) {
        promise[cell] = now;
        continue;
      }
      promise[cell] = 0;
      int[] taken =
          IntStream.range(0, choice.rows().length)
              .filter(i -> choice.share(i) >= 0.5)
              .map(i -> choice.rows()[i])
              .toArray();
      Arrays.stream(taken).forEach(row -> covered[row] = 1);
      if (taken.length > 0) {
        found.add(taken);
      }
    }
    return found.toArray(int[][]::new);
  }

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
