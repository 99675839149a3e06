package cohort.core.aggregate;

/**
 * A table's votes on a column, for the earth mover's distance of a group from them. A group's
 * sorted values take about linear time, however many different values the table has.
 */
final class Distribution {
  private final boolean ordered;
  private final double total;
  private final double[] votes;

  /** For each value of the table, how many different ones lie below it. */
  private final int[] ranks;

  /** For each rank, the votes up to and with it. */
  private final double[] reached;

  /** For each whole number of votes, the first rank that reaches beyond it. */
  private final int[] quantiles;

  /** The sum of {@link #reached} over the ranks below each. */
  private final double[] areas;

  private final int different;

  /** {@code values} is the number of values that the column can have. */
  Distribution(Ballot table, int values, boolean ordered) {
    this.ordered = ordered;
    int[] sorted = table.sorted();
    total = table.total();
    different = Order.different(sorted);
    votes = new double[values];
    ranks = new int[values];
    reached = new double[different];
    areas = new double[different + 1];
    quantiles = new int[(int) total + 1];
    for (int rank = 0, first = 0, whole = 0; rank < different; rank++) {
      int end = Order.endOfRun(sorted, first);
      votes[sorted[first]] = table.votes(first, end);
      reached[rank] = table.votes(0, end);
      areas[rank + 1] = areas[rank] + reached[rank];
      while (whole < reached[rank]) {
        quantiles[whole++] = rank;
      }
      first = end;
    }
    for (int value = 1; value < values; value++) {
      ranks[value] = ranks[value - 1] + (votes[value - 1] > 0 ? 1 : 0);
    }
  }

  /** The part of the table's votes that the value has. */
  double share(int value) {
    return votes[value] / total;
  }

  /** A group without values is further away than any other, unless the table has none. */
  double distance(Ballot group) {
    if (group.sorted().length == 0) {
      return total == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return ordered ? betweenNumbers(group) : betweenCategories(group);
  }

  private double betweenCategories(Ballot group) {
    int[] sorted = group.sorted();
    double size = group.total();
    double inGroup = 0;
    double inTable = 0;
    for (int first = 0, end; first < sorted.length; first = end) {
      end = Order.endOfRun(sorted, first);
      if (group.votes(first, end) * total > votes[sorted[first]] * size) {
        inGroup += group.votes(first, end);
        inTable -= votes[sorted[first]];
      }
    }
    return inGroup / size + inTable / total;
  }

  private double betweenNumbers(Ballot group) {
    int[] sorted = group.sorted();
    double size = group.total();
    double inGroup = 0;
    double inTable = 0;
    for (int place = 0, from = 0; place <= sorted.length; place++) {
      boolean last = place == sorted.length;
      double seen = group.votes(0, place);
      int to = last ? different : ranks[sorted[place]];
      // Below this rank the group's cumulative share is ahead of the table's.
      int crossing = last ? to : Math.max(from, Math.min(to, beyond(seen * total / size)));
      inGroup += seen * (2L * crossing - from - to);
      inTable += areas[to] + areas[from] - 2 * areas[crossing];
      from = to;
    }
    return (inGroup / size + inTable / total) / Math.max(1, different - 1);
  }

  /** The first rank that reaches beyond so many votes. */
  private int beyond(double some) {
    int rank = quantiles[(int) some];
    while (rank < different && reached[rank] <= some) {
      rank++;
    }
    return rank;
  }
}
