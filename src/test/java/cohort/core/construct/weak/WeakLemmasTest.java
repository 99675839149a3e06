package cohort.core.construct.weak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.CentreCosts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.OverlapRule;
import cohort.core.model.OverlapRule.Mode;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.core.space.MappedSpace;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.BruteForce;
import cohort.testing.Models;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomProblems;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The lemmas and theorems of section 4, for plain and for squared distances. */
class WeakLemmasTest {
  private static final double NOISE = 1e-9;

  private static SiteProblem problem(int rows, boolean squared, Random random) {
    SiteProblem problem =
        RandomProblems.feasible(
            rows,
            random,
            random.nextBoolean() ? Set.of() : Set.of(RandomProblems.Terms.OWN_MINIMUMS));
    return squared ? problem.withSpace(MappedSpace.squared(problem.space())) : problem;
  }

  /** Many sites with large minimums, so that rows lie in three clusters and more. */
  private static Cover crowdedCover(SiteProblem problem, Random random) {
    Run run = Runs.seeded(random.nextLong());
    Partition start =
        RandomProblems.anySolution(
            problem.withoutBounds().withClusters(ClusterCount.atMost(12)), random);
    return WeakBounds.topUp(problem, start, run);
  }

  private static void assertKeeps(SiteProblem problem, Cover cover, OverlapRule overlapRule) {
    double[] uses = new double[problem.rows()];
    cover.memberships().forEach((row, cluster, amount) -> uses[row] += amount);
    assertThat(Arrays.stream(uses))
        .allMatch(use -> use > 1 - NOISE && use < overlapRule.mostUses() + NOISE);
    assertThat(cover.memberships().shares()).allMatch(share -> share.amount() <= 1);
    for (int cluster = 0; cluster < cover.sites().length; cluster++) {
      assertThat(cover.memberships().totals()[cluster])
          .isGreaterThan(overlapRule.relax(problem.sites().min(cover.sites()[cluster])) - NOISE);
    }
  }

  /** Tries every set of rows at every set of sites. */
  private static double weakOptimum(SiteProblem problem) {
    int all = (1 << problem.rows()) - 1;
    double[][] best =
        RandomMetrics.points(
            problem.clusters().most() + 1, all + 1, () -> Double.POSITIVE_INFINITY);
    best[0][0] = 0;
    for (int site : Indices.upTo(problem.sites().count())) {
      for (int used = best.length - 1; used > 0; used--) {
        for (int group = 1; group <= all; group++) {
          double cost =
              BruteForce.rowsOf(group).mapToDouble(row -> problem.distance(row, site)).sum();
          for (int covered = 0;
              covered <= all && Integer.bitCount(group) >= problem.sites().min(site);
              covered++) {
            best[used][covered | group] =
                Math.min(best[used][covered | group], best[used - 1][covered] + cost);
          }
        }
      }
    }
    return Arrays.stream(best).mapToDouble(ofCount -> ofCount[all]).min().orElseThrow();
  }

  @Property(tries = 150, seed = "1")
  void lemma3AndThePrintedFactors(@ForAll long seed, @ForAll boolean squared) {
    Random random = new Random(seed);
    SiteProblem problem = problem(2 + random.nextInt(6), squared, random);
    Run run = Runs.seeded(seed);
    double optimum = weakOptimum(problem);
    assertThat(
            BruteForce.optimum(
                problem.withOpeningCosts(CentreCosts.of(problem, 1, run)).withoutBounds()))
        .isLessThanOrEqualTo(2 * optimum + NOISE);
    for (Mode mode : Mode.values()) {
      Solution built = solve(problem, new OverlapRule(mode, 0.6), Effort.NONE, seed);
      assertThat(mode != Mode.ANY || built.lowerBound() <= optimum + NOISE).isTrue();
      assertThat(built.origin().guarantee() instanceof Guarantee.Factor).isEqualTo(!squared);
      if (built.origin().guarantee() instanceof Guarantee.Factor factor) {
        assertThat(built.cost()).isLessThanOrEqualTo(factor.times() * optimum + NOISE);
      }
    }
    assertThat(solve(problem, new OverlapRule(Mode.ANY, 0), Effort.NORMAL, seed).cost())
        .isCloseTo(optimum, within(NOISE));
  }

