package cohort.io;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the lines that stand above a table. */
final class TitleLines {
  private static final int MOST_TITLE_LINES = 30;

  /** What stands for a number in an anonymised table, such as *, 476**, [30, 39] or 30-39. */
  private static final Pattern GENERALISED =
      Pattern.compile("\\d*\\*+|[\\[(\\]][-\\d.]+[,;][-\\d.,\\s]+[\\])\\[]|\\d+-\\d+");

  private TitleLines() {}

  /** A title has few cells and is mostly words. A line that might be data is never passed over. */
  static int count(List<Line> lines, int width) {

    int first = setOffByEmptyLine(lines, width);
    while (first < Math.min(MOST_TITLE_LINES, lines.size() - 1)) {
      Line line = lines.get(first);
      List<String> filled = filled(line);
      boolean wordy =
          2 * filled.stream().filter(NumberStyle::isNumberInAnyStyle).count()
              < Math.max(1, filled.size());
      boolean aboveHeader =
          Headers.isAllWordsOverNumbers(lines.subList(first + 1, lines.size()), width);
      boolean lone = filled.size() == 1 && wordy && (width > 2 || line.cells().length < width);
      boolean misfit =
          wordy
              && Math.abs(line.cells().length - width) > 1
              && Headers.hasHeaderBelow(lines, first, width);
      if (!(aboveHeader && (wordy || line.cells().length != width)) && !lone && !misfit) {
        break;
      }
      if (aboveHeader && isHeaderAboveRow(line, lines.get(first + 1), width)) {
        break;
      }
      first++;
    }
    return first;
  }

  /**
   * How many lines of few cells an empty line sets off from a clear header, such as "Year: 2024".
   */
  private static int setOffByEmptyLine(List<Line> lines, int width) {
    long fullest = 0;
    for (int next = 1; next < Math.min(MOST_TITLE_LINES, lines.size() - 1); next++) {
      fullest = Math.max(fullest, filled(lines.get(next - 1)).size());
      if (lines.get(next).number() > lines.get(next - 1).number() + 1
          && filled(lines.get(next)).size() > fullest
          && Headers.isAllWordsOverNumbers(lines.subList(next, lines.size()), width)) {
        return next;
      }
    }
    return 0;
  }

  private static List<String> filled(Line line) {
    return Arrays.stream(line.cells()).map(String::strip).filter(cell -> !cell.isEmpty()).toList();
  }

  /**
   * Passing over the true header would make column names of the first record. Two lines that could
   * both be the header are refused, unless the second has a cell of an anonymised row.
   */
  private static boolean isHeaderAboveRow(Line title, Line next, int width) {
    if (width > 1
        && title.cells().length == width
        && Arrays.stream(title.cells())
            .map(String::strip)
            .noneMatch(cell -> cell.isEmpty() || NumberStyle.isNumberInAnyStyle(cell))) {
      if (Arrays.stream(next.cells()).map(String::strip).anyMatch(GENERALISED.asMatchPredicate())) {
        return true;
      }
      throw new Fault(
          "Lines %s and %s both look like the header; give -skip %s if the first is a title, or"
              + " else remove or correct the second.",
          title.number(), next.number(), next.number() - 1);
    }
    return false;
  }
}
