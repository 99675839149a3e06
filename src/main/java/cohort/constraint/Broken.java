package cohort.constraint;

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
    return Breach.total(breaches);
  }
}
