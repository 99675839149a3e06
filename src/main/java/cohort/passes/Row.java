package cohort.passes;

import java.io.Serializable;
import java.util.List;

/**
 * One row, as a pass sees it. Its arrays are never changed, and a pass may keep it.
 *
 * @param id the same in every pass, and different for every row; see {@link #id(int, long)}
 * @param position where it lies, filled in and scaled as a {@link cohort.data.Ruler} does it
 * @param values the same in the table's own units, by which a centre at this row is described
 * @param numbers its cells in the columns of {@link RoleColumns#numbers}
 * @param labels its cells in the columns of {@link RoleColumns#labels}, empty where it has none
 */
public record Row(long id, double[] position, double[] values, double[] numbers, String[] labels)
    implements Serializable {
  private static final int BITS_OF_A_PLACE = 40;
  private static final long NO_ID = -1;

  /** The id of the row at a place in a part of the table. Both count from 0. */
  public static long id(int part, long place) {
    return ((long) part << BITS_OF_A_PLACE) + place;
  }

  /** A centre that is no row of the table. */
  static Row at(double[] position) {
    return new Row(NO_ID, position, position, new double[0], new String[0]);
  }

  /** Whether it is a row of the table, and not a mean. */
  public boolean isInTable() {
    return id != NO_ID;
  }

  int part() {
    return (int) (id >> BITS_OF_A_PLACE);
  }

  static double[][] positions(List<Row> rows) {
    return rows.stream().map(Row::position).toArray(double[][]::new);
  }
}
