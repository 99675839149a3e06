package cohort.api;

import cohort.constraint.Pairs;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows that a constraint names by their indices.
 *
 * @param name the name of a pin, and otherwise empty
 * @param weight how much each of its pairs counts, where links are soft
 */
record RowSet(Kind kind, String name, int[] rows, double weight) {
  /** What is asked of the rows, with the factory that asks it. */
  enum Kind {
    TOGETHER("together"),
    APART("apart"),
    PIN("pin"),
    NEIGHBOURS("contiguous");

    private final String factory;

    Kind(String factory) {
      this.factory = factory;
    }
  }

  RowSet {
    rows = rows.clone();
    Arguments.atLeast(kind == Kind.PIN ? 1 : 2, rows.length, "The number of rows in the call");
    Arrays.stream(rows).forEach(row -> Arguments.atLeast(0, row, "The index of a row"));
  }

  RowSet(Kind kind, String name, int[] rows) {
    this(kind, name, rows, 1);
  }

  /** The one set of a constraint on pairs, with another weight. */
  static RowSet weighted(List<RowSet> sets, double weight) {
    Arguments.amount(weight, "The weight");
    if (sets.size() != 1 || sets.get(0).kind == Kind.PIN || sets.get(0).kind == Kind.NEIGHBOURS) {
      throw Arguments.bad(
          "Only rows that are together or apart by their indices have a weight; leave it out.");
    }
    return new RowSet(sets.get(0).kind, "", sets.get(0).rows, weight);
  }

  /** The call that made it, by which messages name it. */
  String call() {
    String indices = Numbers.list(Arrays.stream(rows).mapToObj(String::valueOf).toList());
    return "Constraint."
        + kind.factory
        + "("
        + (name.isEmpty() ? "" : "\"" + name + "\", ")
        + indices
        + ")";
  }

  void checkWithin(int count) {
    for (int row : rows) {
      if (row >= count && kind == Kind.NEIGHBOURS) {
        throw Arguments.bad(
            "There is no row '%s', which Constraint.contiguous names; rows count from 0 to %s.",
            row, count - 1);
      } else if (row >= count) {
        throw Arguments.bad(
            "%s names row %s, which the data does not have; its rows count from 0 to %s.",
            call(), row, count - 1);
      }
    }
  }

  /** Rows that belong together need only a pair with the first; those apart need every pair. */
  List<Pairs.Pair> pairs() {
    List<Pairs.Pair> pairs = new ArrayList<>();
    String place = call();
    int firsts = kind == Kind.TOGETHER ? 1 : rows.length;
    for (int first = 0; first < firsts; first++) {
      for (int second = first + 1; second < rows.length; second++) {
        // Pairs know rows by their numbers from 1.
        pairs.add(
            new Pairs.Pair(
                String.valueOf(rows[first] + 1),
                String.valueOf(rows[second] + 1),
                kind == Kind.TOGETHER,
                place,
                weight));
      }
    }
    return pairs;
  }
}
