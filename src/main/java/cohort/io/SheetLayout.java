package cohort.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table lies on a sheet, and how its values become text. Titles and headers are found by
 * the same rules as in delimited text.
 *
 * @param left how many columns stand to its left
 * @param timed the columns in which midnight is shown, since other dates there have a time of day
 */
record SheetLayout(TableLayout table, int left, Set<Integer> timed) {

  private static final Pattern TIMED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d .*");

  /** The columns from {@code left} up to, but not including, {@code right}. */
  private record Span(int left, int right) {
    static Span of(List<Line> rows) {
      return new Span(
          rows.stream().mapToInt(SheetLayout::firstFilled).min().orElse(0),
          rows.stream().mapToInt(row -> row.cells().length).max().orElse(0));
    }

    int width() {
      return right - left;
    }

    Line cut(Line row) {
      return SheetLayout.cut(row, left, width());
    }
  }

  static SheetLayout of(List<Line> rows, ReadOptions options, Optional<List<String>> personal) {
    int titles = options.skip().isPresent() ? 0 : titles(rows);
    List<Line> below = rows.subList(titles, rows.size());
    // A note may stand in any column, like a title.
    Span all = Span.of(below);
    int count = TableLayout.withoutNote(below.stream().map(all::cut).toList(), all.width()).size();
    Span span = Span.of(below.subList(0, count));
    List<Line> body = below.stream().limit(count).map(span::cut).toList();
    return new SheetLayout(
        TableLayout.of(
            new TableLayout.Head(body, titles > 0, span.width(), TableLayout.CELLS),
            options,
            personal),
        span.left,
        IntStream.range(0, span.width())
            .filter(column -> body.stream().anyMatch(row -> isTimed(row, column)))
            .boxed()
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** A title may stand in any column, so a row with one cell does not show where the table is. */
  private static int titles(List<Line> rows) {
    List<Line> several = rows.stream().filter(row -> !isLone(row)).toList();
    Span span = Span.of(several.isEmpty() ? rows : several);
    List<Line> lines = new ArrayList<>();
    for (Line row : rows) {
      // Above a table of two columns whose first has no name, the header is one cell too.
      boolean mayBeHeader = span.width() == 2 && row.cells().length == span.right;
      lines.add(isLone(row) && !mayBeHeader ? cut(row, firstFilled(row), 1) : span.cut(row));
    }
    return TableLayout.titles(lines, several.isEmpty() ? 1 : span.width());
  }

  static int firstFilled(Line row) {
    int column = 0;
    while (row.cells()[column].isEmpty()) {
      column++;
    }
    return column;
  }

  static boolean isLoneText(Line row) {
    return isLone(row) && row.mark(row.cells().length - 1) == Line.Mark.TEXT;
  }

  private static boolean isLone(Line row) {
    return firstFilled(row) == row.cells().length - 1;
  }

  private static boolean isTimed(Line row, int column) {
    return row.mark(column) == Line.Mark.VALUE && TIMED.matcher(row.cell(column)).matches();
  }

  /** So many of a row's cells from a column on, with empty ones for those that it lacks. */
  static Line cut(Line row, int left, int width) {
    String[] cells = new String[width];
    Line.Mark[] marks = new Line.Mark[width];
    for (int column = 0; column < width; column++) {
      cells[column] = left + column < row.cells().length ? row.cells()[left + column] : "";
      marks[column] = row.mark(left + column);
    }
    return new Line(row.number(), cells, 1, marks);
  }

  /** Whether a row of the sheet could be part of a note, which may lie beside the table too. */
  boolean mayBeNote(Line row) {
    int from = Math.min(firstFilled(row), left);
    return table.mayBeNote(
        cut(row, from, Math.max(row.cells().length - from, table.names().size())));
  }

  /** A row of the sheet as a row of the table. */
  Line fitted(Line row) {
    int first = firstFilled(row);
    if (first < left || row.cells().length > left + table.names().size()) {
      throw new Fault(
          "Cell %s lies beside the table; give its column a name in the header, or empty it.",
          Fault.plain(
              SheetRows.place(row.number(), first < left ? first : row.cells().length - 1)));
    }
    Line line = cut(row, left, table.names().size());
    String[] cells = line.cells();
    for (int column = 0; column < cells.length; column++) {
      if (line.mark(column) == Line.Mark.VALUE && cells[column].indexOf(':') < 0) {
        boolean midnight = timed.contains(column) && cells[column].indexOf('-') == 4;
        cells[column] =
            midnight
                ? cells[column] + " 00:00:00"
                : cells[column].replace('.', table.numbers().mark());
      }
    }
    table.guard().ifPresent(watch -> watch.checkRow(line));
    return line;
  }
}
