package cohort.settings;

import java.util.Arrays;
import java.util.List;

/** What an option is for. Help lists the options under these headings, in this order. */
public enum Need {
  CLUSTERS(
      "How many clusters, and what to make small",
      Options.CLUSTERS,
      GeneralOptions.AT_MOST,
      Options.OBJECTIVE,
      GeneralOptions.WEIGHT_COLUMN),
  COLUMNS(
      "Which columns count, and how",
      GeneralOptions.COLUMNS,
      CommandOptions.IGNORE,
      GeneralOptions.SCALE,
      GeneralOptions.DISTANCE,
      GeneralOptions.COLUMN_WEIGHTS,
      GeneralOptions.DISTANCES,
      CommandOptions.FUNCTION,
      AnonymityOptions.KEEP,
      AnonymityOptions.IDENTIFIERS,
      AnonymityOptions.PERSON_COLUMN),
  SIZES(
      "To limit sizes",
      Options.MIN_SIZE,
      Options.MAX_SIZE,
      Options.EQUAL_SIZES,
      ConstraintOptions.LOAD,
      Options.LOAD_COLUMN),
  LINKS(
      "To keep rows together, apart or connected",
      ConstraintOptions.TOGETHER,
      ConstraintOptions.APART,
      ConstraintOptions.PIN,
      GeneralOptions.FRIENDS,
      GeneralOptions.AVOIDS,
      GeneralOptions.LINKS,
      GeneralOptions.CONTIGUOUS,
      GeneralOptions.ID_COLUMN,
      AnonymityOptions.STRATA_COLUMN),
  GROUPS(
      "To mix protected groups or sensitive values",
      ConstraintOptions.SHARE,
      Options.GROUP_COLUMN,
      Options.FAIRNESS,
      Options.TOLERANCE,
      Options.GROUP_MIN_SIZE,
      Options.DIVERSITY,
      Options.CHROMATIC,
      AnonymityOptions.DISTINCT,
      AnonymityOptions.CLOSENESS),
  FAR_ROWS("To deal with far rows", ConstraintOptions.MAX_RADIUS, Options.OUTLIERS),
  SOFT("To let rules break", GeneralOptions.SOFT),
  SITES(
      "To choose among sites",
      GeneralOptions.SITES,
      Options.SITE_COLUMN,
      Options.MIN_SIZE_COLUMN,
      Options.MAX_SIZE_COLUMN,
      Options.OPENING_COST,
      Options.OPENING_COST_COLUMN),
  SEVERAL(
      "To let a row count in several clusters",
      Options.OVERLAP,
      Options.EPSILON,
      Options.BETA,
      Options.FAULT_TOLERANCE,
      Options.FAULT_TOLERANCE_COLUMN,
      Options.OWA_WEIGHTS),
  TARGET("To stay near an earlier clustering", Options.TARGET_COLUMN, Options.ALPHA),
  UNCERTAIN("To cluster uncertain objects", Options.OBJECT_COLUMN, Options.PROBABILITY_COLUMN),
  SHOWN(
      "What a group shows",
      AnonymityOptions.AGGREGATE,
      AnonymityOptions.ROUND,
      AnonymityOptions.HIERARCHY),
  EFFORT(
      "Time and memory",
      Options.SEARCH,
      Options.CERTIFY,
      Options.TIME_LIMIT,
      Options.LIST_SIZE,
      Options.SEED,
      Options.THREADS,
      CommandOptions.STREAM),
  OUTPUT(
      "What to write",
      CommandOptions.OUT,
      CommandOptions.OUTLINES,
      CommandOptions.JSON,
      CommandOptions.PAGE,
      CommandOptions.PRICES,
      CommandOptions.SAVE),
  READING(
      "How to read the file; what is not given is detected",
      CommandOptions.READING.toArray(Option<?>[]::new)),
  OTHER("Other options");

  private final String heading;

  /** A class may offer an option in a form of its own, so options are matched by name. */
  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> names;

  Need(String heading, Option<?>... options) {
    this.heading = heading;
    names = Arrays.stream(options).map(Option::name).toList();
  }

  public static Need of(Option<?> option) {
    return Arrays.stream(values())
        .filter(need -> need.names.contains(option.name()))
        .findFirst()
        .orElse(OTHER);
  }

  public String heading() {
    return heading;
  }
}
