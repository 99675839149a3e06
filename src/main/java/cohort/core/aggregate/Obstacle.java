package cohort.core.aggregate;

import cohort.core.model.GroupLimits;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.work.Selection;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Says why strata cannot be grouped, and what would help. A stratum that is too small is named by
 * the place of a row. One that breaks a limit on values is not, as that would tell what its rows
 * share.
 */
record Obstacle(List<int[]> strata, GroupLimits limits, GroupRules rules) {
  /** A distance is advised with so many decimals. */
  private static final int DECIMALS = 3;

  private record Cause(Label label, Message fact, Message fix) {
    Cause(Label label, String fact, Message fix) {
      this(label, Message.verbatim(fact), fix);
    }
  }

  Infeasible refusal() {
    Cause cause = cause();
    int allowed = limits.outliers();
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
        "No way was found to keep the limits%s, as %s; %s, or raise -outliers.",
        allowed == 0 ? "" : " by suppressing at most " + Numbers.count(allowed, "row"),
        cause.fact,
        cause.fix);
  }

  /**
   * A lower bound on the rows that a stratum must give up. Shared votes prove nothing: a person
   * with rows in several groups has a vote in each, so groups can keep what their stratum breaks.
   */
  private int mustGo(int[] rows) {
    int kept = rows.length;
    for (ValueRule rule : rules.onValues()) {
      if (!rule.splitsVotes() && rule.excess(rows) > 0) {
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
    int[] smallest = worst(rows -> -size(rows));
    int size = size(smallest);
    if (size < limits.minimum()) {
      return new Cause(
          ValueRule.PEOPLE,
          Message.of(
              "%s has %s, fewer than the minimum of %s",
              named(smallest),
              rules.repeatsPeople() ? people(size) : Numbers.count(size, "row"),
              limits.minimum()),
          lower(ValueRule.PEOPLE, size));
    }
    ValueRule broken =
        rules.onValues().stream()
            .filter(rule -> strata.stream().anyMatch(rows -> rule.excess(rows) > 0))
            .min(Comparator.comparing(ValueRule::splitsVotes))
            .orElseThrow();
    Label label = broken.limit().label();
    if (strata.stream().anyMatch(rows -> broken.values().present(rows).length == 0)) {
      return new Cause(
          label, where() + " has no value in " + label.name(), Message.of("fill in that column"));
    }
    return switch (broken.limit().kind()) {
      case DIFFERENT -> tooFew(broken, label);
      case COMMONEST -> tooCommon(broken, label);
      default -> tooFar(broken, label);
    };
  }

  /** The people in the rows, by the count that finds fewest; exact below the minimum. */
  private int size(int[] rows) {
    return rules.onValues().stream()
        .filter(ValueRule::countsPeople)
        .mapToInt(rule -> rule.voices(rows))
        .reduce(rows.length, Math::min);
  }

  private static String people(long count) {
    return count + (count == 1 ? " person" : " people");
  }

  private Cause tooFew(ValueRule rule, Label label) {
    int fewest = strata.stream().mapToInt(rule::voices).min().orElseThrow();
    return new Cause(
        label,
        "%s has %s of %s%s, fewer than %s"
            .formatted(
                where(),
                Numbers.count(fewest, "different value"),
                label.name(),
                rule.voters().share() ? " from different people" : "",
                rule.whole()),
        lower(label, fewest));
  }

  private Cause tooCommon(ValueRule rule, Label label) {
    ToDoubleFunction<Ballot> share = votes -> votes.commonest() / votes.total();
    Ballot ballot = rule.ballot(worst(rows -> share.applyAsDouble(rule.ballot(rows))));
    long total = Math.round(ballot.total());
    return new Cause(
        label,
        "one value of %s %s with a value in %s, more than 1/%s"
            .formatted(
                label.name(),
                rule.splitsVotes()
                    ? "has the votes of "
                        + Numbers.format(ballot.commonest())
                        + " of "
                        + people(total)
                    : "fills " + Math.round(ballot.commonest()) + " of " + total + " rows",
                where(),
                rule.whole()),
        lower(label, (int) ((1 + ValueRule.TOLERANCE) / share.applyAsDouble(ballot))));
  }

  private Cause tooFar(ValueRule rule, Label label) {
    int[] rows = worst(rule::distance);
    String distance =
        BigDecimal.valueOf(rule.distance(rows) - ValueRule.TOLERANCE / 2)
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
        Message.of("raise %s to %s", label.mostOption(), distance));
  }

  private int[] worst(ToDoubleFunction<int[]> badness) {
    double[] scores = strata.stream().mapToDouble(badness).toArray();
    return strata.get(Selection.greatest(scores));
  }

  /** A limit of 1 protects nobody, so it is never advised. */
  private Message lower(Label label, int reachable) {
    if (reachable > 1) {
      return Message.of("lower %s to %s", label.leastOption(), reachable);
    }
    return Message.of(
        limits.strata().isEmpty()
            ? "add rows that differ"
            : "merge the stratum with another or add rows");
  }

  private Message named(int[] stratum) {
    return limits
        .strata()
        .map(
            by ->
                Message.of(
                    "the stratum of '%s' that holds %s",
                    by.column(), by.place().apply(stratum[0]).inLowerCase()))
        .orElse(Message.verbatim(where()));
  }

  private String where() {
    return limits.strata().map(by -> "a stratum of '" + by.column() + "'").orElse("the table");
  }
}
