package cohort.anonymity.audit;

import java.util.Arrays;

/**
 * What the people in some rows say in a sensitive column. Each person with a value has one vote,
 * which their cells share equally. Rows that name nobody count as one person's.
 */
final class Votes {
  /** The different values, rising. */
  final int[] values;

  /** The votes for each of them. */
  final double[] counts;

  /** The number of people who have a value. */
  final int people;

  /** The cells as places among the values; person p has those from {@code start[p]} on. */
  private final int[] cells;

  private final int[] start;

  Votes(int[] rows, int[] valueOfRow, int[] personOfRow) {
    long[] pairs =
        Arrays.stream(rows)
            .filter(row -> valueOfRow[row] >= 0)
            .mapToLong(row -> (long) personOfRow[row] << Integer.SIZE | valueOfRow[row])
            .sorted()
            .toArray();
    values = Classes.different(Arrays.stream(pairs).mapToInt(pair -> (int) pair).toArray());
    cells = new int[pairs.length];
    start = new int[pairs.length + 1];
    int persons = 0;
    for (int at = 0; at < pairs.length; at++) {
      cells[at] = Arrays.binarySearch(values, (int) pairs[at]);
      if (at + 1 == pairs.length || pairs[at] >> Integer.SIZE != pairs[at + 1] >> Integer.SIZE) {
        start[++persons] = at + 1;
      }
    }
    people = persons;
    counts = new double[values.length];
    for (int person = 0; person < people; person++) {
      for (int at = start[person]; at < start[person + 1]; at++) {
        counts[cells[at]] += 1.0 / (start[person + 1] - start[person]);
      }
    }
  }

  /** The largest share that one value has of the votes; 1 if there is none. */
  double largestShare() {
    return people == 0 ? 1 : Arrays.stream(counts).max().orElseThrow() / people;
  }

  /**
   * The most different people who can be matched to different values. Each person in turn looks,
   * breadth first, for a chain of others who can give way until a free value is reached.
   */
  int distinct() {
    int[] holder = new int[values.length];
    Arrays.fill(holder, -1);
    int[] held = new int[people];
    Arrays.fill(held, -1);
    int[] wantedBy = new int[values.length];
    // A value that led nowhere need not be tried again until the matching has grown.
    int[] triedFor = new int[values.length];
    int[] queue = new int[people];
    int matched = 0;
    for (int person = 0; person < people && matched < values.length; person++) {
      int free = -1;
      queue[0] = person;
      for (int head = 0, tail = 1; head < tail && free < 0; head++) {
        for (int at = start[queue[head]]; at < start[queue[head] + 1] && free < 0; at++) {
          int value = cells[at];
          if (triedFor[value] <= matched) {
            triedFor[value] = matched + 1;
            wantedBy[value] = queue[head];
            if (holder[value] < 0) {
              free = value;
            } else {
              queue[tail++] = holder[value];
            }
          }
        }
      }
      matched += free < 0 ? 0 : 1;
      while (free >= 0) {
        int taker = wantedBy[free];
        int left = held[taker];
        holder[free] = taker;
        held[taker] = free;
        free = left;
      }
    }
    return matched;
  }
}
