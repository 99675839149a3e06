package cohort.core.aggregate;

import cohort.core.model.Group;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Rows in groups with running means, where every move can be priced and taken back. */
final class Groupings {
  final double[][] points;
  final int[] groupOf;
  final int[][] members;
  final int[] sizes;
  private final double[][] means;
  private final Deque<int[]> journal = new ArrayDeque<>();

  /** {@code most} is the most groups there will ever be. */
  Groupings(double[][] points, List<int[]> groups, int most) {
    this.points = points;
    groupOf = new int[points.length];
    members = new int[most][4];
    sizes = new int[most];
    means = new double[most][points[0].length];
    for (int group = 0; group < groups.size(); group++) {
      for (int row : groups.get(group)) {
        enter(row, group);
      }
    }
  }

  static double squaredDistance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      double gap = first[i] - second[i];
      sum += gap * gap;
    }
    return sum;
  }

  /** The total squared error of groups, computed afresh. */
  static double error(double[][] points, List<int[]> groups) {
    Vectors space = DenseVectors.euclidean(points);
    return groups.stream()
        .mapToDouble(
            rows -> {
              double[] mean = Group.of(rows).centre(space);
              return Arrays.stream(rows)
                  .mapToDouble(row -> squaredDistance(points[row], mean))
                  .sum();
            })
        .sum();
  }

  /** What the error grows by if the row joins another group. */
  double joining(int row, int group) {
    return squaredDistance(points[row], means[group]) * sizes[group] / (sizes[group] + 1);
  }

  /** What the error falls by if the row leaves its group. */
  double leaving(int row) {
    int size = sizes[groupOf[row]];
    return size == 1 ? 0 : squaredDistance(points[row], means[groupOf[row]]) * size / (size - 1);
  }

  /** What the error grows by if two rows of different groups change places. */
  double exchanging(int row, int other) {
    double[] first = points[row];
    double[] second = points[other];
    double[] here = means[groupOf[row]];
    double[] there = means[groupOf[other]];
    double along = 0;
    double apart = 0;
    for (int i = 0; i < first.length; i++) {
      double gap = second[i] - first[i];
      along += gap * (there[i] - here[i]);
      apart += gap * gap;
    }
    return 2 * along - apart * (1.0 / sizes[groupOf[row]] + 1.0 / sizes[groupOf[other]]);
  }

  /** Moves a row until {@link #undo} or {@link #keep}, and returns what the error grew by. */
  double move(int row, int group) {
    double change = joining(row, group) - leaving(row);
    journal.push(new int[] {row, groupOf[row]});
    leave(row);
    enter(row, group);
    return change;
  }

  void keep() {
    journal.clear();
  }

  void undo() {
    while (!journal.isEmpty()) {
      int[] step = journal.pop();
      leave(step[0]);
      enter(step[0], step[1]);
    }
  }

  /** Whether every group that the pending moves have touched is empty or keeps the rule. */
  boolean keeps(GroupRule rule) {
    for (int[] step : journal) {
      for (int group : new int[] {step[1], groupOf[step[0]]}) {
        if (sizes[group] > 0 && !rule.allows(members[group], sizes[group])) {
          return false;
        }
      }
    }
    return true;
  }

  private void leave(int row) {
    int group = groupOf[row];
    members[group][Indices.find(members[group], row)] = members[group][--sizes[group]];
    shiftMean(group, row, sizes[group] == 0 ? 0 : -1.0 / sizes[group]);
  }

  private void enter(int row, int group) {
    if (sizes[group] == members[group].length) {
      members[group] = Arrays.copyOf(members[group], 2 * sizes[group]);
    }
    groupOf[row] = group;
    members[group][sizes[group]++] = row;
    shiftMean(group, row, 1.0 / sizes[group]);
  }

  private void shiftMean(int group, int row, double share) {
    double[] mean = means[group];
    double[] point = points[row];
    for (int i = 0; i < mean.length; i++) {
      mean[i] += share * (point[i] - mean[i]);
    }
  }

  int emptyGroup() {
    return Indices.find(sizes, 0);
  }

  int[] rowsOf(int group) {
    return Arrays.copyOf(members[group], sizes[group]);
  }

  List<int[]> groups() {
    return IntStream.range(0, sizes.length)
        .filter(group -> sizes[group] > 0)
        .mapToObj(this::rowsOf)
        .toList();
  }
}
