package cohort.constraint;

import cohort.core.model.Numbers;

/** A rule that may break. Up to the allowance, a breach counts as none. */
public record SoftRule(Rule rule, double allowance) {
  /** As -soft takes it. */
  @Override
  public String toString() {
    return rule.word() + (allowance > 0 ? ":" + Numbers.format(allowance, 15) : "");
  }
}
