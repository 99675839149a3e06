package cohort.anonymity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How many people stand at and around each value of an ordered column. A value that fewer than the
 * minimum have is rare, and a release may say of it only what holds for a crowd of that size.
 */
final class Crowds {
  private final People people;

  /** The different values, rising. */
  private final double[] values;

  private final int[][] holders;
  private final boolean[] common;

  /** The values of the people who come m-th from below and from above, for the minimum m. */
  final double floor;

  final double ceiling;

  /** Takes each row's value, or NaN. */
  Crowds(double[] cells, People people) {
    this.people = people;
    double[] sorted =
        Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).map(cell -> cell + 0.0).toArray();
    Arrays.sort(sorted);
    values =
        IntStream.range(0, sorted.length)
            .filter(place -> place == 0 || sorted[place] != sorted[place - 1])
            .mapToDouble(place -> sorted[place])
            .toArray();
    holders = People.holders(Arrays.stream(cells).mapToInt(this::rank).toArray(), values.length);
    common = people.common(holders);
    int last = values.length - 1;
    floor = last < 0 ? Double.NaN : values[untilEnough(step -> step)];
    ceiling = last < 0 ? Double.NaN : values[untilEnough(step -> last - step)];
  }

  /** A value's place among the different ones; negative if no row has it. */
  int rank(double value) {
    return Arrays.binarySearch(values, value + 0.0);
  }

  int different() {
    return values.length;
  }

  /** Whether the minimum of people have the value. */
  boolean isCommon(double value) {
    return rank(value) >= 0 && common[rank(value)];
  }

  boolean isRare(double value) {
    return rank(value) >= 0 && !common[rank(value)];
  }

  /** The part of the different values that a range covers. */
  double partOfValues(double least, double most) {
    int from = rank(least) < 0 ? -1 - rank(least) : rank(least);
    int to = rank(most) < 0 ? -1 - rank(most) : rank(most) + 1;
    return (double) (to - from) / values.length;
  }

  /** The part of the distance from the least to the greatest value that a range covers. */
  double partOfWidth(double least, double most) {
    return (Math.min(most, values[values.length - 1]) - Math.max(least, values[0])) / width();
  }

  double width() {
    return values.length == 0 ? 0 : values[values.length - 1] - values[0];
  }

  /** How far one must go from a value of the column to have met the minimum of people. */
  double radius(double value) {
    // A person may have many values, so the search widens until the nearest hold enough people.
    for (long count = people.minimum(); ; count *= 2) {
      int[] nearest = nearest(rank(value), (int) Math.min(count, values.length));
      int needed = enoughAmong(step -> nearest[step], nearest.length);
      if (needed <= nearest.length || nearest.length == values.length) {
        return Math.abs(values[nearest[Math.min(needed, nearest.length) - 1]] - value);
      }
    }
  }

  /** That many ranks, by rising distance from one. */
  private int[] nearest(int rank, int count) {
    int[] ranks = new int[count];
    for (int step = 0, below = rank, above = rank + 1; step < count; step++) {
      boolean down =
          above == values.length
              || (below >= 0 && values[rank] - values[below] <= values[above] - values[rank]);
      ranks[step] = down ? below-- : above++;
    }
    return ranks;
  }

  /** The rank at which a walk over all ranks has met the minimum of people, or else its last. */
  private int untilEnough(IntUnaryOperator walk) {
    return walk.applyAsInt(Math.min(values.length, enoughAmong(walk, values.length)) - 1);
  }

  /** After how many steps a walk has met enough people; one more than its length if never. */
  private int enoughAmong(IntUnaryOperator walk, int length) {
    People.Count met = people.new Count(people.minimum());
    for (int step = 0; step < length; step++) {
      int rank = walk.applyAsInt(step);
      if (common[rank] || met.reaches(holders[rank])) {
        return step + 1;
      }
    }
    return length + 1;
  }
}
