package cohort.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/**
 * Which task releases which {@link Boxes}. Each takes a run of them with enough rows for a group,
 * and beyond that as many as fit in one part.
 *
 * @param firstBoxes each task's first box
 * @param rows each task's rows
 */
record Tasks(int[] firstBoxes, long[] rows) implements Serializable {
  /** Takes the rows of each box, which together are at least the minimum. */
  static Tasks of(SortedMap<Integer, Long> sizes, int minimum, int partRows) {
    int[] firstBoxes = new int[sizes.size() + 1];
    long[] rows = new long[sizes.size() + 1];
    long left = sizes.values().stream().mapToLong(size -> size).sum();
    int task = 0;
    for (Map.Entry<Integer, Long> box : sizes.entrySet()) {
      if (rows[task] >= minimum && left >= minimum && rows[task] + box.getValue() > partRows) {
        firstBoxes[++task] = box.getKey();
      }
      rows[task] += box.getValue();
      left -= box.getValue();
    }
    return new Tasks(Arrays.copyOf(firstBoxes, task + 1), Arrays.copyOf(rows, task + 1));
  }

  int of(int box) {
    int found = Arrays.binarySearch(firstBoxes, box);
    return found >= 0 ? found : -found - 2;
  }
}
