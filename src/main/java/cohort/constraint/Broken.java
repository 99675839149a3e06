package cohort.constraint;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What a clustering breaks of one rule, counted from the table and the labels.
 *
 * @param allowance up to this amount a breach counts as none
 * @param breaches every place where it breaks, also within the allowance
 */
public record Broken(Rule rule, double allowance, List<Breach> breaches) {
  /** Counts those of the constraints that are of that rule. */
  public static Broken count(
      SoftRule soft, List<Constraint> constraints, Rows rows, Clusters clusters) {
    return new Broken(
        soft.rule(),
        soft.allowance(),
        constraints.stream()
            .filter(each -> each.rule().equals(Optional.of(soft.rule())))
            .flatMap(each -> each.breaches(rows, clusters).stream())
            .toList());
  }

  /** How much is broken, of what the rule {@link Rule#counts counts}. The allowance is included. */
  public double amount() {
    // Added as decimals, weights of 0.1 and 0.2 stay within an allowance of 0.3.
    return breaches.stream()
        .map(breach -> BigDecimal.valueOf(breach.amount()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
