package cohort.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * Which task releases which {@link Boxes}. Each takes a run of them with enough people for a group,
 * and beyond that as many as fit in one part.
 *
 * @param firstBoxes each task's first box
 * @param rows each task's rows
 */
record Tasks(int[] firstBoxes, long[] rows) implements Serializable {
  /**
   * A person may have rows in many boxes, so the boxes' people cannot be added up. Each task gets
   * one box that has enough by itself, unless a single task takes the whole table.
   *
   * @param sizes the rows of each box
   * @param populous the boxes that have enough people
   */
  static Tasks of(SortedMap<Integer, Long> sizes, Set<Integer> populous, int partRows) {
    int[] firstBoxes = new int[sizes.size() + 1];
    long[] rows = new long[sizes.size() + 1];
    int left = populous.size();
    boolean enough = false;
    int task = 0;
    for (Map.Entry<Integer, Long> box : sizes.entrySet()) {
      if (enough && left > 0 && rows[task] + box.getValue() > partRows) {
        firstBoxes[++task] = box.getKey();
        enough = false;
      }
      rows[task] += box.getValue();
      if (populous.contains(box.getKey())) {
        enough = true;
        left--;
      }
    }
    return new Tasks(Arrays.copyOf(firstBoxes, task + 1), Arrays.copyOf(rows, task + 1));
  }

  int of(int box) {
    int found = Arrays.binarySearch(firstBoxes, box);
    return found >= 0 ? found : -found - 2;
  }
}
