package cohort.core.assign.loads;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.SplitAssigner;
import cohort.core.model.Bounds;
import cohort.core.model.Heap;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One packing problem, with what its flow has shown: prices, a lower bound and a rounded start. */
final class Packing {
  final double[][] costs;
  final int[] loads;
  final Bounds bounds;
  final double[] prices;

  /** Each row where most of it flowed. */
  final int[] rounded;

  /** What each row's cheapest cluster costs with its price, and how much more the next one does. */
  final double[] least;

  final double[] regret;

  Packing(Costs source, int[] loads, Bounds bounds, SplitAssigner flow, Run run) {
    Heap.checkTable(loads.length, bounds.count());
    run.spend(6 * source.passWork());
    this.loads = loads;
    this.bounds = bounds;
    prices = flow.prices();
    costs = new double[loads.length][bounds.count()];
    rounded = new int[loads.length];
    least = new double[loads.length];
    regret = new double[loads.length];
    double[] priced = new double[prices.length];
    for (int row = 0; row < loads.length; row++) {
      int current = row;
      source.ofRow(row, costs[row]);
      Arrays.setAll(priced, cluster -> costs[current][cluster] + prices[cluster] * loads[current]);
      rounded[row] = Selection.least(priced);
      least[row] = priced[rounded[row]];
      priced[rounded[row]] = Double.POSITIVE_INFINITY;
      regret[row] = priced[Selection.least(priced)] - least[row];
      flow.forEachPart(
          row,
          (cluster, units, each) ->
              rounded[current] = 2 * units > loads[current] ? cluster : rounded[current]);
    }
  }

  double lowerBound() {
    return Arrays.stream(least).sum()
        - IntStream.range(0, prices.length)
            .mapToDouble(
                cluster ->
                    prices[cluster] * (prices[cluster] > 0 ? bounds.max() : bounds.min())[cluster])
            .sum();
  }

  /** What a row in a cluster adds to the lower bound. */
  double reducedCost(int row, int cluster) {
    return costs[row][cluster] + prices[cluster] * loads[row] - least[row];
  }

  /** By how much a total lies outside a cluster's bounds. */
  long violation(int cluster, long total) {
    return Math.max(0, Math.max(bounds.min()[cluster] - total, total - bounds.max()[cluster]));
  }

  long[] totals(int[] labels) {
    long[] totals = new long[prices.length];
    for (int row = 0; row < labels.length; row++) {
      totals[labels[row]] += loads[row];
    }
    return totals;
  }

  Assignment assignment(int[] labels) {
    return Assignment.of(
        Memberships.of(prices.length, labels),
        IntStream.range(0, labels.length).mapToDouble(row -> costs[row][labels[row]]).toArray(),
        new double[prices.length]);
  }

  /**
   * A minimum of zero lets a cluster stay empty, but every centre must serve a row. Each empty one
   * takes the row that loses least among those that can be spared.
   */
  Optional<int[]> withoutEmptyClusters(int[] packed) {
    int[] labels = packed.clone();
    int[] sizes = Indices.counts(labels, prices.length);
    long[] totals = totals(labels);
    for (int empty = Indices.find(sizes, 0); empty >= 0; empty = Indices.find(sizes, 0)) {
      double[] losses = new double[labels.length];
      for (int row = 0; row < labels.length; row++) {
        int from = labels[row];
        boolean spare = sizes[from] > 1 && violation(from, totals[from] - loads[row]) == 0;
        losses[row] =
            spare && violation(empty, loads[row]) == 0
                ? costs[row][empty] - costs[row][from]
                : Double.POSITIVE_INFINITY;
      }
      int row = Selection.least(losses);
      if (Double.isInfinite(losses[row])) {
        return Optional.empty();
      }
      sizes[labels[row]]--;
      totals[labels[row]] -= loads[row];
      labels[row] = empty;
      sizes[empty]++;
      totals[empty] += loads[row];
    }
    return Optional.of(labels);
  }
}
