package cohort.core.certify;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Model;
import cohort.core.model.Origin;
import cohort.core.space.DenseVectors;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.BruteForce;
import cohort.testing.LinearPrograms;
import cohort.testing.Models;
import cohort.testing.RandomProblems;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LagrangianBoundTest {
  private static final Origin ORIGIN = new Origin("a start", 0, new Guarantee.Factor(1), List.of());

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

    assertThat(bound(problem, start, work)).isLessThanOrEqualTo(BruteForce.optimum(problem) + 1e-9);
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
    BitSet required = new BitSet();
    random.ints(random.nextInt(3), 1, sites).forEach(required::set);
    // Site 0 has two copies, of which the second is the last bit of a set.
    int[] copies = Indices.filled(sites, 1);
    copies[0] = 2;
    Predicate<int[]> allowed =
        open -> {
          int[] times = Indices.counts(open, sites);
          double[] counts = zones.totals(Arrays.stream(times).asDoubleStream().toArray());
          return required.stream().allMatch(site -> times[site] > 0)
              && IntStream.range(0, sites).allMatch(site -> times[site] <= copies[site])
              && IntStream.range(0, 5).allMatch(i -> counts[i] >= least[i] && counts[i] <= most[i]);
        };
    ToDoubleFunction<int[]> sum = open -> Arrays.stream(Indices.pick(values, open)).sum();

    Optional<int[]> found =
        new Openings(zones, least, most, required, copies).cheapest(Indices.upTo(sites), values);

    assertThat(found.stream()).allMatch(allowed);
    assertThat(found.stream().mapToDouble(sum).min())
        .isEqualTo(
            IntStream.range(0, 2 << sites)
                .mapToObj(mask -> BruteForce.rowsOf(mask).map(bit -> bit % sites).toArray())
                .filter(allowed)
                .mapToDouble(sum)
                .min());
  }

  /** The blobs overlap, so that the rules raise the cost. */
  @Property(tries = 4, seed = "3")
  void underManyRulesItLiesBetweenTheLinearRelaxationAndAPlantedCost(@ForAll long seed) {
    Random random = new Random(seed);
    PlantedRules planted = PlantedRules.draw(30 + random.nextInt(31), 3, 5, 2, random);

    assertThat(bound(planted, planted.cost()))
        .isBetween(0.995 * LinearPrograms.relaxed(planted.model()), planted.cost());
  }

  /** Far blobs are the optimum or near it, and so many pairs are too many to keep whole. */
  @Property(tries = 3, seed = "4")
  void withShortenedColumnsItComesNearAPlantedCostButNeverPassesIt(@ForAll long seed) {
    PlantedRules planted = PlantedRules.draw(400, 45, 60, 12, new Random(seed));

    assertThat(bound(planted, 1.2 * planted.cost()))
        .isBetween(0.9 * planted.cost(), planted.cost());
  }

  private static double bound(PlantedRules planted, double target) {
    int[] sites = Indices.upTo(planted.model().clusters().most());
    return bound(planted.model(), sites, planted.labels(), target, BoundBudgets.BOUND / 32);
  }

  private static double bound(SiteProblem problem, SiteSolution start, long work) {
    int[] labels = start.solution(problem, ORIGIN).labels();
    return bound(Models.of(problem), start.sites(), labels, start.cost(), work);
  }

  private static double bound(Model model, int[] sites, int[] labels, double target, long work) {
    Run run = Runs.seeded(1).branch(work);
    Relaxation relaxation = new Relaxations(model, run).ofCost(Double.POSITIVE_INFINITY);
    return LagrangianBound.of(relaxation, Start.of(relaxation, sites, labels, target), run);
  }
}
