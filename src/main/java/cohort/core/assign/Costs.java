package cohort.core.assign;

import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.core.work.Blocks;

/** What each row pays in each cluster. Computed on demand, so no rows-by-clusters table is held. */
public interface Costs {
  /** Rows that are laid out for pricing in one cluster after another. */
  @FunctionalInterface
  interface Batch {
    void inCluster(int cluster, double[] out);
  }

  int rows();

  int clusters();

  /** One of the {@link Blocks} of rows. */
  default Batch block(int block) {
    int[] rows = Blocks.rows(block, rows());
    return (cluster, out) -> ofRowsIn(rows, cluster, out);
  }

  /** Writes what some rows pay in one cluster. Cheaper than a batch that is used only once. */
  void ofRowsIn(int[] rows, int cluster, double[] out);

  /** Writes what one row pays in every cluster. */
  void ofRow(int row, double[] out);

  /** The work of one pass over all rows, in pairs. Laying a row out costs as much as several. */
  default long passWork() {
    return rows() * (clusters() + 8L);
  }

  /** The distances from the first {@code rows} points to some points. */
  static Costs toPoints(Space space, int rows, int[] points) {
    return new SiteCosts(space, rows, points, space.gather(points));
  }

  /** The distances from all points to free positions. */
  static Costs toPositions(Vectors space, double[][] positions) {
    return new PositionCosts(space, positions, space.gatherPositions(positions));
  }

  /** Costs from {@code table[kind][cluster]}, where each row is of one kind. */
  static Costs ofTable(double[][] table, int[] kinds) {
    return new TableCosts(table, kinds);
  }

  /** The costs of some rows, numbered from 0. */
  default Costs subset(int[] chosen) {
    return new SomeRows(this, chosen);
  }
}
