package cohort.io;

import cohort.data.Cells;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Loads a frame as the table that a file with the same cells would give. Columns of numbers are
 * copied. Only the others are surveyed, since spelling and parsing numbers would outlast many runs.
 */
final class FrameLoader {
  private final TableFile file;
  private final Frame frame;
  private final List<Column> columns = new ArrayList<>();
  private final List<IntToDoubleFunction> values = new ArrayList<>();

  private FrameLoader(TableFile file, Frame frame) {
    this.file = file;
    this.frame = frame;
  }

  static Table read(TableFile file, Frame frame, int[] kept) {
    FrameLoader loader = new FrameLoader(file, frame);
    List<Integer> nominal = file.nominal();
    try {
      for (int source : kept) {
        loader.add(source, ColumnSurvey.fixedKind(file, source, nominal));
      }
    } catch (Fault fault) {
      throw fault.refusal(file.isPersonal());
    }
    return new Table(List.copyOf(loader.columns), loader.cells(), Optional.empty());
  }

  /** Only a wide table gains by sparse rows, and a few long arrays spare the garbage collector. */
  private Cells cells() {
    if (values.size() < RowCells.FEWEST_SPARSE_COLUMNS) {
      return new ColumnCells(frame.rows(), values.stream().map(this::array).toList());
    }
    RowCells cells = new RowCells(frame.rows(), values.size());
    for (int row = 0; row < frame.rows(); row++) {
      double[] all = new double[values.size()];
      for (int column = 0; column < all.length; column++) {
        all[column] = values.get(column).applyAsDouble(row);
      }
      cells.set(row, all);
    }
    return cells;
  }

  private double[] array(IntToDoubleFunction byRow) {
    double[] all = new double[frame.rows()];
    Arrays.setAll(all, byRow);
    return all;
  }

  private void add(int source, Optional<ColumnProfile.Kind> fixed) {
    Frame.Series series = frame.columns().get(source);
    String name = file.names().get(source);
    if (fixed.isEmpty() && isPlainNumbers(series)) {
      columns.add(Column.numeric(columns.size(), name));
      values.add(series.cells());
      return;
    }
    boolean chosen = file.measured().contains(source);
    ColumnProfile profile =
        new ColumnProfile(0, name, file.numbers(), fixed, Optional.empty(), chosen);
    IntFunction<Line> lines = row -> new Line(row, new String[] {series.text(row)}, 1);
    for (int row = 0; row < frame.rows(); row++) {
      profile.add(lines.apply(row));
    }
    profile.check(frame.isMap() || !file.isUsed(source), Optional.empty());
    if (chosen) {
      profile.checkMeasurable();
    }
    ColumnLoader loader = new ColumnLoader(0, profile, profile.declaration());
    double[] loaded = array(row -> loader.value(lines.apply(row)));
    columns.add(loader.column(columns.size()));
    values.add(row -> loaded[row]);
  }

  /** What becomes of a column with an infinity, or without any value, is the survey's to say. */
  private boolean isPlainNumbers(Frame.Series series) {
    if (series.kind() != Frame.Kind.NUMBERS) {
      return false;
    }
    boolean any = false;
    for (int row = 0; row < frame.rows(); row++) {
      double cell = series.cells().applyAsDouble(row);
      if (Double.isInfinite(cell)) {
        return false;
      }
      any |= !Double.isNaN(cell);
    }
    return any;
  }
}
