package cohort.core.construct.radius;

import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;

/**
 * Monarchs more than two thresholds apart, in trees whose links are at most four. Each row has a
 * ruler within two thresholds, and rows of different trees cannot share an optimal cluster.
 */
record MonarchTrees(int[] rows, int[] monarchs, int[] parents, int[] ruler) {
  /** Empty if it takes more than {@code most} monarchs. A root's parent is -1. */
  static Optional<MonarchTrees> found(
      Space space, int[] rows, int most, double threshold, Run run) {
    PointSet all = space.gather(rows);
    double[] distances = new double[rows.length];
    int[] ruler = Indices.filled(rows.length, -1);
    int[] neighbour = Indices.filled(rows.length, -1);
    int[] monarchs = new int[Math.min(most, rows.length)];
    int[] parents = new int[monarchs.length];
    int count = 0;
    for (int next = 0; next >= 0; count++) {
      if (count == monarchs.length) {
        return Optional.empty();
      }
      run.spend(3L * rows.length);
      monarchs[count] = rows[next];
      parents[count] = neighbour[next];
      all.distancesTo(rows[next], distances);
      next = -1;
      for (int i = 0; i < rows.length; i++) {
        ruler[i] = ruler[i] < 0 && distances[i] <= 2 * threshold ? count : ruler[i];
        neighbour[i] = neighbour[i] < 0 && distances[i] <= 4 * threshold ? count : neighbour[i];
        next = ruler[i] < 0 && (next < 0 || neighbour[next] < 0) ? i : next;
      }
    }
    return Optional.of(new MonarchTrees(rows, Arrays.copyOf(monarchs, count), parents, ruler));
  }
}
