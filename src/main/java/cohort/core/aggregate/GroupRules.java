package cohort.core.aggregate;

import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.ValueLimit;
import java.util.List;

/**
 * The primitives as a test of one group within a stratum. If two groups pass, so does their union.
 *
 * @param minimum the fewest rows that can pass, by the size or by the values that are asked for
 */
record GroupRules(int minimum, List<ValueRule> onValues) {
  /** Closeness depends on which rows are released. */
  static GroupRules of(Primitives primitives, int[] released) {
    List<ValueRule> onValues =
        primitives.valueLimits().stream()
            .filter(limit -> limit.kind() != ValueLimit.Kind.UNMIXED)
            .map(limit -> ValueRule.of(limit, released))
            .toList();
    return new GroupRules(
        Math.max(
            leastSize(primitives), onValues.stream().mapToInt(ValueRule::whole).max().orElse(1)),
        onValues);
  }

  static int leastSize(Primitives primitives) {
    int least = 1;
    for (Resource size : primitives.resources()) {
      least = Math.max(least, (int) size.least().largest().doubleValue());
    }
    return least;
  }

  GroupRules on(int[] rows) {
    return new GroupRules(minimum, onValues.stream().map(rule -> rule.on(rows)).toList());
  }

  boolean limitsValues() {
    return !onValues.isEmpty();
  }

  boolean allows(int[] rows) {
    return rows.length >= minimum && excess(rows) == 0;
  }

  /** How far the rows are from keeping the limits on values; 0 exactly if they do. */
  double excess(int[] rows) {
    double sum = 0;
    for (ValueRule rule : onValues) {
      sum += rule.excess(rows);
    }
    return sum;
  }
}
