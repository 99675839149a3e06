package cohort.weka;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * Recognises training rows. Weka presents them again without their numbers, and identical rows may
 * lie in different clusters, so the copies of a row are handed out in training order, cycling.
 *
 * <p>A row is known both as it was trained and as it comes back from a file, with its numbers
 * rounded. Rounding can turn one training row into another. The exact match then wins, unless the
 * rounded row is the next in a pass that has followed the training order from its start.
 */
final class Replay {
  private static final int NONE = -1;

  private final int rows;
  private final Copies exact;
  private final Copies rounded;

  /** Each array has two words for each training row. */
  Replay(long[] exactWords, long[] roundedWords) {
    rows = exactWords.length / 2;
    exact = new Copies(exactWords, row -> true);
    rounded =
        new Copies(
            roundedWords,
            row -> !Fingerprint.at(roundedWords, row).equals(Fingerprint.at(exactWords, row)));
  }

  /** Some of the training rows, chained by fingerprint in training order. */
  private static final class Copies {
    private final Map<Fingerprint, Integer> first = new HashMap<>();
    private final int[] next;

    Copies(long[] words, IntPredicate included) {
      next = new int[words.length / 2];
      for (int row = next.length - 1; row >= 0; row--) {
        if (included.test(row)) {
          Integer later = first.put(Fingerprint.at(words, row), row);
          next[row] = later == null ? NONE : later;
        }
      }
    }
  }

  /** Whose turn it is among the copies of each row. */
  private static final class Turns {
    private final Copies copies;
    private final Map<Fingerprint, Integer> due = new HashMap<>();

    Turns(Copies copies) {
      this.copies = copies;
    }

    int peek(Fingerprint fingerprint) {
      return due.getOrDefault(fingerprint, copies.first.getOrDefault(fingerprint, NONE));
    }

    void pass(Fingerprint fingerprint, int row) {
      if (copies.next[row] == NONE) {
        due.remove(fingerprint);
      } else {
        due.put(fingerprint, copies.next[row]);
      }
    }
  }

  /** One pass over rows, which starts at the first copy of each. */
  final class Cursor {
    private final Turns exactTurns = new Turns(exact);
    private final Turns roundedTurns = new Turns(rounded);

    /** The next row in training order, or none once the pass has left that order. */
    private int expected;

    /** The training row that this one stands for; empty for a new row. */
    OptionalInt next(Fingerprint fingerprint) {
      int exactRow = exactTurns.peek(fingerprint);
      int roundedRow = roundedTurns.peek(fingerprint);
      boolean isRounded = roundedRow != NONE && (exactRow == NONE || roundedRow == expected);
      int row = isRounded ? roundedRow : exactRow;
      if (row == NONE) {
        return OptionalInt.empty();
      }
      (isRounded ? roundedTurns : exactTurns).pass(fingerprint, row);
      expected = row == expected || row == 0 ? (row + 1) % rows : NONE;
      return OptionalInt.of(row);
    }
  }
}
