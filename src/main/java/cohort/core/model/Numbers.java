package cohort.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** Numbers and lists as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** At most that many significant digits, with an exponent only when very large or small. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e12)) {
      return exact.round(new MathContext(digits)).stripTrailingZeros().toString();
    }
    int whole = exact.precision() - exact.scale();
    return exact
        .round(new MathContext(Math.max(digits, whole)))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String format(double value) {
    return format(value, 8);
  }

  /** A count with its noun, such as "1 row" or "3 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A list of names, cut short if it is long. */
  public static String list(List<String> names) {
    int most = 25;
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), most)));
    return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
  }

  /** A whole number, which may be written as 20, 20.0 or 2e1. */
  public static Optional<Integer> whole(String text) {
    return decimal(text)
        .map(BigDecimal::doubleValue)
        .filter(value -> value == value.intValue())
        .map(Double::intValue);
  }

  /** A plain decimal number: not NaN, infinity or hexadecimal, which Java's own parser takes. */
  public static Optional<BigDecimal> decimal(String text) {
    try {
      return Optional.of(new BigDecimal(text.strip()))
          .filter(value -> Math.abs((long) value.scale()) < 1_000);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
