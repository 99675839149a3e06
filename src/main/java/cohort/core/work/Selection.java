package cohort.core.work;

import java.util.Arrays;

/** Order statistics in linear expected time. */
public final class Selection {
  private static final int WORTH_BRACKETING = 400;

  private Selection() {}

  /**
   * Reorders the first {@code count} values so that none before {@code rank} is larger and none
   * after it is smaller, and returns the value at that rank, counted from 0.
   */
  private static double select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    int scramble = count;
    while (low < high) {
      // Pseudo-random pivots, because sorted and periodic input is common.
      scramble = scramble * 1_664_525 + 1_013_904_223;
      double pivot = values[low + (scramble >>> 1) % (high - low + 1)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double held = values[left];
          values[left++] = values[right];
          values[right--] = held;
        }
      }
      if (rank <= right) {
        high = right;
      } else if (rank >= left) {
        low = left;
      } else {
        break;
      }
    }
    return values[rank];
  }

  /**
   * The value at a rank, leaving the values as they are. A sample brackets the rank first, because
   * one pass without branches is several times cheaper than partitioning everything.
   */
  public static double valueAt(double[] values, int rank) {
    return valueAt(values, values.length, rank);
  }

  private static double valueAt(double[] values, int count, int rank) {
    if (count >= WORTH_BRACKETING) {
      int stride = (int) StrictMath.cbrt(count);
      double[] sample = new double[count / stride];
      for (int i = 0; i < sample.length; i++) {
        sample[i] = values[i * stride + i * 7 % stride];
      }
      int centre = Math.min(sample.length - 1, rank / stride);
      int margin =
          2 + (int) (2.5 * Math.sqrt((double) centre * (sample.length - centre) / sample.length));
      double low =
          centre < margin
              ? Double.NEGATIVE_INFINITY
              : select(sample, sample.length, centre - margin);
      double high =
          centre + margin >= sample.length
              ? Double.POSITIVE_INFINITY
              : select(sample, sample.length, centre + margin);
      double[] between = new double[Math.min(count, 4 * margin * stride) + 1];
      int below = 0;
      int found = 0;
      for (int i = 0; i < count && found < between.length; i++) {
        between[found] = values[i];
        int under = values[i] < low ? 1 : 0;
        below += under;
        found += (values[i] <= high ? 1 : 0) - under;
      }
      if (found < between.length && below <= rank && rank < below + found) {
        return select(between, found, rank - below);
      }
    }
    return select(Arrays.copyOf(values, count), count, rank);
  }

  /** The sum of the {@code wanted} smallest values. */
  public static double sumOfSmallest(double[] values, int wanted) {
    double limit = wanted == 0 ? 0 : valueAt(values, wanted - 1);
    double sum = 0;
    int taken = 0;
    for (int i = 0; i < values.length && wanted > 0; i++) {
      if (values[i] < limit) {
        sum += values[i];
        taken++;
      }
    }
    return sum + (wanted - taken) * limit;
  }

  /** The positions of the {@code wanted} smallest values; among equals the earliest. */
  public static int[] smallest(double[] values, int wanted) {
    return smallest(values, values.length, wanted);
  }

  /** The same among the first {@code count} values. */
  public static int[] smallest(double[] values, int count, int wanted) {
    if (wanted >= count) {
      return Indices.upTo(count);
    }
    double limit = valueAt(values, count, wanted);
    int[] positions = new int[wanted];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (values[i] < limit) {
        positions[found++] = i;
      }
    }
    for (int i = 0; found < wanted; i++) {
      if (values[i] == limit) {
        positions[found++] = i;
      }
    }
    return positions;
  }

  /** The position of the first smallest value. */
  public static int least(double[] values) {
    return least(values, values.length);
  }

  /** The same among the first {@code count} values. */
  public static int least(double[] values, int count) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      if (values[i] < values[best]) {
        best = i;
      }
    }
    return best;
  }

  /** The position of the first largest value. */
  public static int greatest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }

  /**
   * The value at which the weights of the smallest of the first {@code count} values reach that
   * total; the largest value if they never do. Both arrays are reordered.
   */
  public static double weighted(double[] values, double[] weights, int count, double total) {
    double missing = total;
    int from = 0;
    int to = count;
    while (true) {
      double pivot = values[(from + to) >>> 1];
      int less = from;
      int greater = to;
      double below = 0;
      double equal = 0;
      for (int i = from; i < greater; ) {
        if (values[i] < pivot) {
          below += weights[i];
          swapBoth(values, weights, i++, less++);
        } else if (values[i] > pivot) {
          swapBoth(values, weights, i, --greater);
        } else {
          equal += weights[i++];
        }
      }
      if (below >= missing && less > from) {
        to = less;
      } else if (below + equal < missing && greater < to) {
        missing -= below + equal;
        from = greater;
      } else {
        return pivot;
      }
    }
  }

  private static void swapBoth(double[] values, double[] weights, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
    double weight = weights[one];
    weights[one] = weights[other];
    weights[other] = weight;
  }
}
