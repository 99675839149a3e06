package cohort.core.construct.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.construct.CentreCosts;
import cohort.core.construct.lower.CapacitatedInstance.Fate;
import cohort.core.construct.lower.CapacitatedInstance.Plan;
import cohort.core.improve.sites.FacilitySearch;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.BruteForce;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomProblems;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The lemmas of Wu et al., each against brute force or its own inequality. */
class ReductionLemmasTest {
  private static final double NOISE = 1e-9;

  private static SiteProblem problem(int rows, Random random) {
    return RandomProblems.feasible(
        rows, random, random.nextBoolean() ? Set.of() : Set.of(RandomProblems.Terms.OPENING_COSTS));
  }

  private static SiteProblem withCentreCosts(SiteProblem problem, Run run) {
    return problem
        .withOpeningCosts(CentreCosts.of(problem, LowerBoundedReduction.CENTRE_COST_MULTIPLE, run))
        .withoutBounds();
  }

  @Property(tries = 200, seed = "1")
  void lemma1AndTheSubroutinesFactor(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = Runs.seeded(seed);
    SiteProblem problem = problem(2 + random.nextInt(7), random);
    SiteProblem relaxed = withCentreCosts(problem, run);
    double optimum = BruteForce.optimum(relaxed);
    assertThat(optimum).isLessThanOrEqualTo(5 * BruteForce.optimum(problem) + NOISE);
    assertThat(
            CentreCosts.search(problem, relaxed.sites().openingCosts(), run)
                .partition()
                .cost(relaxed))
        .isBetween(optimum - NOISE, FacilitySearch.FACTOR * optimum + NOISE);
  }

  @Property(tries = 100, seed = "2")
  void theSubroutineEndsWhereNoSingleMoveHelps(@ForAll long seed) {
    Random random = new Random(seed);
    SiteProblem problem = problem(2 + random.nextInt(90), random).withoutBounds();
    Partition found =
        CentreCosts.search(problem, problem.sites().openingCosts(), Runs.seeded(seed)).partition();
    double least = Double.POSITIVE_INFINITY;
    for (int leaving = -1; leaving < found.sites().length; leaving++) {
      int[] rest = Indices.pick(found.sites(), Indices.allBut(found.sites().length, leaving));
      for (int entering = -1; entering < problem.sites().count(); entering++) {
        int[] open = entering < 0 ? rest : Indices.concat(rest, entering);
        least =
            problem.clusters().allows(open.length)
                ? Math.min(least, nearestCost(problem, open))
                : least;
      }
    }
    assertThat(found.cost(problem)).isCloseTo(least, within(1e-6));
  }

  private static double nearestCost(SiteProblem problem, int[] open) {
    return problem.sites().openingCost(open)
        + IntStream.range(0, problem.rows())
            .mapToDouble(
                row ->
                    Arrays.stream(open)
                        .mapToDouble(site -> problem.distance(row, site))
                        .min()
                        .orElseThrow())
            .sum();
  }

  @Property(tries = 300, seed = "3")
  void lemma2PruningCoversTwoThirdsAtNoCost(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = Runs.seeded(seed);
    SiteProblem problem =
        RandomProblems.feasible(
            2 + random.nextInt(60),
            random,
            random.nextBoolean() ? Set.of() : Set.of(RandomProblems.Terms.OWN_MINIMUMS));
    SiteProblem relaxed = withCentreCosts(problem, run);
    int[] anySites = Draws.distinct(problem.sites().count(), 1 + random.nextInt(15), run.random());
    Partition pruned = new FacilitySearch(relaxed, anySites, run).prune().partition();
    assertThat(pruned.cost(relaxed)).isLessThanOrEqualTo(nearestCost(relaxed, anySites) + NOISE);
    for (int cluster = 0; cluster < pruned.sites().length; cluster++) {
      assertThat(3 * pruned.sizes()[cluster])
          .isGreaterThanOrEqualTo(2 * problem.sites().min(pruned.sites()[cluster]));
    }
  }

  @Property(tries = 200, seed = "4")
  void lemmas3To6BoundEachPhasesOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = Runs.seeded(seed);
    Positions positions = anyCover(4 + random.nextInt(6), 3, random);
    SiteProblem problem = positions.problem();
    int[] home = homes(positions);
    double covered =
        IntStream.range(0, home.length)
            .mapToDouble(row -> problem.distance(row, positions.site(home[row])))
            .sum();

    double consolidated =
        optimum(
            problem,
            problem.sites().count(),
            (row, site) -> problem.apart(positions.site(home[row]), site),
            site -> 0);
    double trimmed =
        optimum(
            problem,
            positions.count(),
            (row, position) -> positions.apart(home[row], position),
            position -> 0);
    double penalised =
        IntStream.range(0, positions.count()).mapToDouble(positions::penalty).sum()
            + optimum(
                problem,
                positions.count(),
                (row, position) -> positions.apart(home[row], position),
                position -> -positions.penalty(position));
    CapacitatedSearch.Result capacitated =
        CapacitatedSearch.solve(new CapacitatedInstance(positions), run);

