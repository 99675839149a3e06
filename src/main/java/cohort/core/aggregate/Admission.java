package cohort.core.aggregate;

import cohort.core.model.GroupLimits;
import cohort.core.model.Infeasible;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Decides which rows can be released. Unions of groups keep the rules, so the search can group rows
 * exactly if each stratum keeps the rules as one group. A stratum that does not gives up rows: as
 * few as possible for one limit on size or diversity, and greedily for closeness, for shared votes
 * or for several limits.
 */
final class Admission {
  /** Each greedy step drops one row, and one more for so many that are gone already. */
  private static final int PACE = 16;

  private final int rowCount;
  private final GroupLimits limits;
  private final Run run;

  /** The rows of each stratum, before any is suppressed. */
  final List<int[]> whole;

  /** The released rows of each stratum, which may be none, and the rules that they set. */
  record Admitted(List<int[]> strata, GroupRules rules) {
    List<int[]> occupied() {
      return strata.stream().filter(rows -> rows.length > 0).toList();
    }
  }

  Admission(int rows, GroupLimits limits, Run run) {
    rowCount = rows;
    this.limits = limits;
    this.run = run;
    whole = strata(Indices.upTo(rows), limits);
  }

  /** What can be released of the whole table; throws {@link Infeasible} if too little can. */
  Admitted admit() {
    return admit(whole).orElseThrow(() -> new Obstacle(whole, limits, rules(whole)).refusal());
  }

  /** What can be released of these rows of each stratum, unless too many would be suppressed. */
  Optional<Admitted> admit(List<int[]> offered) {
    List<int[]> strata = offered;
    while (true) {
      // Dropping rows moves the distribution that all strata must be close to.
      GroupRules rules = rules(strata);
      List<int[]> trimmed = new ArrayList<>();
      int before = spare(strata);
      int spare = before;
      for (int[] stratum : strata) {
        int[] kept = trim(stratum, rules.alone(), spare, run);
        spare -= stratum.length - kept.length;
        trimmed.add(kept);
      }
      if (spare < 0) {
        return Optional.empty();
      }
      if (spare == before) {
        return Optional.of(new Admitted(strata, rules));
      }
      strata = trimmed;
    }
  }

  /** How many more rows may be suppressed if just these sets of rows are released. */
  int spare(List<int[]> released) {
    return Math.min(limits.outliers(), rowCount - 1)
        - rowCount
        + released.stream().mapToInt(rows -> rows.length).sum();
  }

  /** The rules that hold if just these sets of rows are released. */
  GroupRules rules(List<int[]> released) {
    int[] rows = released.stream().flatMapToInt(Arrays::stream).toArray();
    return GroupRules.of(limits, strata(rows, limits));
  }

  private static List<int[]> strata(int[] rows, GroupLimits limits) {
    return limits.strata().map(by -> Order.runs(rows, by.values().ofRow())).orElse(List.of(rows));
  }

  /** Rows that keep the rules, or none. It gives up once more than {@code spare} are gone. */
  private static int[] trim(int[] stratum, GroupRules rules, int spare, Run run) {
    int[] rows = stratum;
    while (!rules.allows(rows)) {
      run.spend(rows.length);
      int gone = stratum.length - rows.length;
      if (rows.length <= rules.minimum() || gone >= spare) {
        return new int[0];
      }
      for (ValueRule rule : rules.onValues()) {
        if (rows.length > 0 && rule.excess(rows) > 0) {
          rows = fewer(rows, rule, Math.min(spare - gone, 1 + gone / PACE));
          break;
        }
      }
    }
    return rows;
  }

  /** A step towards a rule that the rows break, by so many rows if the step is greedy. */
  private static int[] fewer(int[] rows, ValueRule rule, int count) {
    if (!rule.tables().isEmpty()) {
      return closer(rule.voters().heaviestFirst(rows), rule, count);
    }
    return rule.splitsVotes() ? thinner(rows, rule, count) : largestPart(rows, rule);
  }

  /** Drops up to so many rows of the value that has most votes. */
  private static int[] thinner(int[] rows, ValueRule rule, int count) {
    Ballot ballot = rule.ballot(rows);
    if (rule.voices(rows) < rule.whole()) {
      return new int[0];
    }
    int[] sorted = Order.byValue(rule.voters().heaviestFirst(rows), rule);
    int start = mostInSurplus(ballot, value -> 0);
    return without(
        sorted,
        sorted.length - ballot.sorted().length + start,
        Math.min(count, Order.endOfRun(ballot.sorted(), start) - start));
  }

  /** The most rows that keep a rule on diversity, which they break as they are. */
  static int[] largestPart(int[] rows, ValueRule rule) {
    int[] sorted = rule.values().present(rows);
    if (rule.limit().kind() == ValueLimit.Kind.DIFFERENT
        || Order.different(sorted) < rule.whole()) {
      return new int[0];
    }
    // Each further row allowed for a value keeps fewer rows than the last, so the first cap that
    // fails ends it.
    int[] valuesWithMore = new int[sorted.length + 1];
    for (int i = 0, earlier = 0; i < sorted.length; i++) {
      earlier = i > 0 && sorted[i] == sorted[i - 1] ? earlier + 1 : 0;
      valuesWithMore[earlier]++;
    }
    int cap = 0;
    for (long kept = valuesWithMore[0];
        kept >= (cap + 1L) * rule.whole();
        kept += valuesWithMore[cap]) {
      cap++;
    }
    int most = cap;
    return Order.runs(rows, rule.values().ofRow()).stream()
        .flatMapToInt(run -> Arrays.stream(run).limit(isMissing(run, rule) ? run.length : most))
        .toArray();
  }

  private static boolean isMissing(int[] run, ValueRule rule) {
    return rule.values().ofRow()[run[0]] == Values.MISSING;
  }

  /** Drops up to so many rows: the lowest, the highest or some of the value most in surplus. */
  private static int[] closer(int[] rows, ValueRule rule, int count) {
    int[] sorted = Order.byValue(rows, rule);
    Ballot ballot = rule.ballot(rows);
    int[] values = ballot.sorted();
    if (values.length <= count) {
      return new int[0];
    }
    int missing = sorted.length - values.length;
    IntStream.Builder starts = IntStream.builder().add(0).add(values.length - count);
    for (Distribution table : rule.tables()) {
      starts.add(Math.min(mostInSurplus(ballot, table::share), values.length - count));
    }
    return starts
        .build()
        .mapToObj(start -> without(sorted, missing + start, count))
        .min(Comparator.comparingDouble(rule::distance))
        .orElseThrow();
  }

  /** The first place in the ballot of the value whose share is farthest above what it should be. */
  private static int mostInSurplus(Ballot ballot, IntToDoubleFunction due) {
    int[] values = ballot.sorted();
    int start = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int first = 0, end; first < values.length; first = end) {
      end = Order.endOfRun(values, first);
      double surplus = ballot.votes(first, end) / ballot.total() - due.applyAsDouble(values[first]);
      if (surplus > most) {
        most = surplus;
        start = first;
      }
    }
    return start;
  }

  private static int[] without(int[] rows, int start, int count) {
    return Indices.concat(
        Arrays.copyOf(rows, start), Arrays.copyOfRange(rows, start + count, rows.length));
  }
}
