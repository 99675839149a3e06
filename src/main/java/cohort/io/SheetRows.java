package cohort.io;

import cohort.core.model.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * Makes rows of the cells that one pass over a sheet finds. Rows count from 1 and columns from 0. A
 * row's cells start at column A and end at its last value.
 */
final class SheetRows {
  static final int MOST_ROWS = 1_048_576;
  static final int MOST_COLUMNS = 16_384;

  /** A cell far to the right costs the file a few bytes, and the reader all the cells before it. */
  static final long MOST_CELLS = 50_000_000;

  private static final long MOST_CHARACTERS = 1_000_000_000;

  /** Nothing can be seen in a row of fewer points, or in a column of fewer characters. */
  static final double LEAST_HEIGHT = 2;

  static final double LEAST_WIDTH = 0.5;

  private final Input input;
  private final CellStyles styles;
  private final long skipped;
  private final Predicate<Line> receiver;
  private final String[] cells = new String[MOST_COLUMNS];
  private final Line.Mark[] marks = new Line.Mark[MOST_COLUMNS];
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledRows = new BitSet();
  private final BitSet filledColumns = new BitSet();
  private final Map<Integer, BitSet> totals = new TreeMap<>();

  /** For each column, the first row whose formula has a 0 that may only stand in for its value. */
  private final Map<Integer, Integer> doubtfulZeros = new TreeMap<>();

  private final BitSet computedColumns = new BitSet();
  private String uncomputed = "";
  private int row;
  private int column = -1;
  private int width;
  private long rowCharacters;
  private long allCells;
  private long allCharacters;
  private long errors;
  private String firstError = "";
  private long merged;
  private int firstTotals;
  private boolean commented;

  /** Ends a pass whose receiver wants no more rows, since a parser cannot be asked to stop. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The first {@code skipped} rows are not looked at. */
  SheetRows(Input input, CellStyles styles, long skipped, Predicate<Line> receiver) {
    this.input = input;
    this.styles = styles;
    this.skipped = skipped;
    this.receiver = receiver;
  }

  void readFrom(Workbook workbook, Workbook.Tab tab) throws IOException {
    try {
      workbook.fill(tab, this);
      endRow();
    } catch (Enough enough) {
      // The rest of a column may yet show that its formulas were computed.
      doubtfulZeros.clear();
    }
  }

  /** Goes on to a cell, which must lie after the last one. */
  void moveTo(int nextRow, int nextColumn) {
    if (nextRow > MOST_ROWS || nextColumn >= MOST_COLUMNS) {
      throw tooLarge(input, nextRow > MOST_ROWS ? MOST_ROWS + " rows" : MOST_COLUMNS + " columns");
    }
    if (nextRow < row || (nextRow == row && nextColumn <= column)) {
      throw Workbook.damaged(input);
    }
    if (nextRow > row) {
      endRow();
    }
    row = nextRow;
    column = nextColumn;
  }

  private void endRow() {
    allCells += width;
    allCharacters += rowCharacters;
    if (allCells > MOST_CELLS || allCharacters > MOST_CHARACTERS) {
      throw tooLarge(
          input, allCells > MOST_CELLS ? MOST_CELLS + " cells" : MOST_CHARACTERS + " characters");
    }
    if (width > 0
        && !receiver.test(
            new Line(row, Arrays.copyOf(cells, width), 1, Arrays.copyOf(marks, width)))) {
      throw new Enough();
    }
    width = 0;
    rowCharacters = 0;
  }

  static Fault tooLarge(Input input, String limit) {
    return new Fault(
        "The sheet of '%s' has more than the limit of %s; remove any stray cells, or save it as"
            + " CSV.",
        input.shown(), Fault.plain(limit));
  }

  void number(int style, double value) {
    String code = styles.asCode(style, value);
    if (code != null) {
      put(code, code.chars().allMatch(Character::isDigit) ? Line.Mark.VALUE : Line.Mark.TEXT);
    } else if (Double.isFinite(value)) {
      put(styles.text(style, value), Line.Mark.VALUE);
    } else {
      put(String.valueOf(value), Line.Mark.VALUE);
    }
  }

  void truth(boolean value) {
    put(value ? "TRUE" : "FALSE", Line.Mark.VALUE);
  }

  void error(String text) {
    if (isRead() && errors++ == 0) {
      firstError = place(row, column);
    }
    put(text, Line.Mark.MISSING);
  }

