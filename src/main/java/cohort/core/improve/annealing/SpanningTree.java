package cohort.core.improve.annealing;

import cohort.core.work.DisjointSets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A spanning tree of numbered nodes, with node 0 as its root. It is built on plain arrays, because
 * a search draws hundreds of thousands.
 *
 * @param upwards all nodes but the root, each before its parent
 */
record SpanningTree(int[] parents, int[] upwards) {
  /** For each node, the sum over it and all nodes below it. */
  double[] sumsBelow(IntToDoubleFunction values) {
    double[] sums = new double[parents.length];
    Arrays.setAll(sums, values);
    for (int node : upwards) {
      sums[parents[node]] += sums[node];
    }
    return sums;
  }

  /** The given mark for a node and all below it, and the opposite for the others. */
  boolean[] sides(int cut, boolean below) {
    boolean[] sides = new boolean[parents.length];
    sides[0] = !below;
    for (int i = upwards.length - 1; i >= 0; i--) {
      sides[upwards[i]] = upwards[i] == cut ? below : sides[parents[upwards[i]]];
    }
    return sides;
  }

  /** Collects the edges of a connected graph. */
  static final class Builder {
    private final int nodes;

    /** Each edge's weight above its number, so that sorting these sorts the edges. */
    private long[] keys;

    private int[] ends;
    private int count;

    Builder(int nodes) {
      this.nodes = nodes;
      keys = new long[3 * nodes];
      ends = new int[6 * nodes];
    }

    /** The weight must not be negative. */
    void add(int first, int second, double weight) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
        ends = Arrays.copyOf(ends, 4 * count);
      }
      keys[count] = (Double.doubleToLongBits(weight) & (-1L << Integer.SIZE)) | count;
      ends[2 * count] = first;
      ends[2 * count++ + 1] = second;
    }

    /** The tree of least weight, by Kruskal's method. */
    SpanningTree lightest() {
      Arrays.sort(keys, 0, count);
      DisjointSets pieces = new DisjointSets(nodes);
      int[] degrees = new int[nodes];
      // The exclusive or of a node's neighbours is its parent, once all others have been removed.
      int[] parents = new int[nodes];
      for (int i = 0; i < count; i++) {
        int first = ends[2 * (int) keys[i]];
        int second = ends[2 * (int) keys[i] + 1];
        if (pieces.join(first, second)) {
          degrees[first]++;
          degrees[second]++;
          parents[first] ^= second;
          parents[second] ^= first;
        }
      }
      int[] upwards = new int[nodes - 1];
      int removed = 0;
      for (int node = 1; node < nodes; node++) {
        for (int leaf = node; leaf != 0 && degrees[leaf] == 1; leaf = parents[leaf]) {
          upwards[removed++] = leaf;
          degrees[leaf] = 0;
          degrees[parents[leaf]]--;
          parents[parents[leaf]] ^= leaf;
        }
      }
      return new SpanningTree(parents, upwards);
    }
  }
}
