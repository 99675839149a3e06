package cohort.core.model;

import cohort.core.work.Indices;
import java.util.Arrays;

/** Each row's value in a column, as its rank among the column's {@code count} different values. */
public record Values(int[] ofRow, int count) {
  /** The rank of a missing cell. */
  public static final int MISSING = -1;

  /** NaN is a missing cell. */
  public static Values ranked(double[] cells) {
    double[] different = different(cells);
    int[] ranks = new int[cells.length];
    for (int row = 0; row < cells.length; row++) {
      ranks[row] =
          Double.isNaN(cells[row]) ? MISSING : Arrays.binarySearch(different, cells[row] + 0.0);
    }
    return new Values(ranks, different.length);
  }

  /** The values that occur, rising. Adding 0.0 makes one value of the two zeros. */
  public static double[] different(double[] cells) {
    double[] sorted =
        Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).map(cell -> cell + 0.0).toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (double cell : sorted) {
      if (count == 0 || cell != sorted[count - 1]) {
        sorted[count++] = cell;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** The values of some rows, with their ranks unchanged. */
  public Values pick(int[] rows) {
    return new Values(Indices.pick(ofRow, rows), count);
  }

  /** Those of the rows that have a value. */
  public int[] filled(int[] rows) {
    int[] found = new int[rows.length];
    int length = 0;
    for (int row : rows) {
      if (ofRow[row] != MISSING) {
        found[length++] = row;
      }
    }
    return length == found.length ? found : Arrays.copyOf(found, length);
  }

  /** The values that some rows have, rising and with repeats. */
  public int[] present(int[] rows) {
    int[] found = filled(rows);
    for (int i = 0; i < found.length; i++) {
      found[i] = ofRow[found[i]];
    }
    Arrays.sort(found);
    return found;
  }
}
