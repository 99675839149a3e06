package cohort.core.work;

/** The work of the lower bounds, and the sizes beyond which none is computed. */
public final class BoundBudgets {
  /** The lower bound, so that a run with it takes at most about twice as long as one without. */
  public static final long BOUND = 1_600_000_000;

  /** However small a table is, each case of a branching bound counts for this much work. */
  public static final long LEAST_FOR_A_CASE = 30_000_000;

  /** Each round of the bound looks for better sites in so many pairs, which are 5,000 rows. */
  public static final long PAIRS_TO_SURVEY = 25_000_000;

  /** The bound must visit all pairs at least once, so by default it stops at 25,000 rows. */
  public static final long PAIRS_TO_CERTIFY = 625_000_000;

  /** On request it goes on to 200,000 rows, which takes minutes. */
  public static final long PAIRS_TO_CERTIFY_ON_REQUEST = 40_000_000_000L;

  /** The bound keeps all rules if it has this much work for each pair of row and site. */
  public static final long WORK_OF_A_RULED_PAIR = 40;

  /** Up to so many pairs, the relaxation tries to refute a request, or smaller radii. */
  public static final long PAIRS_TO_REFUTE = 4_000_000;

  /**
   * The packing bound takes a pass for each outlier, so it looks at only as many rows as this pays.
   */
  public static final long PACKING_WITH_OUTLIERS = 100_000_000;

  /** The scatter matrix of a wide table, which gives the quickest bound for means. */
  public static final long PRINCIPAL_AXES = 300_000_000;

  /** On request, the bound for means gets so many times its normal work. */
  public static final int MEANS_BOUND_ON_REQUEST = 4;

  /** Up to so many pairs, the search also starts from the sites that the relaxation opens. */
  public static final long PAIRS_TO_START_FROM_THE_BOUND = 4_000_000;

  private BoundBudgets() {}

  /** The bound for means under several rules, after a search that took so much work. */
  public static long forRuledMeans(int rows, long work) {
    return (long) Math.min((double) afterSearch(work), 2e5 * rows * rows);
  }

  /** After a long search, the bound may take a part of that search's work. */
  public static long afterSearch(long work) {
    return BOUND / 2 + work / 2;
  }

  /**
   * The bound for means, which should take at most two seconds more than the search does. That
   * grows with the rows. A few rows are solved in moments, and their bound should not take much
   * longer.
   */
  public static long forMeansBound(int rows) {
    return (long) Math.min(Math.min(2.4e9, 1.4e9 + 1e6 * rows), 200.0 * rows * rows * (rows + 50));
  }
}
