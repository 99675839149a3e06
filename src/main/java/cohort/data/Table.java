package cohort.data;

import cohort.core.model.Groups;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rows of typed columns, over the cells of a host or a file, which are not copied. Rows are
 * numbered from 0 here, and from 1 wherever users read them.
 *
 * @param weights what each row's cost is multiplied by, if the source has weights that are not all
 *     1
 */
public record Table(List<Column> columns, Cells cells, Optional<double[]> weights) {
  /** A table of texts, by the columns' names. An empty text is a missing value. */
  public static Table ofTexts(int rows, Map<String, List<String>> texts) {
    List<Column> columns = new ArrayList<>();
    double[][] cells = new double[rows][texts.size()];
    texts.forEach(
        (name, column) -> {
          Groups values = Groups.of(column);
          for (int row = 0; row < rows; row++) {
            cells[row][columns.size()] =
                column.get(row).isEmpty() ? Double.NaN : values.ofRow()[row];
          }
          columns.add(new Column(columns.size(), name, Column.Kind.TEXT, values.names()));
        });
    return new Table(columns, new DenseCells(cells, columns.size()), Optional.empty());
  }

  /** The same with one more column, whose cells are not copied. */
  public Table with(String name, Column.Kind kind, List<String> values, double[] added) {
    List<Column> all = new ArrayList<>(columns);
    all.add(new Column(columns.size(), name, kind, values));
    return new Table(all, WidenedCells.of(cells, added), weights);
  }

  public int rows() {
    return cells.rows();
  }

  /** A row as users can find it: by its number, or if it is an added site, by that among those. */
  public Message mention(int row) {
    return row < cells.ownRows()
        ? Message.of("row %s", Message.rows(row))
        : Message.of("site number %s", row - cells.ownRows() + 1);
  }

  /** The columns that users know. */
  public List<Column> shown() {
    return columns.stream().filter(column -> !column.isInternal()).toList();
  }

  public List<String> names() {
    return shown().stream().map(Column::name).toList();
  }

  /** The column that an option names. */
  public Column column(String name, String option) {
    for (Column column : columns) {
      if (column.name().equals(name)) {
        return column;
      }
    }
    throw new Refusal(
        "%s names the column '%s', which the table does not have; choose one of %s.",
        Message.of(option), name, Numbers.list(names()));
  }

  /** A cell as text; empty if it is missing. */
  public String text(int row, Column column) {
    return column.text(cells.value(row, column.index()));
  }

  /**
   * The numbers of some rows, with NaN where there is none. Hosts also hold numbers as labels, so
   * the values of a category or a text are read as numbers too.
   */
  public double[] numbers(Column column, int[] rows) {
    double[] ofValue =
        column.values().stream()
            .mapToDouble(
                text -> Numbers.decimal(text).map(BigDecimal::doubleValue).orElse(Double.NaN))
            .toArray();
    return Arrays.stream(rows)
        .mapToDouble(row -> cells.value(row, column.index()))
        .map(cell -> column.isCoded() && !Double.isNaN(cell) ? ofValue[(int) cell] : cell)
        .toArray();
  }

  /** Some rows grouped by their value. Those without one form a group too. */
  public Groups groups(Column column, int[] rows) {
    Map<Double, String> texts = new HashMap<>();
    return Groups.of(
        Arrays.stream(rows)
            .mapToObj(row -> texts.computeIfAbsent(cells.value(row, column.index()), column::text))
            .toList());
  }
}
