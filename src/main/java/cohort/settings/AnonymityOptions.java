package cohort.settings;

import cohort.constraint.Amount;
import cohort.constraint.Limit;
import cohort.core.model.Numbers;
import cohort.data.ColumnWeights;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options of microaggregation. */
public enum AnonymityOptions implements OptionSet {
  ALL;

  public static final String MIN_SIZE_HELP =
      "How many people must share each released combination of values: a count, or a percentage of"
          + " the rows.";
  public static final Option<Limit.Given> MIN_SIZE =
      new Option<>(Options.MIN_SIZE.name(), "rows", "3", MIN_SIZE_HELP, Parsers.SIZES);

  public static final String COLUMNS_HELP =
      "The columns to anonymise, by name or number with commas between. A column that no option"
          + " names is then blanked. By default all that no other option names.";
  public static final Option<List<String>> COLUMNS =
      new Option<>("columns", "a,b", "", COLUMNS_HELP, Parsers.COLUMNS);

  public static final String COLUMN_WEIGHTS_HELP =
      "What multiplies a chosen column's loss, with commas between several, such as age=10. A"
          + " column with more weight is blurred less, and the others more. Others have the weight"
          + " 1.";
  public static final Option<ColumnWeights> COLUMN_WEIGHTS =
      GeneralOptions.COLUMN_WEIGHTS.widened(
          GeneralOptions.COLUMN_WEIGHTS.placeholder(),
          "",
          COLUMN_WEIGHTS_HELP,
          Parsers.COLUMN_WEIGHTS);

  public static final String KEEP_HELP =
      "Columns to release raw, so that every row keeps its own value. Name only what no outsider"
          + " could know about a person.";
  public static final Option<List<String>> KEEP =
      new Option<>("keep", "a,b", "", KEEP_HELP, Parsers.COLUMNS);

  public static final String IDENTIFIERS_HELP =
      "Columns to blank, such as names. Without -person-attribute, each of them says whom a row is"
          + " about.";
  public static final Option<List<String>> IDENTIFIERS =
      new Option<>("identifiers", "a,b", "", IDENTIFIERS_HELP, Parsers.COLUMNS);

  /** As the column of people, this says that every row is another person. */
  public static final String NO_PERSON = "none";

  public static final String PERSON_COLUMN_HELP =
      "The column that says whom each row is about, which is blanked; or none if every row is"
          + " another person. This or -identifiers is needed, since all rules count people.";
  public static final Option<String> PERSON_COLUMN =
      new Option<>("person-attribute", "column", "", PERSON_COLUMN_HELP, Parsers.COLUMN);

  public static final String AGGREGATE_HELP =
      "What a group shows: mean or median, with its most frequent category; or range, such as [30,"
          + " 39], with the categories' lowest common ancestor.";
  public static final Option<Aggregate> AGGREGATE =
      Options.choice("aggregate", Aggregate.MEAN, AGGREGATE_HELP);

  public static final String ROUND_HELP =
      "Round each mean or median to as many decimals as its column has.";
  public static final Option<Boolean> ROUND =
      new Option<>("round", "", "false", ROUND_HELP, Parsers.FLAG);

  public static final String HIERARCHY_HELP =
      "For ranges, a column's hierarchy in ARX's format: a line for each value, from it to the"
          + " root, such as Bern;Switzerland;*. Give one for each column that has one.";
  public static final Option<Map<String, Path>> HIERARCHY =
      new Option<>(
          "hierarchy",
          "column=file",
          "",
          HIERARCHY_HELP,
          new Option.Parser<>(
              "a column and its file, such as town=towns.csv, once for each column",
              AnonymityOptions::hierarchies),
          true);

  public static final String SENSITIVE_COLUMNS_HELP =
      "The sensitive columns, such as diagnosis, which stay raw. They need a rule: -distinct,"
          + " -diversity or -closeness. Blanks and other spellings of a value never count as"
          + " variety.";
  public static final Option<List<String>> SENSITIVE_COLUMNS =
      Options.GROUP_COLUMN.widened("a,b", "", SENSITIVE_COLUMNS_HELP, Parsers.COLUMNS);

  public static final String DISTINCT_HELP =
      "How many different values of each sensitive column every group must have.";
  public static final Option<Integer> DISTINCT =
      new Option<>("distinct", "l", "", DISTINCT_HELP, Parsers.wholeNumber(1));

  public static final String DIVERSITY_HELP =
      "With l as the value, no sensitive value may fill more than 1/l of a group.";
  public static final Option<Integer> DIVERSITY =
      Options.DIVERSITY.widened("l", "", DIVERSITY_HELP, Parsers.wholeNumber(1));

  static final Option.Parser<BigDecimal> DISTANCE =
      new Option.Parser<>(
          "a number from 0 to 1, such as 0.2",
          text ->
              Numbers.decimal(text)
                  .filter(t -> t.signum() >= 0 && t.compareTo(BigDecimal.ONE) <= 0));

  public static final String CLOSENESS_HELP =
      "How far a group's sensitive values may be from the whole table's: an earth mover's distance"
          + " from 0 to 1.";
  public static final Option<BigDecimal> CLOSENESS =
      new Option<>("closeness", "t", "", CLOSENESS_HELP, DISTANCE);

  public static final String STRATA_COLUMN_HELP =
      "A column whose different values never share a group.";
  public static final Option<String> STRATA_COLUMN =
      new Option<>("strata-attribute", "column", "", STRATA_COLUMN_HELP, Parsers.COLUMN);

  public static final String OUTLIERS_HELP =
      "How many rows may be left out of the release, to meet the other options or to lower the"
          + " loss: a count, or a percentage of the rows.";
  public static final Option<Amount> OUTLIERS =
      Options.OUTLIERS.widened("rows", "0", OUTLIERS_HELP, Parsers.ROWS);

  @Override
  public String className() {
    return "Microaggregate";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        MIN_SIZE,
        COLUMNS,
        COLUMN_WEIGHTS,
        KEEP,
        IDENTIFIERS,
        PERSON_COLUMN,
        AGGREGATE,
        ROUND,
        HIERARCHY,
        SENSITIVE_COLUMNS,
        DISTINCT,
        DIVERSITY,
        CLOSENESS,
        STRATA_COLUMN,
        OUTLIERS,
        Options.SEARCH,
        Options.SEED,
        Options.THREADS);
  }

  private static Optional<Map<String, Path>> hierarchies(String text) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (String entry : text.split(Option.BETWEEN_VALUES, -1)) {
      String[] parts = entry.split("=", 2);
      Optional<Path> file =
          parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()
              ? Optional.empty()
              : Parsers.FILE.read().apply(parts[1].strip());
      if (file.isEmpty() || files.put(parts[0].strip(), file.get()) != null) {
        return Optional.empty();
      }
    }
    return Optional.of(files);
  }
}
