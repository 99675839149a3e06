package cohort.job;

import cohort.core.assign.loads.Loads;
import cohort.core.model.Memberships;
import cohort.core.model.Refusal;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.table.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The clients' loads, and the unit in which the solvers count them: a power of ten, as coarse as
 * keeps them exact, or else as fine as keeps their total within an int.
 */
public record LoadScale(double[] values, BigDecimal total, int decimals, Loads rule) {
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(1_000_000_000);

  /** Empty without a load column, or if every load is 1. */
  static Optional<LoadScale> read(Settings settings, Table table, Roles roles) {
    return settings
        .find(Options.LOAD_COLUMN)
        .map(
            column ->
                roles.numbers(
                    table,
                    settings,
                    Options.LOAD_COLUMN,
                    roles.clients(),
                    "a load of 0 or more",
                    value -> value >= 0 && value < 1e290))
        .filter(values -> Arrays.stream(values).anyMatch(value -> value != 1))
        .map(LoadScale::of);
  }

  private static LoadScale of(double[] values) {
    List<BigDecimal> exact = Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList();
    BigDecimal total = exact.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total.signum() == 0) {
      throw new Refusal(
          "Every load is 0, so there is nothing to bound; check the column named by"
              + " -load-attribute.");
    }
    int decimals =
        exact.stream().mapToInt(value -> value.stripTrailingZeros().scale()).max().orElseThrow();
    while (total.movePointRight(decimals).compareTo(MOST_UNITS) > 0) {
      decimals--;
    }
    int[] units = new int[values.length];
    BigDecimal error = BigDecimal.ZERO;
    for (int row = 0; row < units.length; row++) {
      BigDecimal scaled = exact.get(row).movePointRight(decimals);
      units[row] = scaled.setScale(0, RoundingMode.HALF_UP).intValueExact();
      error = error.add(scaled.subtract(BigDecimal.valueOf(units[row])).abs());
    }
    return new LoadScale(
        values,
        total,
        decimals,
        new Loads(units, error.setScale(0, RoundingMode.CEILING).intValueExact()));
  }

  /** A least total in units, tightened so that rounding the loads cannot break it. */
  int minimum(BigDecimal load) {
    long units = toUnits(load, RoundingMode.CEILING);
    return load.compareTo(total) > 0
        ? (int) rule.total() + 1
        : (int) Math.min(rule.total(), units == 0 ? 0 : units + rule.margin());
  }

  /** A largest total in units, tightened likewise. */
  int maximum(BigDecimal load) {
    return load.compareTo(total) >= 0
        ? (int) rule.total()
        : (int) Math.max(0, toUnits(load, RoundingMode.FLOOR) - rule.margin());
  }

  private long toUnits(BigDecimal load, RoundingMode rounding) {
    return load.min(total).movePointRight(decimals).setScale(0, rounding).longValueExact();
  }

  /** A bound in the column's own terms. */
  public double toLoad(int units) {
    return BigDecimal.valueOf(units).movePointLeft(decimals).doubleValue();
  }

  /** Each cluster's total load. */
  public double[] totals(Memberships clusters) {
    return Arrays.stream(clusters.groups())
        .mapToDouble(
            group ->
                Arrays.stream(group.rows())
                    .mapToObj(row -> BigDecimal.valueOf(values[row]))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .doubleValue())
        .toArray();
  }
}
