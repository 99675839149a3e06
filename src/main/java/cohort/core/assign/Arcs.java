package cohort.core.assign;

import cohort.core.model.Heap;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each ordered pair of clusters, the row that can move from the first to the second at the
 * least extra cost. When that row can no longer move, its entry stays as a lower bound until a path
 * wants the arc, so only the few arcs in use ever get a queue of further rows.
 */
abstract class Arcs {
  static final int NONE = -1;

  /** An arc with this few rows is searched afresh instead of being given a queue. */
  private static final int FEW_ROWS = 24;

  final double[][] extraCosts;
  final int[][] cheapestRows;
  final Run run;
  private final @Nullable RowQueue[][] queues;

  Arcs(int clusters, Run run) {
    Heap.checkPairs(clusters);
    this.run = run;
    extraCosts = new double[clusters][clusters];
    cheapestRows = new int[clusters][clusters];
    queues = new RowQueue[clusters][clusters];
    for (int from = 0; from < clusters; from++) {
      Arrays.fill(extraCosts[from], Double.POSITIVE_INFINITY);
      Arrays.fill(cheapestRows[from], NONE);
    }
  }

  /** The first {@code count} rows, with what each would pay extra. Valid until the next call. */
  record Movers(int[] rows, double[] extraCosts, int count) {}

  /** How many units of the row can move along the arc. */
  abstract long movable(int row, int from, int to);

  /** All rows that can move along the arc. */
  abstract Movers movers(int from, int to);

  /** Moves units of a row, and offers it on the arcs that this opens. */
  abstract void move(int row, int from, int to, long units);

  /** Makes an arc exact, and says whether it was out of date. */
  final boolean refresh(int from, int to) {
    int row = cheapestRows[from][to];
    if (row == NONE || movable(row, from, to) > 0) {
      return false;
    }
    RowQueue queue = queues[from][to];
    while (queue != null && !queue.isEmpty() && movable(queue.firstRow(), from, to) == 0) {
      queue.removeFirst();
    }
    if (queue == null || queue.isEmpty()) {
      refill(from, to, queue == null ? 0 : queue.filledWith());
    } else {
      extraCosts[from][to] = queue.firstCost();
      cheapestRows[from][to] = queue.firstRow();
    }
    return true;
  }

  private void refill(int from, int to, int lastTime) {
    Movers movers = movers(from, to);
    int count = movers.count;
    run.spend(32 + 8L * count);
    int cheapest = Selection.least(movers.extraCosts, count);
    extraCosts[from][to] = count == 0 ? Double.POSITIVE_INFINITY : movers.extraCosts[cheapest];
    cheapestRows[from][to] = count == 0 ? NONE : movers.rows[cheapest];
    if (count > FEW_ROWS) {
      queues[from][to] = new RowQueue(movers, Math.max(4 * lastTime, 16 + count / 32));
    }
  }

  /** Enters a row on all arcs out of a cluster. An infinite cost keeps it off an arc. */
  final void offer(int row, int from, double here, double[] there) {
    double[] least = extraCosts[from];
    @Nullable RowQueue[] waiting = queues[from];
    for (int to = 0; to < least.length; to++) {
      double extra = there[to] - here;
      if (extra < least[to]) {
        least[to] = extra;
        cheapestRows[from][to] = row;
      }
      RowQueue queue = waiting[to];
      if (queue != null) {
        queue.offer(row, extra);
      }
    }
  }
}
