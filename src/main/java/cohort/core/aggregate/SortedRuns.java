package cohort.core.aggregate;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best way to cut rows on a line into runs of a minimum size, by dynamic programming. No run
 * needs twice the minimum, so the time is O(rows * minimum).
 *
 * <p>Runs are optimal for the squared loss. Under the range loss the best groups can nest: in
 * groups of at least two, 0, 5, 5, 5, 10 lose least if 0 goes with 10.
 */
final class SortedRuns {
  private SortedRuns() {}

  static List<int[]> groups(GroupLoss loss, double[] line, int minimum, Run run) {
    int[] order = Indices.sortedBy(line.length, row -> line[row]);
    GroupLoss sorted = loss.on(order);
    double[] best = new double[order.length + 1];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    int[] start = new int[best.length];
    for (int first = 0; first + minimum <= order.length; first = Math.max(minimum, first + 1)) {
      run.spend(minimum);
      double[] losses =
          sorted.growing(
              Indices.range(first, (int) Math.min(order.length, first + 2L * minimum - 1)));
      for (int size = minimum; size < losses.length; size++) {
        if (best[first] + losses[size] < best[first + size]) {
          best[first + size] = best[first] + losses[size];
          start[first + size] = first;
        }
      }
    }
    return IntStream.iterate(order.length, end -> end > 0, end -> start[end])
        .mapToObj(end -> Arrays.copyOfRange(order, start[end], end))
        .toList();
  }
}
