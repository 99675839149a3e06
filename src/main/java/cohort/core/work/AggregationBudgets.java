package cohort.core.work;

/** The work of microaggregation, which counts proposed moves and not pairs. */
public final class AggregationBudgets {
  /** A quick annealing does this share of the work, as the first proposals gain the most. */
  public static final double QUICK_ANNEALING = 0.1;

  private AggregationBudgets() {}

  /**
   * The work of annealing anonymous groups, in proposals for each row of a stratum. A large table
   * gets fewer, as its groups are tighter to begin with, and a few rows have few groupings.
   */
  public static long annealingPerRow(int tableRows, int stratumRows) {
    double forTable = 2e5 * StrictMath.pow(1_000.0 / Math.max(1_000, tableRows), 1.2);
    return (long) Math.min(300.0 * stratumRows, Math.max(300, forTable));
  }

  /**
   * What the annealing of a table's part is multiplied by. A row gets up to twice the work that it
   * would in the whole table, which wins back some of what the borders lose. With the budget of a
   * small table for each, many small parts would take hours.
   */
  public static double annealingOfPart(long tableRows, int partRows) {
    int whole = (int) Math.min(tableRows, Integer.MAX_VALUE);
    return Math.min(
        1, 2.0 * annealingPerRow(whole, whole) / (double) annealingPerRow(partRows, partRows));
  }

  /**
   * The rows of a neighbourhood. Finding neighbours takes so many steps a row, and must not
   * outweigh the search.
   */
  public static int neighbourhoodRows(long perRow) {
    return (int) Math.max(500, Math.min(2_400, perRow));
  }

  /**
   * How often neighbourhoods are drawn. More rounds blur their borders, but each finds neighbours
   * anew.
   */
  public static int annealingRounds(long perRow) {
    return (int) Math.max(3, Math.min(12, perRow / 150));
  }

  /**
   * How often a single neighbourhood is warmed again. Each time needs some thousand proposals a
   * row.
   */
  public static int annealingWarmings(long perRow) {
    return (int) Math.max(1, perRow / 5_000);
  }

  /**
   * How many sets of rows are tried as outliers. Each takes a new search, so few rows allow more.
   */
  public static int suppressionTrials(int rows) {
    return Math.max(2, Math.min(12, 1_200 / rows));
  }
}
