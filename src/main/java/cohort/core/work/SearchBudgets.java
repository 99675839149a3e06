package cohort.core.work;

/** The work of the searches for sites and for means, as a whole or by neighbourhoods. */
public final class SearchBudgets {
  /** The search for sites. About a second finds the optimum of the OR-Library's graphs. */
  public static final long SITE_SEARCH = 1_000_000_000;

  /** Above this many pairs no budget pays for many passes, so sites get a single descent. */
  public static final long PAIRS_TO_ITERATE = 200_000_000;

  /** On a large table, the rough layout of sites is searched on this many rows. */
  public static final int SITE_SAMPLE = 1_500;

  /** With many clusters, the sample for sites has this many rows for each. */
  public static final int SITE_SAMPLE_PER_CLUSTER = 30;

  /** The search for means, whose steps are cheaper for each pair. */
  public static final long MEANS_SEARCH = 1_500_000_000;

  /** The same where only the rows near a border are visited, so that less work goes further. */
  public static final long MEANS_SEARCH_ON_A_BAND = 450_000_000;

  /** On a large table, the rough layout of means is searched on this many rows. */
  public static final int MEANS_SAMPLE = 6_000;

  /** The rows for each cluster in the sample for means. */
  public static final int MEANS_SAMPLE_PER_CLUSTER = 100;

  /** In few columns, the coarse level for means has at least this many cells. */
  public static final int MEANS_CELLS = 1_000;

  /** The cells for each cluster. A cell's mean has no sampling noise, so fewer do than rows. */
  public static final int MEANS_CELLS_PER_CLUSTER = 40;

  /** Above this many rows times centres times columns, seeding would take longer than a descent. */
  public static final long SEEDING_ON_ALL_ROWS = 200_000_000;

  /**
   * From this many means, neighbourhoods are searched. With fewer, disturbing the whole finds more,
   * as tight sizes pass a change on from cluster to cluster.
   */
  public static final int MANY_MEANS = 100;

  /** A search of all clusters at once gets its whole budget for this many, and cannot use more. */
  public static final int MANY_CLUSTERS = 20;

  /** Above this many pairs, many sites are left to the search of neighbourhoods. */
  public static final long PAIRS_TO_ITERATE_MANY = 1_000_000;

  /** Above this many rows times clusters, an exact assignment can take a second or more. */
  public static final long PAIRS_TO_REASSIGN = 2_000_000;

  /** About this many clusters are solved anew together. More would each be searched less well. */
  public static final int NEIGHBOURHOOD = 10;

  /** Up to this many rows in a cluster, moving them one at a time beats solving a flow. */
  public static final int SMALL_CLUSTER = 40;

  /** Moving rows one at a time stores all distances of a neighbourhood. This many take 16 MB. */
  public static final long PAIRS_TO_STORE = 2_000_000;

  /**
   * With more rows in a cluster, a search on a sample is far cheaper than one of neighbourhoods.
   */
  public static final int LARGE_CLUSTER = 400;

  private SearchBudgets() {}

  /** Few centres have few arrangements, so their search gets a part of the budget. */
  public static long forClusters(long budget, int clusters) {
    return budget / (4 + MANY_CLUSTERS) * (4 + Math.min(MANY_CLUSTERS, clusters));
  }

  /** Beyond eight columns each pair is dearer, so a search for means gets fewer. */
  public static long forColumns(long budget, int columns) {
    return budget * 24 / Math.min(200, 16 + Math.max(8, columns));
  }

  /**
   * The search of neighbourhoods. It grows with the clusters and the rows, so that each part of a
   * large table is visited some times. The first clusters get more, as their optimum is in reach.
   */
  public static long forNeighbourhoods(int rows, int clusters) {
    return 10_000_000L * Math.min(100 + clusters, 450 + clusters / 4) + 60_000L * rows;
  }

  /** The search of neighbourhoods of means, which visits each part of any table a few times. */
  public static long forNeighbourhoodsOfMeans(int clusters) {
    return MEANS_SEARCH_ON_A_BAND + 2_000_000L * clusters;
  }

  /**
   * One visit to a neighbourhood, for each of its clusters. It pays for some dozens of attempts.
   */
  public static long neighbourhoodPerCluster(int rowsPerCluster) {
    return 50_000L * (4 + Math.min(SMALL_CLUSTER, rowsPerCluster));
  }

  /**
   * How many rounds of neighbourhoods may fail in a row. With few clusters a round tries little.
   */
  public static int neighbourhoodPatience(int clusters) {
    return 4 + 400 / clusters;
  }
}
