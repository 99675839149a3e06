package cohort.passes;

import cohort.constraint.TotalLimits;
import cohort.constraint.Totals;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.model.Resource;
import cohort.core.solve.Capacity;
import cohort.core.solve.ShareCheck;
import cohort.pipeline.Problem;
import java.math.BigDecimal;
import java.util.List;

/**
 * A problem with what the second pass has learned of its table.
 *
 * @param rule the objective's costs, without any penalty
 * @param clusters the numbers of clusters that the limits allow
 */
record Request(
    Problem problem,
    RoleColumns roles,
    CostRule rule,
    Totals table,
    TotalLimits limits,
    LinearForms forms,
    ClusterCount clusters) {
  /** Refuses limits that the table's totals alone show to be impossible. */
  static Request of(Problem problem, CostRule rule, Counter table, long sites) {
    RoleColumns roles = RoleColumns.of(problem);
    Totals totals = table.totals();
    TotalLimits limits = TotalLimits.of(problem.constraints(), totals, problem.count().number());
    ClusterCount clusters = possible(problem, limits, sites);
    for (TotalLimits.OnShare share : limits.shares()) {
      if (!share.rounded()) {
        new ShareCheck(share.label(), share.group().value(), share.least(), share.most())
            .check(totals.of(share.group()).longValue(), totals.rows(), limits.outliers());
      }
    }
    return new Request(
        problem, roles, rule, totals, limits, LinearForms.of(limits, roles, table), clusters);
  }

  private static ClusterCount possible(Problem problem, TotalLimits limits, long sites) {
    int asked = problem.count().number();
    boolean exact = !problem.count().atMost();
    // The solver judges constraints beyond totals, under which a row may use several centres.
    boolean byTotals = problem.isByTotals();
    long available = byTotals ? Math.min(limits.rows(), sites) : sites;
    if (exact && available < asked) {
      throw Infeasible.because(
          List.of(),
          "exactly %s clusters need as many %s, but there are %s; lower -N to %s.",
          asked,
          !byTotals || sites < limits.rows() ? "sites" : "training rows",
          available,
          available);
    }
    ClusterCount count = new ClusterCount(exact ? asked : 1, (int) Math.min(asked, available));
    List<Capacity> capacities =
        limits.totals().stream().map(limit -> capacity(limit, limits.outliers())).toList();
    int least = count.least();
    int most = count.most();
    for (Capacity capacity : capacities) {
      capacity.check(count, count.most() == sites && sites < limits.rows());
      capacities.forEach(capacity::checkAgainst);
      least = Math.max(least, capacity.needed());
      most = Math.min(most, capacity.fillable());
    }
    return new ClusterCount(least, most);
  }

  private static Capacity capacity(TotalLimits.OnTotal limit, long outliers) {
    Amounts kind =
        switch (limit.quantity().kind()) {
          case ROWS -> new Amounts.Ones(0);
          case LOAD -> new Amounts.Loads(new double[0], limit.all());
          case GROUP -> new Amounts.Members(Groups.single(0), 0, limit.all());
        };
    // The heaviest rows are not known, so any outlier might take all of a load with it.
    BigDecimal leftOut =
        kind.countsRows() || outliers == 0
            ? limit.all().min(BigDecimal.valueOf(outliers))
            : limit.all();
    return new Capacity(
        new Resource(limit.label(), kind, limit.least(), limit.most()), limit.all(), leftOut, 1);
  }

  Geometry geometry() {
    return rule.geometry();
  }

  Objective objective() {
    return rule.objective();
  }

  double weight(Row row) {
    return rule.weight(row, roles);
  }

  /** Whether a single far row can decide the result, because of a radius of either kind. */
  boolean mindsEveryRow() {
    return objective() == Objective.RADIUS || limits.limitsRadius();
  }

  /** Whether a row may be kept from its nearest centre by anything that counts rows. */
  boolean limitsTotals() {
    return limits.outliers() > 0 || !limits.totals().isEmpty() || !limits.shares().isEmpty();
  }
}
