package cohort.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices lines that seem to be no records, for a command that refuses no line and so can only
 * warn: units below the header, a line of dashes, or closing totals. No warning quotes a cell.
 */
public final class DoubtfulRows {
  /** Fewer numbers than these do not show that a word above them is out of place. */
  private static final int FEWEST_NUMBERS = 3;

  private final NumberStyle style;
  private final NonRecords nonRecords;

  /** For each column, how many numbers stand below the first line, or -1 if a word does. */
  private final long[] numbersBelow;

  private @Nullable Line first;

  public DoubtfulRows(TableFile file) {
    style = file.numbers();
    nonRecords = new NonRecords(file.names().size());
    numbersBelow = new long[file.names().size()];
  }

  public void see(Line line) {
    nonRecords.see(line);
    if (first == null) {
      first = line;
      for (int column = 0; column < numbersBelow.length; column++) {
        numbersBelow[column] = mayBeUnit(line.cell(column)) ? 0 : -1;
      }
      return;
    }
    for (int column = 0; column < numbersBelow.length; column++) {
      String cell = line.cell(column);
      if (numbersBelow[column] >= 0 && !isBlank(cell)) {
        numbersBelow[column] = style.isNumber(cell) ? numbersBelow[column] + 1 : -1;
      }
    }
  }

  /** A star or a range, as a release has them above plain numbers, is no unit. */
  private static boolean mayBeUnit(String cell) {
    return !isBlank(cell)
        && cell.codePoints()
            .anyMatch(
                sign ->
                    Character.isLetter(sign)
                        || sign == '%'
                        || Character.getType(sign) == Character.CURRENCY_SYMBOL);
  }

  private static boolean isBlank(String cell) {
    return NumberStyle.isMissing(cell) || MissingWords.isFiller(cell);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (first != null && holdsUnits(first)) {
      warnings.add(warning(first.number(), "has words where the other rows have numbers"));
    }
    nonRecords
        .dashes()
        .ifPresent(line -> warnings.add(warning(line, "has only dashes or the like")));
    nonRecords
        .totals()
        .ifPresent(line -> warnings.add(warning(line, "seems to add up the rows above")));
    return warnings;
  }

  private boolean holdsUnits(Line line) {
    return IntStream.range(0, numbersBelow.length).noneMatch(at -> style.isNumber(line.cell(at)))
        && IntStream.range(0, numbersBelow.length)
            .anyMatch(column -> numbersBelow[column] >= FEWEST_NUMBERS);
  }

  private static String warning(long line, String sign) {
    return "line %s %s, but counts as a row. If it is no record, remove it".formatted(line, sign);
  }
}
