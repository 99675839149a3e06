package cohort.core.assign.chains;

import cohort.core.model.Mix;
import java.util.Arrays;
import java.util.Optional;

/**
 * The rows in each cluster, and by how much they break its limits: those on its total load, and any
 * on its groups. With limits on groups, every load must be 1.
 */
public final class ClusterContents {
  /** In place of a row or a cluster. */
  public static final int NONE = -1;

  final int[] loads;
  final int[] labels;
  final int[] sizes;

  /** The first {@code sizes[cluster]} entries of each array count. */
  final int[][] members;

  private final int[] places;
  private final long[] totals;
  private final long[] violations;
  private final int[] min;
  private final int[] max;
  private final int[] groupOfRow;

  /** Rows by cluster and group, and their limits by size of cluster and group. */
  private final int[][] counts;

  private final int[][] lows;
  private final int[][] highs;
  private final boolean grouped;

  /** Empty clusters that must stay so until they are given limits. */
  public ClusterContents(int[] loads, int clusters, Optional<Mix> mix) {
    this.loads = loads;
    labels = new int[loads.length];
    Arrays.fill(labels, NONE);
    places = new int[loads.length];
    sizes = new int[clusters];
    members = new int[clusters][1 + loads.length / clusters];
    totals = new long[clusters];
    violations = new long[clusters];
    min = new int[clusters];
    max = new int[clusters];
    grouped = mix.isPresent();
    groupOfRow = grouped ? mix.get().groups().ofRow() : new int[0];
    int groups = grouped ? mix.get().groups().count() : 0;
    counts = new int[clusters][groups];
    lows = new int[grouped ? loads.length + 2 : 0][groups];
    highs = new int[lows.length][groups];
    for (int size = 0; size < lows.length; size++) {
      for (int group = 0; group < groups; group++) {
        lows[size][group] = mix.get().low(group, size);
        highs[size][group] = mix.get().high(group, size);
      }
    }
  }

  public void limit(int cluster, int least, int most) {
    min[cluster] = least;
    max[cluster] = most;
    violations[cluster] = violation(cluster, NONE, NONE);
  }

  public int label(int row) {
    return labels[row];
  }

  public int[] labels() {
    return labels.clone();
  }

  public int size(int cluster) {
    return sizes[cluster];
  }

  public int member(int cluster, int place) {
    return members[cluster][place];
  }

  public long total(int cluster) {
    return totals[cluster];
  }

  /** Takes the row out of its cluster, if it has one, and puts it in the given one. */
  public void move(int row, int to) {
    int from = labels[row];
    if (from != NONE) {
      int last = members[from][--sizes[from]];
      members[from][places[row]] = last;
      places[last] = places[row];
      count(row, from, -1);
    }
    if (sizes[to] == members[to].length) {
      members[to] = Arrays.copyOf(members[to], 2 * sizes[to]);
    }
    labels[row] = to;
    places[row] = sizes[to];
    members[to][sizes[to]++] = row;
    count(row, to, 1);
  }

  private void count(int row, int cluster, int sign) {
    totals[cluster] += (long) sign * loads[row];
    if (grouped) {
      counts[cluster][groupOfRow[row]] += sign;
    }
    violations[cluster] = violation(cluster, NONE, NONE);
  }

  /** By how much all clusters together break their limits. */
  public long violation() {
    long sum = 0;
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      sum += violation(cluster);
    }
    return sum;
  }

  /** By how much the cluster breaks its limits. */
  long violation(int cluster) {
    return violations[cluster];
  }

  /** The same after one row has entered and one has left, of which either may be {@link #NONE}. */
  long violation(int cluster, int entering, int leaving) {
    long total =
        totals[cluster]
            + (entering == NONE ? 0 : loads[entering])
            - (leaving == NONE ? 0 : loads[leaving]);
    long outside = Math.max(0, Math.max(min[cluster] - total, total - max[cluster]));
    return grouped && max[cluster] > 0
        ? outside + ofGroups(cluster, (int) total, entering, leaving)
        : outside;
  }

  private int ofGroups(int cluster, int size, int entering, int leaving) {
    int gained = entering == NONE ? NONE : groupOfRow[entering];
    int lost = leaving == NONE ? NONE : groupOfRow[leaving];
    int outside = 0;
    for (int group = 0; group < counts[cluster].length; group++) {
      int count = counts[cluster][group] + (group == gained ? 1 : 0) - (group == lost ? 1 : 0);
      outside += Math.max(0, Math.max(lows[size][group] - count, count - highs[size][group]));
    }
    return outside;
  }

  /** The part of the violation that a further row might mend. */
  long shortage(int cluster) {
    return violation(cluster) - Math.max(0, totals[cluster] - max[cluster]);
  }
}
