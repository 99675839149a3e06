package cohort.passes;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** The exact sum of numbers as they are written in decimal, at nearly the speed of doubles. */
final class DecimalSum implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Numbers with so many decimals, and below a billion, are added as whole millionths. */
  private static final int DECIMALS = 6;

  private static final double MILLION = 1e6;
  private static final double BILLION = 1e9;

  private long millionths;
  private BigDecimal rest = BigDecimal.ZERO;

  /**
   * The millionths of all numbers so far are multiples of this power of ten; 0 if some had more.
   */
  private long step = (long) MILLION;

  /** The number must be 0 or more. */
  void add(double number) {
    long scaled = Math.round(number * MILLION);
    if (number >= BILLION || (double) scaled / MILLION != number) {
      rest = rest.add(BigDecimal.valueOf(number));
      step = number == Math.rint(number) ? step : 0;
      return;
    }
    while (step > 1 && scaled % step != 0) {
      step /= 10;
    }
    millionths += scaled;
    if (millionths > Long.MAX_VALUE / 2) {
      rest = total();
      millionths = 0;
    }
  }

  void merge(DecimalSum other) {
    rest = rest.add(other.total());
    step = Math.min(step, other.step);
  }

  BigDecimal total() {
    return rest.add(BigDecimal.valueOf(millionths, DECIMALS));
  }

  /** The least power of ten that makes all the numbers whole, unless they have many decimals. */
  OptionalDouble scale() {
    return step == 0 ? OptionalDouble.empty() : OptionalDouble.of(MILLION / (double) step);
  }
}
