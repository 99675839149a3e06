package cohort.core.work;

/**
 * How much work each stage may do, and from which sizes it changes its method. Work is counted in
 * row-centre pairs, of which one core visits about a billion in a second, so that a result never
 * depends on the machine. The budgets of searches are those of a normal one.
 */
public final class Budgets {
  /**
   * The constructions for sums visit every row-site pair several times. This many are 5,000 rows.
   */
  public static final long PAIRS_TO_CONSTRUCT = 25_000_000;

  /** Above that they run on this many rows, which is enough to show the layout. */
  public static final int ROWS_TO_CONSTRUCT_ON = 2_500;

  /** The quadratic constructions for the radius repeat for each threshold. This is 3,000 rows. */
  public static final long PAIRS_FOR_THRESHOLDS = 9_000_000;

  /** Up to this many pairs, nesting is cheap enough to be one more start. */
  public static final long PAIRS_TO_NEST = 1_000_000;

  /** The merge's solution for the maximum only has to be a local optimum, and is searched once. */
  public static final long UPPER_BOUNDED_START = 150_000_000;

  /** The same for its solution for minimums that differ by site. */
  public static final long LOWER_BOUNDED_START = 100_000_000;

  /** Enough for branch and bound on some dozens of positions; beyond them it would never end. */
  public static final long CAPACITATED_STEP = 40_000_000;

  /** Trying every set of sites proves optimality, which is worth as much as a whole search. */
  public static final long WHOLE_LIST = 1_000_000_000;

  /** A sampled list only supplies a start, so it gets a small part of that. */
  public static final long SAMPLED_LIST = 60_000_000;

  /** On tiny tables the work would allow more sampled sets than can differ. */
  public static final int MOST_SAMPLED_SETS = 2_000;

  /** How many passes over the pairs one assignment takes, if prices end a hopeless one early. */
  public static final int PASSES_WITH_PRICES = 4;

  /** The same for an assigner that has to finish. */
  public static final int PASSES_WITHOUT_PRICES = 10;

  /** The same for one that solves a flow for each of many cluster sizes. */
  public static final int PASSES_OVER_SIZES = 400;

  /** The search for sites. About a second finds the optimum of the OR-Library's graphs. */
  public static final long SITE_SEARCH = 1_000_000_000;

  /** The search for means, whose steps are cheaper for each pair. */
  public static final long MEANS_SEARCH = 1_500_000_000;

  /** The same where only the rows near a border are visited, so that less work goes further. */
  public static final long MEANS_SEARCH_ON_A_BAND = 450_000_000;

  /** The search for the radius, which solves several sums in turn. */
  public static final long RADIUS_SEARCH = 1_200_000_000;

  /** Above this many pairs no budget pays for many passes, so sites get a single descent. */
  public static final long PAIRS_TO_ITERATE = 200_000_000;

  /** The radius is searched on stored distances, which are rebuilt for each target. */
  public static final int ROWS_TO_SEARCH_RADIUS = 1_500;

  /**
   * Up to this many rows a radius is bisected to the last distance. Each step is a pass over the
   * rows, and beyond them the distances lie so close that the last twenty steps gain nothing.
   */
  public static final int ROWS_FOR_EXACT_RADIUS = 20_000;

  /** On more rows, a bisection ends once its radius is within this share of the best. */
  public static final double RADIUS_TOLERANCE = 0.004;

  /**
   * The sample of such a table gets this share of the search for the radius. Its last small gains
   * do not carry over to the rows outside it, which recentring then serves better.
   */
  public static final double RADIUS_SAMPLE_SHARE = 0.25;

  /**
   * The packing bound takes a pass for each outlier, so it looks at only as many rows as this pays.
   */
  public static final long PACKING_WITH_OUTLIERS = 100_000_000;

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

  /** The scatter matrix of a wide table, which gives the quickest bound for means. */
  public static final long PRINCIPAL_AXES = 300_000_000;

  /** On request, the bound for means gets so many times its normal work. */
  public static final int MEANS_BOUND_ON_REQUEST = 4;

  /** Up to so many pairs times groups, each site can afford to sort its rows by group. */
  public static final long GROUP_PAIRS_TO_CERTIFY = 500_000;

  /**
   * Finding any clustering under any primitives. It is generous, as the alternative is a refusal.
   */
  public static final long GENERAL_START = 12_000_000_000L;

  /** The search for a cheaper one, whose descents are dearer than those of the fast paths. */
  public static final long GENERAL_SEARCH = 3_000_000_000L;

