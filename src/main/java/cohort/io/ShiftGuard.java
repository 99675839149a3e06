package cohort.io;

import cohort.core.model.Advice;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Watches the lines of personal data for signs that a value has slipped into another column, where
 * it might be released raw. What is usual in each column is learnt from the first lines. A slip
 * between two columns of words that leaves the number of cells right cannot be seen.
 */
final class ShiftGuard {
  private static final double NEARLY_ALL = 0.8;

  private final char delimiter;
  private final boolean quotesTrusted;
  private final int usualCells;
  private final Set<String> header;
  private final int[] ofNumbers;
  private final int[] ofWords;

  /** {@code header} is empty if there is none. Quotes are trusted if the user named them. */
  ShiftGuard(List<String> header, List<Line> body, char delimiter, boolean quotesTrusted) {
    this.delimiter = delimiter;
    this.quotesTrusted = quotesTrusted;
    usualCells = Sniffer.usualWidth(body);
    this.header =
        header.stream()
            .map(ShiftGuard::folded)
            .filter(FirstLine::isWord)
            .collect(Collectors.toSet());
    ofNumbers = columnsOf(body, usualCells, FirstLine::isNumberOrDate);
    ofWords = columnsOf(body, usualCells, FirstLine::isWord);
  }

  private static String folded(String cell) {
    return cell.strip().toLowerCase(Locale.ROOT);
  }

  private static int[] columnsOf(List<Line> body, int width, Predicate<String> test) {
    return IntStream.range(0, width)
        .filter(column -> FirstLine.share(body, column, test) >= NEARLY_ALL)
        .toArray();
  }

  /** A quote that opens by mistake and closes lines later takes whole records into one cell. */
  void checkQuotes(Line line) {
    for (int column = 0; !quotesTrusted && column < line.cells().length; column++) {
      String cell = line.cells()[column];
      if (cell.indexOf('\n') >= 0 && holdsRecords(cell)) {
        throw new Fault(
            "Line %s opens a quote in column %s that seems to swallow the next record; remove"
                + " it%s.",
            line.number(),
            column + 1,
            new Advice(", or give -quote double if the cell really has several lines"));
      }
    }
  }

  private boolean holdsRecords(String cell) {
    long breaks = Math.max(1, cell.lines().filter(part -> !part.isBlank()).count() - 1);
    return usualCells > 1
        && cell.chars().filter(mark -> mark == delimiter).count() >= breaks * (usualCells - 1);
  }

  /** Checks a row that has a cell for each column, and perhaps empty ones after them. */
  void checkRow(Line line) {
    if (line.cells().length != usualCells) {
      // With an empty last cell, one delimiter too many moves values and seems to lose none.
      throw new Fault(
          "Line %s has %s cells where most lines have %s, so its values may stand in the wrong"
              + " columns; put quotes around any cell that holds the delimiter, or remove the"
              + " delimiters at the end.",
          line.number(), line.cells().length, usualCells);
    }
    checkQuotes(line);
    if (repeatsHeader(line)) {
      throw new Fault(
          "Line %s looks like another header, below which the columns may differ; put them in one"
              + " order, and remove that line.",
          line.number());
    }
    checkPlaces(line);
  }

  private boolean repeatsHeader(Line line) {
    Set<String> found = new HashSet<>();
    int others = 0;
    for (int column = 0; column < usualCells && 2 * others < usualCells; column++) {
      String cell = folded(line.cells()[column]);
      others += header.contains(cell) && found.add(cell) ? 0 : 1;
    }
    return 2 * others < usualCells;
  }

  private void checkPlaces(Line line) {
    for (int numeric : ofNumbers) {
      if (FirstLine.isWord(line.cell(numeric))) {
        for (int wordy : ofWords) {
          if (FirstLine.isNumberOrDate(line.cell(wordy))) {
            throw new Fault(
                "Line %s has a word among the numbers of column %s and a number among the words of"
                    + " column %s, so its values seem to have shifted; correct or remove that"
                    + " line.",
                line.number(), numeric + 1, wordy + 1);
          }
        }
      }
    }
  }
}
