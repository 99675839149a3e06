package cohort.api;

import cohort.constraint.NamedRows;
import cohort.constraint.Role;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Checks what callers pass, at the call that passes it. */
final class Arguments {
  private Arguments() {}

  /** Fills the {@code %s} places of the message with the values. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a library for users to ship.
  static IllegalArgumentException bad(String message, Object... values) {
    return new IllegalArgumentException(String.format(Locale.ROOT, message, values));
  }

  static void check(boolean holds, String what, Object value, String expected) {
    if (!holds) {
      throw bad("%s cannot be %s; give %s.", what, value, expected);
    }
  }

  static int atLeast(int least, int value, String what) {
    check(value >= least, what, value, least + " or more");
    return value;
  }

  /** A finite number of 0 or more, as the decimal that the caller wrote. */
  static BigDecimal amount(double value, String what) {
    check(value >= 0 && Double.isFinite(value), what, value, "a finite number, 0 or more");
    return BigDecimal.valueOf(value);
  }

  static BigDecimal fraction(double value, String what) {
    check(value >= 0 && value <= 1, what, value, "a fraction from 0 to 1");
    return BigDecimal.valueOf(value);
  }

  static BigDecimal percent(double value, String what) {
    check(value >= 0 && value <= 100, what, value, "a percentage from 0 to 100");
    return BigDecimal.valueOf(value);
  }

  static String column(String name) {
    return Objects.requireNonNull(name, "The name of a column is null.");
  }

  static NamedRows namedRows(String identifiers, String[] columns, String method) {
    atLeast(1, columns.length, "The number of columns");
    return NamedRows.of(
        Arrays.stream(columns).map(Arguments::column).toList(),
        method,
        new Role(column(identifiers), method));
  }
}
