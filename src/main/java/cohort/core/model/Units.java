package cohort.core.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Amounts as whole numbers, so that solvers add them up without rounding. The unit is a power of
 * ten: as coarse as keeps the amounts exact, or else as fine as keeps their total within a given
 * range. In that case {@code margin} is the most by which any total is off, and limits are
 * tightened by it, so that what fits in units also fits in the user's numbers.
 */
public record Units(long[] amounts, long total, BigDecimal exactTotal, int decimals, long margin) {
  /** Totals up to this fit the flows, which count in ints. */
  public static final long FOR_FLOWS = 1_000_000_000;

  /** Totals up to this are exact in doubles. */
  public static final long FOR_DOUBLES = 1_000_000_000_000_000L;

  public static Units of(Amounts source, long mostUnits) {
    long[] amounts = new long[source.rows()];
    if (source.countsRows()) {
      Arrays.setAll(amounts, row -> (long) source.of(row));
      return new Units(amounts, source.total().longValueExact(), source.total(), 0, 0);
    }
    List<BigDecimal> exact =
        IntStream.range(0, amounts.length)
            .mapToObj(row -> BigDecimal.valueOf(source.of(row)))
            .toList();
    int decimals =
        exact.stream()
            .filter(value -> value.signum() > 0)
            .mapToInt(value -> value.stripTrailingZeros().scale())
            .max()
            .orElse(0);
    while (source.total().movePointRight(decimals).compareTo(BigDecimal.valueOf(mostUnits)) > 0) {
      decimals--;
    }
    BigDecimal error = BigDecimal.ZERO;
    for (int row = 0; row < amounts.length; row++) {
      BigDecimal scaled = exact.get(row).movePointRight(decimals);
      amounts[row] = scaled.setScale(0, RoundingMode.HALF_UP).longValueExact();
      error = error.add(scaled.subtract(BigDecimal.valueOf(amounts[row])).abs());
    }
    long margin = error.setScale(0, RoundingMode.CEILING).longValueExact();
    return new Units(amounts, Arrays.stream(amounts).sum(), source.total(), decimals, margin);
  }

  /** A least total in units. One that no rows can reach lies just above the total. */
  public long least(BigDecimal limit) {
    if (limit.compareTo(exactTotal) > 0) {
      return total + 1;
    }
    return limit.signum() == 0 ? 0 : Math.min(total, round(limit, RoundingMode.CEILING) + margin);
  }

  /** A largest total in units. */
  public long most(BigDecimal limit) {
    return limit.compareTo(exactTotal) >= 0
        ? total
        : Math.max(0, round(limit, RoundingMode.FLOOR) - margin);
  }

  private long round(BigDecimal limit, RoundingMode rounding) {
    return limit.movePointRight(decimals).setScale(0, rounding).longValueExact();
  }
}
