package cohort.settings;

import cohort.constraint.Amount;
import cohort.constraint.Limit;
import cohort.constraint.SoftRule;
import cohort.core.model.Objective;
import cohort.core.model.OverlapRule;
import cohort.data.ColumnWeights;
import cohort.data.Metric;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The options that only the general class has, or has in a wider form, apart from its constraints.
 */
public final class GeneralOptions {
  public static final String CLUSTERS_HELP =
      "Exactly how many clusters to form, none of them empty. With 0, the cheapest number if there"
          + " are opening costs, else the fewest that the maximums and the radius allow, else the"
          + " most that the minimums allow, else 2.";
  public static final Option<Integer> CLUSTERS =
      Options.CLUSTERS.widened("count", "0", CLUSTERS_HELP, Parsers.wholeNumber(0));

  public static final String AT_MOST_HELP =
      "Allow fewer clusters than the given number, where that costs less or nothing else fits.";
  public static final Option<Boolean> AT_MOST =
      new Option<>("at-most", "", "false", AT_MOST_HELP, Parsers.FLAG);

  public static final String OBJECTIVE_HELP =
      "What to make small. With means, the squared distances to the clusters' means. The others"
          + " have rows or sites as centres: median adds up the distances, squared their squares,"
          + " and radius takes the largest. Options on sites turn means into squared. With alike"
          + " there are no centres: every cluster resembles the whole table in its means, spreads"
          + " and shares of categories, and sizes are equal unless sizes or loads are given. With"
          + " alike-means the spreads do not count.";
  public static final Option<Objective> OBJECTIVE =
      Options.choice("objective", Objective.MEANS, OBJECTIVE_HELP);

  public static final String COLUMNS_HELP =
      "The columns to measure distances on, with commas between them. They may also have a role."
          + " By default all numbers and categories without a role.";
  public static final Option<List<String>> COLUMNS =
      new Option<>("columns", "a,b", "", COLUMNS_HELP, Parsers.COLUMNS);

  public static final String SCALE_HELP =
      "What each numeric column is divided by: its range, its standard deviation, or nothing. By"
          + " default range, but none for the cosine and the great circle.";
  public static final Option<Metric.Scale> SCALE =
      Options.choice("scale", Metric.Scale.RANGE, SCALE_HELP).withDefault("");

  public static final String DISTANCE_HELP =
      "The distance between rows, by default euclidean. The cosine distance is 1 minus the cosine."
          + " The great circle is in kilometres, from a latitude and a longitude that are found by"
          + " their names or are the two chosen columns.";
  public static final Option<Metric.Kind> DISTANCE =
      Options.choice("distance", Metric.Kind.EUCLIDEAN, DISTANCE_HELP).withDefault("");

  public static final String COLUMN_WEIGHTS_HELP =
      "What multiplies a measured column's term after scaling, with commas between several, such as"
          + " age=4,income=0.5. Others have the weight 1, and 0 leaves a column out.";
  public static final Option<ColumnWeights> COLUMN_WEIGHTS =
      new Option<>(
          "column-weights", "column=weight", "", COLUMN_WEIGHTS_HELP, Parsers.COLUMN_WEIGHTS);

  /** Their defaults are empty, so that a host can tell whether they were given. */
  static final List<Option<?>> METRIC = List.of(COLUMNS, SCALE, DISTANCE, COLUMN_WEIGHTS);

  public static final String MIN_SIZE_HELP =
      "The fewest rows in a cluster: a count, a percentage such as 10%, or a list such as 6,4,4"
          + " with one for each cluster. By default none.";
  public static final Option<Limit.Given> MIN_SIZE =
      Options.MIN_SIZE.widened("rows", "", MIN_SIZE_HELP, Parsers.SIZES);

  public static final String MAX_SIZE_HELP =
      "The most rows in a cluster, written like the minimum. By default none.";
  public static final Option<Limit.Given> MAX_SIZE =
      Options.MAX_SIZE.widened("rows", "", MAX_SIZE_HELP, Parsers.SIZES);

  public static final String WEIGHT_COLUMN_HELP =
      "The column that multiplies each row's cost, such as the people who live there.";
  public static final Option<String> WEIGHT_COLUMN =
      new Option<>("weight-attribute", "column", "", WEIGHT_COLUMN_HELP, Parsers.COLUMN);

  public static final String GROUP_COLUMNS_HELP =
      "The columns with protected or sensitive groups, with commas between them. Fairness,"
          + " diversity, group minimums and -chromatic hold for each. Rows without a value form a"
          + " group of their own.";
  public static final Option<String> GROUP_COLUMNS =
      Options.GROUP_COLUMN.widened("a,b", "", GROUP_COLUMNS_HELP, Parsers.COLUMN);

  public static final String FAIRNESS_HELP =
      "Whether each cluster mirrors the groups' overall shares: proportional to within rounding and"
          + " the tolerance, or exact, which on most data allows very few clusters.";
  public static final Option<Fairness> FAIRNESS =
      Options.FAIRNESS.widened(
          Options.FAIRNESS.placeholder(), "", FAIRNESS_HELP, Options.FAIRNESS.parser());

  public static final String OUTLIERS_HELP =
      "How many rows may stay unclustered and add nothing to the cost: a count or a percentage.";
  public static final Option<Amount> OUTLIERS =
      Options.OUTLIERS.widened("rows", "0", OUTLIERS_HELP, Parsers.ROWS);

