package cohort.core.aggregate;

import cohort.core.model.Ratio;
import cohort.core.model.Values;
import java.math.BigInteger;

/**
 * A column's values in a table, for the earth mover's distance of a group from them. A group's
 * sorted values take linear time, however many different values the table has.
 */
final class Distribution {
  /** Nearer to its bound than this, rounding could decide, so a distance is compared exactly. */
  private static final double DOUBT = 1e-9;

  private final boolean ordered;
  private final int total;
  private final int[] counts;

  /** For each value, how many different values of the table lie below it. */
  private final int[] ranks;

  /** The table's cells in rising order, as such ranks. */
  private final int[] quantiles;

  /** The sum, over the ranks below each, of the number of cells up to that rank. */
  private final long[] areas;

  private final int different;

  /** A distance as (byTotal * total + bySize * size) / (total * size * steps), free of overflow. */
  private record Terms(long byTotal, long bySize, int steps) {}

  Distribution(Values values, int[] rows, boolean ordered) {
    this.ordered = ordered;
    quantiles = values.present(rows);
    total = quantiles.length;
    counts = new int[values.count()];
    for (int value : quantiles) {
      counts[value]++;
    }
    ranks = new int[counts.length];
    areas = new long[counts.length + 1];
    int rank = 0;
    for (int value = 0, cells = 0; value < counts.length; value++) {
      ranks[value] = rank;
      cells += counts[value];
      if (counts[value] > 0) {
        areas[rank + 1] = areas[rank] + cells;
        rank++;
      }
    }
    different = rank;
    for (int i = 0; i < total; i++) {
      quantiles[i] = ranks[quantiles[i]];
    }
  }

  /** The part of the table's cells that have the value. */
  double share(int value) {
    return (double) counts[value] / total;
  }

  /** A group without values is further away than any other, unless the table has none. */
  double distance(int[] sorted) {
    if (sorted.length == 0) {
      return total == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    Terms terms = terms(sorted);
    return ((double) terms.byTotal / sorted.length + (double) terms.bySize / total) / terms.steps;
  }

  /**
   * By how much the distance passes the bound, given exactly and rounded. Exactly 0 if it does not.
   */
  double excess(int[] sorted, Ratio bound, double rounded) {
    double excess = distance(sorted) - rounded;
    if (sorted.length == 0 || Math.abs(excess) > DOUBT) {
      return Math.max(0, excess);
    }
    Terms terms = terms(sorted);
    BigInteger moved = times(terms.byTotal, total).add(times(terms.bySize, sorted.length));
    BigInteger whole = times((long) total * sorted.length, terms.steps);
    return moved.multiply(bound.denominator()).compareTo(whole.multiply(bound.numerator())) > 0
        ? DOUBT
        : 0;
  }

  private static BigInteger times(long number, int factor) {
    return BigInteger.valueOf(number).multiply(BigInteger.valueOf(factor));
  }

  private Terms terms(int[] sorted) {
    int size = sorted.length;
    long byTotal = 0;
    long bySize = 0;
    if (!ordered) {
      for (int first = 0, end; first < size; first = end) {
        end = ValueRule.endOfRun(sorted, first);
        if ((long) (end - first) * total > (long) counts[sorted[first]] * size) {
          byTotal += end - first;
          bySize -= counts[sorted[first]];
        }
      }
      return new Terms(byTotal, bySize, 1);
    }
    for (int seen = 0, from = 0; seen <= size; seen++) {
      int to = seen == size ? different : ranks[sorted[seen]];
      // Below this rank the group's cumulative share is ahead of the table's.
      int crossing =
          seen == size
              ? to
              : Math.max(from, Math.min(to, quantiles[(int) ((long) seen * total / size)]));
      byTotal += seen * (2L * crossing - from - to);
      bySize += areas[to] + areas[from] - 2 * areas[crossing];
      from = to;
    }
    return new Terms(byTotal, bySize, Math.max(1, different - 1));
  }
}
