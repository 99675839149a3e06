package cohort.core.improve.annealing;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Moves of rows across borders, made on trial. A row that holds its region together takes along the
 * rows that it would cut off. Each move says whether it could be made.
 */
final class BorderMoves {
  private final State state;
  private final AnnealingModel model;
  private final int[] labels;
  private final Branches branches;

  /** For the search of paths: its queue, and the row from which each was reached, plus one. */
  private final int[] queue;

  private final int[] reachedFrom;

  BorderMoves(State state) {
    this.state = state;
    model = state.model;
    labels = state.labels;
    branches = new Branches(model.neighbours, labels);
    queue = new int[labels.length];
    reachedFrom = new int[labels.length];
  }

  /** Moves a row to a region that it borders, or to the outliers. No region is left empty. */
  boolean take(int row, int to) {
    int from = labels[row];
    if (from == state.clusters) {
      state.move(row, to);
      return true;
    }
    if (state.members.size(from) == 1) {
      return false;
    }
    int cutOff = branches.find(row);
    state.spend(15L * branches.reached());
    if (cutOff < 0) {
      return false;
    }
    state.move(row, to);
    for (int i = 0; i < cutOff; i++) {
      state.move(branches.row(i), to);
    }
    return true;
  }

  /** The same with the rows that stay with it, as far as they can follow it across the border. */
  boolean takeWithMates(int row, int to) {
    if (!take(row, to)) {
      return false;
    }
    int[] set = model.sets.rows(model.sets.of(row));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int mate : set) {
        grown |=
            labels[mate] != to && (to == state.clusters || borders(mate, to)) && take(mate, to);
      }
      state.spend(10L * set.length);
    }
    return true;
  }

  private boolean borders(int row, int region) {
    for (int other : model.neighbours[row]) {
      if (labels[other] == region) {
        return true;
      }
    }
    return false;
  }

  /**
   * Lets the nearest wanted region reach a row along a shortest path. No single move brings distant
   * mates together, or parts rivals that lie deep in one region.
   */
  boolean reach(int row, IntPredicate wanted, SplittableRandom random) {
    queue[0] = row;
    reachedFrom[row] = row + 1;
    int size = 1;
    int found = -1;
    for (int next = 0; next < size && found < 0; next++) {
      int[] around = model.neighbours[queue[next]];
      int turn = random.nextInt(around.length + 1);
      for (int i = 0; i < around.length; i++) {
        int other = around[(i + turn) % around.length];
        if (reachedFrom[other] == 0 && isPassable(other, row, wanted)) {
          reachedFrom[other] = queue[next] + 1;
          queue[size++] = other;
          found = labels[other] < state.clusters && wanted.test(labels[other]) ? other : found;
        }
      }
    }
    boolean made = found >= 0;
    for (int step = found; made && step != row; ) {
      step = reachedFrom[step] - 1;
      made = labels[step] == labels[found] || take(step, labels[found]);
    }
    for (int i = 0; i < size; i++) {
      reachedFrom[queue[i]] = 0;
    }
    state.spend(20L * size);
    return made;
  }

  /** A path avoids the linked rows of other sets, since taking them would break their links. */
  private boolean isPassable(int row, int goal, IntPredicate wanted) {
    return !model.hasMates(row)
        || model.sets.of(row) == model.sets.of(goal)
        || wanted.test(labels[row]);
  }
}
