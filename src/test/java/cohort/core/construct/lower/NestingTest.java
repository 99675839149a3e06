package cohort.core.construct.lower;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NestingTest {
  @Property(tries = 500, seed = "1")
  void mergedClustersMeetTheirMinimumsWithinTheBound(@ForAll long seed, @ForAll boolean bySite) {
    Random random = new Random(seed);
    SiteProblem problem =
        RandomProblems.feasible(
            2 + random.nextInt(50),
            random,
            bySite ? Set.of(RandomProblems.Terms.OWN_MINIMUMS) : Set.of());
    Partition fine =
        RandomProblems.anySolution(problem.withClusters(ClusterCount.atMost(50)), random);
    Partition coarse = RandomProblems.anySolution(problem.withoutBounds(), random);
    Partition nested = Nesting.nest(problem, fine, coarse);
    RandomProblems.assertFeasible(problem, nested);
    assertThat(nested.cost(problem))
        .isLessThanOrEqualTo(
            (bySite ? 3 : 2) * fine.cost(problem) + (bySite ? 2 : 1) * coarse.cost(problem) + 1e-9);
    assertThat(Arrays.asList(fine.members()))
        .allSatisfy(
            rows -> assertThat(Arrays.stream(rows).map(nested::siteOf).distinct()).hasSize(1));
  }

  @Test
  void aCentreThatAsksTooMuchIsReplacedByItsNearestChild() {
    Space line = DenseVectors.euclidean(new double[][] {{0}, {1}, {5}, {6}, {90}, {91}, {4}});
    Sites sites =
        new Sites(
            new int[] {0, 2, 4, 6},
            new Bounds(new int[] {2, 2, 2, 5}, Indices.filled(4, 6)),
            new double[4]);
    Partition nested =
        Nesting.nest(
            new SiteProblem(line, 6, sites, ClusterCount.atMost(2)),
            Partition.ofRowSites(new int[] {0, 0, 1, 1, 2, 2}),
            Partition.ofRowSites(new int[] {3, 3, 3, 3, 2, 2}));
    assertThat(nested.sites()).containsExactly(1, 2);
  }
}
