package cohort.settings;

import static cohort.settings.Options.ALPHA;
import static cohort.settings.Options.BETA;
import static cohort.settings.Options.CERTIFY;
import static cohort.settings.Options.CHROMATIC;
import static cohort.settings.Options.CLUSTERS;
import static cohort.settings.Options.DIVERSITY;
import static cohort.settings.Options.EPSILON;
import static cohort.settings.Options.EQUAL_SIZES;
import static cohort.settings.Options.FAIRNESS;
import static cohort.settings.Options.FAULT_TOLERANCE;
import static cohort.settings.Options.FAULT_TOLERANCE_COLUMN;
import static cohort.settings.Options.GROUP_COLUMN;
import static cohort.settings.Options.GROUP_MIN_SIZE;
import static cohort.settings.Options.LIST_SIZE;
import static cohort.settings.Options.LOAD_COLUMN;
import static cohort.settings.Options.MAX_SIZE;
import static cohort.settings.Options.MAX_SIZE_COLUMN;
import static cohort.settings.Options.MIN_SIZE;
import static cohort.settings.Options.MIN_SIZE_COLUMN;
import static cohort.settings.Options.OBJECTIVE;
import static cohort.settings.Options.OBJECT_COLUMN;
import static cohort.settings.Options.OPENING_COST;
import static cohort.settings.Options.OPENING_COST_COLUMN;
import static cohort.settings.Options.OUTLIERS;
import static cohort.settings.Options.OVERLAP;
import static cohort.settings.Options.OWA_WEIGHTS;
import static cohort.settings.Options.PROBABILITY_COLUMN;
import static cohort.settings.Options.SEARCH;
import static cohort.settings.Options.SEED;
import static cohort.settings.Options.SITE_COLUMN;
import static cohort.settings.Options.TARGET_COLUMN;
import static cohort.settings.Options.THREADS;
import static cohort.settings.Options.TIME_LIMIT;
import static cohort.settings.Options.TOLERANCE;

import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that users choose among, with the options that each one offers. */
public enum Scheme implements OptionSet {
  LOWER_BOUNDED_K_MEDIAN(
      "LowerBoundedKMedian",
      "Forms clusters that each hold at least a minimum number of rows, with the least sum of"
          + " distances to their centres. Each centre is a row of the data."),
  LU_K_MEDIAN(
      "LUKMedian",
      "Forms clusters between a minimum and a maximum size, with the least sum of distances to"
          + " their centres plus any opening costs. Each centre is a row of the data."),
  BOUNDED_K_MEANS(
      "BoundedKMeans",
      "K-means whose clusters lie between a minimum and a maximum size, or have equal sizes. Each"
          + " centre is the mean of its rows."),
  WEAK_LOWER_BOUND_K_MEANS(
      "WeakLowerBoundKMeans",
      "Forms clusters of a minimum size in which a row may count in more than one cluster, so that"
          + " a small natural group can borrow a few rows instead of being broken up. A row's label"
          + " is its main cluster."),
  PRIVATE_FAIR_K_CENTER(
      "PrivateFairKCenter",
      "Forms clusters of a minimum size in which the farthest row is as near its centre as"
          + " possible. It can also keep the groups of a column fairly mixed, hold a minimum of"
          + " each group, cap the sizes, or leave out outliers."),
  LU_K_CENTER(
      "LUKCenter",
      "Forms clusters between a minimum and a maximum size in which the farthest row is as near its"
          + " centre as possible. Either bound may differ from site to site."),
  CONSTRAINED_K_SERVICE(
      "ConstrainedKService",
      "Finds the least sum of plain or squared distances to sites under a constraint of your"
          + " choice: sizes, diversity, fairness, colours kept apart, fault tolerance, ordered"
          + " weights, a target clustering, uncertain positions, or outliers."),
  CONSTRAINED_CLUSTERER(
      "ConstrainedClusterer",
      "Clusters under any objective and any constraints together: sizes, loads, group shares, rows"
          + " that belong together or apart, a radius, sites and outliers. It imposes nothing that"
          + " was not asked for.");

  private final String className;
  private final String summary;

  Scheme(String className, String summary) {
    this.className = className;
    this.summary = summary;
  }

  @Override
  public String className() {
    return className;
  }

