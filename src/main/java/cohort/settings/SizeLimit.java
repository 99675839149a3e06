package cohort.settings;

import cohort.core.model.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A size bound as typed: a count or a percentage, or a list with one for each cluster. */
public record SizeLimit(List<Amount> amounts) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** A number of rows, or a percentage of all rows. */
  public record Amount(BigDecimal value, boolean percent) {
    BigDecimal of(BigDecimal total) {
      return percent ? value.multiply(total).movePointLeft(2) : value;
    }

    int of(int rows, RoundingMode rounding) {
      return of(BigDecimal.valueOf(rows))
          .setScale(0, rounding)
          .min(BigDecimal.valueOf(Integer.MAX_VALUE))
          .intValueExact();
    }
  }

  static Optional<SizeLimit> parse(String text) {
    List<Optional<Amount>> parts =
        Arrays.stream(text.split(",", -1)).map(part -> amount(part.strip())).toList();
    return parts.contains(Optional.<Amount>empty())
        ? Optional.empty()
        : Optional.of(new SizeLimit(parts.stream().map(Optional::orElseThrow).toList()));
  }

  private static Optional<Amount> amount(String text) {
    if (text.endsWith("%")) {
      return Parsers.decimal(text.substring(0, text.length() - 1))
          .filter(share -> share.signum() >= 0 && share.compareTo(HUNDRED) <= 0)
          .map(share -> new Amount(share, true));
    }
    return Parsers.decimal(text)
        .filter(count -> count.signum() >= 0)
        .map(count -> new Amount(count, false));
  }

  public boolean isList() {
    return amounts.size() > 1;
  }

  /** One cluster's bound, where a share is one of the given total. */
  public BigDecimal of(int cluster, BigDecimal total) {
    return amounts.get(cluster % amounts.size()).of(total);
  }

  /** Refuses a fraction, which makes sense only for loads. */
  public void checkWhole(Option<?> option, String text) {
    if (amounts.stream()
        .anyMatch(amount -> !amount.percent && amount.value.stripTrailingZeros().scale() > 0)) {
      throw new Refusal("%s cannot be '%s'; give %s.", option, text, option.parser().expected());
    }
  }

  /** As minimums for that many clusters: shares round up, and a cluster has at least one row. */
  public int[] minimums(int clusters, int rows) {
    return IntStream.range(0, clusters)
        .map(
            cluster ->
                Math.max(1, amounts.get(cluster % amounts.size()).of(rows, RoundingMode.CEILING)))
        .toArray();
  }

  /** As maximums for that many clusters: shares round down. */
  public int[] maximums(int clusters, int rows) {
    return IntStream.range(0, clusters)
        .map(cluster -> amounts.get(cluster % amounts.size()).of(rows, RoundingMode.FLOOR))
        .toArray();
  }
}
