package cohort.core.aggregate;

import cohort.core.model.Values;
import cohort.core.work.Indices;
import java.util.Arrays;

/**
 * A feature's values in an order in which the lowest and the highest rank of a group decide how
 * much of the feature it covers. For a tree that is the order of a depth-first walk.
 */
final class RankScale {
  /** Missing numbers lie so far out that a group that mixes them with others covers everything. */
  private static final double MISSING_PLACE = 2;

  /** A tree with up to so many nodes has its widths in a table, which fits the fastest caches. */
  private static final int MOST_TABULATED = 256;

  /** Where each rank lies; empty for a tree. */
  private final double[] places;

  // These describe a tree's nodes by rank: the parent, the last descendant and the width.
  private final int[] parents;
  private final int[] lasts;
  private final double[] widths;
  private final double[] table;
  private final double weight;

  /** A scale with each row's rank on it. */
  record Ranked(RankScale scale, int[] ranks) {}

  private RankScale(double[] places, int[] parents, int[] lasts, double[] widths, double weight) {
    this.weight = weight;
    this.places = places;
    this.parents = parents;
    this.lasts = lasts;
    this.widths = widths;
    int nodes = parents.length;
    table = new double[nodes <= MOST_TABULATED ? nodes * nodes : 0];
    Arrays.setAll(table, i -> climb(i / nodes, i % nodes));
  }

  static Ranked of(Feature feature) {
    if (feature instanceof Feature.Category category) {
      return ofTree(category);
    }
    double[] cells =
        Arrays.stream(((Feature.Interval) feature).cells())
            .map(cell -> Double.isNaN(cell) ? MISSING_PLACE : cell)
            .toArray();
    return new Ranked(
        new RankScale(
            Values.different(cells), new int[0], new int[0], new double[0], feature.weight()),
        Values.ranked(cells).ofRow());
  }

  private static Ranked ofTree(Feature.Category tree) {
    int nodes = tree.parents().length;
    // Shifted by one, the root is the only child of entry 0.
    int[][] children =
        Indices.groups(Arrays.stream(tree.parents()).map(node -> node + 1).toArray(), nodes + 1);
    int[] rankOf = new int[nodes];
    int[] parents = new int[nodes];
    double[] widths = new double[nodes];
    int[] stack = Arrays.copyOf(children[0], nodes);
    for (int rank = 0, height = 1; height > 0; rank++) {
      int node = stack[--height];
      rankOf[node] = rank;
      parents[rank] = rank == 0 ? 0 : rankOf[tree.parents()[node]];
      widths[rank] = tree.widths()[node];
      for (int child : children[node + 1]) {
        stack[height++] = child;
      }
    }
    int[] lasts = Indices.upTo(nodes);
    for (int rank = nodes - 1; rank > 0; rank--) {
      lasts[parents[rank]] = Math.max(lasts[parents[rank]], lasts[rank]);
    }
    return new Ranked(
        new RankScale(new double[0], parents, lasts, widths, tree.weight()),
        Indices.pick(rankOf, tree.nodes()));
  }

  /** The part of the feature that a group with these extreme ranks covers, times its weight. */
  double width(int low, int high) {
    if (table.length > 0) {
      return table[low * parents.length + high];
    }
    if (places.length > 0) {
      double gap = places[high] - places[low];
      return weight * (gap < 1 ? gap : 1);
    }
    return climb(low, high);
  }

  private double climb(int low, int high) {
    int ancestor = low;
    while (lasts[ancestor] < high) {
      ancestor = parents[ancestor];
    }
    return low == high ? 0 : weight * widths[ancestor];
  }

  /** Whether the rank is that of a number that is present. */
  boolean isNumber(int rank) {
    return places.length > 0 && places[rank] < MISSING_PLACE;
  }
}
