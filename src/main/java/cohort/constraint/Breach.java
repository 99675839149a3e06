package cohort.constraint;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One place where a constraint is broken.
 *
 * @param amount what it adds to the amount of its rule
 * @param subject the pin that a row left, the value that is split or meets itself, or the name of
 *     the limit; otherwise empty
 * @param rows the table's rows that it is about; none for a limit on a cluster
 * @param names what those rows are called; empty texts if the table does not name its rows
 * @param clusters the cluster of each of those rows, which is -1 for none; or the one cluster that
 *     is outside a limit
 * @param text all of that in words, without a full stop
 */
public record Breach(
    double amount,
    String subject,
    List<Integer> rows,
    List<String> names,
    List<Integer> clusters,
    Message text) {

  static Breach ofRows(
      double amount, String subject, int[] tableRows, Rows rows, Clusters clusters, Message words) {
    List<Integer> all = Arrays.stream(tableRows).boxed().toList();
    return new Breach(
        amount,
        subject,
        all,
        all.stream().map(rows::caption).toList(),
        all.stream().map(row -> clusters.ofTableRow(row, rows)).toList(),
        words);
  }

  public static double total(List<Breach> breaches) {
    // Added as decimals, weights of 0.1 and 0.2 stay within an allowance of 0.3.
    return breaches.stream()
        .map(breach -> BigDecimal.valueOf(breach.amount()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** A cluster's value outside its limits; empty if it is within them. */
  static Optional<Breach> ofLimit(
      String name,
      Clusters clusters,
      int cluster,
      BigDecimal value,
      BigDecimal least,
      BigDecimal most,
      String unit) {
    BigDecimal lack = least.subtract(value).max(BigDecimal.ZERO);
    BigDecimal excess = value.subtract(most).max(BigDecimal.ZERO);
    double amount = lack.add(excess).doubleValue();
    if (amount == 0) {
      return Optional.empty();
    }
    boolean over = excess.compareTo(lack) > 0;
    Message text =
        Message.of(
            "in %s, %s is %s%s, which is %s %s of %s",
            clusters.mention(cluster),
            name,
            Numbers.format(value.doubleValue()),
            unit,
            Numbers.format(amount),
            over ? "over the maximum" : "under the minimum",
            Numbers.format((over ? most : least).doubleValue()));
    return Optional.of(new Breach(amount, name, List.of(), List.of(), List.of(cluster), text));
  }
}
