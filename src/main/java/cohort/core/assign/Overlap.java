package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Weak lower bounds: a row belongs at least once and at most {@code most} times over, never more
 * than once to one cluster, and pays for every amount. Exact, as a flow in which each row sends
 * what it does not use to a spare cluster. Maximum sizes are not supported.
 */
public record Overlap(double most) implements Assigner {
  /** Amounts are cut to nine decimal places. */
  private static final long UNIT = 1_000_000_000;

  private long supply(int clusters) {
    return (long) (Math.min(most, clusters) * UNIT + 1e-3);
  }

  @Override
  public long mostPlaced(int rows) {
    return most > 2 ? (long) rows * Integer.MAX_VALUE : supply(2) * rows / UNIT;
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    int spare = costs.clusters();

    long unit = most == Math.rint(most) ? 1 : UNIT;
    long supply = supply(spare) / (UNIT / unit);
    SplitAssigner.Portions portions =
        new SplitAssigner.Portions() {
          @Override
          public long supply(int row) {
            return supply;
          }

          @Override
          public long limit(int row, int cluster) {
            return cluster == spare ? supply - unit : unit;
          }
        };
    long[] min =
        Arrays.copyOf(
            Arrays.stream(bounds.min()).mapToLong(rows -> rows * unit).toArray(), spare + 1);
    long[] max = new long[spare + 1];
    Arrays.fill(max, supply * costs.rows() + 1);
    double[] start =
        Arrays.copyOf(
            Arrays.stream(hint.prices()).map(price -> Math.min(0, price)).toArray(), spare + 1);
    return SplitAssigner.solve(
            new SpareCosts(costs), portions, min, max, start, ceiling * unit, run)
        .map(flow -> assignment(flow, costs, unit))
        .filter(result -> result.cost() < ceiling);
  }

  private static Assignment assignment(SplitAssigner flow, Costs costs, long unit) {
    int spare = costs.clusters();
    double[] rowCosts = new double[costs.rows()];
    double[] distances = new double[spare];
    Comparator<Memberships.Share> mainFirst =
        Comparator.<Memberships.Share>comparingDouble(share -> -share.amount())
            .thenComparingDouble(share -> distances[share.cluster()]);
    Memberships memberships =
        Memberships.ofShares(
            spare,
            rowCosts.length,
            row -> {
              List<Memberships.Share> shares = new ArrayList<>(2);
              flow.forEachPart(
                  row,
                  (cluster, units, distance) -> {
                    if (cluster != spare) {
                      shares.add(new Memberships.Share(row, cluster, (double) units / unit));
                      distances[cluster] = distance;
                      rowCosts[row] += distance * units / unit;
                    }
                  });
              shares.sort(mainFirst);
              return shares;
            });
    return Assignment.of(memberships, rowCosts, Arrays.copyOf(flow.prices(), spare));
  }
}
