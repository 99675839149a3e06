package cohort.constraint;

import cohort.core.model.Amounts;
import cohort.core.model.Limits;
import cohort.core.model.Units;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The limits that the classes named after papers add by themselves: half an even share, and one and
 * a half. They give way to the limits that were asked for.
 */
final class DefaultLimits {
  private final Units units;
  private final int clusters;

  DefaultLimits(Amounts amounts, Rows rows) {
    units = Units.of(amounts, Units.FOR_FLOWS);
    clusters = Math.min(rows.clusters(), Math.min(rows.count(), rows.sites().length));
  }

  /** Half an even share, but no more than a maximum allows. */
  Limits least(Limits most) {
    BigDecimal half = amount(Math.min(units.total(), Math.max(1, units.total() / clusters / 2)));
    if (most.scope() == Limits.Scope.BY_CLUSTER) {
      return most.map(half::min);
    }
    // All sites get the same minimum, because the published constructions need one uniform bound.
    return Limits.of(
        most.values().stream().filter(value -> value.signum() > 0).reduce(half, BigDecimal::min));
  }

  /**
   * One and a half shares among the clusters that the minimums allow, which may be fewer than were
   * asked for. It leaves room for the heaviest row, and for every minimum that can be met.
   */
  Limits most(Limits least) {
    long[] minimums = least.inUnits(least.values().size(), units::least);
    long smallest = Math.max(1, Arrays.stream(minimums).min().orElseThrow());
    long count = Math.max(1, Math.min(clusters, units.total() / smallest));
    long needed =
        Math.max(
            Arrays.stream(units.amounts()).max().orElseThrow(),
            Arrays.stream(minimums)
                .filter(value -> value <= units.total())
                .max()
                .orElse(units.total()));
    long share = (3 * units.total() + 2 * count - 1) / (2 * count);
    return Limits.of(amount(Math.max(needed + 2 * units.margin(), share)));
  }

  private BigDecimal amount(long count) {
    return BigDecimal.valueOf(count).movePointLeft(units.decimals());
  }
}