  public static final String OVERLAP_HELP =
      Options.OVERLAP_HELP + " By default the minimum holds in full, and no row is borrowed.";
  public static final Option<OverlapRule.Mode> OVERLAP =
      Options.OVERLAP.widened(
          Options.OVERLAP.placeholder(), "", OVERLAP_HELP, Options.OVERLAP.parser());

  public static final String LINKS_HELP =
      "A file of pairs of rows under the header a,b,link, where link is together or apart. "
          + "Under -soft, a fourth column weight says how much each pair counts.";
  public static final Option<Path> LINKS =
      new Option<>("links", "file", "", LINKS_HELP, Parsers.FILE);

  public static final String DISTANCES_HELP =
      "A file of what each row pays at each centre, by their identifiers: lines under a header such"
          + " as from,to,minutes, or a matrix with the rows down the first column and the centres"
          + " across. A pair without an entry is not allowed. Centres that are no rows are the"
          + " sites.";
  public static final Option<Path> DISTANCES =
      new Option<>("distances", "file", "", DISTANCES_HELP, Parsers.FILE);

  public static final String SITES_HELP =
      "A file of the candidate sites, with the measured columns or the identifiers. The other"
          + " options on sites name its columns, and all rows are clients.";
  public static final Option<Path> SITES =
      new Option<>("sites", "file", "", SITES_HELP, Parsers.FILE);

  public static final String CONTIGUOUS_HELP =
      "Keep every cluster in one piece. Rows are neighbours if their polygons share a border"
          + " (touching), if they are Delaunay neighbours (nearby), or if a file says so: pairs"
          + " under the header a,b, a .gal file, or a GeoJSON map of the same rows. May be given"
          + " several times, which adds neighbours.";
  public static final Option<List<NeighbourSource>> CONTIGUOUS =
      new Option<>(
          "contiguous",
          "file|touching|nearby",
          "",
          CONTIGUOUS_HELP,
          new Option.Parser<>("touching, nearby or the name of a file", NeighbourSource::parse),
          true);

  public static final String FRIENDS_HELP =
      "Columns that name other rows by their identifiers, one in each cell. A row that names any"
          + " shares its cluster with at least one of them.";
  public static final Option<List<String>> FRIENDS =
      new Option<>("friends", "a,b", "", FRIENDS_HELP, Parsers.COLUMNS);

  public static final String AVOIDS_HELP =
      "Columns that name other rows by their identifiers, one in each cell. A row shares its"
          + " cluster with none that it names.";
  public static final Option<List<String>> AVOIDS =
      new Option<>("avoids", "a,b", "", AVOIDS_HELP, Parsers.COLUMNS);

  public static final String SOFT_HELP =
      "Rules that may break, the most important first: links, together, apart, pin, max-radius,"
          + " size, load, share, friends or avoids. Each breaks as little as it can, before the"
          + " cost counts. An allowance, as in pin:20, is an amount that may break for free.";
  public static final Option<List<SoftRule>> SOFT =
      new Option<>(
          "soft",
          "rule,rule",
          "",
          SOFT_HELP,
          new Option.Parser<>("rules", text -> Optional.of(SoftRule.parse(text))));

  public static final String ID_COLUMN_HELP =
      "The column whose values name the rows, for friends, rows to avoid, files of links,"
          + " neighbours and distances, and what soft rules break. With it, the page and a workbook"
          + " list each cluster's members. Without it, rows go by their numbers, from 1.";
  public static final Option<String> ID_COLUMN =
      new Option<>("id-attribute", "column", "", ID_COLUMN_HELP, Parsers.COLUMN);

  /** The options whose column holds labels, which a file must give as they are written. */
  public static final List<Option<?>> ON_LABELS =
      List.of(
          ConstraintOptions.TOGETHER,
          ConstraintOptions.APART,
          ConstraintOptions.PIN,
          FRIENDS,
          AVOIDS,
          ID_COLUMN);

  private GeneralOptions() {}

  /** In the order in which help lists them. */
  static List<Option<?>> all() {
    List<Option<?>> all =
        new ArrayList<>(
            List.of(
                CLUSTERS,
                AT_MOST,
                OBJECTIVE,
                COLUMNS,
                SCALE,
                DISTANCE,
                COLUMN_WEIGHTS,
                DISTANCES,
                WEIGHT_COLUMN,
                MIN_SIZE,
                MAX_SIZE,
                Options.EQUAL_SIZES));
    all.addAll(ConstraintOptions.ALL);
    all.addAll(
        List.of(
            FRIENDS,
            AVOIDS,
            LINKS,
            CONTIGUOUS,
            ID_COLUMN,
            SOFT,
            OUTLIERS,
            GROUP_COLUMNS,
            FAIRNESS,
            Options.TOLERANCE,
            Options.GROUP_MIN_SIZE,
            Options.DIVERSITY,
            Options.CHROMATIC,
            SITES,
            Options.SITE_COLUMN,
            Options.MIN_SIZE_COLUMN,
            Options.MAX_SIZE_COLUMN,
            Options.OPENING_COST,
            Options.OPENING_COST_COLUMN,
            OVERLAP,
            Options.EPSILON,
            Options.BETA,
            Options.FAULT_TOLERANCE,
            Options.FAULT_TOLERANCE_COLUMN,
            Options.OWA_WEIGHTS,
            Options.TARGET_COLUMN,
            Options.ALPHA,
            Options.OBJECT_COLUMN,
            Options.PROBABILITY_COLUMN));
    return all;
  }
}
