package cohort.report;

import cohort.constraint.Breach;
import cohort.constraint.Broken;
import cohort.constraint.Rule;
import cohort.constraint.Violation;
import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A soft rule with whatever is broken of it, or a hard rule that a scored plan breaks.
 *
 * @param counts what the amount counts, such as "the rows moved"
 * @param allowance up to this amount a breach counts as none
 * @param lowerBound what the best clustering breaks of a wish at least; the amount itself if that
 *     is proved, and NaN if nothing is known
 */
public record BrokenRule(
    String rule,
    boolean soft,
    String counts,
    double allowance,
    double lowerBound,
    List<Breach> breaches) {
  /** The hard rules, and then the soft ones in the order of their importance. */
  static List<BrokenRule> of(Outcome outcome) {
    List<BrokenRule> rules = new ArrayList<>();
    for (Violation hard : outcome.violations()) {
      rules.add(new BrokenRule(hard.rule(), false, hard.counts(), 0, Double.NaN, hard.breaches()));
    }
    double[] least = outcome.solution().bound().broken();
    for (int rank = 0; rank < outcome.broken().size(); rank++) {
      rules.add(of(outcome.broken().get(rank), rank < least.length ? least[rank] : Double.NaN));
    }
    return rules;
  }

  private static BrokenRule of(Broken wish, double least) {
    double amount = wish.amount();
    boolean met = amount == 0 || least >= amount * (1 - Solution.ROUNDING);
    Rule rule = wish.rule();
    return new BrokenRule(
        rule.word(), true, rule.counts(), wish.allowance(), met ? amount : least, wish.breaches());
  }

  public double amount() {
    return Breach.total(breaches);
  }

  /** Whether more of a wish breaks than its allowance, and no proof says that so much must. */
  boolean mayBreakLess() {
    return soft && amount() > allowance && lowerBound != amount();
  }

  /** Such as "the rows moved: 52, within the allowance of 72". */
  public String summary() {
    return counts + ": " + Numbers.format(amount()) + standing();
  }

  /** The clauses that follow the amount: on the allowance, and on what is proved. */
  String standing() {
    String within = amount() <= allowance ? ", within" : ", above";
    return (allowance > 0 ? within + " the allowance of " + Numbers.format(allowance) : "")
        + proof();
  }

  private String proof() {
    if (!soft || amount() <= allowance) {
      return "";
    }
    boolean countsRows =
        Stream.of(Rule.PIN, Rule.FRIENDS, Rule.AVOIDS).map(Rule::word).anyMatch(rule::equals);
    if (!mayBreakLess()) {
      return "; this is the " + (countsRows ? "fewest" : "least") + " possible (proved)";
    }
    return lowerBound > 0
        ? "; at least " + Figures.atLeast(lowerBound, 4) + " must break"
        : "; " + (countsRows ? "fewer" : "less") + " may be possible";
  }
}
