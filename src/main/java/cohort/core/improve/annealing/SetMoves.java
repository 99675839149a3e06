package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.Tie;
import cohort.core.assign.general.Ties;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Trials that move tied items together, where each by itself would break a tie. Each says whether
 * it left no cluster empty.
 */
final class SetMoves {
  /** At most so many items follow one that leaves its friends. */
  private static final int MOST_FOLLOWERS = 40;

  private final State state;
  private final AnnealingModel model;
  private final int[] labels;
  private final List<Ties> allTies;
  private final SplittableRandom random;

  SetMoves(State state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    model = state.model;
    labels = state.labels;
    allTies = state.allTies();
  }

  /** Moves a set that should stay together, often in exchange for another item's. */
  boolean exchange(int item, int to, int other) {
    int from = labels[item];
    takeWithMates(item, to);
    if (random.nextInt(4) > 0) {
      takeWithMates(other, from);
    }
    return !isEmptied(from) && !isEmptied(to);
  }

  private void takeWithMates(int item, int to) {
    int from = labels[item];
    Items items = model.general.items;
    int[] mates = model.sets.rows(model.sets.of(items.rows(item)[0]));
    state.spend(4L * mates.length);
    for (int row : mates) {
      if (labels[items.of(row)] == from) {
        state.move(items.of(row), to);
      }
    }
  }

  private boolean isEmptied(int cluster) {
    return cluster < state.clusters && state.members.size(cluster) == 0;
  }

  /** Alike groups have no room for a circle of friends without giving up as many. */
  boolean followFriends() {
    return model.general.model.objective().hasCentres();
  }

  /** Moves an item, with whoever it leaves without a friend, and with a friend if it needs one. */
  boolean takeWithFriends(int item, int to) {
    int from = labels[item];
    Deque<Integer> moved = new ArrayDeque<>(List.of(item));
    state.move(item, to);
    for (int count = 0; count < MOST_FOLLOWERS && !moved.isEmpty(); count++) {
      int last = moved.remove();
      for (Ties ties : allTies) {
        for (int tie : ties.of(last)) {
          int follower = ties.amount(tie) > 0 ? follower(ties.all().get(tie), from) : -1;
          if (follower >= 0) {
            state.move(follower, to);
            moved.add(follower);
          }
        }
      }
    }
    return !isEmptied(from);
  }

  /** Who has stayed behind in a broken circle: its first, or else any of the friends; or -1. */
  private int follower(Tie tie, int behind) {
    int[] circle = tie.items();
    if (tie.kind() != Tie.Kind.FRIENDS) {
      return -1;
    }
    int first = labels[circle[0]] == behind ? 0 : random.nextInt(circle.length);
    for (int turn = 0; turn < circle.length; turn++) {
      int member = circle[(first + turn) % circle.length];
      if (labels[member] == behind) {
        return member;
      }
    }
    return -1;
  }
}
