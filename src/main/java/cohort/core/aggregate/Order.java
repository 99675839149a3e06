package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Sorts rows without boxing them, which would take most of the time on a large table. */
final class Order {
  private Order() {}

  /** The items by rising key; equal keys keep their order. */
  static int[] by(int[] items, int[] keys) {
    long[] packed = new long[items.length];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (long) keys[i] << Integer.SIZE | i;
    }
    Arrays.sort(packed);
    int[] sorted = new int[items.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = items[(int) packed[i]];
    }
    return sorted;
  }

  /** The same for keys that are compared in single precision. */
  static int[] by(int[] items, double[] keys) {
    int[] bits = new int[items.length];
    for (int i = 0; i < bits.length; i++) {
      int raw = Float.floatToIntBits((float) keys[i]);
      bits[i] = raw < 0 ? raw ^ Integer.MAX_VALUE : raw;
    }
    return by(items, bits);
  }

  /** The rows by their values in a column, missing ones first. */
  static int[] byValue(int[] rows, ValueRule rule) {
    return by(rows, Indices.pick(rule.values().ofRow(), rows));
  }

  /** The rows of each value, in the order of the values; those without one come first. */
  static List<int[]> runs(int[] rows, int[] valueOfRow) {
    int[] sorted = by(rows, Indices.pick(valueOfRow, rows));
    int[] keys = Indices.pick(valueOfRow, sorted);
    List<int[]> runs = new ArrayList<>();
    for (int first = 0, end; first < keys.length; first = end) {
      end = endOfRun(keys, first);
      runs.add(Arrays.copyOfRange(sorted, first, end));
    }
    return runs;
  }

  /** The next place with another value. */
  static int endOfRun(int[] sorted, int first) {
    int end = first + 1;
    while (end < sorted.length && sorted[end] == sorted[first]) {
      end++;
    }
    return end;
  }

  static int different(int[] sorted) {
    int count = 0;
    for (int first = 0; first < sorted.length; first = endOfRun(sorted, first)) {
      count++;
    }
    return count;
  }

  /** The rows along a line between two that are far apart. */
  static int[] along(GroupLoss loss, int[] rows, SplittableRandom random) {
    return by(rows, positions(loss, rows, random));
  }

  /** The groups' numbers along such a line, by the mean of each group's first and last row. */
  static int[] ofGroups(GroupLoss loss, List<int[]> groups, SplittableRandom random) {
    int[] ends = new int[2 * groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      int[] rows = groups.get(group);
      ends[2 * group] = rows[0];
      ends[2 * group + 1] = rows[rows.length - 1];
    }
    double[] positions = positions(loss, ends, random);
    double[] keys = new double[groups.size()];
    Arrays.setAll(keys, group -> positions[2 * group] + positions[2 * group + 1]);
    return by(Indices.upTo(keys.length), keys);
  }

  private static double[] positions(GroupLoss loss, int[] rows, SplittableRandom random) {
    int any = rows[random.nextInt(rows.length)];
    int start = farthest(loss, rows, any);
    int end = farthest(loss, rows, start);
    // Measured from a typical row, the keys keep their precision beside a far outlier.
    double origin = loss.distance(any, start) - loss.distance(any, end);
    double[] keys = new double[rows.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = loss.distance(rows[i], start) - loss.distance(rows[i], end) - origin;
    }
    return keys;
  }

  private static int farthest(GroupLoss loss, int[] rows, int from) {
    int farthest = from;
    double most = 0;
    for (int row : rows) {
      double distance = loss.distance(from, row);
      if (distance > most) {
        most = distance;
        farthest = row;
      }
    }
    return farthest;
  }

  static int[] reversed(int[] rows) {
    int[] reversed = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      reversed[i] = rows[rows.length - 1 - i];
    }
    return reversed;
  }
}
