package cohort.api;

import cohort.data.Column;
import cohort.data.DenseCells;
import cohort.data.Table;
import cohort.io.ReadOptions;
import cohort.io.TableFile;
import cohort.io.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table whose named columns hold numbers or categories. A column that a constraint or the cost
 * names has a <em>role</em>, and then counts in distances only if {@link Distance#on} chooses it.
 *
 * <pre>{@code
 * Dataset towns = Dataset.of(points, "x", "y").withNumbers("people", people);
 * }</pre>
 */
public final class Dataset {
  private final Table table;

  /** The names of a map's latitude and longitude; none for another table. */
  private final List<String> location;

  Dataset(Table table) {
    this(table, List.of());
  }

  private Dataset(Table table, List<String> location) {
    this.table = table;
    this.location = location;
  }

  /**
   * A table of numbers, with one array for each row.
   *
   * @param names one for each column; without any they are called x0, x1 and so on
   * @throws IllegalArgumentException if there is no row, or a row is null, differs in length from
   *     the first or has an infinite value
   */
  public static Dataset of(double[][] rows, String... names) {
    Objects.requireNonNull(rows, "The array of rows is null.");
    Arguments.atLeast(1, rows.length, "The number of rows");
    double[][] copy = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] == null) {
        throw Arguments.bad("Row %s is null; give every row an array of numbers.", row);
      }
      copy[row] = rows[row].clone();
      if (copy[row].length != copy[0].length) {
        throw Arguments.bad(
            "Row %s has the length %s, but row 0 has %s; give every row the same columns, with NaN"
                + " for a missing value.",
            row, copy[row].length, copy[0].length);
      }
    }
    List<Column> columns = numericColumns(copy[0].length, names);
    for (int row = 0; row < copy.length; row++) {
      for (Column column : columns) {
        checkFinite(copy[row][column.index()], row, column.name());
      }
    }
    return new Dataset(new Table(columns, new DenseCells(copy, columns.size()), Optional.empty()));
  }

  /**
   * The table in a CSV, ARFF or GeoJSON file, read as the command reads it.
   *
   * @throws IllegalArgumentException if the file is no table; the message names the line
   */
  public static Dataset read(Path file) throws IOException {
    TableFile opened = Wording.reading(() -> TableFile.open(file, ReadOptions.DETECTED));
    return new Dataset(Wording.reading(() -> Tables.read(opened)), opened.location());
  }

  private static List<Column> numericColumns(int count, String[] names) {
    if (names.length > 0 && names.length != count) {
      throw Arguments.bad(
          "There are %s names for %s columns; give one for each, or none.", names.length, count);
    }
    Set<String> taken = new HashSet<>();
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      String name = names.length == 0 ? "x" + index : Arguments.column(names[index]);
      if (!taken.add(name)) {
        throw nameTaken(name);
      }
      columns.add(Column.numeric(index, name));
    }
    return columns;
  }

  /** That many rows without columns, to which columns can be added or a matrix can be applied. */
  public static Dataset ofRows(int count) {
    return of(new double[Arguments.atLeast(1, count, "The number of rows")][0]);
  }

  /**
   * This table with one more column of numbers.
   *
   * @param values one for each row, finite or NaN
   */
  public Dataset withNumbers(String name, double... values) {
    checkNewColumn(name, values.length);
    double[] copy = values.clone();
    for (int row = 0; row < copy.length; row++) {
      checkFinite(copy[row], row, name);
    }
    return new Dataset(table.with(name, Column.Kind.NUMBER, List.of(), copy), location);
  }

  /**
   * This table with one more column of categories. Different categories are 1 apart.
   *
   * @param values one for each row; null or an empty text is a missing value
   */
  public Dataset withCategories(String name, @Nullable String... values) {
    checkNewColumn(name, values.length);
    Map<String, Integer> codes = new LinkedHashMap<>();
    double[] cells = new double[values.length];
    for (int row = 0; row < cells.length; row++) {
      String value = values[row];
      cells[row] =
          value == null || value.isEmpty()
              ? Double.NaN
              : codes.computeIfAbsent(value, unseen -> codes.size());
    }
    return new Dataset(
        table.with(name, Column.Kind.CATEGORY, List.copyOf(codes.keySet()), cells), location);
  }

  private void checkNewColumn(String name, int values) {
    if (columns().contains(Arguments.column(name))) {
      throw nameTaken(name);
    }
    if (values != rows()) {
      throw Arguments.bad(
          "Column '%s' has %s values for %s rows; give one for each row.", name, values, rows());
    }
  }

  private static IllegalArgumentException nameTaken(String name) {
    return Arguments.bad("Two columns are called '%s'; give each a name of its own.", name);
  }

  private static void checkFinite(double value, int row, String column) {
    if (Double.isInfinite(value)) {
      throw Arguments.bad(
          "Row %s has an infinite value in column '%s'; replace it with a number, or with NaN for a"
              + " missing value.",
          row, column);
    }
  }

  /** The number of rows. */
  public int rows() {
    return table.rows();
  }

  /** The names of the columns, in their order. */
  public List<String> columns() {
    return table.names();
  }

  /**
   * A column's categories, or none if it holds numbers. Where a category has to be a number, as in
   * {@link Clustering#centres}, that is its place in this list.
   */
  public List<String> categories(String column) {
    return List.copyOf(column(column).values());
  }

  Column column(String name) {
    return Wording.translating(() -> table.column(Arguments.column(name), "The call"));
  }

  List<String> location() {
    return location;
  }

  Table table() {
    return table;
  }
}
