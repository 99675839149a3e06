package cohort.core.assign.service;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.SizeAssigner;
import cohort.core.model.Bounds;
import cohort.core.model.Payment;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Optional;

/**
 * The cost is alpha times the distances plus 1 - alpha for each row outside its target's cluster,
 * where targets and clusters are paired one to one in the best way. A target of -1 is unknown and
 * costs nothing. Exact, by a matching of targets to centres. The search works in distances, so
 * costs here are divided by alpha.
 */
public record SemiSupervised(int[] targetOfRow, int targets, double alpha) implements Assigner {
  private double penalty() {
    return (1 - alpha) / alpha;
  }

  @Override
  public Assigner onSample(int[] sample, int rows) {
    return new SemiSupervised(Indices.pick(targetOfRow, sample), targets, alpha);
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    int clusters = costs.clusters();
    Assignment nearest = Assignment.nearest(costs, run);
    if (nearest.cost() >= ceiling) {
      return Optional.empty();
    }
    run.spend(6 * costs.passWork());
    int[] labels = nearest.labels();
    double[] rowCosts = nearest.rowCosts();
    double[] distances = new double[clusters];
    double[][] extra = new double[Math.max(1, targets)][clusters + 1];
    for (int row = 0; row < labels.length; row++) {
      if (targetOfRow[row] >= 0) {
        costs.ofRow(row, distances);
        addRow(extra[targetOfRow[row]], distances, penalty());
      }
    }
    int[] paired = pair(extra, run);
    for (int row = 0; row < labels.length; row++) {
      int home = targetOfRow[row] < 0 ? labels[row] : paired[targetOfRow[row]];
      if (home != labels[row]) {
        costs.ofRow(row, distances);
        boolean goesHome = home < clusters && distances[home] - rowCosts[row] <= penalty();
        rowCosts[row] = goesHome ? distances[home] : rowCosts[row] + penalty();
        labels[row] = goesHome ? home : labels[row];
      }
    }
    return Optional.of(Assignment.of(nearest.memberships(), rowCosts, nearest.prices()))
        .filter(found -> found.cost() < ceiling);
  }

  /**
   * Adds what a row pays beyond its nearest centre if its target is paired with each centre, and in
   * the last place with none. Savings against the penalty would round small distances away.
   */
  public static void addRow(double[] extra, double[] distances, double penalty) {
    double nearest = distances[Selection.least(distances)];
    for (int cluster = 0; cluster < distances.length; cluster++) {
      extra[cluster] += Math.min(penalty, distances[cluster] - nearest);
    }
    extra[distances.length] += penalty;
  }

  /**
   * A centre for each target, none twice, at the least total cost. The last column stands for no
   * centre, and takes any number of targets.
   */
  public static int[] pair(double[][] costs, Run run) {
    int clusters = costs[0].length - 1;
    Bounds oneEach =
        new Bounds(
            new int[clusters + 1], Indices.concat(Indices.filled(clusters, 1), costs.length));
    return SizeAssigner.assign(Costs.ofTable(costs, Indices.upTo(costs.length)), oneEach, run)
        .labels();
  }

  /**
   * Each target's cluster: that of its own site, or else paired so that most rows are at home. Rows
   * may be without either.
   */
  public static int[] homes(Payment.Targets targets, int[] labels, int[] sites, Run run) {
    double[][] kept = new double[targets.count()][sites.length + 1];
    for (int target = 0; target < kept.length; target++) {
      int own = Indices.find(sites, targets.sites()[target]);
      if (own >= 0) {
        // No other pairing can keep that many rows.
        kept[target][own] = -1.0 - labels.length;
      }
    }
    for (int row = 0; row < labels.length; row++) {
      if (targets.ofRow()[row] >= 0 && labels[row] >= 0) {
        kept[targets.ofRow()[row]][labels[row]]--;
      }
    }
    return pair(kept, run);
  }
}