  void put(String text, Line.Mark mark) {
    if (text.isBlank() || row <= skipped) {
      return;
    }
    filledRows.set(row);
    filledColumns.set(column);
    if (!isRead()) {
      firstTotals = firstTotals == 0 ? row : firstTotals;
      return;
    }
    rowCharacters += text.length();
    if (rowCharacters > CleanLines.LONGEST_LINE) {
      throw tooLarge(input, CleanLines.LONGEST_LINE + " characters in a row");
    }
    Arrays.fill(cells, width, column, "");
    Arrays.fill(marks, width, column, Line.Mark.PLAIN);
    cells[column] = text;
    marks[column] = mark;
    width = column + 1;
  }

  private boolean isRead() {
    BitSet total = totals.get(row);
    return row > skipped && (total == null || !total.get(column));
  }

  /** The cell has a formula and no value. */
  void formulaWithoutValue() {
    if (isRead() && uncomputed.isEmpty()) {
      uncomputed = place(row, column);
    }
  }

  /**
   * The cell has a formula that the file asks to have computed. Libraries that cannot compute write
   * 0 for each, so a column with any other result has real ones.
   */
  void formulaToCompute(boolean zero) {
    if (isRead() && zero) {
      doubtfulZeros.putIfAbsent(column, row);
    } else if (isRead()) {
      computedColumns.set(column);
    }
  }

  void checkComputed() {
    doubtfulZeros.forEach(
        (inColumn, inRow) -> {
          if (uncomputed.isEmpty() && !computedColumns.get(inColumn)) {
            uncomputed = place(inRow, inColumn);
          }
        });
    if (!uncomputed.isEmpty()) {
      throw new Fault(
          "Cell %s has a formula whose value was never computed; open the workbook in a"
              + " spreadsheet, recalculate it with Ctrl+Shift+Alt+F9 in Excel or Ctrl+Shift+F9 in"
              + " LibreOffice, and save it as .xlsx.",
          Fault.plain(uncomputed));
    }
  }

  void hideRow(int number) {
    hiddenRows.set(Math.max(0, Math.min(number, MOST_ROWS + 1)));
  }

  /** Hides or shows the columns from the first to the last. */
  void hideColumns(int first, int last, boolean hidden) {
    if (first >= 0 && first <= last && first < MOST_COLUMNS) {
      hiddenColumns.set(first, Math.min(last, MOST_COLUMNS) + 1, hidden);
    }
  }

  void merge(CellRangeAddress range) {
    merged += range.getLastRow() >= skipped ? 1 : 0;
  }

  /** The last row of this table holds its totals. It must be told before that row is read. */
  void endsInTotals(CellRangeAddress table) {
    totals
        .computeIfAbsent(table.getLastRow() + 1, unused -> new BitSet())
        .set(Math.max(0, table.getFirstColumn()), table.getLastColumn() + 1);
  }

  void comment() {
    commented = true;
  }

  boolean isCommented() {
    return commented;
  }

  /** What the rows that were read do not show. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (errors > 0) {
      warnings.add(
          "an error such as #DIV/0! is read as missing in %s, first in %s"
              .formatted(Numbers.count(errors, "cell"), firstError));
    }
    if (merged > 0) {
      warnings.add(
          "in %s of merged cells only the first has the value, and the others are missing"
              .formatted(Numbers.count(merged, "range")));
    }
    if (!hidden().isEmpty()) {
      warnings.add(
          "the sheet has hidden rows or columns, which are read and written like the others");
    }
    if (firstTotals > 0) {
      warnings.add(
          "row " + firstTotals + " is left out, as the workbook declares it a table's totals");
    }
    return warnings;
  }

  /** The hidden rows and the hidden columns that have values, in words. */
  List<String> hidden() {
    hiddenRows.and(filledRows);
    hiddenColumns.and(filledColumns);
    List<String> hidden = new ArrayList<>();
    if (!hiddenRows.isEmpty()) {
      hidden.add(some(hiddenRows, "row", String.valueOf(hiddenRows.nextSetBit(0))));
    }
    if (!hiddenColumns.isEmpty()) {
      hidden.add(some(hiddenColumns, "column", letters(hiddenColumns.nextSetBit(0))));
    }
    return hidden;
  }

  private static String some(BitSet all, String noun, String first) {
    return all.cardinality() == 1
        ? noun + " " + first
        : Numbers.count(all.cardinality(), noun) + " from " + noun + " " + first + " on";
  }

  /** A cell's name, such as B7. */
  static String place(long row, int column) {
    return letters(column) + row;
  }

  private static String letters(int column) {
    return CellReference.convertNumToColString(column);
  }
}
