package cohort.core.work;

/** The work of the search for connected regions. */
public final class AnnealingBudgets {
  /**
   * From this many rows in a region, the best clustering in pieces is near enough to a connected
   * one to start from.
   */
  public static final int FINE_REGION = 20;

  /** On more rows, one annealing cannot bring fresh regions near those that were searched for. */
  public static final int ROWS_FOR_FRESH_REGIONS = 1_000;

  /** The stages in which a quick search smooths its first plan. */
  public static final int BRIEF_STAGES = 12;

  private AnnealingBudgets() {}

  /** The annealing of regions. It grows with the rows, so that a large map gets a round too. */
  public static long work(int rows) {
    return 2_500_000_000L + 20_000L * rows;
  }

  /**
   * Connected regions seldom reach the number that the limits allow, and a try that fails is dear.
   * So the first step away from that number is this long.
   */
  public static int regionStride(int clusters) {
    return Math.max(1, clusters / 32);
  }

  /** The stages of one annealing of regions. A few rows have few plans. */
  public static int stages(int rows) {
    return Math.min(80, 10 + 2 * rows);
  }

  /** How many annealings of regions in a row may fail. */
  public static int patience(int rows) {
    return (int) Math.min(600, 6L * rows);
  }
}
