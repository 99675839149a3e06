package cohort.core.assign.loads;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.ScaledCosts;
import cohort.core.assign.SplitAssigner;
import cohort.core.model.Bounds;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The size bounds limit each cluster's total load, in whole units. This is NP-hard, so the
 * assignment is not exact: the exact flow with split rows is rounded, repaired and improved. A
 * bound is never broken; if no packing is found there is no result. Where loads had to be rounded
 * to units, the bounds were tightened by {@code margin}.
 */
public record LoadAssigner(int[] units, long total, int margin) implements Assigner {
  public LoadAssigner(int[] units, int margin) {
    this(units, Indices.sum(units), margin);
  }

  @Override
  public double load(int row) {
    return units[row];
  }

  @Override
  public boolean countsRows() {
    return false;
  }

  /** The margins can lift a minimum above its maximum. */
  @Override
  public boolean fits(Bounds bounds, int rows) {
    return Assigner.super.fits(bounds, rows)
        && IntStream.range(0, bounds.count())
            .allMatch(cluster -> bounds.min()[cluster] <= bounds.max()[cluster]);
  }

  @Override
  public long leastPlaced(int rows) {
    return total;
  }

  @Override
  public long mostPlaced(int rows) {
    return total;
  }

  /** A few heavy rows decide the packing, and a sample would miss them. */
  @Override
  public boolean survivesSampling() {
    return false;
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public boolean isExact(int clusters) {
    return false;
  }

  @Override
  public Bounds withoutMargin(Bounds bounds) {
    return new Bounds(
        Arrays.stream(bounds.min()).map(min -> Math.max(0, min - 2 * margin)).toArray(),
        Arrays.stream(bounds.max()).map(max -> max + 2 * margin).toArray());
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    Assignment nearest = Assignment.cheapest(costs, new double[costs.clusters()], run);
    if (nearest.cost() >= ceiling) {
      return Optional.empty();
    }
    Costs perUnit =
        new ScaledCosts(
            costs, Arrays.stream(units).mapToDouble(load -> 1.0 / Math.max(1, load)).toArray());
    return SplitAssigner.solve(
            perUnit, row -> units[row], bounds, new double[costs.clusters()], ceiling, run)
        .flatMap(
            flow -> {
              Packing packing = new Packing(costs, units, bounds, flow, run);
              return packing.lowerBound() >= ceiling
                  ? Optional.empty()
                  : PackingSearch.best(packing, ceiling, run)
                      .flatMap(packing::withoutEmptyClusters)
                      .map(packing::assignment)
                      .filter(found -> found.cost() < ceiling);
            });
  }
}
