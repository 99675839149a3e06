package cohort.saved;

import cohort.core.model.BadData;
import cohort.core.model.Memberships;
import cohort.core.model.Message;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.data.Column;
import cohort.data.Table;
import cohort.data.Unplaced;
import cohort.io.NumberStyle;
import cohort.io.TableFile;
import cohort.io.Tables;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The new rows of a table that is loaded whole, each at its nearest centre. Columns are matched by
 * name, as in {@link NewRows}, which takes a file line by line.
 *
 * @param distances to those centres; 0 for a feature without a geometry, which has none
 */
public record NewTable(int[] labels, double[] distances) {
  /** For a model that has no norm of a host's. */
  public static NewTable of(CentreModel model, TableFile file) throws IOException {
    int[] sources = NewRows.sources(model, file);
    List<Column> wanted = model.columns();
    file.keepAsWritten(
        wanted.stream().filter(Column::nominal).map(column -> sources[column.index()]).toList());
    file.onlyUses(Arrays.stream(sources).boxed().toList());
    Table table = Tables.read(file);
    List<double[]> cells =
        wanted.stream()
            .map(column -> cells(table, table.columns().get(sources[column.index()]), column))
            .toList();
    BitSet unplaced = Unplaced.in(table);
    int[] labels = Indices.filled(table.rows(), Memberships.NONE);
    double[] distances = new double[labels.length];
    double[] values = new double[sources.length];
    for (int row = unplaced.nextClearBit(0); row < labels.length; ) {
      for (int axis = 0; axis < values.length; axis++) {
        values[axis] = cells.get(axis)[row];
      }
      try {
        double[] all = model.ruler().distances(values, model.centres());
        labels[row] = Selection.least(all);
        distances[row] = model.ruler().inUnits(all[labels[row]]);
      } catch (BadData noPlace) {
        throw new BadData("In row %s: %s", Message.rows(row), noPlace);
      }
      row = unplaced.nextClearBit(row + 1);
    }
    return new NewTable(labels, distances);
  }

  /** A column's cells as the model's own column has them. */
  private static double[] cells(Table table, Column given, Column wanted) {
    Map<String, Integer> places = NewRows.places(wanted);
    double[] ofText =
        given.values().stream()
            .mapToDouble(
                text ->
                    places.containsKey(text)
                        ? Objects.requireNonNull(places.get(text))
                        : unknown(text, wanted))
            .toArray();
    double[] cells = new double[table.rows()];
    Arrays.setAll(
        cells,
        row -> {
          double cell = table.cells().value(row, given.index());
          return given.isCoded() && !Double.isNaN(cell) ? ofText[(int) cell] : cell;
        });
    return cells;
  }

  private static double unknown(String text, Column wanted) {
    if (NumberStyle.isMissing(text)) {
      return Double.NaN;
    }
    double value = wanted.nominal() ? NewRows.NEW_CATEGORY : NumberStyle.POINT.parse(text);
    if (!Double.isFinite(value)) {
      throw new BadData(
          "Column '%s' has '%s', where the model needs a finite number; correct it.",
          wanted.name(), text);
    }
    return value;
  }
}
