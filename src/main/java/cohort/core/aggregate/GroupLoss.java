package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.List;
import java.util.Optional;

/**
 * What is lost when a group of rows shows common values. Equal rows lose nothing, and splitting a
 * group never adds to the loss. An instance serves one thread, except that any may call {@link
 * #on}.
 */
public abstract sealed class GroupLoss permits SquaredLoss, RangeLoss {
  /** The squared distances from the groups' means, where every feature has variance 1. */
  public static GroupLoss squared(int rows, List<Feature> features) {
    return SquaredLoss.of(rows, features);
  }

  /** The sum over rows and features of the part of the feature that the row's group covers. */
  public static GroupLoss range(int rows, List<Feature> features) {
    return RangeLoss.of(rows, features);
  }

  abstract int rows();

  /** The loss for some of the rows, numbered from 0 and copied to lie side by side in memory. */
  abstract GroupLoss on(int[] rows);

  /** A fixed multiple of the loss of a group of just these two rows. */
  abstract double distance(int row, int other);

  /** A number that equal rows share, and others almost never do. */
  abstract long fingerprint(int row);

  /** The losses of the first 0, 1, 2 and so on of the rows as one group. */
  abstract double[] growing(int[] rows);

  /** The rows' places on a line, if they have a single number and none is missing. */
  abstract Optional<double[]> line();

  /** Whether on a line the best groups are known to be runs of the sorted rows. */
  abstract boolean favoursRuns();

  /** How large the price of a typical move is beside the distance of neighbours. */
  abstract double heat();

  /** The costs of moves among groups that are all empty as yet. */
  abstract MoveCosts moveCosts(GroupState groups);

  final double of(int[] group) {
    return growing(group)[group.length];
  }

  final double of(List<int[]> groups) {
    double sum = 0;
    for (int[] group : groups) {
      sum += of(group);
    }
    return sum;
  }

  /** Some rows of a table that is stored row after row. */
  static int[] pick(int[] cells, int columns, int[] rows) {
    return Indices.pick(cells, places(columns, rows));
  }

  static int[] places(int columns, int[] rows) {
    int[] places = new int[rows.length * columns];
    for (int i = 0; i < rows.length; i++) {
      for (int column = 0; column < columns; column++) {
        places[i * columns + column] = rows[i] * columns + column;
      }
    }
    return places;
  }

  /** One step of a fingerprint. */
  static long mix(long soFar, long bits) {
    long product = (soFar + bits + 1) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }
}
