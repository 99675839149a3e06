package cohort.report;

import cohort.core.model.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people who did not make the run. */
public final class Figures {
  private Figures() {}

  /** With at least that many significant digits, and commas between the thousands. */
  public static String of(double value, int digits) {
    String plain = Numbers.format(value, digits);
    int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
    return plain.contains("E")
        ? plain
        : plain.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
            + plain.substring(point);
  }

  /** The same rounded down, as a lower bound must be. */
  public static String atLeast(double value, int digits) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int kept = Math.max(digits, exact.precision() - exact.scale());
    return of(exact.round(new MathContext(kept, RoundingMode.FLOOR)).doubleValue(), kept);
  }

  /** With the decimals that a column's deviation calls for, so that its figures line up. */
  public static String beside(double value, double deviation) {
    int decimals = Math.max(0, 2 - (int) Math.floor(StrictMath.log10(deviation)));
    return deviation > 1e-4 && Math.abs(value) < 1e12
        ? String.format(Locale.ROOT, "%,." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "")
        : of(value, 6);
  }

  /** A share from 0 to 1 in percent. */
  public static String percent(double share) {
    return of(100 * share, 3) + "%";
  }

  /** A count with its noun, such as "1 row" or "3,000 rows". */
  public static String count(long count, String noun) {
    return of((double) count, 1) + " " + noun + (count == 1 ? "" : "s");
  }
}
