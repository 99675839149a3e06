package cohort.core.model;

import java.util.ArrayList;
import java.util.List;

/**
 * One end of a share as limits on a cluster's total. For a share of p/q, a member's amount is q - p
 * and any other row's is -p, so the total is 0 where the share is met exactly.
 *
 * @param part p
 * @param whole q
 */
public record LinearShare(double part, double whole, double least, double most) {
  /**
   * The ends that restrict anything. A count is at least a share rounded down exactly if it exceeds
   * that share less one row, so rounding becomes a slack of just under one row.
   */
  public static List<LinearShare> of(Ratio least, Ratio most, boolean rounded) {
    List<LinearShare> ends = new ArrayList<>();
    if (least.compareTo(Ratio.ZERO) > 0) {
      ends.add(end(least, rounded, true));
    }
    if (most.compareTo(Ratio.ONE) < 0) {
      ends.add(end(most, rounded, false));
    }
    return ends;
  }

  private static LinearShare end(Ratio share, boolean rounded, boolean lower) {
    double whole = share.denominator().doubleValue();
    double slack = rounded ? whole - 1 : 0;
    return new LinearShare(
        share.numerator().doubleValue(),
        whole,
        lower ? -slack : Double.NEGATIVE_INFINITY,
        lower ? Double.POSITIVE_INFINITY : slack);
  }

  public double amount(boolean isMember) {
    return (isMember ? whole : 0) - part;
  }
}
