package cohort.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;

/**
 * One pass over the cells of a sheet. A row's cells start at column A and end at its last value.
 */
final class SheetRows {
  static final int MOST_ROWS = 1_048_576;
  static final int MOST_COLUMNS = 16_384;

  /** A cell far to the right costs the file a few bytes, and the reader all the cells before it. */
  static final long MOST_CELLS = 50_000_000;

  private static final int LETTERS = 26;

  private final Input input;
  private final List<String> strings;
  private final CellStyles styles;
  private final long skipped;
  private final String[] cells = new String[MOST_COLUMNS];
  private final Line.Mark[] marks = new Line.Mark[MOST_COLUMNS];
  private int row;
  private int column;
  private int width;
  private long rowCharacters;
  private long allCells;
  private long allCharacters;
  private long errors;
  private String firstError = "";
  private long merged;
  private boolean hides;

  /**
   * What a sheet has besides its values.
   *
   * @param firstError the place of the first error cell, such as B7
   * @param merged how many ranges of cells are merged
   * @param hides whether any rows or columns are hidden
   */
  record Extras(long errors, String firstError, long merged, boolean hides) {}

  /** The first {@code skipped} rows are not looked at. */
  SheetRows(Input input, List<String> strings, CellStyles styles, long skipped) {
    this.input = input;
    this.strings = strings;
    this.styles = styles;
    this.skipped = skipped;
  }

  void read(XmlPart part, Predicate<Line> receiver) throws XMLStreamException {
    while (part.nextWithin(0)) {
      // Drawings have elements called "row" too, but further down.
      if (part.is("row") && part.depth() == 3) {
        readRow(part);
        if (width > 0
            && !receiver.test(
                new Line(row, Arrays.copyOf(cells, width), 1, Arrays.copyOf(marks, width)))) {
          return;
        }
      } else if (part.is("col")) {
        hides |= part.isSet("hidden");
      } else if (part.is("mergeCell")) {
        merged += number(part.attribute("ref").replaceFirst("^.*\\D", "")) > skipped ? 1 : 0;
      }
    }
  }

  Extras extras() {
    return new Extras(errors, firstError, merged, hides);
  }

  private void readRow(XmlPart part) throws XMLStreamException {
    String stated = part.attribute("r");
    int next = stated.isEmpty() ? row + 1 : number(stated);
    if (next <= row) {
      throw Workbook.damaged(input);
    }
    if (next > MOST_ROWS) {
      throw beyond(MOST_ROWS + " rows");
    }
    row = next;
    column = -1;
    width = 0;
    rowCharacters = 0;
    boolean hidden = part.isSet("hidden");
    int depth = part.depth();
    while (part.nextWithin(depth)) {
      if (part.is("c") && row > skipped) {
        readCell(part);
      }
    }
    hides |= hidden && width > 0;
    allCells += width;
    allCharacters += rowCharacters;
    if (allCells > MOST_CELLS || allCharacters > Workbook.MOST_BYTES) {
      throw beyond(
          allCells > MOST_CELLS ? MOST_CELLS + " cells" : Workbook.MOST_BYTES + " characters");
    }
  }

  private Fault beyond(String limit) {
    return tooLarge(input, limit);
  }

  static Fault tooLarge(Input input, String limit) {
    return new Fault(
        "The sheet of '%s' has more than the limit of %s; remove any stray cells, or save it as"
            + " CSV.",
        input.shown(), Fault.plain(limit));
  }

  private void readCell(XmlPart part) throws XMLStreamException {
    moveTo(part.attribute("r"));
    String type = part.attribute("t");
    String style = part.attribute("s");
    String value = null;
    boolean formula = false;
    int depth = part.depth();
    while (part.nextWithin(depth)) {
      if (part.is("v")) {
        value = part.text();
      } else if (part.is("is")) {
        value = part.richText();
        type = "inlineStr";
      } else {
        formula |= part.is("f");
      }
    }
    if (value != null && !value.isBlank()) {
      store(type, style, value);
    } else if (formula && (value == null || !type.endsWith("tr"))) {
      // Only a formula of type "str" or "inlineStr" can have the empty text as its result.
      throw new Fault(
          "Cell %s has a formula whose value was not saved; open the workbook in a spreadsheet and"
              + " save it, which computes the values.",
          Fault.plain(place(row, column)));
    }
  }

  private void moveTo(String reference) {
    int next = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && next <= MOST_COLUMNS;
        i++) {
      next = LETTERS * next + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    next = reference.isEmpty() ? column + 1 : next - 1;
    if (next <= column) {
      throw Workbook.damaged(input);
    }
    if (next >= MOST_COLUMNS) {
      throw beyond(MOST_COLUMNS + " columns");
    }
    column = next;
  }

  private void store(String type, String style, String value) {
    switch (type) {
      case "s" -> put(shared(number(value.strip())), Line.Mark.TEXT);
      case "inlineStr" -> put(value, Line.Mark.TEXT);
      case "str" -> put(XmlPart.unescaped(value), Line.Mark.TEXT);
      case "b" -> put(value.matches("0|false") ? "FALSE" : "TRUE", Line.Mark.VALUE);
      case "d" ->
          put(value.replaceFirst("(T00:00:00(\\.0+)?)?Z?$", "").replace('T', ' '), Line.Mark.VALUE);
      case "e" -> {
        firstError = errors++ == 0 ? place(row, column) : firstError;
        put(value, Line.Mark.MISSING);
      }
      case "", "n" -> putNumber(style.isEmpty() ? 0 : number(style), value.strip());
      default -> throw Workbook.damaged(input);
    }
  }

  private String shared(int index) {
    if (index < 0 || index >= strings.size()) {
      throw Workbook.damaged(input);
    }
    return strings.get(index);
  }

  private void putNumber(int style, String stored) {
    if (stored.charAt(0) != '0' && CodeDetector.isCode(stored)) {
      // Some programs store an identifier with more digits than a double holds.
      put(stored, Line.Mark.VALUE);
      return;
    }
    try {
      double value = Double.parseDouble(stored);
      put(Double.isFinite(value) ? styles.text(style, value) : stored, Line.Mark.VALUE);
    } catch (NumberFormatException e) {
      // Some programs write inf or nan here, which are read as in delimited text.
      put(stored, Line.Mark.TEXT);
    }
  }

  private void put(String text, Line.Mark mark) {
    if (text.isBlank()) {
      return;
    }
    rowCharacters += text.length();
    if (rowCharacters > CleanLines.LONGEST_LINE) {
      throw beyond(CleanLines.LONGEST_LINE + " characters in a row");
    }
    Arrays.fill(cells, width, column, "");
    Arrays.fill(marks, width, column, Line.Mark.PLAIN);
    cells[column] = text;
    marks[column] = mark;
    width = column + 1;
  }

  private int number(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw Workbook.damaged(input);
    }
  }

  /** A cell's name, such as B7, for a row from 1 and a column from 0. */
  static String place(long row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
      letters.append((char) ('A' + (rest - 1) % LETTERS));
    }
    return letters.reverse().append(row).toString();
  }
}
