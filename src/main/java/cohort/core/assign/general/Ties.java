package cohort.core.assign.general;

import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a placement breaks each {@link Tie}, kept up to date as items move. A small tie is read
 * from its items' labels, and a large one keeps a count for each cluster.
 */
public final class Ties {
  private static final int MOST_TO_SCAN = 6;
  private static final int UNPLACED = -1;
  private static final int[] NO_COUNTS = new int[0];

  private final Items items;
  private final Tie[] ties;

  /** The outliers' cluster. */
  private final int out;

  private final int[] labels;
  private final int[][] counts;
  private final int[] amounts;
  private int total;

  Ties(Items items, int clusters, int[] start) {
    this.items = items;
    ties = items.ties().toArray(Tie[]::new);
    out = clusters;
    labels = Indices.filled(ties.length == 0 ? 0 : start.length, UNPLACED);
    counts = new int[ties.length][];
    amounts = new int[ties.length];
    for (int tie = 0; tie < ties.length; tie++) {
      Tie.Kind kind = ties[tie].kind();
      boolean scans = ties[tie].items().length <= MOST_TO_SCAN || kind == Tie.Kind.FRIENDS;
      counts[tie] = scans ? NO_COUNTS : new int[clusters + 1];
      // Before any item is placed, a set is in no place at all, and nobody has a friend.
      amounts[tie] = kind == Tie.Kind.TOGETHER ? -1 : kind == Tie.Kind.FRIENDS ? 1 : 0;
      total += amounts[tie];
    }
    for (int item = 0; item < labels.length; item++) {
      move(item, start[item]);
    }
  }

  void move(int item, int to) {
    if (ties.length == 0) {
      return;
    }
    int from = labels[item];
    for (int tie : items.tiesOf(item)) {
      int change = charge(tie, item, to) - charge(tie, item, from);
      amounts[tie] += change;
      total += change;
      if (counts[tie].length > 0) {
        counts[tie][to]++;
        if (from != UNPLACED) {
          counts[tie][from]--;
        }
      }
    }
    labels[item] = to;
  }

  /**
   * The part of a tie's amount that depends on where one of its items is, if that were in a
   * cluster. A move changes the amount by the difference of two charges.
   */
  public int charge(int tie, int item, int cluster) {
    return switch (ties[tie].kind()) {
      case CONFLICT -> cluster == UNPLACED || cluster == out ? 0 : others(tie, item, cluster);
      case APART -> cluster == UNPLACED || cluster == out || isAlone(tie, item, cluster) ? 0 : 1;
      case TOGETHER -> cluster == UNPLACED || others(tie, item, cluster) > 0 ? 0 : 1;
      case FRIENDS -> hasFriend(ties[tie].items(), item, cluster) ? 0 : 1;
    };
  }

  /** The sum of an item's charges in a cluster. */
  public int charge(int item, int cluster) {
    int sum = 0;
    for (int tie : items.tiesOf(item)) {
      sum += charge(tie, item, cluster);
    }
    return sum;
  }

  /** The same with a weight for each tie. */
  public double charge(int item, int cluster, double[] weights) {
    double sum = 0;
    for (int tie : items.tiesOf(item)) {
      sum += weights[tie] * charge(tie, item, cluster);
    }
    return sum;
  }

  /**
   * By how much two items' separate changes overstate that of their swap, in the ties that they
   * share. Two of one tie that change places leave it as it is, unless one is who needs a friend.
   */
  public double overstatement(int item, int other, double[] weights) {
    double sum = 0;
    for (int tie : items.tiesOf(item)) {
      if (Arrays.binarySearch(items.tiesOf(other), tie) >= 0) {
        int there = charge(tie, item, labels[other]) + charge(tie, other, labels[item]);
        int here = charge(tie, item, labels[item]) + charge(tie, other, labels[other]);
        sum += weights[tie] * (there - here);
      }
    }
    return sum;
  }

  /** A tie of a single item stands for a row that shares that item with a rival. */
  private boolean isAlone(int tie, int item, int cluster) {
    return ties[tie].items().length > 1 && others(tie, item, cluster) == 0;
  }

  private int others(int tie, int item, int cluster) {
    if (counts[tie].length > 0) {
      return counts[tie][cluster] - (labels[item] == cluster ? 1 : 0);
    }
    int others = 0;
    for (int other : ties[tie].items()) {
      others += other != item && labels[other] == cluster ? 1 : 0;
    }
    return others;
  }

  private boolean hasFriend(int[] members, int item, int cluster) {
    int own = members[0] == item ? cluster : labels[members[0]];
    for (int i = 1; i < members.length && own != UNPLACED && own != out; i++) {
      if ((members[i] == item ? cluster : labels[members[i]]) == own) {
        return true;
      }
    }
    return false;
  }

  public List<Tie> all() {
    return items.ties();
  }

  /** The numbers of an item's ties. */
  public int[] of(int item) {
    return items.tiesOf(item);
  }

  public int amount(int tie) {
    return amounts[tie];
  }

  /** The sum of all amounts; zero if every tie holds. */
  public int total() {
    return total;
  }

  /** The ties that are broken. */
  public List<Tie> broken() {
    return IntStream.range(0, ties.length)
        .filter(tie -> amounts[tie] > 0)
        .mapToObj(tie -> ties[tie])
        .toList();
  }
}
