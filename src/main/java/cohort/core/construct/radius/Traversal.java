package cohort.core.construct.radius;

import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Picks rows one by one, each the farthest from those before it; among equals the first.
 *
 * <p>Time is rows times heads. A pass over a large table waits for memory, so several heads are
 * first found among the farthest rows alone, and then share one pass. The heads are the same, as a
 * row's distance only ever falls.
 */
final class Traversal {
  /** The rows among which heads are found ahead. They fit the processor's cache. */
  private static final int POOL = 4_096;

  /** Finding the pool costs about one pass, and a smaller table stays in the cache anyway. */
  private static final int ROWS_TO_POOL = 8 * POOL;

  private static final int BLOCKS_PER_TASK = 32;

  private final Space space;
  private final int[] rows;
  private final Run run;
  private final PointSet[] blocks;
  private final double[] paid;
  private final int[] nearest;

  Traversal(Space space, int[] rows, Run run) {
    this.space = space;
    this.rows = rows;
    this.run = run;
    paid = new double[rows.length];
    Arrays.fill(paid, Double.POSITIVE_INFINITY);
    nearest = new int[rows.length];
    blocks = new PointSet[Blocks.count(rows.length)];
    // The space keeps the blocks of its first rows laid out.
    boolean first = Arrays.equals(rows, Indices.upTo(rows.length));
    run.workers()
        .forEach(
            blocks.length,
            8L * rows.length,
            block ->
                blocks[block] =
                    first
                        ? space.block(block, rows.length)
                        : space.gather(Indices.pick(rows, Blocks.rows(block, rows.length))));
  }

  /** Up to that many heads, until every row is within reach of one. */
  FarthestFirst.Heads upTo(int most, double reach) {
    int[] heads = new int[Math.min(most, rows.length)];
    int count = 0;
    int farthest = Selection.greatest(paid);
    while (count < heads.length && paid[farthest] > reach) {
      int[] next = rows.length >= ROWS_TO_POOL ? ahead(heads.length - count, reach) : new int[0];
      if (next.length == 0) {
        next = new int[] {rows[farthest]};
      }
      offer(next, count);
      System.arraycopy(next, 0, heads, count, next.length);
      count += next.length;
      farthest = Selection.greatest(paid);
    }
    return new FarthestFirst.Heads(Arrays.copyOf(heads, count), nearest, paid[farthest]);
  }

  /** The next heads, as long as they are farther than any row outside the pool. */
  private int[] ahead(int most, double reach) {
    double edge = Math.max(reach, Selection.valueAt(paid, paid.length - POOL));
    int[] places = IntStream.range(0, paid.length).filter(place -> paid[place] > edge).toArray();
    if (places.length == 0) {
      return places;
    }
    Traversal pool = new Traversal(space, Indices.pick(rows, places), run);
    Arrays.setAll(pool.paid, member -> paid[places[member]]);
    return pool.upTo(most, edge).rows();
  }

  /** Gives every row to the nearest of some new heads, if that is nearer than its own. */
  private void offer(int[] heads, int firstNumber) {
    long pairs = 2L * rows.length * heads.length;
    run.spend(pairs);
    run.workers()
        .forEachRange(
            blocks.length,
            BLOCKS_PER_TASK,
            pairs,
            (first, end) -> {
              double[] offered = new double[Math.min(Blocks.SIZE, rows.length)];
              for (int block = first; block < end; block++) {
                run.workers().checkStop();
                for (int head = 0; head < heads.length; head++) {
                  blocks[block].distancesTo(heads[head], offered);
                  keepNearer(block, offered, firstNumber + head);
                }
              }
            });
  }

  private void keepNearer(int block, double[] offered, int head) {
    int first = block * Blocks.SIZE;
    int length = Blocks.length(block, rows.length);
    for (int i = 0; i < length; i++) {
      if (offered[i] < paid[first + i]) {
        paid[first + i] = offered[i];
        nearest[first + i] = head;
      }
    }
  }
}
