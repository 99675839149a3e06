package cohort.settings;

import cohort.constraint.GroupMinimums;
import cohort.constraint.Limit;
import cohort.core.model.Objective;
import cohort.core.model.OverlapRule;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;

/** Every option. The help texts are constants because Weka's editors read them from annotations. */
public final class Options {
  public static final String CLUSTERS_HELP =
      "The most clusters to form. Fewer are formed when that costs less or the minimum size leaves"
          + " no choice. With an opening cost, 0 sets no limit.";
  public static final Option<Integer> CLUSTERS =
      new Option<>("N", "count", "2", CLUSTERS_HELP, Parsers.wholeNumber(0));

  public static final String MIN_SIZE_HELP =
      "The fewest rows in a cluster: a count, or a percentage such as 10%. By default half an even"
          + " share, but none in ConstrainedKService. That class and BoundedKMeans also take a list"
          + " such as 6,4,4 with one size for each cluster.";
  public static final Option<Limit.Given> MIN_SIZE =
      new Option<>("min-size", "rows", "", MIN_SIZE_HELP, Parsers.SIZES);

  public static final String MAX_SIZE_HELP =
      "The most rows in a cluster: a count, or a percentage such as 40%. By default none, but one"
          + " and a half even shares in LUKMedian and LUKCenter. Takes a list where the minimum"
          + " does.";
  public static final Option<Limit.Given> MAX_SIZE =
      new Option<>("max-size", "rows", "", MAX_SIZE_HELP, Parsers.SIZES);

  public static final String EQUAL_SIZES_HELP =
      "Form exactly the given number of clusters, with sizes that differ by at most one row.";
  public static final Option<Boolean> EQUAL_SIZES =
      new Option<>("equal-sizes", "", "false", EQUAL_SIZES_HELP, Parsers.FLAG);

  public static final String SITE_COLUMN_HELP =
      "The column that marks each row as client, site or both, or as required for a site that must"
          + " open. Only sites can be centres, and only clients join clusters. By default every row"
          + " is both.";
  public static final Option<String> SITE_COLUMN =
      new Option<>("site-attribute", "column", "", SITE_COLUMN_HELP, Parsers.COLUMN);

  public static final String MIN_SIZE_COLUMN_HELP =
      "The column with the fewest rows that each site must serve if it opens.";
  public static final Option<String> MIN_SIZE_COLUMN =
      new Option<>("min-size-attribute", "column", "", MIN_SIZE_COLUMN_HELP, Parsers.COLUMN);

  public static final String MAX_SIZE_COLUMN_HELP =
      "The column with the most rows that each site can serve.";
  public static final Option<String> MAX_SIZE_COLUMN =
      new Option<>("max-size-attribute", "column", "", MAX_SIZE_COLUMN_HELP, Parsers.COLUMN);

  public static final String OPENING_COST_HELP =
      "What each cluster adds to the cost, in the units of the distance. By default nothing.";
  public static final Option<Double> OPENING_COST =
      new Option<>(
          "opening-cost",
          "cost",
          "",
          OPENING_COST_HELP,
          Parsers.number("a number, 0 or more", cost -> cost >= 0));

  public static final String OPENING_COST_COLUMN_HELP =
      "The column with what it costs to open each site, in the units of the distance.";
  public static final Option<String> OPENING_COST_COLUMN =
      new Option<>(
          "opening-cost-attribute", "column", "", OPENING_COST_COLUMN_HELP, Parsers.COLUMN);

  public static final String OBJECTIVE_HELP =
      "What to add up: means takes squared distances, median plain ones.";
  public static final Option<Objective> OBJECTIVE =
      new Option<>(
          "objective",
          "means|median",
          "means",
          OBJECTIVE_HELP,
          Parsers.choice(new Objective[] {Objective.MEANS, Objective.MEDIAN}));

  public static final String OVERLAP_HELP =
      "How often a row may count: any number of times, two times, fractional for once plus epsilon,"
          + " or none for once only with smaller clusters allowed by beta.";
  public static final Option<OverlapRule.Mode> OVERLAP =
      choice("overlap", OverlapRule.Mode.TWO, OVERLAP_HELP);

