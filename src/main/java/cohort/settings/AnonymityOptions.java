package cohort.settings;

import cohort.constraint.Limit;
import java.util.List;

/** The options of microaggregation. */
public enum AnonymityOptions implements OptionSet {
  ALL;

  public static final String MIN_SIZE_HELP =
      "How many rows must share each released combination of values: a count, or a percentage of"
          + " the rows.";
  public static final Option<Limit.Given> MIN_SIZE =
      new Option<>(Options.MIN_SIZE.name(), "rows", "3", MIN_SIZE_HELP, Parsers.SIZES);

  public static final String COLUMNS_HELP =
      "The columns to anonymise, by name or number with commas between. By default all but the"
          + " class and the columns named in other options.";
  public static final Option<String> COLUMNS =
      new Option<>("columns", "a,b", "", COLUMNS_HELP, Parsers.COLUMN);

  public static final String STRATA_COLUMN_HELP =
      "A column whose different values never share a group.";
  public static final Option<String> STRATA_COLUMN =
      new Option<>("strata-attribute", "column", "", STRATA_COLUMN_HELP, Parsers.COLUMN);

  @Override
  public String className() {
    return "Microaggregate";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        MIN_SIZE,
        COLUMNS,
        Options.GROUP_COLUMN,
        Options.DIVERSITY,
        STRATA_COLUMN,
        Options.SEARCH,
        Options.SEED,
        Options.THREADS);
  }
}
