package cohort.core.assign;

import cohort.core.model.Memberships;
import cohort.core.work.Blocks;
import cohort.core.work.Run;
import java.util.Arrays;

/**
 * Each row's clusters and what it pays. Under size bounds alone the prices prove optimality: every
 * row is where cost plus price is least, only a full cluster has a positive price, and only one at
 * its minimum has a negative price.
 */
public record Assignment(Memberships memberships, double[] rowCosts, double[] prices, double cost) {
  /** Puts every row where it costs least, whatever sizes result. */
  public static Assignment nearest(Costs costs, Run run) {
    return cheapest(costs, new double[costs.clusters()], run);
  }

  /** Puts every row where cost plus price is least, whatever sizes result. */
  public static Assignment cheapest(Costs costs, double[] prices, Run run) {
    int[] labels = new int[costs.rows()];
    double[] rowCosts = new double[costs.rows()];
    long pairs = costs.passWork();
    run.spend(pairs);
    int blocks = Blocks.count(costs.rows());
    // Several blocks share their scratch space, as fresh memory is slow to touch.
    int share = 1 + blocks / 32;
    run.workers()
        .forEachRange(
            blocks,
            share,
            pairs,
            (first, end) -> {
              double[] column = new double[Math.min(Blocks.SIZE, labels.length)];
              double[] least = new double[column.length];
              for (int block = first; block < end; block++) {
                Costs.Batch batch = costs.block(block);
                Arrays.fill(least, Double.POSITIVE_INFINITY);
                for (int cluster = 0; cluster < prices.length; cluster++) {
                  run.workers().checkStop();
                  batch.inCluster(cluster, column);
                  keepCheaper(column, prices[cluster], cluster, least, block, labels, rowCosts);
                }
              }
            });
    return of(Memberships.of(prices.length, labels), rowCosts, prices);
  }

  private static void keepCheaper(
      double[] column,
      double price,
      int cluster,
      double[] least,
      int block,
      int[] labels,
      double[] rowCosts) {
    int first = block * Blocks.SIZE;
    int count = Blocks.length(block, labels.length);
    for (int i = 0; i < count; i++) {
      double priced = column[i] + price;
      if (priced < least[i]) {
        least[i] = priced;
        labels[first + i] = cluster;
        rowCosts[first + i] = column[i];
      }
    }
  }

  /** Adds up the cost. */
  public static Assignment of(Memberships memberships, double[] rowCosts, double[] prices) {
    double total = 0;
    for (double rowCost : rowCosts) {
      total += rowCost;
    }
    return new Assignment(memberships, rowCosts, prices, total);
  }

  public int[] labels() {
    return memberships.labels();
  }

  public int[] sizes() {
    return memberships.ownRows();
  }
}
