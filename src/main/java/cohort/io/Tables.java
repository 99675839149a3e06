package cohort.io;

import cohort.core.model.Heap;
import cohort.core.model.TooLarge;
import cohort.data.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Loads a file as a table. One pass learns the kinds of the columns, and one reads the cells. */
public final class Tables {
  /** About what a row takes in the table and in the solvers, besides its cells. */
  private static final int BYTES_PER_ROW = 200;

  /** A cell stands in the table, in the row's vector and in a block by columns. */
  private static final int BYTES_PER_CELL = 3 * Double.BYTES;

  /** The least that a row takes while its anonymous copy is made, besides its cells. */
  private static final int BYTES_PER_WRITTEN_ROW = 80;

  private Tables() {}

  /** Reads all columns of an opened file. */
  public static Table read(TableFile file) throws IOException {
    return read(file, List.of(), "give Java more with -Xmx");
  }

  /**
   * Reads the columns that are not ignored. It gives up as soon as the rows are sure not to fit in
   * memory, and {@code advice} says what to do then.
   */
  public static Table read(TableFile file, List<Integer> ignored, String advice)
      throws IOException {
    int[] kept =
        IntStream.range(0, file.names().size())
            .filter(column -> !ignored.contains(column))
            .toArray();
    if (file.frame().isPresent()) {
      return FrameLoader.read(file, file.frame().get(), kept);
    }
    file.survey(ignored, heapWatch(line -> bytes(line, kept), advice));
    List<ColumnLoader> loaders =
        Arrays.stream(kept).mapToObj(column -> new ColumnLoader(file, column)).toList();
    RowCells cells = new RowCells((int) file.rows(), kept.length);
    double[] weights = new double[cells.rows()];
    file.passWithRowNumbers(
        (line, row) -> {
          double[] values = new double[kept.length];
          Arrays.setAll(values, column -> loaders.get(column).value(line));
          cells.set(row, values);
          weights[row] = line.weight();
        });
    return new Table(
        IntStream.range(0, kept.length)
            .mapToObj(index -> loaders.get(index).column(index))
            .toList(),
        cells,
        unlessAllOne(weights));
  }

  static Optional<double[]> unlessAllOne(double[] weights) {
    return Optional.of(weights).filter(all -> Arrays.stream(all).anyMatch(each -> each != 1));
  }

  /**
   * Reads every column as {@link cohort.data.Column.Kind#TEXT}, in one pass, with the cells as they
   * are written. Only a cell that is empty or marked so is missing, and no column is refused for
   * its kind. Blanks around cells are kept, unless the file also sets them before quotes.
   */
  public static Table readAsWritten(TableFile file) throws IOException {
    WrittenCells cells = new WrittenCells(file.names().size());
    long perRow = BYTES_PER_WRITTEN_ROW + (long) Integer.BYTES * file.names().size();
    file.surveyAsWritten(heapWatch(line -> perRow, Heap.advice()).andThen(cells::add));
    return cells.table(file.names());
  }

  private static long bytes(Line line, int[] kept) {
    long stored = Arrays.stream(kept).filter(column -> !line.cells()[column].equals("0")).count();
    return BYTES_PER_ROW + BYTES_PER_CELL * stored;
  }

  private static Consumer<Line> heapWatch(ToLongFunction<Line> need, String advice) {
    long heap = Runtime.getRuntime().maxMemory();
    long[] bytes = {0};
    return line -> {
      bytes[0] += need.applyAsLong(line);
      if (bytes[0] > heap) {
        throw new TooLarge(
            "By line %s the table is too large for Java's heap of %s MB; %s.",
            line.number(), heap >> 20, advice);
      }
    };
  }
}
