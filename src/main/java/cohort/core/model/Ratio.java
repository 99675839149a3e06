package cohort.core.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** A fraction in lowest terms. Shares are compared exactly, so that 1/3 of 3 rows is one row. */
public record Ratio(BigInteger numerator, BigInteger denominator)
    implements Comparable<Ratio>, Serializable {
  public static final Ratio ZERO = of(0, 1);
  public static final Ratio ONE = of(1, 1);

  public Ratio {
    BigInteger common = numerator.gcd(denominator);
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Ratio of(long numerator, long denominator) {
    return new Ratio(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Ratio of(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    return new Ratio(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  public Ratio times(Ratio other) {
    return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** This share of a number, rounded down. */
  public long floorOf(long number) {
    return numerator.multiply(BigInteger.valueOf(number)).divide(denominator).longValueExact();
  }

  /** This share of a number, rounded up. */
  public long ceilingOf(long number) {
    BigInteger[] parts =
        numerator.multiply(BigInteger.valueOf(number)).divideAndRemainder(denominator);
    return parts[0].longValueExact() + parts[1].signum();
  }

  /**
   * The nearest fraction above or below whose denominator is at most that number. No share of that
   * many rows lies strictly between the two, so as limits on shares they allow the same.
   */
  public Ratio coarsened(int rows, boolean upwards) {
    if (denominator.compareTo(BigInteger.valueOf(rows)) <= 0) {
      return this;
    }
    long part = upwards ? ceilingOf(1) : floorOf(1);
    long whole = 1;
    for (int size = 2; size <= rows; size++) {
      long count = upwards ? ceilingOf(size) : floorOf(size);
      if (upwards ? count * whole < part * size : count * whole > part * size) {
        part = count;
        whole = size;
      }
    }
    return of(part, whole);
  }

  public double value() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL64)
        .doubleValue();
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** As a percentage, but 1/3 and its like as they are. */
  public String describe() {
    return numerator.equals(BigInteger.ONE)
            && BigInteger.valueOf(1_000_000).mod(denominator).signum() != 0
        ? "1/" + denominator
        : Numbers.format(100 * value(), 6) + "%";
  }

  Ratio inverse() {
    return new Ratio(/* numerator= */ denominator, /* denominator= */ numerator);
  }
}
