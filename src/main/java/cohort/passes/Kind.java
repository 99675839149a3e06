package cohort.passes;

import java.io.Serializable;
import java.util.Comparator;

/**
 * What rows must have in common to be counted as one {@link Bundle}.
 *
 * @param groups a hash of the groups that they are in, among those with a limit
 * @param loads a hash of their loads, each rounded to a power of two
 * @param first the cluster that charges them least
 * @param second the next one, or the same if that is not told apart
 * @param grade how much more the second one charges, on a logarithmic scale
 * @param penalised a bit for each of the two, which is set if they lie beyond its reach
 */
record Kind(long groups, long loads, int first, int second, int grade, int penalised)
    implements Serializable, Comparable<Kind> {
  /** Grades have so many bits. Four grades are one doubling. */
  static final int GRADE_BITS = 7;

  /** After the grades, the loads and then the second cluster are no longer told apart. */
  static final int COARSEST = GRADE_BITS + 2;

  /** Few kinds border on the outliers, and their grades decide who stays out, so they keep more. */
  private static final int COARSEST_BESIDE_OUTLIERS = 1;

  private static final Comparator<Kind> ORDER =
      Comparator.comparingInt(Kind::first)
          .thenComparingInt(Kind::second)
          .thenComparingInt(Kind::grade)
          .thenComparingInt(Kind::penalised)
          .thenComparingLong(Kind::groups)
          .thenComparingLong(Kind::loads);

  /**
   * The kind that holds this one at a coarser level. The levels nest, so a count ends at the same
   * level in whatever order its rows arrive.
   *
   * @param out the number of the outliers' cluster
   */
  Kind at(int level, int out) {
    boolean besideOutliers = first == out || second == out;
    int dropped = Math.min(level, besideOutliers ? COARSEST_BESIDE_OUTLIERS : GRADE_BITS);
    boolean alone = level >= COARSEST && !besideOutliers;
    return new Kind(
        groups,
        level > GRADE_BITS ? 0 : loads,
        first,
        alone ? first : second,
        grade >> dropped << dropped,
        alone ? penalised & 1 : penalised);
  }

  @Override
  public int compareTo(Kind other) {
    return ORDER.compare(this, other);
  }
}
