package cohort.anonymity.audit;

/**
 * The earth mover's distance of a class's sensitive values from the whole table's, as in Li, Li and
 * Venkatasubramanian, "t-Closeness: Privacy Beyond k-Anonymity and l-Diversity" (2007).
 *
 * <p>Any two categories are 1 apart, so the distance is the sum of the shares by which the class
 * exceeds the table. Neighbours among m different numbers are 1/(m - 1) apart, so the distance is
 * the sum of the absolute differences of the cumulative shares, over m - 1. A class of n values
 * takes O(n log m) time.
 */
final class ClassDistances {
  private final boolean ordered;
  private final int values;

  /** At v, the table's votes for the values below v. */
  private final double[] below;

  /** At v, the sum over the values u below v of the table's votes for the values up to u. */
  private final double[] area;

  private final Votes table;

  /** The table has votes for every value. */
  ClassDistances(Votes table, boolean ordered) {
    this.table = table;
    this.ordered = ordered;
    values = table.values.length;
    below = new double[values + 1];
    area = new double[values + 1];
    for (int value = 0; value < values; value++) {
      below[value + 1] = below[value] + table.counts[value];
      area[value + 1] = area[value] + below[value + 1];
    }
  }

  /** A class without a value is farther than any limit, unless the table has none either. */
  double of(Votes own) {
    if (own.people == 0) {
      return table.people == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double steps = ordered ? Math.max(1, values - 1) : 1;
    double moved = ordered ? betweenNumbers(own) : betweenCategories(own);
    return Math.max(0, moved) / (steps * own.people * table.people);
  }

  /** Both measures are in shares times both numbers of people, which keeps whole votes whole. */
  private double betweenCategories(Votes own) {
    double moved = 0;
    for (int at = 0; at < own.values.length; at++) {
      moved +=
          Math.max(0, own.counts[at] * table.people - table.counts[own.values[at]] * own.people);
    }
    return moved;
  }

  /**
   * Between two of the class's values its cumulative share is constant while the table's rises, so
   * their difference changes sign at most once, and each side is summed at once from {@code area}.
   */
  private double betweenNumbers(Votes own) {
    double inClass = 0;
    double inTable = 0;
    double seen = 0;
    for (int at = 0; at <= own.values.length; at++) {
      int from = at == 0 ? 0 : own.values[at - 1];
      int to = at == own.values.length ? values : own.values[at];
      seen += at == 0 ? 0 : own.counts[at - 1];
      int crossing = crossing(from, to, seen * table.people / own.people);
      inClass += seen * ((crossing - from) - (to - crossing));
      inTable += (area[to] - area[crossing]) - (area[crossing] - area[from]);
    }
    return inClass * table.people + inTable * own.people;
  }

  /** The first value in a stretch up to which the table has more than so many votes. */
  private int crossing(int from, int to, double votes) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (below[middle + 1] > votes) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
