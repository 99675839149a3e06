package cohort.core.assign.chains;

import static cohort.core.assign.chains.ClusterContents.NONE;

import cohort.core.work.Run;
import java.util.Arrays;

/**
 * Lowers the cost of an assignment plus a penalty on its violations, by chains of moves: a row
 * enters a cluster, which passes one of its own on to the next, until one keeps the row or the
 * chain is back where it began. A move and a swap are the shortest chains.
 *
 * <p>The chains from a row are searched like shortest paths among the clusters, with one best way
 * into each. A chain is followed only while it gains, and a row is looked at again only when one of
 * its clusters has changed, so the work after a small change is small. The result is a heuristic
 * local optimum, which may still break limits. Memory is linear in the rows' choices.
 */
public final class EjectionChains {
  /** The search from one row passes through at most this many clusters. */
  private static final int MOST_EXPANSIONS = 24;

  /** A descent needs a few passes. The limit ends one that rounding keeps going. */
  private static final int MOST_PASSES = 100;

  /** A gain below this share of the penalty and the first row's cost is rounding noise. */
  private static final double NOISE = 1e-9;

  /** Weighing a move takes as long as visiting this many row-centre pairs. */
  private static final int PAIRS_PER_MOVE = 4;

  private final ClusterContents contents;
  private final int[][] choices;
  private final double[][] costs;
  private final double[] paid;
  private final int heaviest;

  /** Moments on a clock that ticks with each change. */
  private final long[] changedAt;

  private final long[] checkedAt;
  private long clock = 1;

  /** For each cluster the best way in: what it adds, its last row, and the search that found it. */
  private final double[] added;

  private final int[] entering;
  private final long[] reachedIn;
  private final long[] expandedIn;
  private final int[] frontier;
  private int frontierSize;
  private long search;

  private double penalty;

  /** How many times the penalty each cluster pays. */
  private final double[] weights;

  /** What a chain may still win at its end, in a cluster that is short of rows. */
  private double credit;

  private int first;

  /** What the first row's leaving adds to the penalties, if that is positive. */
  private double debt;

  private double bestChange;
  private int bestRow;
  private int bestCluster;
  private long weighed;

  /**
   * Each row may go to the clusters in its {@code choices}, at the {@code costs} in the same
   * places. The caller may change the costs, and must then {@link #place} the rows that pay them.
   */
  public EjectionChains(ClusterContents contents, int[][] choices, double[][] costs) {
    this.contents = contents;
    this.choices = choices;
    this.costs = costs;
    int clusters = contents.sizes.length;
    paid = new double[costs.length];
    heaviest = Arrays.stream(contents.loads).max().orElse(0);
    checkedAt = new long[costs.length];
    changedAt = new long[clusters];
    added = new double[clusters];
    entering = new int[clusters];
    reachedIn = new long[clusters];
    expandedIn = new long[clusters];
    frontier = new int[clusters];
    weights = new double[clusters];
    Arrays.fill(weights, 1);
  }

  /** Puts a row in a cluster, which must be among its choices. */
  public void place(int row, int cluster) {
    int choice = 0;
    while (choices[row][choice] != cluster) {
      choice++;
    }
    if (contents.labels[row] != NONE) {
      touch(contents.labels[row]);
    }
    if (contents.labels[row] != cluster) {
      contents.move(row, cluster);
    }
    paid[row] = costs[row][choice];
    touch(cluster);
  }

  private void touch(int cluster) {
    changedAt[cluster] = ++clock;
  }

  /**
   * Has the next descent look again at the clusters that break a limit, and multiplies their
   * penalties for good. A surplus then passes to a neighbour, and so on until it meets room.
   */
  public void pressBroken(double factor) {
    for (int cluster = 0; cluster < changedAt.length; cluster++) {
      if (contents.violation(cluster) > 0) {
        weights[cluster] *= factor;
        touch(cluster);
      }
    }
  }

  /** Has the next descent take the assignment as it stands for a local optimum. */
  public void markSettled() {
    Arrays.fill(checkedAt, clock);
  }

  /** When the cluster last changed, on a clock that never runs back. */
  public long changedAt(int cluster) {
    return changedAt[cluster];
  }

  public double paid(int row) {
    return paid[row];
  }

