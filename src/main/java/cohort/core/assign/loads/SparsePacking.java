package cohort.core.assign.loads;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.SplitAssigner;
import cohort.core.assign.chains.ClusterContents;
import cohort.core.assign.chains.EjectionChains;
import cohort.core.model.Bounds;
import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rounds a flow to a packing among many clusters. Each row keeps only its few best clusters at the
 * flow's prices, so memory is linear in the rows. Ejection chains under a rising penalty then mend
 * the bounds that the rounding broke. It can fail where a row would have to go far.
 */
final class SparsePacking {
  private static final int CHOICES = 10;
  private static final double PENALTY_GROWTH = 2;

  /**
   * How often the penalties may grow. A surplus wanders, so this is far more than one cluster
   * needs.
   */
  private static final int MOST_ROUNDS = 200;

  /** The first penalty for a unit of load, as a share of what a unit pays. */
  private static final double FIRST_PENALTY = 0.25;

  private final Costs source;
  private final int[] loads;
  private final Bounds bounds;
  private final Run run;
  private final int[][] choices;

  /** What each row pays at its choices: as it is, and with the prices. */
  private final double[][] plain;

  private final double[][] costs;
  private final ClusterContents contents;
  private final EjectionChains chains;

  SparsePacking(Costs source, int[] loads, Bounds bounds, SplitAssigner flow, Run run) {
    this.source = source;
    this.loads = loads;
    this.bounds = bounds;
    this.run = run;
    choices = new int[loads.length][];
    costs = new double[loads.length][];
    plain = new double[loads.length][];
    contents = new ClusterContents(loads, bounds.count(), Optional.empty());
    chains = new EjectionChains(contents, choices, costs);
    for (int cluster = 0; cluster < bounds.count(); cluster++) {
      contents.limit(cluster, bounds.min()[cluster], bounds.max()[cluster]);
    }
    double[] prices = flow.prices();
    int[] rounded = new int[loads.length];
    run.spend(4 * source.passWork());
    run.workers()
        .forEach(
            Blocks.count(loads.length),
            source.passWork(),
            block -> choose(Blocks.rows(block, loads.length), prices, rounded));
    for (int row = 0; row < loads.length; row++) {
      int current = row;
      flow.forEachPart(
          row,
          (cluster, units, each) -> {
            if (2 * units > loads[current] && Indices.find(choices[current], cluster) >= 0) {
              rounded[current] = cluster;
            }
          });
      chains.place(row, rounded[row]);
    }
  }

  private void choose(int[] rows, double[] prices, int[] cheapest) {
    double[] all = new double[prices.length];
    double[] priced = new double[prices.length];
    for (int row : rows) {
      run.workers().checkStop();
      source.ofRow(row, all);
      for (int cluster = 0; cluster < prices.length; cluster++) {
        priced[cluster] = all[cluster] + prices[cluster] * loads[row];
      }
      choices[row] = Selection.smallest(priced, CHOICES);
      plain[row] = Indices.pick(all, choices[row]);
      costs[row] = Indices.pick(priced, choices[row]);
      cheapest[row] = choices[row][Selection.least(costs[row])];
    }
  }

  /** Empty if a bound stays broken. */
  Optional<Assignment> pack() {
    double dearest = Arrays.stream(plain).flatMapToDouble(Arrays::stream).max().orElseThrow();
    double usual = Arrays.stream(paid()).sum() / Math.max(1, Indices.sum(loads));
    double penalty = FIRST_PENALTY * usual + 1e-12 * dearest + Double.MIN_NORMAL;
    for (int round = 0; contents.violation() > 0; round++) {
      if (round == MOST_ROUNDS) {
        return Optional.empty();
      }
      chains.pressBroken(PENALTY_GROWTH);
      chains.descend(penalty, run);
    }
    // The prices have kept the chains short. Without them, rows move into room that is left over.
    EjectionChains unpriced = new EjectionChains(contents, choices, plain);
    for (int row = 0; row < loads.length; row++) {
      unpriced.place(row, contents.label(row));
    }
    // This penalty outweighs what any chain can save.
    unpriced.descend(penalty + bounds.count() * dearest, run);
    return contents.violation() > 0
        ? Optional.empty()
        : EmptyClusters.fill(source, loads, bounds, contents.labels(), paid());
  }

  /** What each row pays in its cluster, without the price. */
  private double[] paid() {
    return IntStream.range(0, loads.length)
        .mapToDouble(row -> plain[row][Indices.find(choices[row], contents.label(row))])
        .toArray();
  }
}