    assertThat(consolidated).isLessThanOrEqualTo(BruteForce.optimum(problem) + covered + NOISE);
    assertThat(trimmed).isLessThanOrEqualTo(2 * consolidated + NOISE);
    assertThat(penalised).isBetween(trimmed - NOISE, 1.5 * trimmed + NOISE);
    assertThat(capacitated.optimal()).isTrue();
    assertThat(capacitated.plan().cost()).isLessThanOrEqualTo(penalised + NOISE);
  }

  private static double optimum(
      SiteProblem problem,
      int places,
      ToDoubleBiFunction<Integer, Integer> distance,
      IntToDoubleFunction opening) {
    return BruteForce.split(
        problem.rows(),
        places,
        problem.clusters(),
        Double::sum,
        (place, mask) ->
            Integer.bitCount(mask) < problem.sites().min(0)
                ? Double.POSITIVE_INFINITY
                : opening.applyAsDouble(place)
                    + BruteForce.rowsOf(mask)
                        .mapToDouble(row -> distance.applyAsDouble(row, place))
                        .sum());
  }

  @Property(tries = 200, seed = "5")
  void lemma7HoldsForEveryPlanAndBranchingFindsTheCheapest(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = Runs.seeded(seed);
    int minimum = 3 + random.nextInt(10);
    Positions positions =
        anyCover(minimum * (1 + random.nextInt(5)) + random.nextInt(minimum), minimum, random);
    CapacitatedInstance instance = new CapacitatedInstance(positions);
    int[] home = homes(positions);
    double cheapest = Double.POSITIVE_INFINITY;
    for (int closed = 0; closed < 1 << positions.count(); closed++) {
      Optional<Plan> plan = instance.plan(fates(closed, positions.count()), run);
      if (plan.isPresent()) {
        Partition result = PlanToClusters.from(positions, plan.get());
        double moved =
            IntStream.range(0, home.length)
                .mapToDouble(
                    row -> positions.problem().apart(positions.site(home[row]), result.siteOf(row)))
                .sum();
        double penalties =
            IntStream.range(0, positions.count())
                .filter(position -> Indices.find(result.sites(), positions.site(position)) < 0)
                .mapToDouble(positions::penalty)
                .sum();
        assertThat(Arrays.stream(result.sizes()).min().orElseThrow())
            .isGreaterThanOrEqualTo(minimum);
        assertThat(moved + penalties).isLessThanOrEqualTo(4 * plan.get().cost() + NOISE);
        cheapest = Math.min(cheapest, plan.get().cost());
      }
    }
    assertThat(CapacitatedSearch.solve(instance, run).plan().cost())
        .isCloseTo(cheapest, within(NOISE));
    CapacitatedSearch.Result hurried = CapacitatedSearch.solve(instance, 0, run);
    assertThat(hurried.plan().cost())
        .isBetween(
            cheapest - NOISE, instance.plan(instance.closeTheShort(), run).orElseThrow().cost());
    assertThat(hurried.optimal())
        .isEqualTo(instance.plan(instance.closeTheShort(), run).orElseThrow().cost() == 0);
  }

  /** Two closed neighbours give four of their eight rows away, and the rest can open neither. */
  @Test
  void rowsCaughtInANeighbourCycleGoToAnOpenPosition() {
    Positions positions = onALine(6, new double[] {0, 1, 10, 30}, new int[] {4, 4, 4, 4});
    Plan plan =
        new CapacitatedInstance(positions).plan(fates(0b0011, 4), Runs.seeded(0)).orElseThrow();
    Partition result = PlanToClusters.from(positions, plan);
    assertThat(result.sites()).containsExactlyInAnyOrder(positions.site(2), positions.site(3));
    assertThat(result.sizes()).containsExactlyInAnyOrder(10, 6);
  }

  @Test
  void aCycleWithEnoughRowsOpensEvenWhenThePlanClosedEverything() {
    Positions positions = onALine(6, new double[] {0, 1, 10}, new int[] {5, 4, 4});
    Partition result =
        PlanToClusters.from(
            positions,
            new CapacitatedInstance(positions).plan(fates(0b111, 3), Runs.seeded(0)).orElseThrow());
    assertThat(result.sites()).containsExactly(positions.site(1));
  }

  private static List<Fate> fates(int closed, int count) {
    return IntStream.range(0, count)
        .mapToObj(position -> (closed >> position & 1) == 1 ? Fate.CLOSED : Fate.KEPT)
        .toList();
  }

  private static Positions onALine(int minimum, double[] places, int[] sizes) {
    int[] labels =
        IntStream.range(0, sizes.length)
            .flatMap(place -> IntStream.generate(() -> place).limit(sizes[place]))
            .toArray();
    Space space =
        DenseVectors.euclidean(
            Arrays.stream(labels)
                .mapToObj(place -> new double[] {places[place]})
                .toArray(double[][]::new));
    return positions(
        space,
        minimum,
        labels,
        IntStream.range(0, sizes.length).map(place -> Indices.find(labels, place)).toArray());
  }

  /** Any clusters of at least two thirds of the minimum, most of them short of it. */
  private static Positions anyCover(int rows, int minimum, Random random) {
    int least = (2 * minimum + 2) / 3;
    int count = Math.max(1, Math.min(7, rows / least - random.nextInt(2)));
    int[] labels =
        IntStream.range(0, rows)
            .map(row -> row < count * least ? row % count : random.nextInt(count))
            .toArray();
    return positions(
        RandomMetrics.any(rows, random),
        minimum,
        labels,
        Draws.distinct(rows, count, new SplittableRandom(random.nextLong())));
  }

  private static Positions positions(Space space, int minimum, int[] labels, int[] sites) {
    int rows = labels.length;
    SiteProblem problem =
        new SiteProblem(
            space, rows, Sites.uniform(rows, minimum, rows, 0), ClusterCount.atMost(sites.length));
    return new Positions(problem, new Partition(sites, labels), Runs.seeded(0));
  }

  private static int[] homes(Positions positions) {
    int[] home = new int[positions.problem().rows()];
    IntStream.range(0, positions.count())
        .forEach(
            position ->
                Arrays.stream(positions.rows(position)).forEach(row -> home[row] = position));
    return home;
  }
}
