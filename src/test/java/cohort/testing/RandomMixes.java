package cohort.testing;

import cohort.core.assign.groups.MixAssigner;
import cohort.core.model.Amounts;
import cohort.core.model.Groups;
import cohort.core.model.Limits;
import cohort.core.model.Mix;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.settings.Fairness;
import java.math.BigDecimal;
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

  private List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int group = 0; group < groups.count(); group++) {
      Ratio overall = Ratio.of(groups.sizes()[group], groups.ofRow().length);
      int slack = fairness == Fairness.EXACT ? 0 : percent;
      if (fairness != Fairness.NONE) {
        shares.add(
            new Share(
                Models.LABEL,
                groups,
                group,
                overall.times(Ratio.of(100 - slack, 100)),
                overall.times(Ratio.of(100 + slack, 100)),
                fairness != Fairness.EXACT));
      }
      if (diversity > 1) {
        shares.add(
            new Share(Models.LABEL, groups, group, Ratio.ZERO, Ratio.of(1, diversity), false));
      }
    }
    return shares;
  }

  public MixAssigner assigner() {
    return new MixAssigner(new Mix(groups, least, shares()));
  }

  public void addTo(Primitives.Builder primitives) {
    shares().forEach(primitives::limit);
    for (int group = 0; group < least.length; group++) {
      BigDecimal total = BigDecimal.valueOf(groups.sizes()[group]);
      primitives.limit(
          new Resource(
              Models.LABEL,
              new Amounts.Members(groups, group, total),
              Limits.of(BigDecimal.valueOf(least[group])),
              Limits.of(total)));
    }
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
