package cohort.core.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * The primitive behind sizes, loads and group minimums: an amount for each row, and limits on each
 * cluster's total. An upper limit that was not asked for is the total of all rows.
 */
public record Resource(Label label, Amounts amounts, Limits least, Limits most) {
  public Resource {
    if (amounts.countsRows()) {
      least = least.map(rows -> rows.setScale(0, RoundingMode.CEILING));
      most = most.map(rows -> rows.setScale(0, RoundingMode.FLOOR));
    }
  }

  /** Whether the total is the number of a cluster's rows. */
  public boolean isSize() {
    return amounts instanceof Amounts.Ones;
  }

  /** Whether some cluster could fall short. Every cluster has at least one row in any case. */
  public boolean hasMinimum() {
    return least.largest().compareTo(isSize() ? BigDecimal.ONE : BigDecimal.ZERO) > 0;
  }

  /** Whether some cluster could hold too much. */
  public boolean hasMaximum() {
    return most.smallest().compareTo(amounts.total()) < 0;
  }

  public boolean varies(Limits.Scope scope) {
    return least.scope() == scope || most.scope() == scope;
  }

  /** How many entries its lists have; 0 without a list. */
  public int listLength() {
    return Stream.of(least, most)
        .filter(ends -> ends.scope() == Limits.Scope.BY_CLUSTER)
        .mapToInt(ends -> ends.values().size())
        .max()
        .orElse(0);
  }

  /** The same amounts, with limits for all clusters that allow whatever any of these allows. */
  public Resource loosest() {
    return new Resource(label, amounts, Limits.of(least.smallest()), Limits.of(most.largest()));
  }

  Resource atSites(int[] sites) {
    return new Resource(label, amounts, least.atSites(sites), most.atSites(sites));
  }
}
