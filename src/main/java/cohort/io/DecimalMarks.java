package cohort.io;

import cohort.core.model.Advice;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Collects the evidence for a file's decimal mark. A cell such as 0.5 or 1,25 has only one reading,
 * and one such as 1.200 has two.
 */
final class DecimalMarks {
  private final char delimiter;

  /** The cells that only a decimal point explains, less those that only a comma does. */
  private long balance;

  /** By column, the first cell that has two readings. */
  private final Map<Integer, Fault> doubts = new HashMap<>();

  private final Map<Integer, Fault> doubtsBesideWholeNumbers = new HashMap<>();
  private final BitSet withWholeNumbers = new BitSet();

  DecimalMarks(char delimiter) {
    this.delimiter = delimiter;
  }

  /** The style that some lines favour. Without any evidence it is the point. */
  static NumberStyle favoured(List<Line> lines) {
    DecimalMarks marks = new DecimalMarks(',');
    for (Line line : lines) {
      for (int column = 0; column < line.cells().length; column++) {
        marks.see(line, column);
      }
    }
    return marks.balance < 0 ? NumberStyle.COMMA : NumberStyle.POINT;
  }

  /** A workbook's own numbers have no mark, so they say nothing about those in its texts. */
  void see(Line line, int column) {
    if (line.mark(column) == Line.Mark.VALUE) {
      return;
    }
    String cell = line.cell(column);
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      withWholeNumbers.set(
          column, withWholeNumbers.get(column) || NumberStyle.POINT.isNumber(cell));
      return;
    }
    boolean point = NumberStyle.POINT.isNumber(cell);
    boolean comma = NumberStyle.COMMA.isNumber(cell);
    balance += (point ? 1 : 0) - (comma ? 1 : 0);
    // A column of 1.200 and 3.417 is most likely measured to three places. Beside 950 it may as
    // well count thousands. Between commas that needs a further sign: a program that writes 950
    // without decimals would write 1.2 and not 1.200.
    boolean always = cell.contains(",") || delimiter == ';';
    if (point && comma && (always || delimiter != ',' || cell.endsWith("0"))) {
      (always ? doubts : doubtsBesideWholeNumbers)
          .computeIfAbsent(column, key -> twoWays(line, column));
    }
  }

  private static Fault twoWays(Line line, int column) {
    return new Fault(
        "Line %s has '%s' in column %s, where the mark may set off thousands or decimals; %s.",
        line.number(),
        line.cell(column),
        column + 1,
        new Advice(
            "give -decimal point or -decimal comma",
            "remove any marks between thousands, or add a decimal"));
  }

  boolean isSettled() {
    return balance != 0;
  }

  /** The fault of a column whose numbers have two readings, if nothing has settled the mark. */
  Optional<Fault> doubt(int column) {
    Fault lesser = withWholeNumbers.get(column) ? doubtsBesideWholeNumbers.get(column) : null;
    return Optional.ofNullable(doubts.containsKey(column) ? doubts.get(column) : lesser)
        .filter(fault -> !isSettled());
  }
}
