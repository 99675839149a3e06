package cohort.anonymity;

import cohort.io.NumberStyle;
import cohort.io.UnitSigns;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The style of a column of numbers: its currency or percent sign, its grouped thousands and its
 * decimals.
 *
 * @param grouping what stands between thousands; empty if nothing does
 * @param decimals the fewest digits after the decimal mark, as for cents
 * @param precision the digits after it to which means are rounded, if they are
 */
record NumberNotation(
    NumberStyle style,
    String prefix,
    String suffix,
    String grouping,
    int decimals,
    OptionalInt precision)
    implements Notation {

  /** Beyond these, the digits of a mean are the noise of its sum. */
  private static final MathContext MEAN_DIGITS = new MathContext(13);

  /** A mean of percentages gets this many more decimals than the column has. */
  private static final int MORE_FOR_PERCENT = 2;

  /** A style shows in the first values; only the precision needs them all. */
  private static final int SAMPLE = 2_000;

  private static final Pattern PARTS =
      Pattern.compile(
          "[-+\u2212]?((?:\\p{L}+\\.)?[^\\d.,+\u2212-]*)[-+\u2212]?([\\d.,].*?)([^\\d.,]*(?:(?<=\\p{L})\\.)?)");

  /** The style of these texts, which are the numbers {@code values}. */
  static NumberNotation of(List<String> texts, double[] values, NumberStyle style, boolean round) {
    String prefix = "";
    String suffix = "";
    String grouping = "";

    int written = 0;
    for (String text : texts.subList(0, Math.min(texts.size(), SAMPLE))) {
      Matcher parts = PARTS.matcher(text.replaceAll("[()]|-$", ""));
      if (!parts.matches() || parts.group(2).toLowerCase(Locale.ROOT).contains("e")) {
        continue;
      }
      if (prefix.isEmpty() && suffix.isEmpty()) {
        prefix = parts.group(1);
        suffix = parts.group(3);
      }
      String number = parts.group(2);
      int mark = number.indexOf(style.mark());
      String whole = mark < 0 ? number : number.substring(0, mark);
      String between = whole.replaceAll("\\d", "");
      grouping = between.isEmpty() ? grouping : between.substring(0, 1);

      written = Math.max(written, mark < 0 ? 0 : number.length() - mark - 1);
    }
    boolean money = !UnitSigns.currency(prefix + "1" + suffix).isEmpty();
    OptionalInt precision = OptionalInt.empty();
    if (money || round) {
      precision = OptionalInt.of(Math.max(written, mostDecimals(values)));
    } else if (!(prefix + suffix).isEmpty()) {
      precision = OptionalInt.of(Math.max(written, mostDecimals(values)) + MORE_FOR_PERCENT);
    }
    return new NumberNotation(
        style, prefix, suffix, grouping, money || round ? written : 0, precision);
  }

  private static int mostDecimals(double[] values) {
    return Arrays.stream(values)
        .filter(value -> value != Math.rint(value))
        .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
        .max()
        .orElse(0);
  }

  /** The column's currency; empty if it has none. */
  String currency() {
    return UnitSigns.currency(prefix + "1" + suffix);
  }

  @Override
  public double round(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    if (precision.isPresent()) {
      return exact.setScale(precision.getAsInt(), RoundingMode.HALF_EVEN).doubleValue();
    }
    // The noise would tell equal means apart, in a host's numbers and in the order of the rows.
    return value == Math.rint(value) ? value : exact.round(MEAN_DIGITS).doubleValue();
  }

  @Override
  public String write(double value) {
    return spell(BigDecimal.valueOf(value));
  }

  private String spell(BigDecimal value) {
    BigDecimal size = value.abs().stripTrailingZeros();
    String plain = size.setScale(Math.max(size.scale(), decimals)).toPlainString();
    int point = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
    StringBuilder text = new StringBuilder(plain.replace('.', style.mark()));
    for (int place = point - 3; place > 0 && !grouping.isEmpty(); place -= 3) {
      text.insert(place, grouping);
    }

    return (value.signum() < 0 ? "-" : "") + prefix + text + suffix;
  }
}
