package cohort.core.aggregate;

/**
 * A group's votes on a column.
 *
 * @param sorted the values of its cells, rising and with repeats
 * @param sums the votes of the first 0, 1, 2 and so on of them; empty if each has a whole vote
 * @param doubts how much of those sums a union with other groups could take away; empty likewise
 */
record Ballot(int[] sorted, double[] sums, double[] doubts) {
  /** The votes of the cells from one place up to another. */
  double votes(int from, int to) {
    return sums.length == 0 ? to - from : sums[to] - sums[from];
  }

  /** The number of people who have a value. */
  double total() {
    return votes(0, sorted.length);
  }

  /** How much of the total a union with other groups could take away. */
  double doubt() {
    return doubt(0, sorted.length);
  }

  private double doubt(int from, int to) {
    return doubts.length == 0 ? 0 : doubts[to] - doubts[from];
  }

  /** The votes of the value that has most. */
  double commonest() {
    double most = 0;
    for (int first = 0, end; first < sorted.length; first = end) {
      end = Order.endOfRun(sorted, first);
      most = Math.max(most, votes(first, end));
    }
    return most;
  }

  /**
   * The votes that are lacking for no value to have more than one of so many parts, even if it
   * keeps all its own votes and the others lose all that is in doubt.
   */
  double lacking(int parts) {
    double needed = sorted.length == 0 ? parts : 0;
    for (int first = 0, end; first < sorted.length; first = end) {
      end = Order.endOfRun(sorted, first);
      needed = Math.max(needed, parts * votes(first, end) - doubt(first, end));
    }
    return needed - total() + doubt();
  }
}
