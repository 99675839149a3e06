package cohort.core.aggregate;

import cohort.core.model.Infeasible;
import cohort.core.model.Primitives;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which rows can be released. Unions of groups keep the rules, so rows can be grouped
 * exactly if each stratum keeps the rules as one group. A stratum that does not gives up rows: as
 * few as possible for one limit on size or diversity, and greedily for closeness or several limits.
 */
final class Admission {
  /** Each step towards closeness drops one row, and one more for so many that are gone already. */
  private static final int PACE = 16;

  private final int rowCount;
  private final Primitives primitives;
  private final Run run;

  /** The rows of each stratum, before any is suppressed. */
  final List<int[]> whole;

  /** The released rows of each stratum, which may be none, and the rules that they set. */
  record Admitted(List<int[]> strata, GroupRules rules) {
    List<int[]> occupied() {
      return strata.stream().filter(rows -> rows.length > 0).toList();
    }
  }

  Admission(int rows, Primitives primitives, Run run) {
    rowCount = rows;
    this.primitives = primitives;
    this.run = run;
    whole = split(rows, primitives);
  }

  /** What can be released of the whole table; throws {@link Infeasible} if too little can. */
  Admitted admit() {
    return admit(whole).orElseThrow(() -> new Obstacle(whole, primitives, rules(whole)).refusal());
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
        int[] kept = trim(stratum, rules, spare, run);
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
    return Math.min(primitives.outliers(), rowCount - 1)
        - rowCount
        + released.stream().mapToInt(rows -> rows.length).sum();
  }

  /** The rules that hold if just these sets of rows are released. */
  GroupRules rules(List<int[]> released) {
    return GroupRules.of(primitives, released.stream().flatMapToInt(Arrays::stream).toArray());
  }

  private static List<int[]> split(int rows, Primitives primitives) {
    List<int[]> strata = List.of(Indices.upTo(rows));
    for (ValueLimit limit : primitives.valueLimits()) {
      if (limit.kind() == ValueLimit.Kind.UNMIXED) {
        strata =
            strata.stream()
                .flatMap(stratum -> Order.runs(stratum, limit.values()).stream())
                .toList();
      }
    }
    return strata;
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
          rows =
              rule.tables().isEmpty()
                  ? largestPart(rows, rule)
                  : closer(rows, rule, Math.min(spare - gone, 1 + gone / PACE));
          break;
        }
      }
    }
    return rows;
  }

  /** The most rows that keep a rule on diversity, which they break as they are. */
  static int[] largestPart(int[] rows, ValueRule rule) {
    int[] sorted = rule.values().present(rows);
    if (rule.limit().kind() == ValueLimit.Kind.DIFFERENT
        || ValueRule.different(sorted) < rule.whole()) {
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
    return Order.runs(rows, rule.values()).stream()
        .flatMapToInt(run -> Arrays.stream(run).limit(isMissing(run, rule) ? run.length : most))
        .toArray();
  }

  private static boolean isMissing(int[] run, ValueRule rule) {
    return rule.values().ofRow()[run[0]] == Values.MISSING;
  }

  /** Drops up to so many rows: the lowest, the highest or some of the value most in surplus. */
  private static int[] closer(int[] rows, ValueRule rule, int count) {
    int[] sorted = Order.byValue(rows, rule);
    int[] values = rule.values().present(rows);
    if (values.length <= count) {
      return new int[0];
    }
    int missing = sorted.length - values.length;
    IntStream.Builder starts = IntStream.builder().add(0).add(values.length - count);
    for (Distribution table : rule.tables()) {
      int start = 0;
      double most = Double.NEGATIVE_INFINITY;
      for (int first = 0, end; first < values.length; first = end) {
        end = ValueRule.endOfRun(values, first);
        double surplus = (double) (end - first) / values.length - table.share(values[first]);
        if (surplus > most) {
          most = surplus;
          start = first;
        }
      }
      starts.add(Math.min(start, values.length - count));
    }
    return starts
        .build()
        .map(start -> missing + start)
        .mapToObj(
            start ->
                Indices.concat(
                    Arrays.copyOf(sorted, start),
                    Arrays.copyOfRange(sorted, start + count, sorted.length)))
        .min(Comparator.comparingDouble(rule::distance))
        .orElseThrow();
  }
}
