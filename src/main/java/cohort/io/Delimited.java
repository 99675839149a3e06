package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** A delimited file: so many lines to pass over, perhaps a header, and then the rows. */
record Delimited(TextFile text, Splitter splitter, TableLayout layout) implements Storage {

  @Override
  public Body.LeftOut read(Consumer<Line> rows) throws IOException {
    return text.read(lines -> split(new BufferedReader(lines, 1 << 16), rows));
  }

  private Body.LeftOut split(BufferedReader rest, Consumer<Line> rows) throws IOException {
    for (int line = 0; line < layout.above(); line++) {
      rest.readLine();
    }
    Body body = new Body(layout::mayBeNote, line -> rows.accept(fitted(line)));
    splitter.split(
        rest,
        counted -> {
          Line line = counted.below(layout.above());
          if (counted.number() == 1 && layout.isNamed()) {
            layout.guard().ifPresent(watch -> watch.checkQuotes(line));
          } else if (line.isEmpty()) {
            body.skip(1);
          } else {
            body.take(line);
          }
          return true;
        });
    return body.end();
  }

  /** The same layout, read with the blanks around the cells where that is safe. */
  Delimited keepingBlanks() throws IOException {
    return new Delimited(text, splitter.keepingBlanks(text.head()), layout);
  }

  /** Delimiters after the last cell are harmless; any other difference in length is not. */
  private Line fitted(Line line) {
    String[] cells = line.cells();
    int width = layout.names().size();
    long number = line.number();
    if (cells.length < width) {
      throw new Fault(
          "Line %s has %s instead of %s, and ends before column '%s'; complete or remove that"
              + " line.",
          number,
          Fault.plain(Numbers.count(cells.length, "cell")),
          width,
          Fault.plain(layout.names().get(cells.length)));
    }
    for (int column = width; column < cells.length; column++) {
      if (!cells[column].isBlank()) {
        throw new Fault(
            "Line %s has %s cells instead of %s, with '%s' in column %s; put quotes around any cell"
                + " that holds the delimiter%s.%s",
            number,
            cells.length,
            width,
            cells[column],
            column + 1,
            new Advice(", or check -delimiter"),
            Fault.plain(layout.isNamed() ? " If the header lacks a name, add it." : ""));
      }
    }
    layout.guard().ifPresent(watch -> watch.checkRow(line));
    return cells.length == width ? line : new Line(number, Arrays.copyOf(cells, width), 1);
  }

  @Override
  public String describe() {
    return text.describe()
        + "; "
        + (layout.names().size() == 1 ? "one column" : "separated by " + splitter.describe())
        + (layout.numbers() == NumberStyle.COMMA ? ", decimal commas" : "")
        + layout.describe("line");
  }

  @Override
  public boolean needsByteOrderMark() {
    return text.needsByteOrderMark();
  }
}
