package cohort.settings;

import cohort.constraint.Amount;
import cohort.constraint.GroupMinimums;
import cohort.constraint.Limit;
import cohort.core.model.Numbers;
import cohort.data.ColumnWeights;
import cohort.settings.Option.Parser;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of value that options take. */
public final class Parsers {
  public static final Parser<Boolean> FLAG =
      new Parser<>(
          "true or false",
          text ->
              Optional.of(text).filter(Set.of("true", "false")::contains).map(Boolean::valueOf));
  static final Parser<String> COLUMN = new Parser<>("a column", Optional::of);
  static final Parser<List<String>> COLUMNS =
      new Parser<>(
          "columns with commas between them, and no space after a comma unless all is in quotes",
          text ->
              Optional.of(List.of(text.split(",", -1)))
                  .filter(names -> names.stream().noneMatch(String::isBlank)));
  static final Parser<ColumnWeights> COLUMN_WEIGHTS =
      new Parser<>("columns with weights", text -> Optional.of(ColumnWeights.parse(text)));

  static final Parser<Path> FILE = new Parser<>("the name of a file", Parsers::path);
  static final Parser<Limit.Given> SIZES =
      new Parser<>(
          "a whole number of rows such as 20, or a share of the rows up to 100% such as 10%",
          Limit.Given::parse);

  static final Parser<Amount> ROWS =
      new Parser<>(
          "a whole number, 0 or more, or a share of the rows such as 2%",
          text -> Amount.parse(text).filter(Amount::isWhole));

  static final Parser<GroupMinimums> GROUP_MINIMUMS =
      new Parser<>(
          "a whole number, or names with numbers such as female=5,male=3", Parsers::groupMinimums);

  static final Parser<double[]> WEIGHTS =
      new Parser<>(
          "numbers of 0 or more with commas between them, the first above 0",
          text -> {
            double[] weights =
                Arrays.stream(text.split(",", -1))
                    .mapToDouble(
                        part -> Numbers.decimal(part).map(BigDecimal::doubleValue).orElse(-1.0))
                    .toArray();
            return Optional.of(weights)
                .filter(
                    all ->
                        all[0] > 0
                            && Arrays.stream(all)
                                .allMatch(weight -> weight >= 0 && weight < 1e100));
          });

  private Parsers() {}

  static Parser<Integer> wholeNumber(int least) {
    String expected =
        least == Integer.MIN_VALUE ? "a whole number" : "a whole number, " + least + " or more";
    return new Parser<>(expected, text -> Numbers.whole(text).filter(value -> value >= least));
  }

  static Parser<Double> number(String expected, Predicate<Double> inRange) {
    return new Parser<>(
        expected,
        text ->
            Numbers.decimal(text)
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .filter(inRange));
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<GroupMinimums> groupMinimums(String text) {
    if (!text.contains("=")) {
      return Numbers.whole(text)
          .filter(count -> count >= 0)
          .map(count -> new GroupMinimums(List.of(), count, Map.of()));
    }
    Map<String, Integer> byName = new LinkedHashMap<>();
    // A name may itself hold "=" or ",", so only "=digits" before a comma or the end closes one.
    Matcher entry = Pattern.compile("\\G\\s*(.+?)\\s*=\\s*(\\d{1,9})\\s*(,|$)").matcher(text);
    int end = 0;
    while (entry.find() && byName.put(entry.group(1), Integer.valueOf(entry.group(2))) == null) {
      end = entry.end();
    }
    return end == text.length()
        ? Optional.of(new GroupMinimums(List.of(), 0, byName))
        : Optional.empty();
  }

  static <E extends Enum<E>> Parser<E> choice(E[] values) {
    return new Parser<>(
        "one of " + String.join(", ", words(values)),
        text ->
            Arrays.stream(values).filter(value -> word(value).equalsIgnoreCase(text)).findFirst());
  }

  /** What users type for a choice. */
  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<String> words(Enum<?>[] values) {
    return Arrays.stream(values).map(Parsers::word).toList();
  }
}
