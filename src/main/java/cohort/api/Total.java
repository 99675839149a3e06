package cohort.api;

import cohort.constraint.Limit.Even;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What each cluster adds up: its rows, from {@link Constraint#size}, or a column, from {@link
 * Constraint#load}. Each method puts limits on it, which include their ends.
 */
public final class Total {
  private final @Nullable String column;

  /** Without a column, rows are counted. */
  Total(@Nullable String column) {
    this.column = column;
  }

  /** Every cluster has at least this much. */
  public Constraint atLeast(double minimum) {
    return atLeast(Limit.of(minimum));
  }

  /** Every cluster has at least what the limit says. */
  public Constraint atLeast(Limit minimum) {
    return between(minimum, Limit.NONE);
  }

  /** Every cluster has at most this much. */
  public Constraint atMost(double maximum) {
    return atMost(Limit.of(maximum));
  }

  /** Every cluster has at most what the limit says. */
  public Constraint atMost(Limit maximum) {
    return between(Limit.NONE, maximum);
  }

  /** Every cluster has from the minimum to the maximum. */
  public Constraint between(double minimum, double maximum) {
    return between(Limit.of(minimum), Limit.of(maximum));
  }

  /** Every cluster has from what the first limit says to what the second says. */
  public Constraint between(Limit minimum, Limit maximum) {
    return column == null
        ? limited(minimum.onRows(), maximum.onRows())
        : limited(minimum.onLoad(), maximum.onLoad());
  }

  /**
   * Every cluster has an even share of the table's total, give or take a fraction of that share.
   * Sizes are rounded outwards to whole rows. This needs a given number of clusters.
   *
   * @param tolerance from 0 to 1, such as 0.05 for 5%
   */
  public Constraint within(double tolerance) {
    BigDecimal slack = Arguments.fraction(tolerance, "The tolerance");
    return limited(new Even(BigDecimal.ONE.subtract(slack)), new Even(BigDecimal.ONE.add(slack)));
  }

  private Constraint limited(cohort.constraint.Limit least, cohort.constraint.Limit most) {
    return Constraint.of(
        column == null
            ? cohort.constraint.Total.ofRows(least, most)
            : cohort.constraint.Total.ofLoad(column, least, most));
  }
}
