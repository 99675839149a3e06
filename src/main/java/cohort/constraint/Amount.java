package cohort.constraint;

import cohort.core.model.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A number, or a percentage of the table's total. */
public record Amount(BigDecimal value, boolean percent) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** Reads such as 20 or 10%. Empty unless it is 0 or more, and at most 100%. */
  public static Optional<Amount> parse(String written) {
    String text = written.strip();
    boolean percent = text.endsWith("%");
    return Numbers.decimal(percent ? text.substring(0, text.length() - 1) : text)
        .filter(value -> value.signum() >= 0 && (!percent || value.compareTo(HUNDRED) <= 0))
        .map(value -> new Amount(value, percent));
  }

  public BigDecimal of(BigDecimal total) {
    return percent ? value.multiply(total).movePointLeft(2) : value;
  }

  /** As a whole number of that many rows. */
  public int rows(int rows, RoundingMode rounding) {
    return of(BigDecimal.valueOf(rows))
        .setScale(0, rounding)
        .min(BigDecimal.valueOf(Integer.MAX_VALUE))
        .intValueExact();
  }

  /** Whether it can be a number of rows. */
  public boolean isWhole() {
    return percent || value.stripTrailingZeros().scale() <= 0;
  }

  @Override
  public String toString() {
    return Numbers.format(value.doubleValue(), 15) + (percent ? "%" : "");
  }
}
