package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Ratio;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The primitives for a table that is read in passes. They speak only of each cluster's totals and
 * its farthest row, so a result can be recounted from a few numbers for each cluster.
 *
 * @param rows the rows of the whole table
 * @param radius how far a row may lie from its centre, which may be infinite
 */
public record TotalLimits(
    long rows, List<OnTotal> totals, List<OnShare> shares, double radius, long outliers)
    implements Serializable {
  /** A load seldom meets its limit exactly, so it binds within this share of it. */
  private static final double NEAR_A_LOAD_LIMIT = 1e-3;

  /**
   * Limits on each cluster's total. An upper limit that was not asked for is {@code all}, and does
   * not cap.
   */
  public record OnTotal(
      Label label, Quantity quantity, BigDecimal all, Limits least, Limits most, boolean caps)
      implements Serializable {
    public BigDecimal leastOf(int cluster) {
      return least.at(cluster, 0);
    }

    public BigDecimal mostOf(int cluster) {
      return most.at(cluster, 0);
    }
  }

  /**
   * Limits on a group's part of each cluster. If they are {@code rounded}, the lower one is rounded
   * down to whole rows and the upper one up.
   *
   * @param name what the recount calls it
   * @param measure whether the recount shows rows or percent
   */
  public record OnShare(
      Label label,
      String name,
      Tally.Measure measure,
      Quantity group,
      Ratio least,
      Ratio most,
      boolean rounded)
      implements Serializable {}

  /** The limits of these constraints on a table. Others than {@link ByTotals} add nothing. */
  public static TotalLimits of(List<Constraint> constraints, Totals table, int clusters) {
    long outliers = Constraint.mostOutliers(constraints, table.rows());
    Builder builder = new Builder(table, clusters, outliers);
    constraints.forEach(each -> each.byTotals().ifPresent(form -> form.compile(builder)));
    return new TotalLimits(
        table.rows(),
        List.copyOf(builder.totals),
        List.copyOf(builder.shares),
        builder.radius,
        outliers);
  }

  /** Collects the limits on one table. */
  public static final class Builder {
    final Totals table;
    final int clusters;
    final long outliers;
    private final List<OnTotal> totals = new ArrayList<>();
    private final List<OnShare> shares = new ArrayList<>();
    private double radius = Double.POSITIVE_INFINITY;

    private Builder(Totals table, int clusters, long outliers) {
      this.table = table;
      this.clusters = clusters;
      this.outliers = outliers;
    }

    void limit(Label label, Quantity quantity, Limits least, Limits most, boolean caps) {
      totals.add(new OnTotal(label, quantity, table.of(quantity), least, most, caps));
    }

    void limit(OnShare share) {
      shares.add(share);
    }

    void limitRadius(double other) {
      radius = Math.min(radius, other);
    }
  }

  public boolean limitsRadius() {
    return radius < Double.POSITIVE_INFINITY;
  }

  /** Compares exact totals with the limits. The sizes come first, whether limited or not. */
  public List<Tally> recount(List<Totals> clusters, double[] farthest) {
    List<Tally> tallies = new ArrayList<>();
    BigDecimal all = BigDecimal.valueOf(rows);
    if (totals.isEmpty() || !totals.get(0).quantity.equals(Quantity.ROWS)) {
      Limits none = Limits.of(BigDecimal.ZERO);
      tallies.add(
          tally(
              new OnTotal(Total.SIZE, Quantity.ROWS, all, none, Limits.of(all), false), clusters));
    }
    totals.forEach(limit -> tallies.add(tally(limit, clusters)));
    shares.forEach(limit -> tallies.add(tally(limit, clusters)));
    if (limitsRadius()) {
      tallies.add(new MaxRadius(radius).tally(farthest));
    }
    long left = rows - clusters.stream().mapToLong(Totals::rows).sum();
    if (outliers > 0 || left > 0) {
      tallies.add(OutlierLimit.tally(left, outliers));
    }
    return tallies;
  }

  private static Tally tally(OnTotal limit, List<Totals> clusters) {
    Quantity.Kind kind = limit.quantity.kind();
    double near = kind == Quantity.Kind.LOAD ? NEAR_A_LOAD_LIMIT : 0;
    // Every cluster has a row in any case, so a minimum of one row restricts nothing.
    double trivial = kind == Quantity.Kind.ROWS ? 1 : 0;
    List<Tally.Value> values = new ArrayList<>();
    boolean holds = true;
    boolean binds = false;
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      BigDecimal total = clusters.get(cluster).of(limit.quantity);
      BigDecimal least = limit.leastOf(cluster);
      BigDecimal most = limit.mostOf(cluster);
      holds &= least.compareTo(total) <= 0 && total.compareTo(most) <= 0;
      Tally.Value value =
          new Tally.Value(
              total.doubleValue(),
              least.doubleValue(),
              limit.caps ? most.doubleValue() : Double.POSITIVE_INFINITY);
      binds |= value.value() >= (1 - near) * value.most();
      binds |= value.least() > trivial && value.value() <= (1 + near) * value.least();
      values.add(value);
    }
    Tally.Measure measure =
        switch (kind) {
          case ROWS -> Tally.Measure.SIZE;
          case LOAD -> Tally.Measure.LOAD;
          case GROUP -> Tally.Measure.ROWS;
        };
    return new Tally(limit.label.name(), measure, values, holds, binds, List.of());
  }

  private static Tally tally(OnShare limit, List<Totals> clusters) {
    List<Tally.Value> values = new ArrayList<>();
    boolean holds = true;
    boolean binds = false;
    for (Totals cluster : clusters) {
      long size = cluster.rows();
      long members = cluster.of(limit.group).longValueExact();
      long least = limit.rounded ? limit.least.floorOf(size) : limit.least.ceilingOf(size);
      long most = limit.rounded ? limit.most.ceilingOf(size) : limit.most.floorOf(size);
      holds &= least <= members && members <= most;
      binds |= (members == least && least > 0) || (members == most && most < size);
      values.add(
          limit.measure == Tally.Measure.PERCENT
              ? new Tally.Value(
                  100.0 * (double) members / (double) Math.max(1, size),
                  percent(limit.least),
                  percent(limit.most))
              : new Tally.Value((double) members, (double) least, (double) most));
    }
    return new Tally(limit.name, limit.measure, values, holds, binds, List.of());
  }

  private static double percent(Ratio share) {
    return share.times(Ratio.of(100, 1)).value();
  }
}
