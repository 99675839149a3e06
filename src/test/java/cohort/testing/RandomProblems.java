package cohort.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.assign.Costs;
import cohort.core.assign.SizeAssigner;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random problems with sites. */
public final class RandomProblems {
  private RandomProblems() {}

  /** Which terms vary from problem to problem. */
  public enum Terms {
    MAXIMUM,
    OPENING_COSTS,
    OWN_MINIMUMS,
    OWN_MAXIMUMS
  }

  /** Every row is a site in half of the problems; in the others the sites are apart or overlap. */
  public static SiteProblem of(int rows, Random random, Set<Terms> terms) {
    boolean apart = random.nextBoolean();
    int count = apart ? 1 + random.nextInt(rows) : rows;
    int first = apart ? rows - random.nextInt(Math.min(3, count) + 1) : 0;
    int most = 1 + random.nextInt(Math.min(count, Math.max(4, rows / 4)));
    int min = 1 + random.nextInt(Math.min(rows, 2 * rows / most));
    int max =
        terms.contains(Terms.MAXIMUM)
            ? Math.max(min, (rows + most - 1) / most) + random.nextInt(1 + rows / most)
            : rows;
    int[] mins =
        IntStream.generate(() -> terms.contains(Terms.OWN_MINIMUMS) ? 1 + random.nextInt(min) : min)
            .limit(count)
            .toArray();
    int[] maxs =
        IntStream.generate(
                () ->
                    Math.min(
                        rows,
                        terms.contains(Terms.OWN_MAXIMUMS) ? min + random.nextInt(max + 1) : max))
            .limit(count)
            .toArray();
    double[] costs =
        DoubleStream.generate(() -> terms.contains(Terms.OPENING_COSTS) ? random.nextInt(12) : 0)
            .limit(count)
            .toArray();
    Sites sites = new Sites(Indices.range(first, first + count), new Bounds(mins, maxs), costs);
    return new SiteProblem(
        RandomMetrics.any(Math.max(rows, first + count), random),
        rows,
        sites,
        ClusterCount.atMost(most));
  }

  public static SiteProblem of(int rows, Random random, Terms... terms) {
    return of(rows, random, Set.of(terms));
  }

  public static Set<Terms> anyTerms(Random random) {
    return Arrays.stream(Terms.values())
        .filter(term -> random.nextBoolean())
        .collect(Collectors.toSet());
  }

  /** Draws until a problem has a solution. */
  public static SiteProblem feasible(int rows, Random random, Set<Terms> terms) {
    return Stream.generate(() -> of(rows, random, terms))
        .filter(problem -> SiteChoice.near(problem, new int[0], Runs.seeded(0)).isPresent())
        .findFirst()
        .orElseThrow();
  }

  /** A solution of a feasible problem: half the time the best for random sites, else any at all. */
  public static Partition anySolution(SiteProblem problem, Random random) {
    Run run = Runs.seeded(random.nextLong());
    int[] sites =
        SiteChoice.near(
                problem,
                Draws.distinct(
                    problem.sites().count(),
                    1 + random.nextInt(problem.clusters().most()),
                    run.random()),
                run)
            .orElseThrow();
    Costs costs =
        random.nextBoolean()
            ? problem.costsAt(sites)
            : Costs.ofTable(
                RandomMetrics.points(problem.rows(), sites.length, random::nextDouble),
                Indices.upTo(problem.rows()));
    return new Partition(
            sites, SizeAssigner.assign(costs, problem.sites().bounds().pick(sites), run).labels())
        .inRowOrder();
  }

  public static void assertFeasible(SiteProblem problem, Partition partition) {
    assertThat(partition.sites())
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(problem.clusters().most());
    int[] sizes = partition.sizes();
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      assertThat(sizes[cluster])
          .isBetween(
              problem.sites().min(partition.sites()[cluster]),
              problem.sites().max(partition.sites()[cluster]));
    }
  }
}