  public static final String EPSILON_HELP =
      "With fractional overlap, how much more than once a row may count: between 0 and 1, by"
          + " default 0.5.";
  public static final Option<Double> EPSILON =
      new Option<>(
          "epsilon",
          "share",
          "",
          EPSILON_HELP,
          Parsers.number("a number above 0 and below 1", share -> share >= 1e-9 && share < 1));

  public static final String BETA_HELP =
      "With no overlap, the share of the minimum size that every cluster must reach: from 0.5 to"
          + " below 1, by default 0.5.";
  public static final Option<Double> BETA =
      new Option<>(
          "beta",
          "share",
          "",
          BETA_HELP,
          Parsers.number("a number from 0.5 to below 1", share -> share >= 0.5 && share < 1));

  public static final String GROUP_COLUMN_HELP =
      "The column with the protected or sensitive groups, such as sex or diagnosis. Rows without a"
          + " value form a group of their own.";
  public static final Option<String> GROUP_COLUMN =
      new Option<>("group-attribute", "column", "", GROUP_COLUMN_HELP, Parsers.COLUMN);

  public static final String FAIRNESS_HELP =
      "Whether each cluster mirrors the groups' overall shares: proportional to within rounding and"
          + " the tolerance, or exact, which on most data allows very few clusters."
          + " PrivateFairKCenter uses proportional by default once a group column is named.";
  public static final Option<Fairness> FAIRNESS =
      new Option<>(
          "fairness",
          "none|proportional|exact",
          "",
          FAIRNESS_HELP,
          Parsers.choice(Fairness.values()));

  public static final String TOLERANCE_HELP =
      "With proportional fairness, how far a group's share in a cluster may stray, as a part of"
          + " that share: from 0, the default, to 1.";
  public static final Option<Double> TOLERANCE =
      new Option<>(
          "tolerance",
          "share",
          "",
          TOLERANCE_HELP,
          Parsers.number("a number from 0 to 1", share -> share >= 0 && share <= 1));

  public static final String GROUP_MIN_SIZE_HELP =
      "The fewest rows of each group in every cluster: one number, or some by name such as"
          + " female=5,male=3.";
  public static final Option<GroupMinimums> GROUP_MIN_SIZE =
      new Option<>("group-min-size", "rows", "", GROUP_MIN_SIZE_HELP, Parsers.GROUP_MINIMUMS);

  public static final String OUTLIERS_HELP =
      "How many rows may stay unclustered and add nothing to the cost.";
  public static final Option<Integer> OUTLIERS =
      new Option<>("outliers", "rows", "0", OUTLIERS_HELP, Parsers.wholeNumber(0));

  public static final String DIVERSITY_HELP =
      "With l as the value, no group may fill more than 1/l of a cluster.";
  public static final Option<Integer> DIVERSITY =
      new Option<>("diversity", "l", "", DIVERSITY_HELP, Parsers.wholeNumber(1));

  public static final String CHROMATIC_HELP = "No two rows of one group may share a cluster.";
  public static final Option<Boolean> CHROMATIC =
      new Option<>("chromatic", "", "false", CHROMATIC_HELP, Parsers.FLAG);

  public static final String FAULT_TOLERANCE_HELP =
      "How many of its nearest centres each row pays for: a number, or the name of a column that"
          + " holds one for each row.";
  public static final Option<Integer> FAULT_TOLERANCE =
      new Option<>("fault-tolerance", "count", "", FAULT_TOLERANCE_HELP, Parsers.wholeNumber(1));

  public static final String FAULT_TOLERANCE_COLUMN_HELP =
      "The column with how many of its nearest centres each row pays for.";
  public static final Option<String> FAULT_TOLERANCE_COLUMN =
      new Option<>(
          "fault-tolerance-attribute", "column", "", FAULT_TOLERANCE_COLUMN_HELP, Parsers.COLUMN);

