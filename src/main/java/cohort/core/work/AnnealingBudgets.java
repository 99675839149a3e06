package cohort.core.work;

/** The work of the annealing. */
public final class AnnealingBudgets {
  /**
   * From this many rows in a region, the best clustering in pieces is near enough to a connected
   * one to start from.
   */
  public static final int FINE_REGION = 20;

  /** On more rows, one annealing cannot bring fresh clusters near those that were searched for. */
  public static final int ROWS_FOR_FRESH_STARTS = 1_000;

  /** On more rows around centres, free moves only polish their guide, in half the stages. */
  public static final int ROWS_TO_POLISH = 1_500;

  /** The stages in which a quick search smooths its first plan. */
  public static final int BRIEF_STAGES = 12;

  /** The work of one trial without contiguity. */
  public static final long FREE_TRIAL = 25;

  /** The most work of the kicks without contiguity. */
  public static final long FREE_KICKS = 500_000_000;

  private static final int SWEEPS = 4;
  private static final int SWAPS = 20_000;
  private static final int MORE_SWEEPS = 40;
  private static final int MORE_SWAPS = 200_000;
  private static final long LEAST_WORK = 100_000_000;
  private static final long WORK_PER_ROW = 2_000_000;
  private static final long MOST_WORK = 2_500_000_000L;

  private AnnealingBudgets() {}

  /**
   * How many of those a stage makes. Among few items it tries about every swap. Around centres,
   * most items have no other cluster worth trying.
   */
  public static int freeTrials(int items, boolean hasCentres) {
    long amongFew = Math.min((long) items * items / 2, SWAPS);
    long ofAlike = (long) SWEEPS * items + Math.min((long) MORE_SWEEPS * items, MORE_SWAPS);
    return (int) ((long) SWEEPS * items + amongFew + (hasCentres ? 0 : ofAlike));
  }

  /** The kicks. A few rows have few layouts, and a large table must get a round too. */
  public static long work(int rows) {
    return Math.min(MOST_WORK, LEAST_WORK + WORK_PER_ROW * rows) + 20_000L * rows;
  }

  /**
   * Connected regions seldom reach the number that the limits allow, and a try that fails is dear.
   * So the first step away from that number is this long.
   */
  public static int regionStride(int clusters) {
    return Math.max(1, clusters / 32);
  }

  /** The stages of one annealing. A few rows have few plans. */
  public static int stages(int rows) {
    return Math.min(80, 10 + 2 * rows);
  }

  /** How many annealings in a row may fail. */
  public static int patience(int rows) {
    return (int) Math.min(600, 6L * rows);
  }
}
