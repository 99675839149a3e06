package cohort.io;

import cohort.data.Column;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes rows as ARFF if the name ends in .arff, and otherwise as delimited text. */
public final class TableWriter {
  private final Writer out;
  private final boolean arff;
  private final char delimiter;
  private final NumberStyle numbers;
  private final List<Declaration> columns;
  private final List<Set<String>> categories;
  private final boolean declared;
  private final Set<Integer> asWritten;

  /** Produces the rows. */
  @FunctionalInterface
  public interface Rows {
    void writeTo(TableWriter writer) throws IOException;
  }

  private TableWriter(Writer out, String name, Shape shape) {
    this.out = out;
    arff = name.endsWith(".arff");
    delimiter =
        arff
            ? ','
            : name.endsWith(".tsv")
                ? '\t'
                : name.endsWith(".csv") && shape.delimiter() == '\t'
                    ? shape.numbers().usualDelimiter()
                    : shape.delimiter();
    numbers = shape.numbers();
    columns = shape.header().columns();
    categories = columns.stream().map(column -> Set.copyOf(column.categories())).toList();
    declared = shape.declared();
    asWritten = shape.asWritten();
  }

  public static void write(Path target, Shape shape, Rows rows) throws IOException {
    SafeFile.writeText(
        target,
        out -> {
          TableWriter writer =
              new TableWriter(
                  out,
                  target.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", ""),
                  shape);
          if (writer.arff) {
            out.write(shape.header().text());
          } else {
            out.write(shape.marked() ? "\uFEFF" : "");
            writer.row(shape.names().toArray(String[]::new), 1);
          }
          try {
            rows.writeTo(writer);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Writes a line's cells followed by some more. */
  public void row(Line line, String... added) {
    String[] cells = Arrays.copyOf(line.cells(), line.cells().length + added.length);
    System.arraycopy(added, 0, cells, line.cells().length, added.length);
    row(cells, line.weight());
  }

  public void row(String[] cells, double weight) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < cells.length; column++) {
      text.append(arff ? forArff(cells[column], column) : forSpreadsheet(cells[column]))
          .append(delimiter);
    }
    text.setLength(text.length() - 1);
    try {
      out.append(text).append(arff && weight != 1 ? ",{" + weight + "}\n" : "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String forArff(String cell, int place) {
    Column.Kind kind = columns.get(place).kind();
    if (!declared && kind == Column.Kind.CATEGORY) {
      return categories.get(place).contains(cell.strip()) ? ArffSyntax.quote(cell.strip()) : "?";
    }
    if (isMissing(cell, place)) {
      return "?";
    }
    // Long identifiers and leading zeros would not survive being read as numbers.
    return kind == Column.Kind.NUMBER
            && !declared
            && !cell.chars().allMatch(digit -> digit >= '0' && digit <= '9')
        ? NumberStyle.POINT.write(numbers.parse(cell.strip()))
        : ArffSyntax.quote(kind == Column.Kind.DATE ? cell.strip() : cell);
  }

  private boolean isMissing(String cell, int place) {
    if (cell.isEmpty()) {
      return !declared || columns.get(place).kind() != Column.Kind.TEXT;
    }
    return (declared || asWritten.contains(place))
        ? cell.equals("?")
        : NumberStyle.isMissing(cell.strip());
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  private String forSpreadsheet(String cell) {
    String bare = cell.strip();
    boolean formula =
        bare.length() > 1
            && "=+-@".indexOf(bare.charAt(0)) >= 0
            && !numbers.isNumber(bare)
            && !NumberStyle.isNumberInAnyStyle(bare);
    String text = formula ? "'" + cell : cell;
    boolean quoted =
        bare.length() < cell.length()
            || text.indexOf(delimiter) >= 0
            || text.indexOf('"') >= 0
            || text.indexOf('\n') >= 0
            || text.indexOf('\r') >= 0;
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
