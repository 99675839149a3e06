package cohort.io;

import java.util.ArrayList;
import java.util.List;

/** Notices a table of the distances between its own rows, which are no features of them. */
final class SquareCheck {
  private static final int FEWEST_ROWS = 3;

  /**
   * How far to the right of a row's number its zero may stand: the rows' names push it right, and a
   * header of numbers that was read as a row pushes it left.
   */
  private final List<Integer> shifts = new ArrayList<>(List.of(-1, 0, 1));

  private final NumberStyle style;
  private final int columns;
  private long rows;
  private long zeros;
  private long positive;

  SquareCheck(int columns, NumberStyle style) {
    this.columns = columns;
    this.style = style;
  }

  void see(Line line) {
    shifts.removeIf(shift -> rows + shift >= columns || !isNothing(line, (int) rows + shift));
    for (int column = 0; !shifts.isEmpty() && column < columns; column++) {
      double value = style.parse(line.cell(column));
      zeros += value == 0 ? 1 : 0;
      positive += value > 0 ? 1 : 0;
    }
    rows++;
  }

  private boolean isNothing(Line line, int column) {
    return column < 0 || line.cell(column).matches("-?") || style.parse(line.cell(column)) == 0;
  }

  /** One triangle may be empty. A table of counts or flags has many zeros besides the diagonal. */
  boolean isSquare() {
    return rows >= FEWEST_ROWS
        && shifts.stream().anyMatch(shift -> rows + shift == columns)
        && 2 * positive >= rows * (rows - 1)
        && 4 * (zeros - rows) <= positive;
  }

  void refuseIfSquare() {
    if (isSquare()) {
      throw new Fault(
          "The table is square with nothing on its diagonal, so it seems to be a matrix of"
              + " distances, which is not read as rows; give it as -distances with -id-attribute,"
              + " or name the columns in -columns if they are features.");
    }
  }
}
