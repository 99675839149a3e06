package cohort.core.aggregate;

import cohort.core.work.DisjointSets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Takes the best of two groupings of the same rows. Rows that share a group in either one fall into
 * pieces, each of which can follow either grouping on its own. The time is about linear.
 */
final class Crossover {
  private Crossover() {}

  /** Where both lose the same, the first is kept. */
  static List<int[]> best(
      int rows, ToDoubleFunction<int[]> loss, List<int[]> first, List<int[]> second) {
    DisjointSets pieces = new DisjointSets(rows);
    for (List<int[]> groups : List.of(first, second)) {
      for (int[] group : groups) {
        for (int row : group) {
          pieces.join(row, group[0]);
        }
      }
    }
    double[] gain = new double[rows];
    first.forEach(group -> gain[pieces.root(group[0])] += loss.applyAsDouble(group));
    second.forEach(group -> gain[pieces.root(group[0])] -= loss.applyAsDouble(group));
    List<int[]> best = new ArrayList<>();
    first.stream().filter(group -> gain[pieces.root(group[0])] <= 0).forEach(best::add);
    second.stream().filter(group -> gain[pieces.root(group[0])] > 0).forEach(best::add);
    return best;
  }
}
