package cohort.io;

import cohort.core.model.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A delimited file: so many lines to pass over, perhaps a header, and then the rows. */
record Delimited(
    Splitter splitter,
    NumberStyle numbers,
    int skipped,
    boolean header,
    List<String> names,
    Optional<ShiftGuard> guard)
    implements TextFormat {
  @Override
  public long read(Reader text, Consumer<Line> rows) throws IOException {
    BufferedReader rest = new BufferedReader(text, 1 << 16);
    for (int line = 0; line < skipped; line++) {
      rest.readLine();
    }
    Body body = new Body(rows);
    splitter.split(rest, body::take);
    return body.emptyBeforeLastRow;
  }

  /** Passes on the lines below the header, and counts the empty ones. */
  private final class Body {
    private final Consumer<Line> rows;
    private boolean awaitsHeader = header;
    private long empty;

    /** Empty lines at the very end are not worth a mention. */
    private long emptyBeforeLastRow;

    Body(Consumer<Line> rows) {
      this.rows = rows;
    }

    /** Always true, which asks for the next line. */
    boolean take(Line line) {
      if (line.isEmpty()) {
        empty++;
      } else if (awaitsHeader) {
        awaitsHeader = false;
        guard.ifPresent(watch -> watch.checkQuotes(line, line.number() + skipped));
      } else {
        emptyBeforeLastRow = empty;
        rows.accept(fitted(line));
      }
      return true;
    }
  }

  /** The same layout, read with the blanks around the cells where that is safe. */
  Delimited keepingBlanks(String head) {
    return new Delimited(splitter.keepingBlanks(head), numbers, skipped, header, names, guard);
  }

  /** Delimiters after the last cell are harmless; any other difference in length is not. */
  private Line fitted(Line line) {
    String[] cells = line.cells();
    int width = names.size();
    long number = line.number() + skipped;
    if (cells.length < width) {
      throw new Fault(
          "Line %s has %s instead of %s, and ends before column '%s'; complete or remove that"
              + " line.",
          number,
          Fault.plain(Numbers.count(cells.length, "cell")),
          width,
          Fault.plain(names.get(cells.length)));
    }
    for (int column = width; column < cells.length; column++) {
      if (!cells[column].isBlank()) {
        throw new Fault(
            "Line %s has %s cells instead of %s, with '%s' in column %s; put quotes around any cell"
                + " that holds the delimiter, or check -delimiter.%s",
            number,
            cells.length,
            width,
            cells[column],
            column + 1,
            Fault.plain(header ? " If the header lacks a name, add it." : ""));
      }
    }
    guard.ifPresent(watch -> watch.checkRow(line, number));
    return new Line(number, cells.length == width ? cells : Arrays.copyOf(cells, width), 1);
  }

  @Override
  public String describe() {
    return (names.size() == 1 ? "one column" : "separated by " + splitter.describe())
        + (numbers == NumberStyle.COMMA ? ", decimal commas" : "")
        + (skipped > 0
            ? ", " + Numbers.count(skipped, "line") + " above the table passed over"
            : "")
        + (header ? ", a header" : ", no header");
  }

  @Override
  public boolean isNamed() {
    return header;
  }

  @Override
  public char delimiter() {
    return splitter.delimiter();
  }
}
