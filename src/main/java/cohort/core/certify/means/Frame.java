package cohort.core.certify.means;

import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * Rows as the cells see them: along some principal axes, and then in some columns of categories.
 * Leaving out the other axes and columns only lowers the cost of a clustering.
 *
 * @param columns the coordinates, one array for each axis or column
 * @param axes how many of them are axes
 * @param weights what each row's cost is multiplied by
 * @param total the limited total
 * @param counts how many of the table's rows each stands for
 */
record Frame(double[][] columns, int axes, double[] weights, BoundedTotal total, double[] counts) {
  int rows() {
    return weights.length;
  }

  /** What the row pays at a position, for each unit of its weight. */
  double distance(int row, double[] position) {
    double sum = 0;
    for (int column = 0; column < columns.length; column++) {
      sum += term(column, columns[column][row] - position[column]);
    }
    return sum;
  }

  /** What a difference in one column adds to a distance. */
  double term(int column, double difference) {
    return column < axes ? difference * difference : difference == 0 ? 0 : 1;
  }

  double[] position(int row) {
    return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
  }

  /** The same rows in another order. */
  Frame pick(int[] rows) {
    return new Frame(
        Arrays.stream(columns).map(column -> Indices.pick(column, rows)).toArray(double[][]::new),
        axes,
        Indices.pick(weights, rows),
        new BoundedTotal(Indices.pick(total.amounts(), rows), total.least(), total.most()),
        Indices.pick(counts, rows));
  }

  /** One row for each group of rows, at its centre. */
  Frame merge(int[][] groups) {
    double[][] merged = new double[columns.length][groups.length];
    for (int group = 0; group < groups.length; group++) {
      double[] centre = centre(groups[group]);
      for (int column = 0; column < centre.length; column++) {
        merged[column][group] = centre[column];
      }
    }
    return new Frame(
        merged,
        axes,
        sums(weights, groups),
        new BoundedTotal(sums(total.amounts(), groups), total.least(), total.most()),
        sums(counts, groups));
  }

  static double[] sums(double[] values, int[][] groups) {
    return Arrays.stream(groups)
        .mapToDouble(rows -> Arrays.stream(Indices.pick(values, rows)).sum())
        .toArray();
  }

  /** The weighted means and modes of some rows. If they weigh nothing, they count alike. */
  private double[] centre(int[] rows) {
    double[] votes = Indices.pick(weights, rows);
    if (Arrays.stream(votes).sum() == 0) {
      Arrays.fill(votes, 1);
    }
    double weight = Arrays.stream(votes).sum();
    double[] centre = new double[columns.length];
    for (int column = 0; column < centre.length; column++) {
      double[] values = Indices.pick(columns[column], rows);
      centre[column] = column < axes ? VectorMath.dot(values, votes) / weight : mode(values, votes);
    }
    return centre;
  }

  private static int mode(double[] categories, double[] votes) {
    double[] tally = new double[(int) Arrays.stream(categories).max().orElseThrow() + 1];
    for (int i = 0; i < votes.length; i++) {
      tally[(int) categories[i]] += votes[i];
    }
    return Selection.greatest(tally);
  }

  /** The cell that holds every possible centre. */
  Cell whole() {
    return new Cell(
        Arrays.stream(columns).mapToDouble(c -> Arrays.stream(c).min().orElseThrow()).toArray(),
        Arrays.stream(columns).mapToDouble(c -> Arrays.stream(c).max().orElseThrow()).toArray(),
        axes);
  }
}
