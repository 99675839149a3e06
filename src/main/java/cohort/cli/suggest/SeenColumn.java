package cohort.cli.suggest;

import cohort.io.ColumnProfile;
import cohort.io.ColumnProfile.Kind;
import cohort.io.TableFile;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A column with its cells in the {@link FirstRows}. */
final class SeenColumn {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  final int index;
  final String name;
  final ColumnProfile profile;
  final List<String> cells;

  /** How many of the cells have each value. */
  final Map<String, Long> counts;

  private final TableFile file;
  private final List<String> words;

  SeenColumn(TableFile file, FirstRows rows, int index) {
    this.file = file;
    this.index = index;
    name = file.names().get(index);
    profile = file.columns().get(index);
    cells = rows.column(index);
    counts =
        cells.stream()
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    words =
        Arrays.stream(BETWEEN_WORDS.split(name))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
  }

  /** A pattern for {@link #isNamed} of these words and their plurals. */
  static Pattern anyOf(String words) {
    return Pattern.compile("(" + words + ")s?");
  }

  /**
   * Whether a whole word of its name matches, as "id" does in "wardId2" but not in "width", or all
   * its words as one, as in "Post code".
   */
  boolean isNamed(Pattern word) {
    return words.stream().anyMatch(word.asMatchPredicate())
        || word.matcher(String.join("", words)).matches();
  }

  boolean is(Kind kind) {
    return profile.kind() == kind;
  }

  boolean isMeasured() {
    return is(Kind.NUMBER) || is(Kind.CATEGORY);
  }

  /** The ages of a sorted table count up by one too. */
  boolean holdsCodes() {
    return profile.looksLikeCodes() && !isNamed(Clues.MEASUREMENT);
  }

  /** Whether it would count in distances, but is unlikely to be meant to. */
  boolean isDoubtful() {
    return holdsCodes() || 2 * profile.summary().missing() > file.rows();
  }

  /** Whether every row of the file has a value. */
  boolean isComplete() {
    return profile.summary().missing() == 0 && !cells.contains("");
  }

  boolean repeats() {
    return counts.values().stream().anyMatch(rows -> rows > 1);
  }

  /** NaN for a cell without a number. */
  double number(int row) {
    return file.numbers().parse(cells.get(row));
  }

  /** Whether its values can name things, which dates and fractions do not. */
  boolean holdsLabels() {
    return is(Kind.NUMBER)
        ? counts.keySet().stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit))
        : !is(Kind.DATE) && !is(Kind.EMPTY);
  }

  /** Whether it has values, and all of them match in lower case. */
  boolean holdsOnly(Pattern value) {
    return !counts.isEmpty()
        && counts.keySet().stream()
            .allMatch(cell -> value.matcher(cell.toLowerCase(Locale.ROOT)).matches());
  }

  /** A name comes from the file, so any but a plain one is kept from the shell by its number. */
  String listed() {
    String number = String.valueOf(index + 1);
    return name.matches("[\\p{L}\\w][\\p{L}\\w .-]*") || file.names().contains(number)
        ? name
        : number;
  }
}
