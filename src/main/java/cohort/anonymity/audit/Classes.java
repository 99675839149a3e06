package cohort.anonymity.audit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows of each class, found by a counting sort. */
final class Classes {
  private final int[] classOfRow;

  /** The rows of class c stand in {@code members} from {@code start[c]} to {@code start[c + 1]}. */
  private final int[] start;

  private final int[] members;

  /** Rows with equal labels are a class. The labels need not be consecutive. */
  Classes(int[] labels) {
    Numbering<Integer> codes = new Numbering<>();
    classOfRow = Arrays.stream(labels).map(codes::of).toArray();
    start = new int[codes.count() + 1];
    for (int each : classOfRow) {
      start[each + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    members = new int[labels.length];
    for (int row = 0; row < labels.length; row++) {
      members[next[classOfRow[row]]++] = row;
    }
  }

  int count() {
    return start.length - 1;
  }

  int rows() {
    return members.length;
  }

  int rowsIn(int each) {
    return start[each + 1] - start[each];
  }

  /** The codes of a class's rows in rising order, without the negative ones, which are blanks. */
  int[] sortedCodes(int each, int[] codeOfRow) {
    int[] codes = new int[rowsIn(each)];
    int present = 0;
    for (int at = start[each]; at < start[each + 1]; at++) {
      if (codeOfRow[members[at]] >= 0) {
        codes[present++] = codeOfRow[members[at]];
      }
    }
    Arrays.sort(codes, 0, present);
    return Arrays.copyOf(codes, present);
  }

  /** The rows of the chosen classes, in the table's order. */
  IntStream rowsWhere(IntPredicate chosen) {
    return IntStream.range(0, rows()).filter(row -> chosen.test(classOfRow[row]));
  }

  /** Where the run of equal codes that starts at {@code from} ends. */
  static int endOfRun(int[] sorted, int from) {
    int end = from + 1;
    while (end < sorted.length && sorted[end] == sorted[from]) {
      end++;
    }
    return end;
  }

  static int different(int[] sorted) {
    int count = 0;
    for (int at = 0; at < sorted.length; at = endOfRun(sorted, at)) {
      count++;
    }
    return count;
  }
}