  @Property(tries = 300, seed = "2")
  void lemma4ToppingUpCostsNoMoreThanTheCentreCosts(@ForAll long seed, @ForAll boolean squared) {
    Random random = new Random(seed);
    SiteProblem problem = problem(2 + random.nextInt(40), squared, random);
    Run run = Runs.seeded(seed);
    Partition any = RandomProblems.anySolution(problem.withoutBounds(), random);
    Cover weak = WeakBounds.topUp(problem, any, run);
    assertKeeps(problem, weak, new OverlapRule(Mode.ANY, 0));
    assertThat(weak.cost(problem))
        .isLessThanOrEqualTo(
            any.cost(problem.withOpeningCosts(CentreCosts.of(problem, 1, run))) + NOISE);
  }

  @Test
  void lemma7AndTheorems6And11And14() {
    int closings = 0;
    int loans = 0;
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed);
      double triangle = 1 + seed % 2;
      SiteProblem problem = problem(2 + random.nextInt(50), triangle == 2, random);
      Cover weak = crowdedCover(problem, random);
      Cover twice = thinned(problem, weak, new OverlapRule(Mode.TWO, 0), triangle);
      thinned(
          problem,
          weak,
          new OverlapRule(Mode.FRACTIONAL, new double[] {0.1, 0.3, 0.5, 0.9}[random.nextInt(4)]),
          triangle);

      OverlapRule none =
          new OverlapRule(Mode.NONE, new double[] {0.5, 0.7, 0.9}[random.nextInt(3)]);
      Cover apart = WeakBounds.separate(problem, twice, none);
      assertKeeps(problem, apart, none);
      assertThat(apart.cost(problem))
          .isLessThanOrEqualTo(
              none.loss(triangle) / (triangle * (triangle + 1)) * twice.cost(problem) + NOISE);

      List<Set<Integer>> before = sitesOfRows(weak);
      List<Set<Integer>> after = sitesOfRows(twice);
      // Lemma 7: a row gains at most one site, and then only beside a single one that it had.
      IntStream.range(0, problem.rows())
          .forEach(
              row ->
                  assertThat(
                          after.get(row).stream().filter(site -> !before.get(row).contains(site)))
                      .hasSizeLessThan(2));
      assertThat(twice.sites()).contains(weak.sites()[0]);
      closings += twice.sites().length < weak.sites().length ? 1 : 0;
      loans +=
          IntStream.range(0, problem.rows())
                  .anyMatch(row -> !before.get(row).containsAll(after.get(row)))
              ? 1
              : 0;
    }
    assertThat(List.of(closings, loans))
        .as("inputs that ran each branch of Algorithm 1")
        .allMatch(count -> count > 100);
  }

  private static Cover thinned(
      SiteProblem problem, Cover weak, OverlapRule overlapRule, double triangle) {
    Cover result = Thinning.apply(problem, weak, overlapRule, Runs.seeded(0));
    assertKeeps(problem, result, overlapRule);
    assertThat(result.cost(problem))
        .isLessThanOrEqualTo(overlapRule.loss(triangle) * weak.cost(problem) + NOISE);
    return result;
  }

  private static List<Set<Integer>> sitesOfRows(Cover cover) {
    return cover.clustersOfRows().stream()
        .map(
            clusters ->
                clusters.stream()
                    .map(cluster -> cover.sites()[cluster])
                    .collect(Collectors.toSet()))
        .toList();
  }

  private static Solution solve(
      SiteProblem problem, OverlapRule overlapRule, Effort effort, long seed) {
    Limits full = Models.limits(problem.sites().bounds().min(), Limits.Scope.BY_SITE);
    Model model =
        Models.of(
            problem.withBounds(overlapRule.relax(problem.sites().bounds())),
            Objective.MEDIAN,
            primitives -> primitives.pay(new Payment.Borrowing(overlapRule, full)));
    return Models.solve(model, effort, Search.Start.BEST_FIT, seed);
  }
}