  /**
   * Above this many item-cluster pairs, one descent uses up that budget. It starts from centres
   * that a fast path has searched for, and further descents gain a few hundredths of a percent.
   */
  public static final long PAIRS_FOR_ONE_DESCENT = 1_000_000;

  /** Above this many item-cluster pairs, the general search affords only two fresh starts. */
  public static final long PAIRS_FOR_MANY_STARTS = 200_000;

  /**
   * With more items than this, a single one shifts a mean or blocks a limit too little to matter.
   */
  public static final int ITEMS_FOR_FINE_MOVES = 5_000;

  /**
   * From how many items a set of mutual rivals is grown. The largest nearly always has one of them.
   */
  public static final int SETS_OF_RIVALS = 20;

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

  /**
   * How many sets of sites are tried for a first packing, where the sites differ in their bounds.
   */
  public static final int TRIES_WITH_OWN_BOUNDS = 8;

  /** With many clusters, the sample for sites has this many rows for each. */
  public static final int SITE_SAMPLE_PER_CLUSTER = 30;

  /** On a large table, the rough layout of sites is searched on this many rows. */
  public static final int SITE_SAMPLE = 1_500;

  /** The same for means, whose steps are cheaper. */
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

  /** On a large table, centres for the radius are searched on this many rows. */
  public static final int RADIUS_SAMPLE = 900;

  /** A quick annealing does this share of the work, as the first proposals gain the most. */
  public static final double QUICK_ANNEALING = 0.1;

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

  /** From this many rows in a region, the best clustering in pieces is nearly connected. */
  public static final int FINE_REGION = 40;

  /** On more rows, one annealing cannot bring fresh regions near those that were searched for. */
  public static final int ROWS_FOR_FRESH_REGIONS = 1_000;

  private Budgets() {}

  /** The annealing of regions. It grows with the rows, so that a large map gets a round too. */
  public static long forRegions(int rows) {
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
  public static int regionStages(int rows) {
    return Math.min(80, 10 + 2 * rows);
  }

  /** How many annealings of regions in a row may fail. */
  public static int regionPatience(int rows) {
    return (int) Math.min(600, 6L * rows);
  }

  /**
   * The search of neighbourhoods. It grows with the clusters and the rows, so that each part of a
   * large table is visited some times. The first clusters get more, as their optimum is in reach.
   */
  public static long forNeighbourhoods(int rows, int clusters) {
    return 10_000_000L * Math.min(100 + clusters, 450 + clusters / 4) + 60_000L * rows;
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

  /**
   * The bound for means, which should add at most three seconds to a run. A few rows are solved in
   * moments, and their bound should not take much longer.
   */
  public static long forMeansBound(int rows) {
    return (long) Math.min(2.4e9, 200.0 * rows * rows * (rows + 50));
  }

  /** Few centres have few arrangements, so their search gets a part of the budget. */
  public static long forClusters(long budget, int clusters) {
    return budget / (4 + MANY_CLUSTERS) * (4 + Math.min(MANY_CLUSTERS, clusters));
  }

  /** The search of neighbourhoods of means, which visits each part of any table a few times. */
  public static long forNeighbourhoodsOfMeans(int clusters) {
    return MEANS_SEARCH_ON_A_BAND + 2_000_000L * clusters;
  }

  /** Beyond eight columns each pair is dearer, so a search for means gets fewer. */
  public static long forColumns(long budget, int columns) {
    return budget * 24 / Math.min(200, 16 + Math.max(8, columns));
  }

  /** The rows from which the prices of a large assignment within a radius are estimated. */
  public static int rowsForPrices(int clusters) {
    return 8_000 + 100 * clusters;
  }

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
   * The rows of a region. Finding neighbours takes so many steps a row, and must not outweigh the
   * search.
   */
  public static int annealingRegion(long perRow) {
    return (int) Math.max(500, Math.min(2_400, perRow));
  }

  /**
   * How often regions are drawn. More rounds blur their borders, but each finds neighbours anew.
   */
  public static int annealingRounds(long perRow) {
    return (int) Math.max(3, Math.min(12, perRow / 150));
  }

  /**
   * How many sets of rows are tried as outliers. Each takes a new search, so few rows allow more.
   */
  public static int suppressionTrials(int rows) {
    return Math.max(2, Math.min(12, 1_200 / rows));
  }

  /** How often a single region is warmed again. Each time needs some thousand proposals a row. */
  public static int annealingWarmings(long perRow) {
    return (int) Math.max(1, perRow / 5_000);
  }
}
