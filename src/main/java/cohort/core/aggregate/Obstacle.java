package cohort.core.aggregate;

import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.ValueLimit;
import cohort.core.work.Selection;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Says why strata cannot be grouped, and what would help. A stratum that is too small is named, if
 * its limit has names. One that breaks a limit on values is not, as that would tell what its rows
 * share.
 */
record Obstacle(List<int[]> strata, Primitives primitives, GroupRules rules) {
  /** A distance is advised with so many decimals. */
  private static final int DECIMALS = 3;

  private record Cause(Label label, String fact, String fix) {}

  Infeasible refusal() {
    Cause cause = cause();
    int allowed = primitives.outliers();
    long needed = strata.stream().mapToLong(this::mustGo).sum();
    if (needed == strata.stream().mapToLong(rows -> rows.length).sum()) {
      return Infeasible.because(List.of(cause.label), "%s; %s.", cause.fact, cause.fix);
    }
    if (needed > allowed) {
      return Infeasible.because(
          List.of(cause.label),
          "%s; %s, or let -outliers suppress at least %s.",
          cause.fact,
          cause.fix,
          Numbers.count(needed, "row"));
    }
    return Infeasible.notFound(
        List.of(cause.label.name()),
        "No way was found to keep the limits by suppressing at most %s, as %s; %s, or raise"
            + " -outliers.",
        Numbers.count(allowed, "row"),
        cause.fact,
        cause.fix);
  }

  /** A lower bound on the rows that a stratum must give up. */
  private int mustGo(int[] rows) {
    int kept = rows.length;
    for (ValueRule rule : rules.onValues()) {
      if (rule.excess(rows) > 0) {
        kept =
            Math.min(
                kept,
                rule.tables().isEmpty()
                    ? Admission.largestPart(rows, rule).length
                    : rows.length - 1);
      }
    }
    return kept < rules.minimum() ? rows.length : rows.length - kept;
  }

  private Cause cause() {
    int[] smallest = worst(rows -> -rows.length);
    int size = GroupRules.leastSize(primitives);
    if (smallest.length < size) {
      Label label = primitives.resources().get(0).label();
      return new Cause(
          label,
          named(smallest)
              + " has "
              + Numbers.count(smallest.length, "row")
              + ", fewer than the minimum of "
              + size,
          lower(label, smallest.length));
    }
    ValueRule broken =
        rules.onValues().stream()
            .filter(rule -> strata.stream().anyMatch(rows -> rule.excess(rows) > 0))
            .findFirst()
            .orElseThrow();
    Label label = broken.limit().label();
    if (strata.stream().anyMatch(rows -> broken.values().present(rows).length == 0)) {
      return new Cause(label, where() + " has no value in " + label.name(), "fill in that column");
    }
    return switch (broken.limit().kind()) {
      case DIFFERENT -> tooFew(broken, label);
      case COMMONEST -> tooCommon(broken, label);
      default -> tooFar(broken, label);
    };
  }

  private Cause tooFew(ValueRule rule, Label label) {
    int fewest =
        strata.stream()
            .mapToInt(rows -> ValueRule.different(rule.values().present(rows)))
            .min()
            .orElseThrow();
    return new Cause(
        label,
        where()
            + " has "
            + Numbers.count(fewest, "different value")
            + " of "
            + label.name()
            + ", fewer than "
            + rule.whole(),
        lower(label, fewest));
  }

  private Cause tooCommon(ValueRule rule, Label label) {
    ToDoubleFunction<int[]> share = sorted -> (double) ValueRule.commonest(sorted) / sorted.length;
    int[] values =
        rule.values().present(worst(rows -> share.applyAsDouble(rule.values().present(rows))));
    int commonest = ValueRule.commonest(values);
    return new Cause(
        label,
        "one value of "
            + label.name()
            + " fills "
            + commonest
            + " of "
            + values.length
            + " rows with a value in "
            + where()
            + ", more than 1/"
            + rule.whole(),
        lower(label, values.length / commonest));
  }

  private Cause tooFar(ValueRule rule, Label label) {
    int[] rows = worst(rule::distance);
    String distance =
        BigDecimal.valueOf(rule.distance(rows))
            .setScale(DECIMALS, RoundingMode.CEILING)
            .stripTrailingZeros()
            .toPlainString();
    return new Cause(
        label,
        "the values of "
            + label.name()
            + " in "
            + where()
            + " with "
            + Numbers.count(rows.length, "row")
            + " lie "
            + distance
            + " from the table's",
        "raise " + label.mostOption() + " to " + distance);
  }

  private int[] worst(ToDoubleFunction<int[]> badness) {
    double[] scores = strata.stream().mapToDouble(badness).toArray();
    return strata.get(Selection.greatest(scores));
  }

  /** A limit of 1 protects nobody, so it is never advised. */
  private String lower(Label label, int reachable) {
    if (reachable > 1) {
      return "lower " + label.leastOption() + " to " + reachable;
    }
    return unmixed().isEmpty()
        ? "add rows that differ"
        : "merge the stratum with another or add rows";
  }

  private List<ValueLimit> unmixed() {
    return primitives.valueLimits().stream()
        .filter(limit -> limit.kind() == ValueLimit.Kind.UNMIXED)
        .toList();
  }

  private String named(int[] stratum) {
    List<String> names = unmixed().stream().map(limit -> limit.nameAt(stratum[0])).toList();
    return names.isEmpty() || names.contains("")
        ? where()
        : "the stratum '" + String.join("' and '", names) + "'";
  }

  private String where() {
    List<String> columns = unmixed().stream().map(limit -> limit.label().name()).toList();
    return columns.isEmpty() ? "the table" : "a stratum of " + String.join(" and ", columns);
  }
}
