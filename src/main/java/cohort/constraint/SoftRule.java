package cohort.constraint;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A rule that may break. Up to the allowance, a breach counts as none. */
public record SoftRule(Rule rule, double allowance) {
  /** As -soft takes it. */
  @Override
  public String toString() {
    return rule.word() + (allowance > 0 ? ":" + Numbers.format(allowance, 15) : "");
  }

  /** Reads such as {@code pin:20,load}. Refuses a text that is no such list, with what is wrong. */
  public static List<SoftRule> parse(String text) {
    return Arrays.stream(text.split(",", -1)).map(SoftRule::parseOne).toList();
  }

  private static SoftRule parseOne(String text) {
    String[] parts = text.split(":", 2);
    String word = parts[0].strip();
    Rule rule =
        Arrays.stream(Rule.values())
            .filter(each -> each.word().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "-soft has no rule '%s'; choose among %s. Every other rule is always hard.",
                        word,
                        Arrays.stream(Rule.values())
                            .map(Rule::word)
                            .collect(Collectors.joining(", "))));
    String allowance = parts.length == 1 ? "0" : parts[1].strip();
    return Numbers.decimal(allowance)
        .map(BigDecimal::doubleValue)
        .filter(amount -> amount >= 0 && Double.isFinite(amount))
        .map(amount -> new SoftRule(rule, amount))
        .orElseThrow(
            () ->
                new Refusal(
                    "The allowance of %s cannot be '%s'; give a plain number, 0 or more, for %s.",
                    rule, allowance, rule.counts()));
  }
}
