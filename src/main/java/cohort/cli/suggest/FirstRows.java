package cohort.cli.suggest;

import cohort.data.Column;
import cohort.io.ColumnProfile;
import cohort.io.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** As many of a file's rows as fit a budget, so that a file of any size can be inspected. */
public final class FirstRows implements Consumer<Line> {
  private static final long MOST_BYTES = 64 << 20;

  /** About what a string takes besides its characters. */
  private static final int BYTES_PER_CELL = 48;

  private final List<List<String>> rows = new ArrayList<>();
  private long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
  private boolean whole = true;
  private boolean weighted;

  @Override
  public void accept(Line line) {
    weighted |= line.weight() != 1;
    whole &= room > 0;
    if (whole) {
      List<String> row = IntStream.range(0, line.cells().length).mapToObj(line::cell).toList();
      room -= row.stream().mapToLong(cell -> BYTES_PER_CELL + cell.length()).sum();
      rows.add(row);
    }
  }

  /** Only then can a rule be suggested that every row's cell must fit. */
  boolean isWhole() {
    return whole;
  }

  boolean isWeighted() {
    return weighted;
  }

  int size() {
    return rows.size();
  }

  /** A column's cells as labels are compared; empty where a row has none. */
  List<String> column(int index) {
    return rows.stream()
        .map(row -> ColumnProfile.isBlank(row.get(index)) ? "" : Column.composed(row.get(index)))
        .toList();
  }
}
