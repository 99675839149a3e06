package cohort.core.assign;

import cohort.core.model.Bounds;
import java.util.Arrays;

/**
 * The state of the flow on the clusters and one extra node, the sink. Each cluster passes a quota
 * of rows within its bounds to the sink. A node's surplus is what it receives less what it passes
 * on, and the assignment is finished when no node has any.
 */
final class Ledger {
  final int sink;
  final double[] prices;
  final long[] surplus;
  private final long[] quotas;
  private final long[] min;
  private final long[] max;
  private long misplaced;
  private double cost;

  /**
   * Starts from an assignment that is the cheapest at the prices. Sizes and bounds are in units.
   */
  Ledger(long[] sizes, long[] min, long[] max, double[] startPrices, double startCost) {
    this.min = min;
    this.max = max;
    sink = sizes.length;
    prices = Arrays.copyOf(startPrices, sink + 1);
    surplus = new long[sink + 1];
    quotas = new long[sink];
    cost = startCost;
    for (int cluster = 0; cluster < sink; cluster++) {
      long wanted =
          prices[cluster] > 0 ? max[cluster] : prices[cluster] < 0 ? min[cluster] : sizes[cluster];
      quotas[cluster] = Math.max(min[cluster], Math.min(max[cluster], wanted));
      surplus[cluster] = sizes[cluster] - quotas[cluster];
      surplus[sink] -= surplus[cluster];
    }
    for (long rows : surplus) {
      misplaced += Math.max(0, rows);
    }
  }

  static Ledger of(Assignment start, Bounds bounds) {
    return new Ledger(
        widen(start.sizes()),
        widen(bounds.min()),
        widen(bounds.max()),
        start.prices(),
        start.cost());
  }

  static long[] widen(int[] counts) {
    long[] wide = new long[counts.length];
    Arrays.setAll(wide, i -> counts[i]);
    return wide;
  }

  /** How many units still have to travel along a path. */
  long misplaced() {
    return misplaced;
  }

  /** The dual objective: no assignment within the bounds costs less. */
  double lowerBound() {
    double bound = cost;
    for (int cluster = 0; cluster < sink; cluster++) {
      bound += surplus[cluster] * (prices[cluster] - prices[sink]);
    }
    return bound;
  }

  /** How many more units the quotas let flow along this arc to or from the sink. */
  long room(int from, int to) {
    return to == sink ? max[from] - quotas[from] : quotas[to] - min[to];
  }

  /** Sends units along an arc to or from the sink. */
  void shiftQuota(int from, int to, long units) {
    if (to == sink) {
      quotas[from] += units;
    } else {
      quotas[to] -= units;
    }
  }

  /** Books a finished path. */
  void settle(int source, int target, long units, double extraEach) {
    surplus[source] -= units;
    surplus[target] += units;
    misplaced -= units;
    cost += units * extraEach;
  }

  /** The prices relative to the sink, cleared of rounding noise on the wrong side of zero. */
  double[] finalPrices() {
    double[] result = new double[sink];
    for (int cluster = 0; cluster < sink; cluster++) {
      double price = prices[cluster] - prices[sink];
      boolean slack = (price > 0 ? room(cluster, sink) : room(sink, cluster)) > 0;
      result[cluster] = slack ? 0 : price;
    }
    return result;
  }
}
