package cohort.testing;

import cohort.core.assign.groups.Fairness;
import cohort.core.assign.groups.Mix;
import cohort.core.model.Groups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random groups with limits, and an own reading of those limits for brute force. */
public record RandomMixes(
    Groups groups, Fairness fairness, int percent, int[] least, int diversity) {
  /** Often with group sizes that have a common divisor, so that exact fairness has a choice. */
  public static Groups groups(int rows, Random random) {
    int period = 2 + random.nextInt(4);
    int[] pattern = random.ints(period, 0, 3).toArray();
    List<String> cells =
        new ArrayList<>(
            IntStream.range(0, rows).mapToObj(row -> "g" + pattern[row % period]).toList());
    Collections.shuffle(cells, random);
    return Groups.of(cells);
  }

  public Mix rule() {
    return new Mix(groups, fairness, percent / 100.0, least, diversity);
  }

  /** Whether the rows of the bit mask may form a cluster. */
  public boolean allow(int mask) {
    int size = Integer.bitCount(mask);
    int rows = groups.ofRow().length;
    return IntStream.range(0, groups.count())
        .allMatch(
            group -> {
              long count =
                  BruteForce.rowsOf(mask).filter(row -> groups.ofRow()[row] == group).count();
              int due = groups.sizes()[group] * size;
              boolean fair =
                  switch (fairness) {
                    case NONE -> true;
                    case EXACT -> count * rows == due;
                    case PROPORTIONAL ->
                        Math.floorDiv((100 - percent) * due, 100 * rows) <= count
                            && count <= -Math.floorDiv(-(100 + percent) * due, 100 * rows);
                  };
              return fair && count >= least[group] && count * diversity <= size;
            });
  }
}
