package cohort.constraint;

import cohort.core.model.Groups;
import java.util.ArrayList;
import java.util.List;

/**
 * Each group's rows in each cluster, for the constraints on groups to compare with their limits.
 */
final class GroupCounts {
  /** The fewest or the most rows of a group in a cluster of some size. */
  @FunctionalInterface
  interface Bound {
    double of(int size);
  }

  private final Groups groups;
  private final Clusters clusters;
  private final int[][] counts;
  private final int[] sizes;

  GroupCounts(Groups groups, Clusters clusters) {
    this.groups = groups;
    this.clusters = clusters;
    counts = new int[clusters.count()][groups.count()];
    sizes = new int[clusters.count()];
    for (int row = 0; row < groups.ofRow().length; row++) {
      int cluster = clusters.labels()[row];
      if (cluster >= 0) {
        counts[cluster][groups.ofRow()[row]]++;
        sizes[cluster]++;
      }
    }
  }

  int size(int cluster) {
    return sizes[cluster];
  }

  int count(int cluster, int group) {
    return counts[cluster][group];
  }

  Tally tally(String name, int group, Bound low, Bound high) {
    List<Tally.Value> values = new ArrayList<>();
    // Whether a cluster could lose or gain a row, by whether that row is in the group.
    boolean[][] mayLose = new boolean[sizes.length][2];
    boolean[][] mayGain = new boolean[sizes.length][2];
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      int count = counts[cluster][group];
      int size = sizes[cluster];
      values.add(new Tally.Value(count, low.of(size), high.of(size)));
      for (int member = 0; member < 2; member++) {
        mayLose[cluster][member] =
            low.of(size - 1) <= count - member && count - member <= high.of(size - 1);
        mayGain[cluster][member] =
            low.of(size + 1) <= count + member && count + member <= high.of(size + 1);
      }
    }
    boolean atLimit =
        values.stream()
            .anyMatch(
                value ->
                    value.value() == value.most()
                        || (value.least() > 0 && value.value() == value.least()));
    boolean binds =
        atLimit
            || clusters.keepsBack(
                move -> {
                  int member = groups.ofRow()[move.row()] == group ? 1 : 0;
                  return !mayLose[move.from()][member] || !mayGain[move.to()][member];
                });
    return Tally.of(name, Tally.Measure.ROWS, values, binds);
  }

  /** Such as "sex=f". */
  static String name(Role role, Groups groups, int group) {
    return role.column() + "=" + groups.names().get(group);
  }
}