  public String summary() {
    return summary;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> own =
        switch (this) {
          case LOWER_BOUNDED_K_MEDIAN -> List.of(CLUSTERS, MIN_SIZE, SITE_COLUMN, MIN_SIZE_COLUMN);
          case LU_K_MEDIAN ->
              List.of(
                  CLUSTERS,
                  MIN_SIZE,
                  MAX_SIZE,
                  EQUAL_SIZES,
                  OPENING_COST,
                  SITE_COLUMN,
                  MIN_SIZE_COLUMN,
                  MAX_SIZE_COLUMN,
                  OPENING_COST_COLUMN);
          case WEAK_LOWER_BOUND_K_MEANS ->
              List.of(
                  CLUSTERS,
                  MIN_SIZE,
                  OBJECTIVE,
                  OVERLAP,
                  EPSILON,
                  BETA,
                  SITE_COLUMN,
                  MIN_SIZE_COLUMN);
          case PRIVATE_FAIR_K_CENTER ->
              List.of(
                  CLUSTERS,
                  MIN_SIZE,
                  MAX_SIZE,
                  GROUP_COLUMN,
                  FAIRNESS,
                  TOLERANCE,
                  GROUP_MIN_SIZE,
                  OUTLIERS,
                  SITE_COLUMN,
                  MAX_SIZE_COLUMN);
          case LU_K_CENTER ->
              List.of(
                  CLUSTERS,
                  MIN_SIZE,
                  MAX_SIZE,
                  EQUAL_SIZES,
                  SITE_COLUMN,
                  MIN_SIZE_COLUMN,
                  MAX_SIZE_COLUMN);
          case CONSTRAINED_K_SERVICE ->
              List.of(
                  CLUSTERS,
                  MIN_SIZE,
                  MAX_SIZE,
                  EQUAL_SIZES,
                  OBJECTIVE.withDefault("median"),
                  GROUP_COLUMN,
                  FAIRNESS,
                  TOLERANCE,
                  GROUP_MIN_SIZE,
                  OUTLIERS,
                  DIVERSITY,
                  CHROMATIC,
                  FAULT_TOLERANCE,
                  FAULT_TOLERANCE_COLUMN,
                  OWA_WEIGHTS,
                  TARGET_COLUMN,
                  ALPHA,
                  OBJECT_COLUMN,
                  PROBABILITY_COLUMN,
                  LIST_SIZE,
                  SITE_COLUMN);
          case BOUNDED_K_MEANS -> List.of(CLUSTERS, MIN_SIZE, MAX_SIZE, EQUAL_SIZES);
          case CONSTRAINED_CLUSTERER -> GeneralOptions.all();
        };
    List<Option<?>> loads = takesLoads() ? List.of(LOAD_COLUMN) : List.of();
    List<Option<?>> common = List.of(SEARCH, CERTIFY, TIME_LIMIT, SEED, THREADS);
    return Stream.of(own, loads, common).flatMap(List::stream).toList();
  }

  /** Whether a size bound may be a list with one entry for each cluster. */
  public boolean takesSizeLists() {
    return this == BOUNDED_K_MEANS
        || this == CONSTRAINED_K_SERVICE
        || this == CONSTRAINED_CLUSTERER;
  }

  /** Whether clusters have a minimum size although none was given. */
  public boolean hasDefaultMinimum() {
    return this != CONSTRAINED_K_SERVICE && this != CONSTRAINED_CLUSTERER;
  }

  /** Whether clusters have a maximum size although none was given. */
  public boolean hasDefaultMaximum() {
    return this == LU_K_MEDIAN || this == LU_K_CENTER;
  }

  /** The construction that the class is named after, where several fit the same problem. */
  Search.Start start() {
    return switch (this) {
      case LU_K_MEDIAN, LU_K_CENTER -> Search.Start.MERGE;
      case CONSTRAINED_K_SERVICE -> Search.Start.LIST;
      default -> Search.Start.BEST_FIT;
    };
  }

  /** The papers behind the class, the main one first. */
  public List<Paper> papers() {
    return switch (this) {
      case LOWER_BOUNDED_K_MEDIAN -> List.of(Paper.WU, Paper.ARUTYUNOVA);
      case LU_K_MEDIAN -> List.of(Paper.GUPTA, Paper.ROESNER);
      case WEAK_LOWER_BOUND_K_MEANS -> List.of(Paper.ARUTYUNOVA);
      case PRIVATE_FAIR_K_CENTER -> List.of(Paper.ROESNER);
      case LU_K_CENTER -> List.of(Paper.GUPTA, Paper.ROESNER);
      case CONSTRAINED_K_SERVICE -> List.of(Paper.GOYAL);
      case BOUNDED_K_MEANS -> List.of(Paper.BRADLEY);
      case CONSTRAINED_CLUSTERER -> List.of(Paper.values());
    };
  }

  /** The names of all classes, for messages. */
  public static String classNames() {
    return Arrays.stream(values()).map(Scheme::className).collect(Collectors.joining(", "));
  }

  /** The class of that simple name, in either case. */
  public static Optional<Scheme> named(String name) {
    return Arrays.stream(values())
        .filter(known -> known.className().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The class of that simple or qualified name, which must exist. */
  public static Scheme require(String name) {
    return named(name.substring(name.lastIndexOf('.') + 1))
        .orElseThrow(
            () -> new Refusal("There is no class '%s'; choose one of %s.", name, classNames()));
  }

  /** Whether the bounds may limit a load, and instance weights weight the cost. */
  public boolean takesLoads() {
    return this == LOWER_BOUNDED_K_MEDIAN
        || this == LU_K_MEDIAN
        || this == BOUNDED_K_MEANS
        || this == CONSTRAINED_CLUSTERER;
  }
}
