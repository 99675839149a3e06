package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.assign.Assigner;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Solution;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.testing.BruteForce;
import cohort.testing.Models;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomProblems;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TinyOptimumTest {
  @Property(tries = 500, seed = "1")
  void sitesReachTheOptimumAndAreRefusedOnlyWhenThereIsNone(@ForAll long seed) {
    Random random = new Random(seed);
    SiteProblem problem =
        RandomProblems.of(1 + random.nextInt(9), random, RandomProblems.anyTerms(random));
    assertSolves(
        BruteForce.optimum(problem),
        () -> Models.solve(Models.of(problem), Effort.NORMAL, Search.Start.MERGE, seed));
  }

  @Property(tries = 300, seed = "2")
  void meansReachTheOptimumAndAreRefusedOnlyWhenThereIsNone(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(9);
    int most = 1 + random.nextInt(Math.min(rows, 4));
    boolean grid = random.nextBoolean();
    Vectors space =
        DenseVectors.euclidean(
            RandomMetrics.points(rows, 2, () -> grid ? random.nextInt(3) : random.nextGaussian()));
    int[] min = random.ints(most, 1, 2 + rows / most).toArray();
    int[] max = Arrays.stream(min).map(least -> least + random.nextInt(rows)).toArray();
    MeansProblem problem =
        random.nextBoolean()
            ? new MeansProblem(
                space,
                new Bounds(min, max),
                ClusterCount.exactly(most),
                Assigner.SIZES,
                Optional.empty())
            : new MeansProblem(
                space,
                Bounds.uniform(most, min[0], max[0]),
                ClusterCount.atMost(most),
                Assigner.SIZES,
                Optional.empty());
    assertSolves(
        BruteForce.optimum(problem),
        () -> Models.solve(Models.of(problem), Effort.NORMAL, Search.Start.BEST_FIT, seed));
  }

  private static void assertSolves(double optimum, Supplier<Solution> solver) {
    if (Double.isInfinite(optimum)) {
      assertThatThrownBy(solver::get).isInstanceOf(Infeasible.class);
    } else {
      Solution found = solver.get();
      assertThat(found.cost()).isCloseTo(optimum, within(1e-9));
      assertThat(found.lowerBound()).isBetween(0.0, optimum + 1e-9);
    }
  }
}
