package cohort.passes;

import cohort.constraint.Tally;
import cohort.constraint.TotalLimits;
import cohort.core.model.Memberships;
import cohort.core.model.Objective;
import cohort.core.verify.Verifier;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Counts labelled rows against the limits, from their cells and the centres alone. It knows nothing
 * of how the labels came about.
 */
public final class Recount implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A clustering whose limits all hold.
   *
   * @param tallies every limit, of which the sizes are the first
   */
  public record Result(long[] sizes, List<Tally> tallies, long outliers, double cost) {}

  private final CostRule rule;
  private final RoleColumns roles;
  private final TotalLimits limits;
  private final double[][] centres;
  private final List<Counter> counters;
  private final double[] farthest;
  private double sum;

  Recount(Request request, List<Row> centres) {
    this(request.rule(), request.roles(), request.limits(), Row.positions(centres));
  }

  private Recount(CostRule rule, RoleColumns roles, TotalLimits limits, double[][] centres) {
    this.rule = rule;
    this.roles = roles;
    this.limits = limits;
    this.centres = centres;
    counters = Stream.generate(() -> new Counter(roles)).limit(centres.length).toList();
    farthest = new double[centres.length];
  }

  Recount emptyCopy() {
    return new Recount(rule, roles, limits, centres);
  }

  /** Takes a row with its cluster, or with -1. */
  public void add(Row row, int cluster) {
    if (cluster != Memberships.NONE) {
      double length = rule.geometry().length(row.position(), centres[cluster]);
      farthest[cluster] = Math.max(farthest[cluster], rule.geometry().distance(length));
      add(row, cluster, roles.weight(row) * rule.cost(length));
    }
  }

  /** The same for a row in a cluster that pays something else than its distance. */
  public void add(Row row, int cluster, double paid) {
    counters.get(cluster).add(row);
    sum += paid;
  }

  public void merge(Recount other) {
    for (int cluster = 0; cluster < centres.length; cluster++) {
      counters.get(cluster).merge(other.counters.get(cluster));
      farthest[cluster] = Math.max(farthest[cluster], other.farthest[cluster]);
    }
    sum += other.sum;
  }

  /** The distance of each cluster's farthest row. */
  double[] farthest() {
    return farthest;
  }

  /**
   * The result, once all rows have been added.
   *
   * @throws IllegalStateException if a limit is broken
   */
  public Result result() {
    List<Tally> tallies = limits.recount(counters.stream().map(Counter::totals).toList(), farthest);
    tallies.forEach(
        tally -> Verifier.require(tally.holds(), "the limit on " + tally.name() + " is broken"));
    long[] sizes = counters.stream().mapToLong(counter -> counter.totals().rows()).toArray();
    return new Result(
        sizes,
        tallies,
        limits.rows() - Arrays.stream(sizes).sum(),
        rule.objective() == Objective.RADIUS ? Arrays.stream(farthest).max().orElseThrow() : sum);
  }
}
