package cohort.core.assign.service;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.model.Bounds;
import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.List;
import java.util.Optional;

/**
 * Each row is one possible position of an object, and an object's rows share a cluster. A row
 * belongs there by its probability, so the cost is the expected one. Exact, by expected distances.
 */
public record Uncertain(Groups objects, double[] probabilities) implements Assigner {

  /** A sample would tear the objects apart. */
  @Override
  public boolean survivesSampling() {
    return false;
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    run.spend(4 * costs.passWork());
    int[] labels = new int[costs.rows()];
    double[] distances = new double[costs.clusters()];
    double[] rowCosts = new double[labels.length];
    double total = 0;
    for (int[] rows : Indices.groups(objects.ofRow(), objects.count())) {
      double[] expected = new double[distances.length];
      for (int row : rows) {
        costs.ofRow(row, distances);
        for (int cluster = 0; cluster < expected.length; cluster++) {
          expected[cluster] += probabilities[row] * distances[cluster];
        }
      }
      int best = Selection.least(expected);
      for (int row : rows) {
        labels[row] = best;
        rowCosts[row] = expected[best] / rows.length;
      }
      total += expected[best];
    }
    if (total >= ceiling) {
      return Optional.empty();
    }
    run.spend(32L * labels.length);
    Memberships memberships =
        Memberships.ofShares(
            distances.length,
            labels.length,
            row -> List.of(new Memberships.Share(row, labels[row], probabilities[row])));
    return Optional.of(Assignment.of(memberships, rowCosts, new double[distances.length]));
  }
}
