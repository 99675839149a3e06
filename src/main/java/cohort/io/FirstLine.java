package cohort.io;

import cohort.core.model.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Weighs whether a table's first line is its header, by how its cells differ from those below them.
 * It knows no words. In personal data a record that is taken for a header is released raw, so there
 * only a clear case is decided.
 */
final class FirstLine {
  private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.:]\\d\\d?[-/.:]\\d{1,4}.*");

  /** A record may have an excuse or two for its numbers, but not so many different ones. */
  private static final int CONVINCING_WORDS = 3;

  /** Fewer rows do not show that a column has only a few values. */
  private static final int FEWEST_OF_CATEGORIES = 6;

  private final List<Line> table;
  private final List<String> cells;
  private final List<List<String>> columns;

  FirstLine(List<Line> table) {
    this.table = table;
    cells = table.get(0).read();
    List<Line> body = table.subList(1, table.size());
    columns = IntStream.range(0, cells.size()).mapToObj(column -> values(body, column)).toList();
  }

  /** The cells of a column that are not missing. */
  private static List<String> values(List<Line> lines, int column) {
    return lines.stream()
        .filter(line -> column < line.cells().length)
        .map(line -> line.cell(column))
        .filter(FirstLine::isValue)
        .toList();
  }

  /** The part of a column's values that pass a test; 0 if it has none. */
  static double share(List<Line> lines, int column, Predicate<String> test) {
    return Sniffer.share(values(lines, column), test);
  }

  private static boolean isValue(String cell) {
    return !NumberStyle.isMissing(cell) && !MissingWords.isFiller(cell);
  }

  static boolean isNumberOrDate(String cell) {
    return NumberStyle.isNumberInAnyStyle(cell) || DATE.matcher(cell).matches();
  }

  static boolean isWord(String cell) {
    return isValue(cell)
        && cell.codePoints().anyMatch(Character::isLetter)
        && !isNumberOrDate(cell);
  }

  private IntStream where(IntPredicate test) {
    return IntStream.range(0, cells.size()).filter(test);
  }

  private boolean mostly(int column, Predicate<String> test) {
    return Sniffer.share(columns.get(column), test) > 0.5;
  }

  /** The line's values above columns that are mostly of one kind. */
  private List<String> above(Predicate<String> kind) {
    return where(column -> mostly(column, kind))
        .mapToObj(cells::get)
        .filter(FirstLine::isValue)
        .toList();
  }

  /** Whether it has the table's width, and no number above the columns of numbers. */
  boolean isAllWordsOverNumbers(int width) {
    List<String> over = above(NumberStyle::isNumberInAnyStyle);
    return cells.size() == width
        && over.size() >= Math.min(2, width)
        && over.stream().noneMatch(NumberStyle::isNumberInAnyStyle);
  }

  /** The answer for an ordinary table. */
  boolean isHeader() {
    List<String> over = above(NumberStyle::isNumberInAnyStyle);
    if (over.isEmpty()) {
      // With only words to go by, a header is a line whose cells never come again.
      return table.size() == 1
          ? cells.stream().noneMatch(NumberStyle::isNumberInAnyStyle)
          : where(column -> columns.get(column).contains(cells.get(column))).findAny().isEmpty();
    }
    long words = over.stream().filter(cell -> !NumberStyle.isNumberInAnyStyle(cell)).count();
    if (2 * words <= over.size() && (words > 0 || countsUp(over))) {
      throw new Fault(
          "Line %s of the table, '%s', may be a header or a row; %s.",
          table.get(0).number(), Numbers.list(cells), TableLayout.NAME_THE_HEADER);
    }
    return words > 0;
  }

  /** Years, or the column numbers that some programs write for a header. */
  private static boolean countsUp(List<String> cells) {
    if (cells.size() < 2 || !cells.stream().allMatch(cell -> cell.matches("\\d{1,4}"))) {
      return false;
    }
    List<Integer> numbers = cells.stream().map(Integer::valueOf).toList();
    boolean years =
        numbers.stream().allMatch(number -> number >= 1900 && number <= 2100)
            && numbers.equals(numbers.stream().sorted().distinct().toList());
    return years
        || (numbers.size() >= 3
            && numbers.equals(IntStream.range(0, numbers.size()).boxed().toList()));
  }

  /** Whether it has a name that the user typed, and that no record has as its value. */
  boolean holdsAnyOf(List<String> typed) {
    List<Line> others = table.stream().filter(line -> !line.read().equals(cells)).toList();
    return !others.isEmpty()
        && where(column -> isTyped(cells.get(column), typed))
            .anyMatch(column -> !values(others, column).contains(cells.get(column)));
  }

  /** A number would choose a column by its place. */
  private static boolean isTyped(String name, List<String> typed) {
    return !name.isEmpty()
        && Numbers.whole(name).isEmpty()
        && typed.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Whether numbers stand above numbers, and no cell is unlike its column. */
  boolean isCertainlyRecord() {
    List<String> over = above(FirstLine::isNumberOrDate);
    return !over.isEmpty()
        && over.stream().allMatch(FirstLine::isNumberOrDate)
        && !countsUp(over)
        && where(this::standsOut).findAny().isEmpty();
  }

  /** Whether no cell could be a value, and either all or enough of them could not be one. */
  boolean isCertainlyHeader() {
    if (where(this::looksLikeValue).findAny().isPresent()) {
      return false;
    }
    long words = wordsOverNumbers();
    // Some programs write no name above their row numbers.
    boolean allStandOut =
        where(column -> column > 0 || !cells.get(0).isEmpty()).allMatch(this::standsOut);
    boolean oneStyle =
        cells.stream().filter(FirstLine::isWord).map(FirstLine::hasCapital).distinct().count() == 1;
    // No record both lacks its number and is the only one without its capital.
    boolean lowerCase =
        cells.stream().noneMatch(FirstLine::hasCapital)
            && where(
                    column ->
                        standsOut(column)
                            && mostly(column, FirstLine::hasCapital)
                            && !mostly(column, FirstLine::hasDigitOrAt))
                .findAny()
                .isPresent();
    return words >= (lowerCase ? 1 : CONVINCING_WORDS)
        || (allStandOut
            && cells.stream().distinct().count() == cells.size()
            && (words > 1 || (oneStyle && words + cells.size() > 1)));
  }

  /** How many different words stand above numbers, or without a digit above codes and ranges. */
  long wordsOverNumbers() {
    return where(
            column ->
                mostly(
                    column,
                    hasDigitOrAt(cells.get(column))
                        ? FirstLine::isNumberOrDate
                        : FirstLine::hasDigitOrAt))
        .mapToObj(cells::get)
        .filter(FirstLine::isWord)
        .distinct()
        .count();
  }

  private boolean looksLikeValue(int column) {
    String cell = cells.get(column);
    return isNumberOrDate(cell)
        || columns.get(column).stream().anyMatch(cell::equalsIgnoreCase)
        || (hasDigitOrAt(cell) && !standsOut(column) && !columns.get(column).isEmpty());
  }

  /** Whether it is a word above numbers, is written unlike all below, or is no known category. */
  private boolean standsOut(int column) {
    String cell = cells.get(column);
    List<String> below = columns.get(column);
    if (!isWord(cell) || below.contains(cell) || table.size() == 1) {
      return false;
    }
    return mostly(column, FirstLine::isNumberOrDate)
        || below.stream().map(FirstLine::form).noneMatch(form(cell)::equals)
        || (below.size() >= FEWEST_OF_CATEGORIES
            && !hasDigitOrAt(cell)
            && below.stream().distinct().allMatch(each -> Collections.frequency(below, each) > 1));
  }

  private static List<Boolean> form(String cell) {
    return List.of(hasCapital(cell), hasDigitOrAt(cell), cell.length() == 1);
  }

  private static boolean hasCapital(String cell) {
    return cell.codePoints().anyMatch(Character::isUpperCase);
  }

  private static boolean hasDigitOrAt(String cell) {
    return cell.codePoints().anyMatch(sign -> sign == '@' || Character.isDigit(sign));
  }

  /** A converter that took the first record for a header has made it the attributes' names. */
  static void checkAttributes(ArffHeader header, List<String> typed) {
    List<String> names = header.names();
    if (names.stream().anyMatch(name -> isTyped(name, typed))) {
      return;
    }
    boolean numbered = countsUp(names.stream().filter(FirstLine::isNumberOrDate).toList());
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if ((isNumberOrDate(name) && !numbered)
          || name.contains("@")
          || header.columns().get(column).categories().contains(name)) {
        throw new Fault(
            "The name of attribute %s may be a value from a person's record, and a header is never"
                + " made anonymous; rename the attributes, or give their names in -columns if they"
                + " are right.",
            column + 1);
      }
    }
  }
}
