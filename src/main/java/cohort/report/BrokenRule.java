package cohort.report;

import cohort.constraint.Breach;
import cohort.constraint.Broken;
import cohort.core.model.Numbers;
import cohort.pipeline.Outcome;
import java.util.List;
import java.util.stream.Stream;

/**
 * A soft rule with whatever is broken of it, or a hard rule that a scored plan breaks.
 *
 * @param counts what the amount counts, such as "the rows moved"
 * @param allowance up to this amount a breach counts as none
 */
public record BrokenRule(
    String rule, boolean soft, String counts, double allowance, List<Breach> breaches) {
  /** The hard rules, and then the soft ones in the order of their importance. */
  static List<BrokenRule> of(Outcome outcome) {
    return Stream.concat(
            outcome.violations().stream()
                .map(hard -> new BrokenRule(hard.rule(), false, hard.counts(), 0, hard.breaches())),
            outcome.broken().stream().map(BrokenRule::of))
        .toList();
  }

  private static BrokenRule of(Broken wish) {
    return new BrokenRule(
        wish.rule().word(), true, wish.rule().counts(), wish.allowance(), wish.breaches());
  }

  public double amount() {
    return Breach.total(breaches);
  }

  /** Such as "the rows moved: 52, within the allowance of 72". */
  public String summary() {
    String within = amount() <= allowance ? ", within" : ", above";
    return counts
        + ": "
        + Numbers.format(amount())
        + (allowance > 0 ? within + " the allowance of " + Numbers.format(allowance) : "");
  }
}
