package cohort.core.work;

/** The work of the published constructions, and the sizes from which they run on a sample. */
public final class ConstructionBudgets {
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

  /**
   * How many sets of sites are tried for a first packing, where the sites differ in their bounds.
   */
  public static final int TRIES_WITH_OWN_BOUNDS = 8;

  private ConstructionBudgets() {}
}
