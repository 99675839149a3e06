package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows in groups, where every move can be priced and taken back. It counts the work done on it. */
final class GroupState {
  final int[] groupOf;
  final int[][] members;
  final int[] sizes;
  final MoveCosts moveCosts;

  /** Each row's place among its group's members. */
  private final int[] places;

  /** The pending moves, each as its row and the group that it left. */
  private int[] journal = new int[16];

  private int pending;
  private int lastEmpty;
  private long work;

  /** {@code most} is the most groups there will ever be. */
  GroupState(GroupLoss loss, List<int[]> groups, int most) {
    groupOf = new int[loss.rows()];
    places = new int[loss.rows()];
    members = new int[most][4];
    sizes = new int[most];
    moveCosts = loss.moveCosts(this);
    for (int group = 0; group < groups.size(); group++) {
      for (int row : groups.get(group)) {
        enter(row, group);
      }
    }
  }

  /** Counts visits to rows. */
  void charge(int visits) {
    work += visits;
  }

  long work() {
    return work;
  }

  /** Moves a row until {@link #undo} or {@link #keep}, and returns what the loss grew by. */
  double move(int row, int group) {
    double change = moveCosts.joining(row, group) - moveCosts.leaving(row, groupOf[row]);
    shift(row, group);
    return change;
  }

  /** The same for a move whose price is known. */
  void shift(int row, int group) {
    if (pending == journal.length) {
      journal = Arrays.copyOf(journal, 2 * pending);
    }
    journal[pending++] = row;
    journal[pending++] = groupOf[row];
    leave(row);
    enter(row, group);
    work += 2;
  }

  void keep() {
    pending = 0;
  }

  void undo() {
    for (; pending > 0; pending -= 2) {
      leave(journal[pending - 2]);
      enter(journal[pending - 2], journal[pending - 1]);
    }
  }

  /** Whether every group that the pending moves have touched is empty or keeps the rules. */
  boolean keeps(GroupRules rules) {
    int lastFrom = -1;
    int lastTo = -1;
    for (int step = 0; step < pending; step += 2) {
      int from = journal[step + 1];
      int to = groupOf[journal[step]];
      if ((from != lastFrom && from != lastTo && !keeps(from, rules))
          || (to != lastFrom && to != lastTo && !keeps(to, rules))) {
        return false;
      }
      lastFrom = from;
      lastTo = to;
    }
    return true;
  }

  private boolean keeps(int group, GroupRules rules) {
    return sizes[group] == 0
        || (sizes[group] >= rules.minimum()
            && (!rules.limitsValues() || rules.allows(rowsOf(group))));
  }

  private void leave(int row) {
    int group = groupOf[row];
    int last = members[group][--sizes[group]];
    members[group][places[row]] = last;
    places[last] = places[row];
    moveCosts.left(row, group);
  }

  private void enter(int row, int group) {
    if (sizes[group] == members[group].length) {
      members[group] = Arrays.copyOf(members[group], 2 * sizes[group]);
    }
    groupOf[row] = group;
    places[row] = sizes[group];
    members[group][sizes[group]++] = row;
    moveCosts.entered(row, group);
  }

  /** A group without rows, or -1. */
  int emptyGroup() {
    if (lastEmpty < 0 || sizes[lastEmpty] > 0) {
      lastEmpty = Indices.find(sizes, 0);
    }
    return lastEmpty;
  }

  int[] rowsOf(int group) {
    work += sizes[group];
    return Arrays.copyOf(members[group], sizes[group]);
  }

  List<int[]> groups() {
    return IntStream.range(0, sizes.length)
        .filter(group -> sizes[group] > 0)
        .mapToObj(this::rowsOf)
        .toList();
  }
}
