package cohort.io;

import cohort.core.model.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;

/** Writes rows in the format that a file's name asks for: a workbook, ARFF or delimited text. */
public final class TableWriter {
  private static final Pattern NOT_WRITTEN =
      Pattern.compile("(?i).*\\.((xls[mb]?|ods|parquet|jsonl?|zip|shp|gpkg)(\\.gz)?|xlsx\\.gz)");

  private final Sink sink;

  /** Takes the rows in one format. */
  interface Sink {
    void row(Line line) throws IOException;

    /** A format that holds one table only leaves it out. */
    default void furtherSheet(String name, List<List<Object>> rows) throws IOException {}

    default void pagedSheet(String name, List<List<Object>> rows) throws IOException {}
  }

  private TableWriter(Sink sink) {
    this.sink = sink;
  }

  static boolean isWorkbook(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /** Refuses a name that promises a format which is not written. */
  public static void checkName(Path target) {
    if (NOT_WRITTEN.matcher(target.toString()).matches()) {
      throw new Refusal(
          "Cannot write the format of '%s'; end the name in .csv, .tsv, .arff, .xlsx or .geojson.",
          target);
    }
  }

  /** Refuses, before any long work, a surveyed file whose rows the target cannot hold. */
  public static void checkRoom(Path target, TableFile file) throws IOException {
    if (MapWriter.isMap(target)) {
      MapWriter.check(target, file);
    }
    if (isWorkbook(target)) {
      WorkbookWriter.checkRoom(file.rows(), file.names().size());
    }
  }

  /** Writes a file's own rows with added columns, which can also be a map. */
  public static void write(Path target, TableFile source, Shape shape, IOConsumer<TableWriter> rows)
      throws IOException {
    if (MapWriter.isMap(target) || (source.isMap() && SafeFile.isStandard(target))) {
      MapWriter.write(target, source, shape, rows);
    } else {
      write(target, shape, rows);
    }
  }

  public static void write(Path target, Shape shape, IOConsumer<TableWriter> rows)
      throws IOException {
    checkName(target);
    if (MapWriter.isMap(target)) {
      throw new Refusal(
          "Only the commands cluster and assign write a map; end the name '%s' in .csv, .tsv, .arff"
              + " or .xlsx.",
          target);
    }
    if (isWorkbook(target)) {
      SafeFile.write(target, out -> WorkbookWriter.write(out, shape, rows));
      return;
    }
    CellSpelling spelling = new CellSpelling(target, shape);
    SafeFile.writeText(
        target,
        out -> {
          if (spelling.isArff()) {
            out.write(shape.header().text());
          } else {
            // The next program in a pipe is no spreadsheet, and would take the mark for a letter.
            out.write(shape.marked() && !SafeFile.isStandard(target) ? "\uFEFF" : "");
            out.append(text(new Line(0, shape.names().toArray(String[]::new), 1), spelling));
          }
          fill(line -> out.append(text(line, spelling)), rows);
        });
  }

  static void fill(Sink sink, IOConsumer<TableWriter> rows) throws IOException {
    try {
      rows.accept(new TableWriter(sink));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static CharSequence text(Line line, CellSpelling spelling) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < line.cells().length; column++) {
      text.append(spelling.written(column, line.cells()[column], line.mark(column)))
          .append(spelling.delimiter());
    }
    text.setLength(text.length() - 1);
    return text.append(
        spelling.isArff() && line.weight() != 1 ? ",{" + line.weight() + "}\n" : "\n");
  }

  /** Writes a line's cells followed by some more. */
  public void row(Line line, String... added) {
    String[] cells = Arrays.copyOf(line.cells(), line.cells().length + added.length);
    System.arraycopy(added, 0, cells, line.cells().length, added.length);
    Uncheck.accept(sink::row, new Line(line.number(), cells, line.weight(), line.marks()));
  }

  /**
   * After the last row, adds a sheet of clusters if the target is a workbook. The first row is its
   * header, and a cell is a number, a {@code LocalDateTime} or a text.
   */
  public void clusters(List<List<Object>> rows) throws IOException {
    furtherSheet("Clusters", rows);
  }

  /** The same under any name. */
  public void furtherSheet(String name, List<List<Object>> rows) throws IOException {
    sink.furtherSheet(name, rows);
  }

  /** The same with a new printed page wherever the first column changes. */
  public void pagedSheet(String name, List<List<Object>> rows) throws IOException {
    sink.pagedSheet(name, rows);
  }
}
