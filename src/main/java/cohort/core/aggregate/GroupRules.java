package cohort.core.aggregate;

import cohort.core.model.GroupLimits;
import cohort.core.model.ValueLimit;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The limits as a test of one group within a stratum. If two groups pass, so does their union.
 *
 * @param minimum the fewest rows that can pass, by the size or by the values that are asked for
 * @param person whose rows the search tries to move together; empty if everybody has one row
 */
record GroupRules(int minimum, List<ValueRule> onValues, int[] person) {
  /** Closeness and shared votes depend on which rows of each stratum are released. */
  static GroupRules of(GroupLimits limits, List<int[]> strata) {
    List<int[]> people = Voters.different(limits.people());
    List<int[]> repeated = people.stream().filter(person -> person.length > 0).toList();
    List<ValueRule> onValues = new ArrayList<>();
    repeated.forEach(person -> onValues.add(ValueRule.ofPeople(person, limits.minimum())));
    for (ValueLimit limit : limits.onValues()) {
      people.forEach(person -> onValues.add(ValueRule.of(limit, person, strata)));
    }
    return new GroupRules(
        onValues.stream().mapToInt(ValueRule::whole).reduce(limits.minimum(), Math::max),
        onValues,
        repeated.stream()
            .min(Comparator.comparingInt(person -> Arrays.stream(person).max().orElseThrow()))
            .orElse(new int[0]));
  }

  GroupRules on(int[] rows) {
    return new GroupRules(
        minimum,
        onValues.stream().map(rule -> rule.on(rows)).toList(),
        repeatsPeople() ? Indices.pick(person, rows) : person);
  }

  /** The exact test for rows that are all that is left of a stratum. */
  GroupRules alone() {
    return new GroupRules(minimum, onValues.stream().map(ValueRule::alone).toList(), person);
  }

  boolean repeatsPeople() {
    return person.length > 0;
  }

  /** Whether parting a person's rows makes a limit harder to keep. */
  boolean splitsVotes() {
    return repeatsPeople() && onValues.stream().anyMatch(ValueRule::splitsVotes);
  }

  boolean limitsValues() {
    return !onValues.isEmpty();
  }

  boolean allows(int[] rows) {
    if (rows.length < minimum) {
      return false;
    }
    for (ValueRule rule : onValues) {
      if (rule.excess(rows) > 0) {
        return false;
      }
    }
    return true;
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
