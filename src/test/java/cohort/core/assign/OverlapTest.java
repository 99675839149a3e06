package cohort.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.Bounds;
import cohort.core.work.Indices;
import cohort.testing.LinearPrograms;
import cohort.testing.RandomMetrics;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OverlapTest {
  @Property(tries = 400, seed = "1")
  void costsWhatTheLinearProgramCostsFromAnyPrices(@ForAll long seed) {
    Random random = new Random(seed);
    Overlap overlap =
        new Overlap(
            new double[] {2, Double.POSITIVE_INFINITY, 1.25, 1.3, 1.999, 1.001}[random.nextInt(6)]);
    int clusters = 1 + random.nextInt(5);
    int rows = 1 + random.nextInt(random.nextInt(10) == 0 ? 90 : 15);
    int range = random.nextBoolean() ? 3 : 100;
    double[][] table = RandomMetrics.points(rows, clusters, () -> random.nextInt(range));
    Bounds bounds =
        Stream.generate(
                () ->
                    new Bounds(
                        random.ints(clusters, 0, rows + 1).toArray(),
                        Indices.filled(clusters, rows)))
            .filter(drawn -> overlap.fits(drawn, rows))
            .findFirst()
            .orElseThrow();
    double[] prices =
        RandomMetrics.points(1, clusters, () -> -random.nextInt(2) * random.nextDouble() * range)[
            0];

    Assignment found =
        overlap
            .assignBelow(
                Costs.ofTable(table, Indices.upTo(rows)),
                bounds,
                Hint.of(prices),
                Double.POSITIVE_INFINITY,
                Runs.seeded(seed))
            .orElseThrow();

    assertThat(found.cost())
        .isCloseTo(LinearPrograms.overlapping(table, bounds.min(), overlap.most()), within(1e-6));
    double[] uses = new double[rows];
    found.memberships().forEach((row, cluster, amount) -> uses[row] += amount);
    assertThat(Arrays.stream(uses)).allMatch(use -> use > 1 - 1e-9 && use < overlap.most() + 1e-9);
    assertThat(found.memberships().shares()).allMatch(share -> share.amount() <= 1);
    for (int cluster = 0; cluster < clusters; cluster++) {
      assertThat(found.memberships().totals()[cluster]).isGreaterThan(bounds.min()[cluster] - 1e-9);
    }
  }
}
