package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Rows in order, as pieces that a cut leaves whole: single rows, or each person's rows.
 *
 * @param starts where each piece starts among the rows, and where the last one ends
 */
record Line(int[] rows, int[] starts) {
  static Line ofRows(int[] ordered) {
    return new Line(ordered, Indices.upTo(ordered.length + 1));
  }

  /** Each person stands where the middle one of their rows does. */
  static Line ofPeople(int[] ordered, int[] person) {
    List<int[]> places = Order.runs(Indices.upTo(ordered.length), Indices.pick(person, ordered));
    int[] middles = places.stream().mapToInt(own -> own[own.length / 2]).toArray();
    int[] order = Order.by(Indices.upTo(middles.length), middles);
    int[] rows = new int[ordered.length];
    int[] starts = new int[order.length + 1];
    for (int piece = 0; piece < order.length; piece++) {
      int[] own = Indices.pick(ordered, places.get(order[piece]));
      System.arraycopy(own, 0, rows, starts[piece], own.length);
      starts[piece + 1] = starts[piece] + own.length;
    }
    return new Line(rows, starts);
  }

  int pieces() {
    return starts.length - 1;
  }

  /** One row of each piece. */
  int[] leaders() {
    return Indices.pick(rows, Arrays.copyOf(starts, pieces()));
  }

  /** The rows of some of the pieces. */
  int[] rowsOf(IntPredicate chosen) {
    int[] found = new int[rows.length];
    int count = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      for (int at = starts[piece]; at < starts[piece + 1] && chosen.test(piece); at++) {
        found[count++] = rows[at];
      }
    }
    return Arrays.copyOf(found, count);
  }
}
