package cohort.core.assign.service;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.model.Rule;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fault tolerance and ordered weights: a row pays its nearest centre times the first weight, its
 * second nearest times the second, and so on for as many centres as it needs. Exact, by sorting.
 */
public record RankedCentres(double[] weights, int[] needs) implements Assigner {
  /** Each row is served in full by as many centres as it asks for. */
  public static RankedCentres faultTolerant(int[] needs) {
    return new RankedCentres(
        DoubleStream.generate(() -> 1).limit(Arrays.stream(needs).max().orElseThrow()).toArray(),
        needs);
  }

  /** The weights must not rise. */
  public static RankedCentres ordered(double[] weights, int rows) {
    double[] positive = Arrays.stream(weights).filter(weight -> weight > 0).toArray();
    return new RankedCentres(positive, Indices.filled(rows, positive.length));
  }

  @Override
  public long mostPlaced(int rows) {
    return Indices.sum(needs);
  }

  @Override
  public int fewestClusters() {
    return weights.length;
  }

  @Override
  public Rule onSample(int[] sample, int rows) {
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

  @Override
  public Optional<String> fault(Memberships result) {
    List<Map<Integer, Double>> amounts =
        Stream.<Map<Integer, Double>>generate(LinkedHashMap::new).limit(needs.length).toList();
    result.forEach((row, cluster, amount) -> amounts.get(row).put(cluster, amount));
    boolean served =
        IntStream.range(0, needs.length)
            .allMatch(
                row ->
                    List.copyOf(amounts.get(row).values())
                        .equals(Arrays.stream(weights, 0, needs[row]).boxed().toList()));
    return served ? Optional.empty() : Optional.of("a row lacks one of its centres");
  }
}
