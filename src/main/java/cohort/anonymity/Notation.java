package cohort.anonymity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** How a column writes its quantities, so that a release writes them in the same way. */
sealed interface Notation permits NumberNotation, CodeNotation, DateNotation {
  /** Two values with all between them. An open end is infinite. */
  record Range(double least, double most) {}

  /** A mean or a median at the precision at which it is released. */
  double round(double value);

  /** Writes a value with all its digits. */
  String write(double value);

  /** The least range that holds all the values, which are sorted. */
  default Range range(double[] values) {
    return new Range(values[0], values[values.length - 1]);
  }

  /**
   * The nearest round values strictly below and above one, on a grid that is coarser than the
   * radius. For numbers its step is 1, 2 or 5 times a power of ten.
   */
  default Range around(double value, double radius) {
    BigDecimal least = BigDecimal.valueOf(radius);
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
    BigDecimal step =
        Stream.of(2, 5, 10)
            .map(times -> power.multiply(BigDecimal.valueOf(times)))
            // Nobody takes an even number for a round one.
            .filter(each -> each.compareTo(least) > 0 && each.doubleValue() != 2)
            .findFirst()
            .orElseThrow();
    BigDecimal exact = BigDecimal.valueOf(value);
    return new Range(
        exact
            .divide(step, 0, RoundingMode.CEILING)
            .subtract(BigDecimal.ONE)
            .multiply(step)
            .doubleValue(),
        exact.divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE).multiply(step).doubleValue());
  }
}
