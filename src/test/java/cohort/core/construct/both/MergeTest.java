package cohort.core.construct.both;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.construct.both.Merge.Route;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomProblems;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  private static final double NOISE = 1e-9;

  @Property(tries = 1500, seed = "1")
  void anyTwoSolutionsMergeWithinThePapersBounds(@ForAll long seed) {
    Random random = new Random(seed);
    SiteProblem problem =
        RandomProblems.feasible(2 + random.nextInt(60), random, RandomProblems.anyTerms(random));
    Partition lower =
        RandomProblems.anySolution(
            problem.withoutMaximums().withClusters(ClusterCount.atMost(1 + random.nextInt(20))),
            random);
    Partition upper = RandomProblems.anySolution(problem.withoutMinimums(), random);
    assertWithinBounds(
        problem, lower, upper, Merge.combine(problem, lower, upper, Runs.seeded(seed)));

    Partition reserves =
        new Dependencies(Stars.around(problem, lower, upper), lower, upper)
            .breakCycles(Runs.seeded(seed));
    assertThat(reserves.sizes()).isEqualTo(lower.sizes());
    for (int row = 0; row < problem.rows(); row++) {
      assertThat(paid(problem, reserves, row))
          .isLessThanOrEqualTo(paid(problem, lower, row) + 2 * paid(problem, upper, row) + NOISE);
    }
  }

  private static void assertWithinBounds(
      SiteProblem problem, Partition lower, Partition upper, Merge.Result merged) {
    Bounds bounds = problem.sites().bounds();
    assertThat(merged.overfill())
        .isEqualTo(2 * bounds.largestMin() <= bounds.smallestMax() ? 1.25 : 2);
    RandomProblems.assertFeasible(
        problem.withBounds(
            new Bounds(
                bounds.min(),
                Arrays.stream(bounds.max()).map(max -> (int) (merged.overfill() * max)).toArray())),
        merged.partition());
    assertThat(merged.partition().sites().length).isLessThanOrEqualTo(upper.sites().length);
    assertThat(merged.partition().cost(problem))
        .isLessThanOrEqualTo(
            merged.lowerMultiple() * lower.cost(problem) + 7 * upper.cost(problem) + NOISE);
    for (int row = 0;
        row < problem.rows() && !merged.routes().contains(Route.REOPENED_SITE);
        row++) {
      assertThat(paid(problem, merged.partition(), row))
          .isLessThanOrEqualTo(
              2 * paid(problem, lower, row) + 7 * paid(problem, upper, row) + NOISE);
    }
  }

  private static double paid(SiteProblem problem, Partition partition, int row) {
    return problem.distance(row, partition.siteOf(row));
  }

  /** Each star's rows are served by the next star's site, all the way round. */
  @Test
  void aCycleAmongStarsIsBroken() {
    SiteProblem problem = onALine(6, new double[] {0, 10, 20, 1, 11, 21}, Bounds.uniform(6, 2, 2));
    Partition lower = Partition.ofRowSites(new int[] {0, 0, 1, 1, 2, 2});
    Partition upper = Partition.ofRowSites(new int[] {4, 4, 5, 5, 3, 3});
    Dependencies dependencies = new Dependencies(Stars.around(problem, lower, upper), lower, upper);
    assertThatThrownBy(dependencies::inOrder).isInstanceOf(IllegalArgumentException.class);
    assertThat(dependencies.breakCycles(Runs.seeded(0)).labels()).containsExactly(1, 1, 2, 2, 0, 0);
    assertThat(dependencies.inOrder()).hasSize(3);
  }

  /** One star around site 0. Sites 1 and 2 hold the given rows, and site 1 is the farther. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | 4 | 4 | 4 | 4 | OUTER_SITE STAR_CENTRE | 4 4",
        "3 | 4 | 4 | 4 | 1 | STAR_CENTRE | 5",
        "3 | 3 | 9 | 2 | 8 | INNERMOST_SITE | 10",
        "4 | 8 | 20 | 3 | 12 | INNERMOST_SITE | 15",
        "4 | 8 | 8 | 3 | 8 | INNERMOST_SITE REOPENED_SITE | 4 7"
      })
  void everyTypeOfAssignmentIsReached(
      int min, int centreMax, int max, int outer, int inner, String routes, String sizes) {
    SiteProblem problem =
        onALine(
            outer + inner,
            new double[] {0, 5, 1},
            new Bounds(Indices.filled(3, min), new int[] {centreMax, max, max}));
    Partition lower = Partition.ofRowSites(new int[outer + inner]);
    Partition upper =
        Partition.ofRowSites(Indices.concat(Indices.filled(outer, 1), Indices.filled(inner, 2)));
    Merge.Result merged = Merge.combine(problem, lower, upper, Runs.seeded(0));
    assertThat(merged.routes().stream().map(Route::name)).containsExactly(routes.split(" "));
    assertThat(Arrays.stream(merged.partition().sizes()).mapToObj(String::valueOf))
        .containsExactly(sizes.split(" "));
    assertWithinBounds(problem, lower, upper, merged);
  }

  private static SiteProblem onALine(int rows, double[] sites, Bounds bounds) {
    double[][] points =
        DoubleStream.concat(
                IntStream.range(0, rows).mapToDouble(row -> 3 - row / 4.0), Arrays.stream(sites))
            .mapToObj(x -> new double[] {x})
            .toArray(double[][]::new);
    return new SiteProblem(
        DenseVectors.euclidean(points),
        rows,
        new Sites(Indices.range(rows, points.length), bounds, new double[sites.length]),
        ClusterCount.atMost(sites.length));
  }

  @Property(tries = 300, seed = "2")
  void splittingMeetsBothBoundsWithinCorollary40(@ForAll long seed) {
    Random random = new Random(seed);
    int min = 1 + random.nextInt(5);
    int max = 2 * min + random.nextInt(4);
    int rows = min + random.nextInt(60);
    double opening = random.nextInt(9);
    SiteProblem problem =
        new SiteProblem(
            RandomMetrics.any(rows, random),
            rows,
            Sites.uniform(rows, min, max, opening),
            ClusterCount.atMost(rows));
    Partition lower =
        RandomProblems.anySolution(
            problem.withoutMaximums().withClusters(ClusterCount.atMost(4)), random);
    Partition split = Split.apply(problem, lower, Runs.seeded(seed));
    assertThat(Split.appliesTo(problem)).isTrue();
    RandomProblems.assertFeasible(problem, split);
    double centres = opening * lower.sites().length;
    assertThat(split.cost(problem))
        .isLessThanOrEqualTo(
            2 * (lower.cost(problem) - centres) + centres + opening * rows / max + NOISE);
  }
}
