package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Solution;
import cohort.core.space.MatrixSpace;
import cohort.testing.BruteForce;
import cohort.testing.Models;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomProblems;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whole constructions, without the search. Solving a model also asserts its bounds. */
class ConstructionsTest {
  @Property(tries = 400, seed = "1")
  void everyPrintedFactorHoldsAndTheSearchNeverAddsCost(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 2 + random.nextInt(8);
    boolean location = random.nextBoolean();
    int min = 1 + random.nextInt(rows / 2);
    SiteProblem problem =
        location
            ? new SiteProblem(
                RandomMetrics.any(rows, random),
                rows,
                Sites.uniform(rows, min, 2 * min + random.nextInt(2), random.nextInt(9)),
                ClusterCount.atMost(rows))
            : RandomProblems.feasible(rows, random, Set.of());
    Function<Effort, Solution> solver =
        effort -> Models.solve(Models.of(problem), effort, Search.Start.MERGE, seed);
    int factor = problem.sites().max(0) < rows ? 675 : 337;
    Solution built = solver.apply(Effort.NONE);
    double optimum = BruteForce.optimum(problem);
    assertThat(built.origin().guarantee()).isEqualTo(new Guarantee.Factor(factor));
    assertThat(built.cost())
        .isEqualTo(built.origin().cost())
        .isBetween(optimum - 1e-9, factor * optimum + 1e-9);
    assertThat(solver.apply(Effort.NORMAL).cost()).isLessThanOrEqualTo(built.cost() + 1e-9);
  }

  /** Lemmas need a metric; the bounds must not. */
  @Property(tries = 300, seed = "2")
  void minimumsHoldUnderAnyDistanceAndNoFactorIsClaimed(@ForAll long seed) {
    Random random = new Random(seed);
    SiteProblem shape =
        RandomProblems.feasible(2 + random.nextInt(50), random, RandomProblems.anyTerms(random));
    SiteProblem problem =
        shape.withSpace(
            new MatrixSpace(
                RandomMetrics.points(
                    shape.space().size(),
                    shape.space().size(),
                    () -> Math.pow(10, random.nextInt(6)) - 1),
                false));
    SiteProblem plain =
        problem.withoutMaximums().withOpeningCosts(new double[problem.sites().count()]);
    for (SiteProblem posed : List.of(problem, plain)) {
      Solution built = Models.solve(Models.of(posed), Effort.NONE, Search.Start.MERGE, seed);
      assertThat(built.origin().guarantee()).isInstanceOf(Guarantee.None.class);
      assertThat(built.overfill()).isLessThanOrEqualTo(2);
    }
  }
}
