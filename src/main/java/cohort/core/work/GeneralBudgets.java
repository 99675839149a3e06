package cohort.core.work;

/**
 * The work of the general method, which keeps any mix of primitives, and of the checks before it.
 */
public final class GeneralBudgets {
  /**
   * From how many items a set of mutual rivals is grown. The largest nearly always has one of them.
   */
  public static final int SETS_OF_RIVALS = 20;

  /**
   * Finding any clustering under any primitives. It is generous, as the alternative is a refusal.
   */
  public static final long GENERAL_START = 12_000_000_000L;

  /** The search for a cheaper one, whose descents are dearer than those of the fast paths. */
  public static final long GENERAL_SEARCH = 3_000_000_000L;

  /** Kicks that have gained nothing in so much work seldom gain later. */
  public static final long IDLE_KICKS = 400_000_000;

  /**
   * Above this many item-cluster pairs, one descent uses up that budget. It starts from centres
   * that a fast path has searched for, and further descents gain a few hundredths of a percent.
   */
  public static final long PAIRS_FOR_ONE_DESCENT = 1_000_000;

  /**
   * Among more clusters, an item lists only some near ones, and the search goes by neighbourhoods.
   */
  public static final int CLUSTERS_TO_LIST_ALL = 64;

  /** In the plane, these are the centres up to about three clusters away. */
  public static final int CANDIDATES = 24;

  /** If no valid clustering is found, the lists become so many times longer. */
  public static final int WIDENING = 4;

  /** Among many clusters the prices never come to rest, but after so many steps the cost has. */
  public static final int SOFT_STEPS_AMONG_MANY = 40;

  /** There, the rounds of a repair are divided among so many, with recentring between them. */
  public static final int REPAIRS_AMONG_MANY = 6;

  /** The search of neighbourhoods, for each cluster. */
  public static final long NEIGHBOURHOODS_PER_CLUSTER = 4_000_000;

  /** A try for a number of clusters may fail, so it gets this part of the budget for a start. */
  public static final int PARTS_FOR_A_TRY = 20;

  /** The search for the fewest sites within reach, which visits each pair of a row and a site. */
  public static final long SET_COVER = 400_000_000;

  /** How many of its steps in a row, for each row, may find no smaller cover. */
  public static final int COVER_PATIENCE = 30;

  /** Above this many item-cluster pairs, the general search affords only two fresh starts. */
  public static final long PAIRS_FOR_MANY_STARTS = 200_000;

  /**
   * With more items than this, a single one shifts a mean or blocks a limit too little to matter.
   */
  public static final int ITEMS_FOR_FINE_MOVES = 5_000;

  /**
   * With opening costs any number of clusters is possible, and a cover with more is no useful
   * start.
   */
  public static final int CLUSTERS_TO_COVER = 1_000;

  /**
   * How many descents in a row try for one radius. A better layout is often two or three moves
   * away.
   */
  public static final int RADIUS_WALK = 8;

  /**
   * The most passes in which a repair seeks a local optimum, so that rounding cannot keep it going.
   */
  public static final int REPAIR_PASSES = 300;

  /** How often a descent may repair and recentre. Nearly all settle in two or three steps. */
  public static final int HARD_STEPS = 20;

  /** The repair tries this many rounds more once it has a placement that keeps everything. */
  public static final int REPAIR_PATIENCE = 12;

  /** From this many items the typical margin between two clusters is estimated. */
  public static final int ITEMS_FOR_MARGIN = 500;

  /** Above so many rows, the few that a margin on loads displaces are not worth another descent. */
  public static final int ROWS_TO_FILL_EXACTLY = 2_000;

  /** Up to so many pairs, a fast path may visit even those that a table of distances lacks. */
  public static final long PAIRS_TO_FILL_IN = 20_000_000;

  /** So few items have few enough partitions to try them all. */
  public static final int ITEMS_TO_ENUMERATE = 12;

  /** An enumeration recurses once for each site, so the stack limits them. */
  public static final int SITES_TO_ENUMERATE = 1_000;

  /** An enumeration that has not ended after so much work proves nothing. */
  public static final long ENUMERATION = 400_000_000;

  /** What it is charged for each number that it stores, which keeps them all within 50 MB. */
  public static final long ENUMERATION_CELL = 64;

  /** Up to so many numbers of clusters are all tried, if that may prove a request impossible. */
  public static final int COUNTS_TO_REFUTE = 32;

  /** The most steps in which the ties among nearest centres are settled by trying all ways. */
  public static final long STEPS_TO_SETTLE_TIES = 2_000_000;

  private GeneralBudgets() {}

  /**
   * The most steps in which prices and centres settle. A few items swing for ever, and need few.
   */
  public static int softSteps(int items) {
    return Math.min(80, 4 + (int) (1.5 * Math.sqrt(items)));
  }

  /** The most rounds in which a repair looks for any placement. A few items allow only so many. */
  public static int repairRounds(int items) {
    return (int) Math.min(400, 20 + 4L * items);
  }

  /** How many of the general search's attempts in a row may fail. A few items have few layouts. */
  public static int generalPatience(int items, int clusters) {
    return (int) Math.min(8L * items, 200 + 20L * clusters);
  }
}