  public static final String OWA_WEIGHTS_HELP =
      "Weights that do not rise, such as 3,2,1: a row pays the first for its nearest centre, the"
          + " second for the next, and so on.";
  public static final Option<double[]> OWA_WEIGHTS =
      new Option<>("owa-weights", "list", "", OWA_WEIGHTS_HELP, Parsers.WEIGHTS);

  public static final String TARGET_COLUMN_HELP =
      "The column with a clustering to stay close to. A row without a value is free.";
  public static final Option<String> TARGET_COLUMN =
      new Option<>("target-attribute", "column", "", TARGET_COLUMN_HELP, Parsers.COLUMN);

  public static final String ALPHA_HELP =
      "With a target column, the weight of the distances, while each row that leaves its target"
          + " costs 1 - alpha: above 0 and up to 1, by default 0.5.";
  public static final Option<Double> ALPHA =
      new Option<>(
          "alpha",
          "weight",
          "",
          ALPHA_HELP,
          Parsers.number("a number above 0 and up to 1", weight -> weight >= 1e-12 && weight <= 1));

  public static final String OBJECT_COLUMN_HELP =
      "The column that says which rows are possible positions of the same uncertain object. They"
          + " share a cluster.";
  public static final Option<String> OBJECT_COLUMN =
      new Option<>("object-attribute", "column", "", OBJECT_COLUMN_HELP, Parsers.COLUMN);

  public static final String PROBABILITY_COLUMN_HELP =
      "The column with the probability of each position of an object. By default they are equally"
          + " likely.";
  public static final Option<String> PROBABILITY_COLUMN =
      new Option<>("probability-attribute", "column", "", PROBABILITY_COLUMN_HELP, Parsers.COLUMN);

  public static final String LIST_SIZE_HELP =
      "The most sets of centres to try before the search. If there are no more than this, all are"
          + " tried. By default a fixed amount of work decides.";
  public static final Option<Integer> LIST_SIZE =
      new Option<>("list-size", "count", "", LIST_SIZE_HELP, Parsers.wholeNumber(1));

  public static final String SEARCH_HELP =
      "How hard to look for a lower cost: none returns the first solution as it was constructed,"
          + " quick improves one start until it converges, and thorough works up to ten times as"
          + " long as normal.";
  public static final Option<Effort> SEARCH = choice("search", Effort.NORMAL, SEARCH_HELP);

  public static final String CERTIFY_HELP =
      "Whether to prove how far the cost can be from the best possible: auto does so for means,"
          + " wherever it comes free, and otherwise up to 25000 rows; on works longer, up to"
          + " 200000.";
  public static final Option<Certify> CERTIFY = choice("certify", Certify.AUTO, CERTIFY_HELP);

  public static final Option<Double> TIME_LIMIT =
      new Option<>(
          "time-limit",
          "seconds",
          "",
          "End the search and the proof after so long, with the best result so far. The clusters"
              + " then depend on the machine. By default none.",
          Parsers.number("a number of seconds above 0", seconds -> seconds > 0));

  public static final String LOAD_COLUMN_HELP =
      "A numeric column, such as population or demand, whose total the size bounds then limit"
          + " instead of the number of rows. A row is never split.";
  public static final Option<String> LOAD_COLUMN =
      new Option<>("load-attribute", "column", "", LOAD_COLUMN_HELP, Parsers.COLUMN);

  public static final String SEED_HELP =
      "The seed of the random choices. The same data, options and seed give the same clusters.";
  public static final Option<Integer> SEED =
      new Option<>("S", "number", "10", SEED_HELP, Parsers.wholeNumber(Integer.MIN_VALUE));

  public static final String THREADS_HELP =
      "How many threads to use; 0 is one for each core. The clusters do not depend on it.";
  public static final Option<Integer> THREADS =
      new Option<>("num-slots", "count", "0", THREADS_HELP, Parsers.wholeNumber(0));

  private Options() {}

  static <E extends Enum<E>> Option<E> choice(String name, E usual, String help) {
    E[] values = usual.getDeclaringClass().getEnumConstants();
    return new Option<>(
        name,
        String.join("|", Parsers.words(values)),
        Parsers.word(usual),
        help,
        Parsers.choice(values));
  }
}