  /**
   * Applies chains until none gains, at this penalty for each unit of violation. No cluster loses
   * its last row.
   */
  public void descend(double penaltyPerUnit, Run run) {
    penalty = penaltyPerUnit;
    long before = -1;
    for (int pass = 0; pass < MOST_PASSES && before < clock; pass++) {
      before = clock;
      double shortage = largestShortage();
      for (int row = 0; row < paid.length; row++) {
        if (isDue(row)) {
          credit = penalty * shortage;
          boolean moved = improveFrom(row);
          // Among many clusters, counting again would cost more than a smaller credit saves.
          if (moved && shortage > 0 && frontier.length <= MOST_EXPANSIONS) {
            shortage = largestShortage();
          }
        }
      }
      run.spend(PAIRS_PER_MOVE * weighed + (long) paid.length * choices[0].length);
      weighed = 0;
    }
  }

  /** The most penalties that one more row could save in a cluster. */
  private double largestShortage() {
    double largest = 0;
    for (int cluster = 0; cluster < weights.length; cluster++) {
      largest =
          Math.max(largest, weights[cluster] * Math.min(heaviest, contents.shortage(cluster)));
    }
    return largest;
  }

  /** Whether the row's cluster has changed since it was checked, or one that may attract it. */
  private boolean isDue(int row) {
    long checked = checkedAt[row];
    if (changedAt[contents.labels[row]] > checked) {
      return true;
    }
    int[] own = choices[row];
    for (int choice = 0; choice < own.length; choice++) {
      int cluster = own[choice];
      if (changedAt[cluster] > checked
          && (costs[row][choice] < paid[row] || contents.shortage(cluster) > 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean improveFrom(int row) {
    checkedAt[row] = clock;
    int home = contents.labels[row];
    double leaving = addedPenalty(home, NONE, row);
    first = row;
    debt = contents.sizes[home] == 1 ? Double.POSITIVE_INFINITY : Math.max(0, leaving);
    bestChange = -NOISE * (Math.abs(paid[row]) + penalty * weights[home]);
    bestRow = NONE;
    frontierSize = 0;
    expandedIn[home] = ++search;
    offer(row, Math.min(0, leaving), Math.min(0, leaving));
    for (int step = 0; step < MOST_EXPANSIONS && frontierSize > 0; step++) {
      expand(nextCluster(), Math.min(0, leaving));
      if (bestRow != NONE) {
        break;
      }
    }
    if (bestRow == NONE) {
      return false;
    }
    for (int moving = bestRow, to = bestCluster; moving != NONE; ) {
      int from = contents.labels[moving];
      place(moving, to);
      moving = from == home ? NONE : entering[from];
      to = from;
    }
    return true;
  }

  /** Takes the cluster with the cheapest way in off the frontier. */
  private int nextCluster() {
    int best = 0;
    for (int i = 1; i < frontierSize; i++) {
      if (added[frontier[i]] < added[frontier[best]]) {
        best = i;
      }
    }
    int cluster = frontier[best];
    frontier[best] = frontier[--frontierSize];
    return cluster;
  }

  private void expand(int cluster, double relief) {
    expandedIn[cluster] = search;
    int[] members = contents.members[cluster];
    weighed += contents.sizes[cluster];
    for (int place = 0; place < contents.sizes[cluster]; place++) {
      int row = members[place];
      double sum = added[cluster] + addedPenalty(cluster, entering[cluster], row);
      if (sum - paid[row] < credit) {
        offer(row, sum, relief);
      }
    }
  }

  /**
   * Weighs each move of a row at the end of a chain that has added {@code sum} so far, of which the
   * {@code relief} is what the first row's leaving saved in penalties.
   */
  private void offer(int row, double sum, double relief) {
    int[] own = choices[row];
    double[] prices = costs[row];
    double base = sum - paid[row];
    int home = contents.labels[first];
    weighed += own.length;
    for (int choice = 0; choice < own.length; choice++) {
      double value = base + prices[choice];
      int to = own[choice];
      if (value >= credit) {
        continue;
      }
      if (to == home && row != first) {
        end(row, to, value - relief + addedPenalty(home, row, first));
      } else if (expandedIn[to] != search) {
        end(row, to, value + debt + addedPenalty(to, row, NONE));
        reach(row, to, value);
      }
    }
  }

  private double addedPenalty(int cluster, int in, int out) {
    return penalty
        * weights[cluster]
        * (contents.violation(cluster, in, out) - contents.violation(cluster));
  }

  private void end(int row, int cluster, double change) {
    weighed += 2;
    if (change < bestChange) {
      bestChange = change;
      bestRow = row;
      bestCluster = cluster;
    }
  }

  private void reach(int row, int cluster, double value) {
    if (reachedIn[cluster] != search) {
      reachedIn[cluster] = search;
      frontier[frontierSize++] = cluster;
    } else if (value >= added[cluster]) {
      return;
    }
    added[cluster] = value;
    entering[cluster] = row;
  }
}
