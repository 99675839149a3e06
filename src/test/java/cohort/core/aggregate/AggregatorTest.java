package cohort.core.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.testing.BruteForce;
import cohort.testing.RandomMetrics;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AggregatorTest {
  @Test
  void nearlyAllTinyTablesReachTheOptimum() {
    double[] excess =
        IntStream.range(0, 100).mapToDouble(AggregatorTest::aboveTheOptimum).toArray();
    assertThat(Arrays.stream(excess).min().orElseThrow()).isGreaterThan(-1e-9);
    assertThat(Arrays.stream(excess).filter(error -> error < 1e-9).count())
        .isGreaterThanOrEqualTo(95);
  }

  private static double aboveTheOptimum(long seed) {
    Random random = new Random(seed);
    int rows = 3 + random.nextInt(7);
    double[][] points = RandomMetrics.points(rows, 1 + random.nextInt(2), () -> random.nextInt(30));
    GroupRule rule = new GroupRule(2 + random.nextInt(2), new int[rows], 1);
    double optimum =
        BruteForce.split(
            rows,
            rows / 2,
            ClusterCount.atMost(rows),
            Double::sum,
            (place, mask) ->
                Integer.bitCount(mask) < rule.minimum()
                    ? Double.POSITIVE_INFINITY
                    : BruteForce.squaredError(
                        BruteForce.rowsOf(mask).mapToObj(row -> points[row]).toList()));
    return Groupings.error(points, groups(points, rule, 10, seed)) - optimum;
  }

  @Property(tries = 150, seed = "2")
  void everyGroupIsLargeAndDiverseEnough(@ForAll long seed) {
    Random random = new Random(seed);
    int diversity = 2 + random.nextInt(3);
    int rows = 8 + random.nextInt(50);
    // As tight as it gets: each value has the most rows that the diversity allows.
    int[] values = IntStream.range(0, rows).map(row -> row / (rows / diversity)).toArray();
    double[][] points =
        Arrays.stream(values)
            .mapToObj(value -> new double[] {value + random.nextGaussian(), random.nextGaussian()})
            .toArray(double[][]::new);
    int minimum = 1 + random.nextInt(7);
    assertThat(
            groups(
                points,
                new GroupRule(minimum, values, diversity),
                random.nextInt(8) == 0 ? 1 : 0,
                seed))
        .allSatisfy(
            group -> {
              assertThat(group.length).isGreaterThanOrEqualTo(minimum);
              assertThat(Arrays.stream(Indices.counts(Indices.pick(values, group), rows)))
                  .allMatch(count -> count * diversity <= group.length);
            });
  }

  private static List<int[]> groups(double[][] points, GroupRule rule, int effort, long seed) {
    int[] labels =
        Aggregator.group(points, Groups.single(points.length), rule, effort, Runs.seeded(seed));
    return List.of(Indices.groups(labels, Arrays.stream(labels).max().orElseThrow() + 1));
  }
}
