package cohort.data;

import cohort.core.space.Space;
import java.util.List;

/** A table under a distance, which can describe both in a report. */
public interface MeasuredTable {
  Table table();

  /** The table's rows under the distance. */
  Space space();

  String distanceName();

  /** Which columns count, how they are scaled, and anything else that a reader should know. */
  List<Fact> facts();

  /** Whether distances are in other units than the columns. */
  default boolean isRescaled() {
    return false;
  }

  /** The names of the values that describe a centre. */
  List<String> centreColumns();

  /** A row's values in {@link #centreColumns}. */
  List<String> describeRow(int row);

  /** The values of a position in a {@link #space} of vectors. */
  List<String> describePosition(double[] position);
}
