package cohort.core.model;

import cohort.core.work.Indices;
import java.util.Arrays;

/** The least and the most rows that each of several clusters or sites may hold. */
public record Bounds(int[] min, int[] max) {
  public static Bounds uniform(int count, int min, int max) {
    return new Bounds(Indices.filled(count, min), Indices.filled(count, max));
  }

  public int count() {
    return min.length;
  }

  public Bounds pick(int[] positions) {
    return new Bounds(Indices.pick(min, positions), Indices.pick(max, positions));
  }

  /** Whether that many rows can be shared out when every cluster is in use. */
  public boolean admit(int rows) {
    return Indices.sum(min) <= rows && rows <= Indices.sum(max);
  }

  public boolean hasUniformMin() {
    return Arrays.stream(min).allMatch(value -> value == min[0]);
  }

  public boolean hasUniformMax() {
    return Arrays.stream(max).allMatch(value -> value == max[0]);
  }

  public boolean isUniform() {
    return hasUniformMin() && hasUniformMax();
  }

  public int smallestMin() {
    return Arrays.stream(min).min().orElseThrow();
  }

  public int largestMin() {
    return Arrays.stream(min).max().orElseThrow();
  }

  public int smallestMax() {
    return Arrays.stream(max).min().orElseThrow();
  }

  /** The bounds for a sample of the rows, rounded outwards so that what fitted still fits. */
  public Bounds scaled(int sampled, int rows) {
    return new Bounds(
        Arrays.stream(min).map(value -> (int) ((long) value * sampled / rows)).toArray(),
        Arrays.stream(max)
            .map(value -> (int) (((long) value * sampled + rows - 1) / rows))
            .toArray());
  }

  /**
   * For each cluster an entry, such that those that want the most rows get the largest allowances.
   */
  public int[] handOut(double[] wanted) {
    int[] byWant = Indices.sortedBy(wanted.length, cluster -> wanted[cluster]);
    int[] byAllowance = Indices.sortedBy(wanted.length, entry -> (double) min[entry] + max[entry]);
    int[] entries = new int[wanted.length];
    for (int rank = 0; rank < entries.length; rank++) {
      entries[byWant[rank]] = byAllowance[rank];
    }
    return entries;
  }

  /** Bounds for that many clusters or sites that allow whatever any of these does. */
  public Bounds loosest(int count) {
    return uniform(count, smallestMin(), Arrays.stream(max).max().orElseThrow());
  }
}
