package cohort.core.improve.sites;

import cohort.core.assign.Costs;
import cohort.core.work.Blocks;
import cohort.core.work.Run;
import java.util.Arrays;

/** For each row, the two open sites where distance plus price is least. */
final class NearestTwo {
  final int[] nearest;
  final double[] first;

  /** Without a cap, infinite while only one site is open. */
  final double[] second;

  private final int[] runnerUp;

  NearestTwo(RowBlocks rows, int[] sites, double[] prices, double cap, Run run) {
    int count = rows.problem().rows();
    nearest = new int[count];
    runnerUp = new int[count];
    first = new double[count];
    second = new double[count];
    Arrays.fill(first, cap);
    Arrays.fill(second, cap);
    long pairs = (long) count * sites.length;
    run.spend(pairs);
    run.workers()
        .forEach(
            rows.count(),
            pairs,
            block -> {
              double[] part = new double[Math.min(Blocks.SIZE, count)];
              for (int cluster = 0; cluster < sites.length; cluster++) {
                run.workers().checkStop();
                int length = rows.distances(block, sites[cluster], part);
                for (int i = 0; i < length; i++) {
                  offer(block * Blocks.SIZE + i, cluster, part[i] + prices[cluster]);
                }
              }
            });
  }

  private void offer(int row, int cluster, double value) {
    if (value < second[row]) {
      if (value < first[row]) {
        second[row] = first[row];
        runnerUp[row] = nearest[row];
        first[row] = value;
        nearest[row] = cluster;
      } else {
        second[row] = value;
        runnerUp[row] = cluster;
      }
    }
  }

  /** Follows a move, when no site has a price. {@code sites} are those open after it. */
  void follow(Move move, RowBlocks rows, int[] sites) {
    Costs costs = rows.problem().costsAt(sites);
    double[] ofRow = new double[sites.length];
    double[] column = move.entering() == Move.NONE ? new double[0] : rows.column(move.entering());
    int position = move.leaving() == Move.NONE ? sites.length - 1 : move.leaving();
    for (int row = 0; row < nearest.length; row++) {
      if (nearest[row] == move.leaving() || runnerUp[row] == move.leaving()) {
        first[row] = Double.POSITIVE_INFINITY;
        second[row] = Double.POSITIVE_INFINITY;
        costs.ofRow(row, ofRow);
        for (int cluster = 0; cluster < sites.length; cluster++) {
          offer(row, cluster, ofRow[cluster]);
        }
      } else if (move.entering() != Move.NONE) {
        offer(row, position, column[row]);
      } else {
        nearest[row] -= nearest[row] > position ? 1 : 0;
        runnerUp[row] -= runnerUp[row] > position ? 1 : 0;
      }
    }
  }
}
