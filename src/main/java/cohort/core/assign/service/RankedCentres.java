package cohort.core.assign.service;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fault tolerance and ordered weights: a row pays its nearest centre times the first weight, its
 * second nearest times the second, and so on for as many centres as it needs. Exact, by sorting.
 */
public record RankedCentres(double[] weights, int[] needs) implements Assigner {

  @Override
  public long mostPlaced(int rows) {
    return Indices.sum(needs);
  }

  @Override
  public Assigner onSample(int[] sample, int rows) {
    return new RankedCentres(weights, Indices.pick(needs, sample));
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    run.spend(costs.passWork() * (2L + weights.length));
    double[] distances = new double[costs.clusters()];
    double[] rowCosts = new double[costs.rows()];
    int[] chosen = new int[costs.rows() * weights.length];
    double total = 0;
    for (int row = 0; row < rowCosts.length && total < ceiling; row++) {
      costs.ofRow(row, distances);
      for (int rank = 0; rank < needs[row]; rank++) {
        int cluster = Selection.least(distances);
        chosen[row * weights.length + rank] = cluster;
        rowCosts[row] += weights[rank] * distances[cluster];
        distances[cluster] = Double.POSITIVE_INFINITY;
      }
      total += rowCosts[row];
    }
    if (total >= ceiling) {
      return Optional.empty();
    }
    run.spend(64L * chosen.length);
    Memberships memberships =
        Memberships.ofShares(
            distances.length,
            rowCosts.length,
            row ->
                IntStream.range(0, needs[row])
                    .mapToObj(
                        rank ->
                            new Memberships.Share(
                                row, chosen[row * weights.length + rank], weights[rank]))
                    .toList());
    return Optional.of(Assignment.of(memberships, rowCosts, new double[distances.length]));
  }
}
