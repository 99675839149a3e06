package cohort.core.work;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Small operations on arrays of row, site and cluster numbers. None changes its argument. */
public final class Indices {
  private Indices() {}

  public static int[] upTo(int count) {
    return range(0, count);
  }

  public static int[] range(int from, int to) {
    int[] indices = new int[to - from];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = from + i;
    }
    return indices;
  }

  public static int[] filled(int count, int value) {
    int[] values = new int[count];
    Arrays.fill(values, value);
    return values;
  }

  /** The values at the given positions. */
  public static int[] pick(int[] values, int[] positions) {
    int[] picked = new int[positions.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[positions[i]];
    }
    return picked;
  }

  /** The values at the given positions. */
  public static double[] pick(double[] values, int[] positions) {
    double[] picked = new double[positions.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[positions[i]];
    }
    return picked;
  }

  /** The numbers below {@code count}, less one. */
  public static int[] allBut(int count, int omitted) {
    return IntStream.range(0, count).filter(i -> i != omitted).toArray();
  }

  public static int[] concat(int[] first, int... second) {
    int[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }

  /** The first position of the value, or -1. */
  public static int find(int[] values, int value) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == value) {
        return i;
      }
    }
    return -1;
  }

  public static long sum(int[] values) {
    long total = 0;
    for (int value : values) {
      total += value;
    }
    return total;
  }

  /** The numbers below {@code count} by rising key; equal keys keep their order. */
  public static int[] sortedBy(int count, IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** How many rows carry each label. */
  public static int[] counts(int[] labels, int clusters) {
    int[] sizes = new int[clusters];
    for (int label : labels) {
      sizes[label]++;
    }
    return sizes;
  }

  /** The rows that carry each label, in rising order. */
  public static int[][] groups(int[] labels, int clusters) {
    int[] sizes = counts(labels, clusters);
    int[][] members = new int[clusters][];
    Arrays.setAll(members, cluster -> new int[sizes[cluster]]);
    for (int row = labels.length - 1; row >= 0; row--) {
      members[labels[row]][--sizes[labels[row]]] = row;
    }
    return members;
  }

  /** The numbers below the count that are not among the given ones, in order. */
  public static int[] complement(int count, int[] given) {
    boolean[] isGiven = new boolean[count];
    for (int index : given) {
      isGiven[index] = true;
    }
    int[] rest = new int[count + 1];
    int found = 0;
    for (int index = 0; index < count; index++) {
      rest[found] = index;
      found += isGiven[index] ? 0 : 1;
    }
    return Arrays.copyOf(rest, found);
  }
}
