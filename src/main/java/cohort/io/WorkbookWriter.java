package cohort.io;

import cohort.core.model.Refusal;
import cohort.data.Column;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;

/**
 * Writes a new workbook, a few rows at a time. It takes nothing from the source but its cells, and
 * it writes no formula. A cell becomes a number or a date only if nothing is lost by that.
 */
final class WorkbookWriter implements TableWriter.Sink {
  private static final int LONGEST_CELL = 32_767;

  /** Wide enough for a date with its time. A spreadsheet shows #### for one that does not fit. */
  private static final int DATE_WIDTH = 20 * 256;

  /** Three such columns fit across a printed page. */
  private static final int PAGED_WIDTH = 26 * 256;

  /** Excel allows a sheet little more than this many page breaks. */
  private static final int MOST_BREAKS = 1_023;

  /** Spreadsheets disagree about the days before March 1900, so those years stay text. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?!1900)(19|[2-9]\\d)\\d\\d-\\d\\d-\\d\\d( \\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?)?");

  private static final Pattern TIME = Pattern.compile("\\d{2,8}:[0-5]\\d:[0-5]\\d");
  private static final Pattern UNFIT_FOR_XML =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Shape shape;
  private final StreamedWorkbook workbook;
  private final CellStyle bold;
  private final CellStyle days;
  private final CellStyle moments;
  private final CellStyle times;
  private final BitSet widened = new BitSet();
  private SXSSFSheet sheet;
  private Row row;
  private int rowNumber;

  private WorkbookWriter(StreamedWorkbook workbook, Shape shape) {
    this.shape = shape;
    this.workbook = workbook;
    Font font = workbook.createFont();
    font.setBold(true);
    bold = workbook.createCellStyle();
    bold.setFont(font);
    days = workbook.style("yyyy-mm-dd");
    moments = workbook.style("yyyy-mm-dd hh:mm:ss");
    times = workbook.style("[hh]:mm:ss");
    start("Rows", shape.names());
  }

  static void write(OutputStream target, Shape shape, IOConsumer<TableWriter> rows)
      throws IOException {
    PoiCalls.silenceLog();
    try (StreamedWorkbook workbook = new StreamedWorkbook()) {
      TableWriter.fill(new WorkbookWriter(workbook, shape), rows);
      OutputStream out = new BufferedOutputStream(target, 1 << 16);
      workbook.write(out);
      out.flush();
    }
  }

  /** Refuses so many rows below a header, or so many columns, if no sheet can hold them. */
  static void checkRoom(long rows, int columns) {
    if (rows >= SheetRows.MOST_ROWS || columns > SheetRows.MOST_COLUMNS) {
      throw new Refusal(
          "A sheet holds at most %s rows and %s columns; write a .csv file instead.",
          SheetRows.MOST_ROWS, SheetRows.MOST_COLUMNS);
    }
  }

  private void start(String name, List<?> header) {
    checkRoom(0, header.size());
    sheet = workbook.createSheet(name);
    sheet.createFreezePane(0, 1);
    widened.clear();
    rowNumber = 0;
    row = sheet.createRow(0);
    for (int column = 0; column < header.size(); column++) {
      text(column, header.get(column).toString());
      row.getCell(column).setCellStyle(bold);
    }
  }

  private void nextRow() {
    checkRoom(++rowNumber, 0);
    row = sheet.createRow(rowNumber);
  }

  @Override
  public void row(Line line) {
    nextRow();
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
      row.createCell(column).setCellValue(number);
      return true;
    }
    if (mark == Line.Mark.VALUE && cell.matches("TRUE|FALSE")) {
      row.createCell(column).setCellValue(cell.equals("TRUE"));
      return true;
    }
    if (mark == Line.Mark.VALUE && TIME.matcher(cell).matches()) {
      Duration time = Duration.parse(cell.replaceFirst("(.*):(.*):(.*)", "PT$1H$2M$3S"));
      styled(column, (double) time.toSeconds() / DateUtil.SECONDS_PER_DAY, times);
      return true;
    }
    return DATE.matcher(cell).matches() && asDate(column, cell);
  }

  /** In a column of numbers 1.50 is 1.5. Among labels, 1.50 and 1e3 are only spelt like numbers. */
  private boolean keepsItsMeaning(int column, String cell, double number) {
    if (NumberStyle.isCode(cell) || cell.startsWith("+") || !UnitSigns.of(cell).isEmpty()) {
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
    styled(column, DateUtil.getExcelDate(date), timed ? moments : days);
    if (!widened.get(column)) {
      widened.set(column);
      sheet.setColumnWidth(column, DATE_WIDTH);
    }
  }

  private void styled(int column, double value, CellStyle style) {
    Cell cell = row.createCell(column);
    cell.setCellValue(value);
    cell.setCellStyle(style);
  }

  private void text(int column, String text) {
    // POI would write a question mark for each of these.
    String escaped =
        UNFIT_FOR_XML
            .matcher(text)
            .replaceAll(
                unfit -> String.format(Locale.ROOT, "_x%04X_", (int) unfit.group().charAt(0)));
    if (escaped.length() > LONGEST_CELL) {
      throw new Refusal(
          "Cell %s would have more than the %s characters that a sheet's cell holds; write a .csv"
              + " file instead.",
          SheetRows.place(rowNumber + 1L, column), LONGEST_CELL);
    }
    row.createCell(column).setCellValue(escaped);
  }

  @Override
  public void pagedSheet(String name, List<List<Object>> rows) {
    furtherSheet(name, rows);
    sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
    for (int column = 0; column < rows.get(0).size(); column++) {
      sheet.setColumnWidth(column, PAGED_WIDTH);
    }
    IntStream.range(1, rows.size() - 1)
        .filter(last -> !rows.get(last).get(0).equals(rows.get(last + 1).get(0)))
        .limit(MOST_BREAKS)
        .forEach(sheet::setRowBreak);
  }

  @Override
  public void furtherSheet(String name, List<List<Object>> rows) {
    start(name, rows.get(0));
    for (List<Object> cells : rows.subList(1, rows.size())) {
      nextRow();
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        if (cell instanceof Number number) {
          row.createCell(column).setCellValue(number.doubleValue());
        } else if (cell instanceof LocalDateTime date && date.getYear() > 1900) {
          date(column, date, !date.toLocalTime().equals(LocalTime.MIDNIGHT));
        } else if (!cell.equals("")) {
          text(column, cell.toString());
        }
      }
    }
  }
}
