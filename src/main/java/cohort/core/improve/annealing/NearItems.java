package cohort.core.improve.annealing;

import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.space.Strata;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.List;

/**
 * For each item some near ones, with which a swap changes little. Among many items these are the
 * nearest of those that share one of a few random cells with it, so that the time stays linear.
 */
final class NearItems {
  private static final int LENGTH = 24;
  private static final int ITEMS_TO_COMPARE_ALL = 2_000;

  /** The largest cells for which {@link Strata} divides all points. */
  private static final int CELL = 32;

  private static final int DIVISIONS = 6;

  private final Space space;
  private final int[][] lists;
  private final double[][] distances;

  private NearItems(Space space) {
    this.space = space;
    lists = new int[space.size()][0];
    distances = new double[space.size()][0];
  }

  /** The items are the points of the space. A list holds its own item too, or a copy of it. */
  static int[][] of(Space space, Run run) {
    NearItems near = new NearItems(space);
    int count = space.size();
    if (count <= ITEMS_TO_COMPARE_ALL) {
      near.compare(Indices.upTo(count), run);
    }
    for (int turn = 0; turn < DIVISIONS && count > ITEMS_TO_COMPARE_ALL; turn++) {
      List<int[]> cells = Strata.cells(space, count, count / CELL + 1, run);
      run.workers()
          .forEach(cells.size(), (long) count * CELL, cell -> near.compare(cells.get(cell), run));
    }
    return near.lists;
  }

  private void compare(int[] cell, Run run) {
    PointSet gathered = space.gather(cell);
    for (int item : cell) {
      int known = lists[item].length;
      double[] all = new double[cell.length + known];
      gathered.distancesTo(item, all);
      for (int i = 0; i < cell.length && known > 0; i++) {
        all[i] = Indices.find(lists[item], cell[i]) < 0 ? all[i] : Double.POSITIVE_INFINITY;
      }
      System.arraycopy(distances[item], 0, all, cell.length, known);
      int[] nearest = Selection.smallest(all, Math.min(LENGTH + 1, all.length));
      lists[item] = Indices.pick(Indices.concat(cell, lists[item]), nearest);
      distances[item] = Indices.pick(all, nearest);
    }
    run.spend(8L * cell.length * cell.length);
  }
}
