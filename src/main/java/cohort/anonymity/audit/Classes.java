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

  /**
   * Rows with equal labels are a class. The labels need not be consecutive, and a negative one is
   * in no class.
   */
  Classes(int[] labels) {
    Numbering<Integer> codes = new Numbering<>();
    classOfRow = Arrays.stream(labels).map(label -> label < 0 ? -1 : codes.of(label)).toArray();
    start = new int[codes.count() + 1];
    for (int each : classOfRow) {
      start[each + 1] += each < 0 ? 0 : 1;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    members = new int[start[codes.count()]];
    for (int row = 0; row < labels.length; row++) {
      if (classOfRow[row] >= 0) {
        members[next[classOfRow[row]]++] = row;
      }
    }
  }

  int count() {
    return start.length - 1;
  }

  /** The rows that are in a class. */
  int rows() {
    return members.length;
  }

  int rowsIn(int each) {
    return start[each + 1] - start[each];
  }

  int[] rowsOf(int each) {
    return Arrays.copyOfRange(members, start[each], start[each + 1]);
  }

  /** The rows of the chosen classes, in the table's order. */
  IntStream rowsWhere(IntPredicate chosen) {
    return IntStream.range(0, classOfRow.length)
        .filter(row -> classOfRow[row] >= 0 && chosen.test(classOfRow[row]));
  }

  /** The different codes in rising order, without the negative ones, which are blanks. */
  static int[] different(int[] codes) {
    int[] sorted = codes.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int code : sorted) {
      if (code >= 0 && (count == 0 || code != sorted[count - 1])) {
        sorted[count++] = code;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
