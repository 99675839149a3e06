package cohort.core.aggregate;

import cohort.core.model.Label;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;

/**
 * A limit on values for one way to count people, made quick to test.
 *
 * <p>Two groups can keep a limit on votes while their union does not, if a person has rows in both.
 * So a group passes only if it keeps the limit whatever part of its votes a union takes away. That
 * test adds up over groups, and is exact for a group that has all the rows of its people.
 *
 * <p>For example, {P: flu, Q: HIV} and {P: flu, R: HIV} each have diversity 2, but together HIV has
 * two votes of three. In any union a row's vote lies between low, 1 / its person's rows in the
 * stratum, and high, 1 / its person's rows in the group. Diversity l passes if each value has at
 * most 1/l of the votes when its own rows count high and all others low. Closeness t passes if the
 * distance at high votes, plus (1 + t) times the sum of (high - low) over the sum of high, is at
 * most t.
 *
 * @param values those of the rows at hand, which may be a part of the table
 * @param tables what a group must lie close to: all rows, and then the released ones if they differ
 */
record ValueRule(ValueLimit limit, Values values, Voters voters, List<Distribution> tables) {
  /** What the minimum is called where it asks for different people. */
  static final Label PEOPLE = new Label("the people", "-min-size");

  /** A share or a distance may pass its bound by so much, which is rounding. */
  static final double TOLERANCE = 1e-12;

  /** The rule if just these rows of each stratum are released. */
  static ValueRule of(ValueLimit limit, int[] person, List<int[]> strata) {
    Values values = limit.values();
    Voters voters = Voters.of(person, values, strata);
    boolean ordered = limit.kind() == ValueLimit.Kind.ORDERED_DISTANCE;
    if (!ordered && limit.kind() != ValueLimit.Kind.EQUAL_DISTANCE) {
      return new ValueRule(limit, values, voters, List.of());
    }
    int[] all = Indices.upTo(values.ofRow().length);
    int[] released = strata.stream().flatMapToInt(Arrays::stream).toArray();
    return new ValueRule(
        limit,
        values,
        voters,
        (released.length == all.length ? List.of(all) : List.of(all, released))
            .stream()
                .map(rows -> new Distribution(voters.count(rows, values), values.count(), ordered))
                .toList());
  }

  /** The rule that a group has so many different people. */
  static ValueRule ofPeople(int[] person, int minimum) {
    Values values = new Values(person, person.length);
    ValueLimit limit = new ValueLimit(PEOPLE, values, ValueLimit.Kind.DIFFERENT, minimum);
    return new ValueRule(limit, values, Voters.ROWS, List.of());
  }

  ValueRule on(int[] rows) {
    return new ValueRule(limit, values.pick(rows), voters.on(rows), tables);
  }

  /** The exact test for rows that are all that is left of a stratum. */
  ValueRule alone() {
    return new ValueRule(limit, values, voters.alone(), tables);
  }

  /** The number of different values, or of parts, that is asked for. */
  int whole() {
    return tables.isEmpty() ? (int) limit.bound() : 1;
  }

  boolean countsPeople() {
    return limit.label().equals(PEOPLE);
  }

  /** Whether a row counts for less where its person has others. */
  boolean splitsVotes() {
    return voters.share() && limit.kind() != ValueLimit.Kind.DIFFERENT;
  }

  Ballot ballot(int[] rows) {
    return voters.count(rows, values);
  }

  /** The different values that different people have, counted up to what is asked for. */
  int voices(int[] rows) {
    return voters.voices(rows, values, whole());
  }

  /** How far the rows are from keeping it as one group; 0 exactly if they do. */
  double excess(int[] rows) {
    if (limit.kind() == ValueLimit.Kind.DIFFERENT) {
      return whole() - voices(rows);
    }
    if (limit.kind() == ValueLimit.Kind.COMMONEST) {
      Ballot ballot = ballot(rows);
      double lacking = ballot.lacking(whole());
      return lacking > TOLERANCE * (ballot.total() - ballot.doubt()) ? lacking : 0;
    }
    double excess = distance(rows) - limit.bound();
    return excess > TOLERANCE ? excess : 0;
  }

  /** The greatest distance from any of the tables, with a margin for unions; 0 without a table. */
  double distance(int[] rows) {
    if (tables.isEmpty()) {
      return 0;
    }
    Ballot ballot = ballot(rows);
    double distance = 0;
    for (Distribution table : tables) {
      distance = Math.max(distance, table.distance(ballot));
    }
    // A lost vote adds at most 1 to what must be moved, and takes t from what may be.
    return ballot.doubt() == 0
        ? distance
        : Math.min(1, distance + (1 + limit.bound()) * ballot.doubt() / ballot.total());
  }
}
