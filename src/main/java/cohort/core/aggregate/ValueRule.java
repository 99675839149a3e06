package cohort.core.aggregate;

import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Indices;
import java.util.List;

/**
 * A limit on values, made quick to test.
 *
 * @param values those of the rows at hand, which may be a part of the table
 * @param whole the number of different values, or of parts, that is asked for
 * @param bound the limit's bound, rounded
 * @param tables what a group must lie close to: all rows, and then the released ones if they differ
 */
record ValueRule(
    ValueLimit limit, Values values, int whole, double bound, List<Distribution> tables) {
  static ValueRule of(ValueLimit limit, int[] released) {
    Values values = limit.values();
    double bound = limit.bound().value();
    return switch (limit.kind()) {
      case DIFFERENT ->
          new ValueRule(limit, values, limit.bound().numerator().intValueExact(), bound, List.of());
      case COMMONEST, UNMIXED ->
          new ValueRule(
              limit, values, limit.bound().denominator().intValueExact(), bound, List.of());
      case EQUAL_DISTANCE, ORDERED_DISTANCE -> {
        boolean ordered = limit.kind() == ValueLimit.Kind.ORDERED_DISTANCE;
        int rows = values.ofRow().length;
        Distribution all = new Distribution(values, Indices.upTo(rows), ordered);
        yield new ValueRule(
            limit,
            values,
            1,
            bound,
            released.length == rows
                ? List.of(all)
                : List.of(all, new Distribution(values, released, ordered)));
      }
    };
  }

  ValueRule on(int[] rows) {
    return new ValueRule(limit, values.pick(rows), whole, bound, tables);
  }

  /** How far the rows are from keeping it as one group; 0 exactly if they do. */
  double excess(int[] rows) {
    int[] sorted = values.present(rows);
    if (limit.kind() == ValueLimit.Kind.DIFFERENT) {
      return Math.max(0, whole - different(sorted));
    }
    if (limit.kind() == ValueLimit.Kind.COMMONEST) {
      return (double) Math.max(0, (long) Math.max(1, commonest(sorted)) * whole - sorted.length);
    }
    double excess = 0;
    for (Distribution table : tables) {
      excess = Math.max(excess, table.excess(sorted, limit.bound(), bound));
    }
    return excess;
  }

  /** The greatest distance from any of the tables; 0 without one. */
  double distance(int[] rows) {
    double distance = 0;
    for (Distribution table : tables) {
      distance = Math.max(distance, table.distance(values.present(rows)));
    }
    return distance;
  }

  static int different(int[] sorted) {
    int count = 0;
    for (int first = 0; first < sorted.length; first = endOfRun(sorted, first)) {
      count++;
    }
    return count;
  }

  /** How often the commonest value occurs. */
  static int commonest(int[] sorted) {
    int most = 0;
    for (int first = 0, end; first < sorted.length; first = end) {
      end = endOfRun(sorted, first);
      most = Math.max(most, end - first);
    }
    return most;
  }

  /** The next place with another value. */
  static int endOfRun(int[] sorted, int first) {
    int end = first + 1;
    while (end < sorted.length && sorted[end] == sorted[first]) {
      end++;
    }
    return end;
  }
}
