package cohort.constraint;

import cohort.core.model.ClusterCount;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A hard rule that a given plan breaks.
 *
 * @param rule the word of a {@link Rule}, or else the name of the limit
 * @param counts what the amounts of the breaches count
 */
public record Violation(String rule, String counts, List<Breach> breaches) {
  /** What a constraint's failed tallies come to, row by row where it can say that. */
  public static List<Violation> of(
      Constraint constraint, List<Tally> tallies, Rows rows, Clusters clusters) {
    List<Tally> failed = tallies.stream().filter(tally -> !tally.holds()).toList();
    List<Breach> breaches = failed.isEmpty() ? List.of() : constraint.breaches(rows, clusters);
    if (breaches.isEmpty()) {
      return failed.stream().map(tally -> of(tally, clusters)).toList();
    }
    Optional<Rule> rule = constraint.rule();
    String name = failed.get(0).name();
    return List.of(
        new Violation(
            rule.map(Rule::word).orElse(name), rule.map(Rule::counts).orElse(name), breaches));
  }

  private static Violation of(Tally tally, Clusters clusters) {
    boolean overall = tally.measure() == Tally.Measure.OVERALL;
    String unit = tally.measure() == Tally.Measure.PERCENT ? "%" : "";
    List<Breach> breaches = new ArrayList<>();
    for (int cluster = 0; cluster < tally.values().size(); cluster++) {
      Tally.Value each = tally.values().get(cluster);
      if (!each.isWithin()) {
        boolean over = each.value() > each.most();
        double limit = over ? each.most() : each.least();
        Message text =
            Message.of(
                "%s%s: %s, where the %s is %s",
                overall ? "" : "in " + clusters.mention(cluster) + ", ",
                tally.name(),
                Numbers.format(each.value()) + unit,
                over ? "maximum" : "minimum",
                Numbers.format(limit) + unit);
        List<Integer> where = overall ? List.of() : List.of(cluster);
        double amount = Math.abs(each.value() - limit);
        breaches.add(new Breach(amount, tally.name(), List.of(), List.of(), where, text));
      }
    }
    return new Violation(
        tally.name(), overall ? tally.name() : "what lies outside the limits", breaches);
  }

  /** Empty if the number of clusters is one of those asked for. */
  public static Optional<Violation> ofCount(int clusters, ClusterCount asked) {
    int amount = Math.max(asked.least() - clusters, clusters - asked.most());
    Message text =
        Message.of(
            "the plan has %s, where %s were asked for",
            Numbers.count(clusters, "cluster"), asked.describe());
    Breach breach = new Breach(amount, "", List.of(), List.of(), List.of(), text);
    return amount > 0
        ? Optional.of(
            new Violation("clusters", "the clusters too many or too few", List.of(breach)))
        : Optional.empty();
  }
}
