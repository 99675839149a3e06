package cohort.io;

import cohort.core.space.Vectors;
import cohort.data.Cells;
import cohort.data.Column;
import cohort.data.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Collects a file's cells as they are written, each as its place among its column's texts. */
final class WrittenCells implements Cells {
  private static final int MISSING = -1;

  private final PackedTexts[] texts;

  /** By column and then by row. */
  private final int[][] places;

  private double[] weights = new double[16];
  private int rows;

  WrittenCells(int columns) {
    texts = new PackedTexts[columns];
    Arrays.setAll(texts, column -> new PackedTexts());
    places = new int[columns][weights.length];
  }

  void add(Line line) {
    if (rows == weights.length) {
      resize(rows + rows / 2);
    }
    for (int column = 0; column < texts.length; column++) {
      String cell = line.cells()[column];
      Line.Mark mark = line.mark(column);
      boolean missing = mark == Line.Mark.MISSING || (cell.isEmpty() && mark != Line.Mark.VERBATIM);
      places[column][rows] = missing ? MISSING : texts[column].place(cell);
    }
    weights[rows++] = line.weight();
  }

  private void resize(int room) {
    weights = Arrays.copyOf(weights, room);
    Arrays.setAll(places, column -> Arrays.copyOf(places[column], room));
  }

  /** The table, once all lines have been added. */
  Table table(List<String> names) {
    resize(rows);
    return new Table(
        IntStream.range(0, texts.length)
            .mapToObj(
                column -> new Column(column, names.get(column), Column.Kind.TEXT, texts[column]))
            .toList(),
        this,
        Tables.unlessAllOne(weights));
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return texts.length;
  }

  @Override
  public double value(int row, int column) {
    return places[column][row] == MISSING ? Double.NaN : places[column][row];
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    for (int column = 0; column < texts.length; column++) {
      visitor.visit(column, value(row, column));
    }
  }
}
