package cohort.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.assign.groups.MixAssigner;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Bounds;
import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.settings.Fairness;
import cohort.testing.LinearPrograms;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomMixes;
import cohort.testing.RandomRules;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignersTest {
  @Property(tries = 900, seed = "1")
  void everyAssignerMatchesBruteForce(@ForAll long seed, @ForAll RandomRules.Kind kind) {
    Random random = new Random(seed);
    int clusters = 1 + random.nextInt(3);
    int rows = 3 + random.nextInt(4);
    RandomRules drawn = RandomRules.of(kind, rows, clusters, random);
    double[][] table = RandomMetrics.points(rows, clusters, () -> random.nextInt(9));
    Assigner assigner = drawn.assigner();
    double scale = assigner instanceof SemiSupervised targets ? targets.alpha() : 1;

    Optional<Assignment> found =
        assigner.assignBelow(
            Costs.ofTable(table, Indices.upTo(rows)),
            drawn.bounds(),
            Hint.none(clusters),
            Double.POSITIVE_INFINITY,
            Runs.seeded(seed));

    assertThat(assigner.isExact(clusters)).isTrue();
    assertThat(found.map(result -> scale * result.cost()).orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(drawn.optimum(table), within(1e-9));
    found.ifPresent(
        result ->
            assertThat(drawn.cost().applyAsDouble(table, result.labels()))
                .isCloseTo(scale * result.cost(), within(1e-9)));
  }

  /** Too large to try all sizes. The linear program, which may split rows, bounds the optimum. */
  @Property(tries = 10, seed = "2")
  void searchedSizesComeCloseToTheLinearProgram(@ForAll long seed, @ForAll boolean diverse) {
    Random random = new Random(seed);
    double[][] points = RandomMetrics.blobs(180, 2, 4, random);
    int[] byPlace = Indices.sortedBy(180, row -> points[row][0] + 6 * random.nextGaussian());
    Groups groups =
        Groups.of(
            IntStream.range(0, 180)
                .mapToObj(row -> "g" + Indices.find(byPlace, row) / 60)
                .toList());
    MixAssigner mix =
        new RandomMixes(
                groups,
                diverse ? Fairness.NONE : Fairness.PROPORTIONAL,
                0,
                new int[3],
                diverse ? 2 : 1)
            .assigner();
    double[][] table =
        Arrays.stream(points)
            .map(
                point ->
                    IntStream.range(0, 4)
                        .mapToDouble(
                            centre ->
                                Math.hypot(
                                    point[0] - points[centre][0], point[1] - points[centre][1]))
                        .toArray())
            .toArray(double[][]::new);

    Assignment found =
        mix.assignBelow(
                Costs.ofTable(table, Indices.upTo(180)),
                Bounds.uniform(4, 6, 180),
                Hint.none(4),
                Double.POSITIVE_INFINITY,
                Runs.seeded(seed))
            .orElseThrow();

    assertThat(mix.isExact(4)).isFalse();
    for (int[] counts : groups.byCluster(found.memberships())) {
      int size = Arrays.stream(counts).sum();
      assertThat(Arrays.stream(counts))
          .allMatch(count -> diverse ? 2 * count <= size : Math.abs(3 * count - size) < 3);
    }
    assertThat(found.cost())
        .isLessThan(
            1.01 * LinearPrograms.mixed(table, groups.ofRow(), 6, diverse ? 1 / 2.0 : 1 / 3.0));
  }
}
