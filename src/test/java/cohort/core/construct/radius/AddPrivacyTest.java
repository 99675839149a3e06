package cohort.core.construct.radius;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At the radius of any feasible clustering the method must succeed, within its stretch. */
class AddPrivacyTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain", "capacity", "outliers", "groups"})
  void succeedsAtEveryAchievableThreshold(String kind) {
    int reclustered = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Run run = Runs.seeded(seed);

      int size = 2 + random.nextInt(4);
      int clusters = 1 + random.nextInt(8);
      int outliers = kind.equals("outliers") ? 1 + random.nextInt(3) : 0;
      int rows = size * clusters + outliers;
      double[][] points = planted(clusters, size, outliers, random);
      SiteProblem problem =
          new SiteProblem(
              DenseVectors.euclidean(points),
              rows,
              Sites.uniform(rows, size, kind.equals("capacity") ? size + 1 : rows, 0),
              ClusterCount.atMost(2 * clusters + 1));
      BlackBox real =
          kind.equals("capacity")
              ? new Monarchs(problem, Indices.upTo(rows), size + 1, run)
              : outliers > 0
                  ? new GreedyDisks(new RowBlocks(problem), false, run)
                  : new FarthestFirst(problem, Indices.upTo(rows), run);
      Seating.Needs needs =
          kind.equals("groups")
              ? new Seating.Needs(
                  IntStream.range(0, rows).map(row -> Math.min(1, row % size)).toArray(),
                  new int[] {1, 0, size - 1})
              : Seating.Needs.anyone(rows, size);
      Wasteful box = new Wasteful(real, new AtomicInteger());
      AddPrivacy method = new AddPrivacy(problem, box, needs, outliers, 0, run);

      Partition found = Partition.ofRowSites(method.attempt(1 + 1e-9).orElseThrow());

      assertThat(RadiusConstruction.radius(problem, found))
          .isLessThanOrEqualTo(real.stretch() + 2.001);
      assertThat(Arrays.stream(found.memberships().ownRows()))
          .allMatch(count -> size <= count && count <= problem.sites().max(0));
      assertThat(Arrays.stream(found.labels()).filter(label -> label < 0))
          .hasSizeLessThanOrEqualTo(outliers);
      if (kind.equals("groups")) {
        assertThat(
                IntStream.range(0, clusters)
                    .map(cluster -> found.labels()[cluster * size])
                    .distinct())
            .hasSize(found.sites().length);
      }
      reclustered += box.calls().get() > 1 ? 1 : 0;
    }
    assertThat(reclustered)
        .as("inputs that clustered the unreachable part again")
        .isGreaterThan(50);
  }

  /** Clusters of the minimum size and radius 1 on a line, each with a row at its centre. */
  private static double[][] planted(int clusters, int size, int outliers, Random random) {
    double[] centres =
        IntStream.range(0, clusters)
            .mapToDouble(cluster -> cluster * 30 * random.nextDouble())
            .toArray();
    return IntStream.range(0, size * clusters + outliers)
        .mapToObj(
            row ->
                new double[] {
                  row >= size * clusters
                      ? 200 * random.nextDouble()
                      : centres[row / size] + (row % size == 0 ? 0 : random.nextInt(3) - 1)
                })
        .toArray(double[][]::new);
  }

  /** A valid black box that prefers a solution with more and tighter clusters, as any may. */
  private record Wasteful(BlackBox real, AtomicInteger calls) implements BlackBox {
    @Override
    public double stretch() {
      return real.stretch();
    }

    @Override
    public Optional<int[]> solve(Task task, double threshold) {
      calls.incrementAndGet();
      return real.solve(task, threshold / 4).or(() -> real.solve(task, threshold));
    }
  }
}
