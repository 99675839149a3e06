package cohort.anonymity;

import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Who the rows are about, and how many people must stand behind a released value.
 *
 * @param ofRow each row's person, or {@link Texts#NONE} for nobody; if empty, every row is one
 */
record People(Optional<int[]> ofRow, int minimum) {
  /** A column that tells people apart, and each row's person by it. */
  record Identity(String column, int[] ofRow) {}

  /** Every way to tell people apart; none if every row is a person. */
  List<Identity> identities() {
    return ofRow.stream().map(persons -> new Identity("-person-attribute", persons)).toList();
  }

  int count(int[] rows) {
    if (ofRow.isEmpty()) {
      return rows.length;
    }
    return (int)
        Arrays.stream(Indices.pick(ofRow.get(), rows))
            .filter(person -> person != Texts.NONE)
            .distinct()
            .count();
  }

  boolean areEnough(int[] rows) {
    return count(rows) >= minimum;
  }

  /** Whether a value that these rows have points to nobody in particular. */
  boolean areSeveral(int[] rows) {
    return count(rows) >= Math.min(2, minimum);
  }

  /** For each of that many values, whether several people in the table have it. */
  boolean[] shared(int[] valueOfRow, int values) {
    int[] firstHolder = Indices.filled(values, Texts.NONE);
    boolean[] shared = new boolean[values];
    for (int row = 0; row < valueOfRow.length; row++) {
      int value = valueOfRow[row];
      int person = ofRow.isEmpty() ? row : ofRow.get()[row];
      if (value != Texts.NONE && person != Texts.NONE) {
        firstHolder[value] = firstHolder[value] == Texts.NONE ? person : firstHolder[value];
        shared[value] |= minimum == 1 || person != firstHolder[value];
      }
    }
    return shared;
  }
}
