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
import cohort.core.work.SearchBudgets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The size bounds limit each cluster's total load, in whole units. This is NP-hard, so the
 * assignment is not exact: the exact flow with split rows is rounded, repaired and improved. A
 * bound is never broken; if no packing is found there is no result. Where loads had to be rounded
 * to units, the bounds were tightened to be safe.
 */
public record LoadAssigner(int[] units, long total) implements Assigner {
  /**
   * A flow fills whole regions to the brim, and among many clusters the room to mend its rounding
   * may lie far away. If so, the flow is solved again with these shares of the room kept in
   * reserve.
   */
  private static final double[] RESERVES = {0, 0.5, 0.9};

  public LoadAssigner(int[] units) {
    this(units, Indices.sum(units));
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
  public Optional<Assigner> onPart(int[] part, int leftOut) {
    return Optional.of(new LoadAssigner(Indices.pick(units, part)));
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    Assignment nearest = Assignment.nearest(costs, run);
    if (nearest.cost() >= ceiling) {
      return Optional.empty();
    }
    Optional<Assignment> found = Optional.empty();
    if (bounds.count() > SearchBudgets.MANY_CLUSTERS) {
      for (int i = 0; i < RESERVES.length && found.isEmpty(); i++) {
        Optional<SplitAssigner> flow = flow(costs, withReserve(bounds, RESERVES[i]), ceiling, run);
        if (flow.isEmpty()) {
          break;
        }
        found = new SparsePacking(costs, units, bounds, flow.get(), run).pack();
      }
    }
    // Among many clusters, only a first packing is worth a table of all rows and clusters.
    if (found.isEmpty()
        && (bounds.count() <= SearchBudgets.MANY_CLUSTERS || Double.isInfinite(ceiling))) {
      found =
          flow(costs, bounds, ceiling, run)
              .map(flow -> new Packing(costs, units, bounds, flow, run))
              .filter(packing -> packing.lowerBound() < ceiling)
              .flatMap(packing -> best(packing, costs, ceiling, run));
    }
    return found.filter(packed -> packed.cost() < ceiling);
  }

  private Optional<Assignment> best(Packing packing, Costs costs, double ceiling, Run run) {
    return PackingSearch.best(packing, ceiling, run)
        .flatMap(
            labels ->
                EmptyClusters.fill(costs, units, packing.bounds, labels, packing.paid(labels)));
  }

  /** The cheapest assignment in which rows may be split, unless it reaches the ceiling. */
  private Optional<SplitAssigner> flow(Costs costs, Bounds bounds, double ceiling, Run run) {
    Costs perUnit =
        new ScaledCosts(
            costs, Arrays.stream(units).mapToDouble(load -> 1.0 / Math.max(1, load)).toArray());
    return SplitAssigner.solve(
        perUnit, row -> units[row], bounds, new double[costs.clusters()], ceiling, run);
  }

  /**
   * Bounds that lie by that share nearer to totals that fit exactly, and by no more than that share
   * of the heaviest row.
   */
  private Bounds withReserve(Bounds bounds, double share) {
    long least = Indices.sum(bounds.min());
    double filled = (double) (total - least) / Math.max(1, Indices.sum(bounds.max()) - least);
    int heaviest = Arrays.stream(units).max().orElseThrow();
    int[] min = bounds.min().clone();
    int[] max = bounds.max().clone();
    for (int cluster = 0; cluster < min.length; cluster++) {
      double span = (double) max[cluster] - min[cluster];
      min[cluster] += min[cluster] == 0 ? 0 : (int) (share * Math.min(heaviest, filled * span));
      max[cluster] -= (int) (share * Math.min(heaviest, (1 - filled) * span));
    }
    return new Bounds(min, max);
  }
}
