package cohort.anonymity.audit;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The earth mover's distance of a class's sensitive values from the whole table's, as in Li, Li and
 * Venkatasubramanian, "t-Closeness: Privacy Beyond k-Anonymity and l-Diversity" (2007).
 *
 * <p>Any two categories are 1 apart, so the distance is the sum of the shares by which the class
 * exceeds the table. Neighbours among m different numbers are 1/(m - 1) apart, so the distance is
 * the sum of the absolute differences of the cumulative shares, over m - 1. A class of n values
 * takes O(n log m) time, and the result is an exact fraction.
 */
final class ClassDistances {
  private final boolean ordered;
  private final int values;

  /** At v, the table's rows with a value below v. */
  private final long[] below;

  /** At v, the sum over the values u below v of the table's rows with a value of at most u. */
  private final long[] area;

  /**
   * The fraction (inClass / classRows + inTable / tableRows) / steps. Its parts fit a long for any
   * table, while its numerator does not.
   */
  record Fraction(long inClass, long classRows, long inTable, long tableRows, long steps) {
    boolean exceeds(BigDecimal limit) {
      return new BigDecimal(numerator()).compareTo(limit.multiply(new BigDecimal(denominator())))
          > 0;
    }

    double value() {
      return numerator().doubleValue() / denominator().doubleValue();
    }

    private BigInteger numerator() {
      return product(inClass, tableRows).add(product(inTable, classRows));
    }

    private BigInteger denominator() {
      return product(classRows * tableRows, steps);
    }

    private static BigInteger product(long first, long second) {
      return BigInteger.valueOf(first).multiply(BigInteger.valueOf(second));
    }
  }

  ClassDistances(SensitiveValues column) {
    ordered = column.ordered();
    values = column.count();
    below = new long[values + 1];
    area = new long[values + 1];
    for (int value : column.ofRow()) {
      if (value >= 0) {
        below[value + 1]++;
      }
    }
    for (int value = 0; value < values; value++) {
      below[value + 1] += below[value];
      area[value + 1] = area[value] + below[value + 1];
    }
  }

  /** The table's rows that have a value. */
  long tableRows() {
    return below[values];
  }

  /** The distance of a class, given its values in rising order, of which it has at least one. */
  Fraction of(int[] sorted) {
    return ordered ? betweenNumbers(sorted) : betweenCategories(sorted);
  }

  private Fraction betweenCategories(int[] sorted) {
    long inClass = 0;
    long inTable = 0;
    for (int at = 0; at < sorted.length; ) {
      int end = Classes.endOfRun(sorted, at);
      long everywhere = below[sorted[at] + 1] - below[sorted[at]];
      if ((end - at) * tableRows() > everywhere * sorted.length) {
        inClass += end - at;
        inTable -= everywhere;
      }
      at = end;
    }
    return new Fraction(inClass, sorted.length, inTable, tableRows(), 1);
  }

  /**
   * Between two of the class's values its cumulative share is constant while the table's rises, so
   * their difference changes sign at most once, and each side is summed at once from {@code area}.
   */
  private Fraction betweenNumbers(int[] sorted) {
    long inClass = 0;
    long inTable = 0;
    for (int seen = 0; seen <= sorted.length; seen++) {
      int from = seen == 0 ? 0 : sorted[seen - 1];
      int to = seen == sorted.length ? values : sorted[seen];
      int crossing = crossing(from, to, seen, sorted.length);
      inClass += (long) seen * ((crossing - from) - (to - crossing));
      inTable += (area[to] - area[crossing]) - (area[crossing] - area[from]);
    }
    return new Fraction(inClass, sorted.length, inTable, tableRows(), Math.max(1, values - 1));
  }

  /** The first value in a stretch at which the table's cumulative share exceeds the class's. */
  private int crossing(int from, int to, int seen, int classRows) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (below[middle + 1] * classRows > seen * tableRows()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
