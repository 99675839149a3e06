package cohort.core.work;

/** The work of the search for the smallest radius, and the sizes at which it changes its method. */
public final class RadiusBudgets {
  /** The search for the radius, which solves several sums in turn. */
  public static final long RADIUS_SEARCH = 1_200_000_000;

  /** The radius is searched on stored distances, which are rebuilt for each target. */
  public static final int ROWS_TO_SEARCH_RADIUS = 1_500;

  /**
   * Up to this many rows a radius is bisected to the last distance. Each step is a pass over the
   * rows, and beyond them the distances lie so close that the last twenty steps gain nothing.
   */
  public static final int ROWS_FOR_EXACT_RADIUS = 20_000;

  /** On more rows, a bisection ends once its radius is within this share of the best. */
  public static final double RADIUS_TOLERANCE = 0.004;

  /** On a large table, centres for the radius are searched on this many rows. */
  public static final int RADIUS_SAMPLE = 1_100;

  /**
   * The sample of such a table gets this share of the search, unless the sizes are tight. Its last
   * small gains do not carry over to the rows outside it, which recentring then serves better.
   */
  public static final double RADIUS_SAMPLE_SHARE = 0.25;

  private RadiusBudgets() {}

  /** The rows from which the prices of a large assignment within a radius are estimated. */
  public static int rowsForPrices(int clusters) {
    return 8_000 + 100 * clusters;
  }
}
