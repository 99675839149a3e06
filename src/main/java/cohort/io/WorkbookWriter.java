package cohort.io;

import cohort.core.model.Refusal;
import cohort.data.Column;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a new workbook, a few rows at a time. It takes nothing from the source but its cells, and
 * it writes no formula. A cell becomes a number or a date only if nothing is lost by that.
 */
final class WorkbookWriter implements TableWriter.Sink {
  private static final int LONGEST_CELL = 32_767;
  private static final int ROWS_IN_MEMORY = 1_000;

  /** Wide enough for a date with its time. A spreadsheet shows #### for one that does not fit. */
  private static final int DATE_WIDTH = 20;

  /** Spreadsheets disagree about the days before March 1900, so those years stay text. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?!1900)(19|[2-9]\\d)\\d\\d-\\d\\d-\\d\\d( \\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?)?");

  private static final Pattern TIME = Pattern.compile("\\d{2,8}:[0-5]\\d:[0-5]\\d");
  private static final Pattern UNFIT_FOR_XML =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Shape shape;
  private final org.dhatim.fastexcel.Workbook workbook;
  private final OutputStream out;
  private Worksheet sheet;
  private int row;

  WorkbookWriter(OutputStream target, Shape shape) {
    this.shape = shape;
    out = new BufferedOutputStream(target, 1 << 16);
    workbook = new org.dhatim.fastexcel.Workbook(out, "Cohort", null);
    sheet = start("Rows", shape.names());
  }

  /** Refuses so many rows below a header, or so many columns, if no sheet can hold them. */
  static void checkRoom(long rows, int columns) {
    if (rows >= SheetRows.MOST_ROWS || columns > SheetRows.MOST_COLUMNS) {
      throw new Refusal(
          "A sheet holds at most %s rows and %s columns; write a .csv file instead.",
          SheetRows.MOST_ROWS, SheetRows.MOST_COLUMNS);
    }
  }

  private Worksheet start(String name, List<?> header) {
    checkRoom(0, header.size());
    sheet = workbook.newWorksheet(name);
    row = 0;
    for (int column = 0; column < header.size(); column++) {
      text(column, header.get(column).toString());
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    return sheet;
  }

  @Override
  public void row(Line line) throws IOException {
    checkRoom(++row, 0);
    for (int column = 0; column < line.cells().length; column++) {
      String cell = line.cells()[column];
      Line.Mark mark = line.mark(column);
      if (cell.isEmpty() || (mark == Line.Mark.MISSING && cell.equals("?"))) {
        continue;
      }
      if (isText(column, mark) || !asValue(column, cell.strip(), mark)) {
        text(column, cell);
      }
    }
    if (row % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }

  private boolean isText(int column, Line.Mark mark) {
    return switch (mark) {
      case TEXT, VERBATIM -> true;
      case VALUE -> false;
      case PLAIN, MISSING -> shape.textNumerals().contains(column);
    };
  }

  /** Writes a cell as a number, a date or a truth value, and says whether it is one. */
  private boolean asValue(int column, String cell, Line.Mark mark) {
    double number = shape.numbers().parse(cell);
    if (Double.isFinite(number) && keepsItsMeaning(column, cell, number)) {
      sheet.value(row, column, BigDecimal.valueOf(number).stripTrailingZeros());
      return true;
    }
    if (mark == Line.Mark.VALUE && cell.matches("TRUE|FALSE")) {
      sheet.value(row, column, cell.equals("TRUE"));
      return true;
    }
    if (mark == Line.Mark.VALUE && TIME.matcher(cell).matches()) {
      Duration time = Duration.parse(cell.replaceFirst("(.*):(.*):(.*)", "PT$1H$2M$3S"));
      sheet.value(row, column, (double) time.toSeconds() / Duration.ofDays(1).toSeconds());
      sheet.style(row, column).format("[hh]:mm:ss").set();
      return true;
    }
    return DATE.matcher(cell).matches() && asDate(column, cell);
  }

  /** In a column of numbers 1.50 is 1.5. Among labels, 1.50 and 1e3 are only spelt like numbers. */
  private boolean keepsItsMeaning(int column, String cell, double number) {
    if (CodeDetector.isCode(cell) || cell.startsWith("+") || !UnitSigns.of(cell).isEmpty()) {
      return false;
    }
    return shape.header().columns().get(column).kind() == Column.Kind.NUMBER
        || shape.numbers().write(number).equals(cell);
  }

  private boolean asDate(int column, String cell) {
    try {
      date(
          column,
          LocalDateTime.parse(cell.contains(" ") ? cell.replace(' ', 'T') : cell + "T00:00"),
          cell.contains(" "));
      return true;
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  private void date(int column, LocalDateTime date, boolean timed) {
    Duration since = Duration.between(CellStyles.DAY_ZERO.atStartOfDay(), date);
    sheet.value(row, column, (double) since.toMillis() / Duration.ofDays(1).toMillis());
    sheet.style(row, column).format(timed ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd").set();
    sheet.width(column, DATE_WIDTH);
  }

  private void text(int column, String text) {
    if (text.length() > LONGEST_CELL) {
      throw new Refusal(
          "Cell %s would have more than the %s characters that a sheet's cell holds; write a .csv"
              + " file instead.",
          SheetRows.place(row + 1L, column), LONGEST_CELL);
    }
    // Unlike a shared string, this is not kept until the end.
    sheet.inlineString(
        row,
        column,
        UNFIT_FOR_XML
            .matcher(text)
            .replaceAll(
                unfit -> String.format(Locale.ROOT, "_x%04X_", (int) unfit.group().charAt(0))));
  }

  @Override
  public void furtherSheet(String name, List<List<Object>> rows) throws IOException {
    sheet.finish();
    start(name, rows.get(0));
    for (List<Object> cells : rows.subList(1, rows.size())) {
      checkRoom(++row, 0);
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell instanceof LocalDateTime date && date.getYear() > 1900) {
          date(column, date, !date.toLocalTime().equals(LocalTime.MIDNIGHT));
        } else if (!cell.equals("")) {
          text(column, cell.toString());
        }
      }
    }
  }

  void finish() throws IOException {
    workbook.finish();
    out.flush();
  }
}
