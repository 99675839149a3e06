package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Assigns rows to fixed centres within size bounds at the least total cost, exactly.
 *
 * <p>This is a min-cost flow, solved on the clusters instead of the rows. Each cluster has a price,
 * and a row goes where cost plus price is least. Shortest paths among the clusters then move rows
 * and prices until the sizes fit. Any starting prices give the optimum; those of a similar problem
 * give it after few paths. Time is two passes over the row-cluster pairs plus at most k squared for
 * each misplaced row; memory is linear in the rows plus k squared.
 */
public final class SizeAssigner {
  private static final int SAMPLE_STRIDE = 8;
  private static final int ROWS_PER_CLUSTER_TO_SAMPLE = 128;

  private SizeAssigner() {}

  /** The optimum from a cold start. The bounds must admit the rows. */
  public static Assignment assign(Costs costs, Bounds bounds, Run run) {
    return assign(costs, bounds, new double[costs.clusters()], run);
  }

  /** The optimum, starting from the given prices. The bounds must admit the rows. */
  public static Assignment assign(Costs costs, Bounds bounds, double[] prices, Run run) {
    return assignBelow(costs, bounds, prices, Double.POSITIVE_INFINITY, run).orElseThrow();
  }

  /**
   * The optimum if it costs less than the ceiling. Gives up as soon as the prices rule that out.
   */
  public static Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, double[] prices, double ceiling, Run run) {
    if (!bounds.admit(costs.rows())) {
      throw new IllegalArgumentException("The bounds do not admit " + costs.rows() + " rows.");
    }
    Assignment start = Assignment.cheapest(costs, prices, run);
    Ledger ledger = Ledger.of(start, bounds);
    if (isFarOff(costs, ledger) && ledger.lowerBound() < ceiling) {
      start = Assignment.cheapest(costs, pricesOfSample(costs, bounds, prices, run), run);
      ledger = Ledger.of(start, bounds);
    }
    if (ledger.misplaced() > 0 && ledger.lowerBound() < ceiling) {
      new PathRepair(ledger, new WholeRows(costs, start, run), run).finishBelow(ceiling);
    }
    if (ledger.misplaced() > 0) {
      return Optional.empty();
    }
    return Optional.of(Assignment.of(start.memberships(), start.rowCosts(), ledger.finalPrices()))
        .filter(result -> result.cost() < ceiling);
  }

  /** Whether clearly more rows are misplaced than a sample's prices would leave by chance. */
  private static boolean isFarOff(Costs costs, Ledger ledger) {
    double chance = Math.sqrt((double) SAMPLE_STRIDE * costs.rows() * costs.clusters());
    return costs.rows() / costs.clusters() >= ROWS_PER_CLUSTER_TO_SAMPLE
        && ledger.misplaced() > chance;
  }

  private static double[] pricesOfSample(Costs costs, Bounds bounds, double[] prices, Run run) {
    // One row from each stretch, at a varying place so that periodic data is sampled evenly.
    SplittableRandom places = new SplittableRandom(costs.rows());
    int[] sample = new int[costs.rows() / SAMPLE_STRIDE];
    Arrays.setAll(sample, i -> i * SAMPLE_STRIDE + places.nextInt(SAMPLE_STRIDE));
    return assign(costs.subset(sample), bounds.scaled(sample.length, costs.rows()), prices, run)
        .prices();
  }
}
