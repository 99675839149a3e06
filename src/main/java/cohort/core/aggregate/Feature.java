package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.OptionalDouble;

/** A column that the rows of a group should agree on. */
public sealed interface Feature {
  /** The variance in a larger table of which the rows are a part; empty if they are all of it. */
  OptionalDouble variance();

  /** What multiplies its loss. */
  double weight();

  /** Numbers scaled to lie between 0 and 1, with NaN where one is missing. */
  record Interval(double[] cells, OptionalDouble variance, double weight) implements Feature {}

  /**
   * Each row's node in a tree, whose root has the parent -1.
   *
   * @param widths the part of all values that lies under each node
   */
  record Category(
      int[] nodes, int[] parents, double[] widths, OptionalDouble variance, double weight)
      implements Feature {
    /**
     * Cells are nodes of the tree, or NaN, which becomes a leaf under the root. Without parents,
     * all the values hang under one root.
     */
    public static Category of(
        double[] cells,
        int values,
        int[] parents,
        int[] leaves,
        OptionalDouble variance,
        double weight) {
      boolean flat = parents.length == 0;
      int[] tree = flat ? Indices.concat(Indices.filled(values, values), -1) : parents;
      int root = Indices.find(tree, -1);
      int missing = tree.length;
      double[] widths = new double[missing + 1];
      for (int node = 0; node < leaves.length; node++) {
        widths[node] = (double) leaves[node] / leaves[root];
      }
      widths[root] = 1;
      return new Category(
          Arrays.stream(cells)
              .mapToInt(cell -> Double.isNaN(cell) ? missing : (int) cell)
              .toArray(),
          Indices.concat(tree, root),
          widths,
          variance,
          weight);
    }
  }
}
