package cohort.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/**
 * Which task releases which {@link Regions}. Each takes a run of them with enough rows for a group,
 * and beyond that as many as fit in one part.
 *
 * @param firstRegions each task's first region
 * @param rows each task's rows
 */
record Tasks(int[] firstRegions, long[] rows) implements Serializable {
  /** Takes the rows of each region, which together are at least the minimum. */
  static Tasks of(SortedMap<Integer, Long> sizes, int minimum, int partRows) {
    int[] firstRegions = new int[sizes.size() + 1];
    long[] rows = new long[sizes.size() + 1];
    long left = sizes.values().stream().mapToLong(size -> size).sum();
    int task = 0;
    for (Map.Entry<Integer, Long> region : sizes.entrySet()) {
      if (rows[task] >= minimum && left >= minimum && rows[task] + region.getValue() > partRows) {
        firstRegions[++task] = region.getKey();
      }
      rows[task] += region.getValue();
      left -= region.getValue();
    }
    return new Tasks(Arrays.copyOf(firstRegions, task + 1), Arrays.copyOf(rows, task + 1));
  }

  int of(int region) {
    int found = Arrays.binarySearch(firstRegions, region);
    return found >= 0 ? found : -found - 2;
  }
}
