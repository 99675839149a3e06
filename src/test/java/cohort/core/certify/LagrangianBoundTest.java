package cohort.core.certify;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Indices;
import cohort.testing.BruteForce;
import cohort.testing.RandomProblems;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LagrangianBoundTest {
  /** The start is any solution, so the steps aim above the optimum, and would show an excess. */
  @Property(tries = 300, seed = "1")
  void neverExceedsTheOptimumWhereverItIsStopped(@ForAll long seed) {
    Random random = new Random(seed);
    SiteProblem problem =
        RandomProblems.feasible(2 + random.nextInt(8), random, RandomProblems.anyTerms(random));
    SiteSolution start =
        SiteSolution.open(
            problem, RandomProblems.anySolution(problem, random).sites(), Runs.seeded(seed));
    long work = random.nextInt(5) == 0 ? 0 : (long) Math.pow(10, random.nextDouble(3, 8.3));

    assertThat(bound(problem, start, work)).isBetween(0.0, BruteForce.optimum(problem) + 1e-9);
  }

  /** Without branching, one and a half centres would serve each of the two heaps at no cost. */
  @Test
  void branchesWhereTheRelaxationOpensHalfACentre() {
    double[][] points = new double[30][];
    Arrays.setAll(points, row -> new double[] {row < 15 ? 0 : 7.5});
    SiteProblem problem =
        new SiteProblem(
            DenseVectors.euclidean(points),
            30,
            Sites.uniform(30, 10, 10, 0),
            ClusterCount.exactly(3));
    SiteSolution start = SiteSolution.open(problem, new int[] {0, 1, 15}, Runs.seeded(1));

    assertThat(start.cost()).isEqualTo(5 * 7.5);
    assertThat(bound(problem, start, BoundBudgets.BOUND))
        .isBetween(0.98 * start.cost(), start.cost());
  }

  /** Far heaps on a line, each of which is best served from its median row. */
  @Test
  void comesCloseWithHundredsOfClusters() {
    Random random = new Random(1);
    double[][] points = new double[3 * 200][];
    double optimum = 0;
    for (int row = 0; row < points.length; row++) {
      double offset = row % 3 == 0 ? 0 : random.nextDouble(1, 2);
      int heap = row / 3;
      points[row] = new double[] {20.0 * heap + (row % 3 == 1 ? -offset : offset)};
      optimum += offset;
    }
    SiteProblem problem =
        new SiteProblem(
            DenseVectors.euclidean(points),
            600,
            Sites.uniform(600, 2, 4, 0),
            ClusterCount.exactly(200));
    SiteSolution start =
        SiteSolution.open(
            problem,
            IntStream.range(0, 200).map(heap -> 3 * heap + heap % 2).toArray(),
            Runs.seeded(1));

    assertThat(bound(problem, start, BoundBudgets.BOUND / 8)).isBetween(0.995 * optimum, optimum);
  }

  @Property(tries = 300, seed = "2")
  void theCheapestOpeningIsThatOfAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    int sites = 4 + random.nextInt(6);
    int[] ofSite = random.ints(sites, 0, 3).toArray();
    Zones zones = new Zones(ofSite, 3, List.of(new Zones.Join(2, 0, 1), new Zones.Join(1, 3, 2)));
    int[] least = random.ints(5, -1, 3).map(count -> Math.max(0, count)).toArray();
    int[] most = Arrays.stream(least).map(count -> count + random.nextInt(5)).toArray();
    double[] values = random.ints(sites, -9, 9).asDoubleStream().toArray();
    IntPredicate allowed =
        mask -> {
          double[] counts =
              zones.totals(
                  IntStream.range(0, sites).mapToDouble(site -> mask >> site & 1).toArray());
          return IntStream.range(0, 5).allMatch(i -> counts[i] >= least[i] && counts[i] <= most[i]);
        };
    IntToDoubleFunction sum =
        mask -> BruteForce.rowsOf(mask).mapToDouble(site -> values[site]).sum();

    Optional<Integer> found =
        new Openings(zones, least, most)
            .cheapest(Indices.upTo(sites), values)
            .map(open -> Arrays.stream(open).map(site -> 1 << site).sum());

    assertThat(found.stream()).allMatch(allowed::test);
    assertThat(found.stream().mapToDouble(sum::applyAsDouble).min())
        .isEqualTo(IntStream.range(0, 1 << sites).filter(allowed).mapToDouble(sum).min());
  }

  private static double bound(SiteProblem problem, SiteSolution start, long work) {
    Demand once = new Demand(Indices.filled(problem.rows(), 1), 0, 0);
    return LagrangianBound.of(
        problem, once, start, opened -> start.cost(), Runs.seeded(1).branch(work));
  }
}
