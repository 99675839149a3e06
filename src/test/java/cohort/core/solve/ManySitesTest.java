package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.assign.Assigner;
import cohort.core.assign.Outliers;
import cohort.core.assign.groups.MixAssigner;
import cohort.core.assign.loads.LoadAssigner;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.improve.sites.BalancedSeeding;
import cohort.core.improve.sites.SiteDecomposition;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.space.DenseVectors;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.testing.Runs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The rows lie in far-apart blobs that each keep the limits exactly, so the optimum has the best
 * centre of each blob. The search starts from random rows, which leave a third of the blobs empty.
 */
class ManySitesTest {
  private static final int BLOBS = 24;
  private static final int SMALL = 4;
  private static final int LARGE = 45;

  @Test
  void findsTheOptimumUnderSizes() {
    findsTheBlobs(problem(SMALL, 0, Sites.uniform(BLOBS * SMALL, 3, 5, 0), Assigner.SIZES), SMALL);
  }

  @Test
  void findsTheOptimumOfLargeClusters() {
    Sites sites = Sites.uniform(BLOBS * LARGE, 1, 2 * LARGE, 0);
    findsTheBlobs(problem(LARGE, 0, sites, Assigner.SIZES), LARGE);
  }

  @Test
  void findsTheOptimumUnderLoads() {
    findsTheBlobs(withLoads(), SMALL);
  }

  @Test
  void findsTheOptimumUnderGroupMinimums() {
    Groups groups =
        Groups.of(
            IntStream.range(0, BLOBS * SMALL)
                .mapToObj(row -> row % SMALL == 0 ? "a" : "b")
                .toList());
    Assigner mix = new MixAssigner(new Mix(groups, new int[] {1, 1}, List.of()));
    findsTheBlobs(problem(SMALL, 0, Sites.uniform(BLOBS * SMALL, 2, 99, 0), mix), SMALL);
  }

  @Test
  void leavesOutTheStrayRows() {
    findsTheBlobs(problem(SMALL, 3, Sites.uniform(BLOBS * SMALL, 1, 9, 0), new Outliers(3)), SMALL);
  }

  @Test
  void opensAndClosesClustersByTheirCost() {
    SiteProblem problem =
        problem(SMALL, 0, Sites.uniform(BLOBS * SMALL, 1, 99, 10), Assigner.SIZES)
            .withClusters(ClusterCount.atMost(2 * BLOBS));
    findsTheBlobs(problem, SMALL);
  }

  @Test
  void threadsDoNotChangeTheLabels() {
    try (Workers one = new Workers(1, stage -> {});
        Workers five = new Workers(5, stage -> {})) {
      assertThat(search(withLoads(), new Run(five, 1)).assignment().labels())
          .isEqualTo(search(withLoads(), new Run(one, 1)).assignment().labels());
    }
  }

  @Test
  void tightBoundsSpreadTheSeedsEvenly() {
    double[][] line =
        IntStream.range(0, 300).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    SiteProblem problem =
        new SiteProblem(
            DenseVectors.euclidean(line),
            300,
            Sites.uniform(300, 10, 10, 0),
            ClusterCount.exactly(30));
    int[] spread = BalancedSeeding.spread(problem, Indices.upTo(30), Runs.seeded(1));
    assertThat(IntStream.of(spread).map(site -> site / 10).toArray())
        .containsExactlyInAnyOrder(Indices.upTo(30));
  }

  private static SiteProblem withLoads() {
    int[] loads = IntStream.range(0, BLOBS * SMALL).map(row -> 1 + row % SMALL).toArray();
    return problem(SMALL, 0, Sites.uniform(loads.length, 9, 11, 0), new LoadAssigner(loads));
  }

  /** The stray rows come last, and lie far off. */
  private static SiteProblem problem(int size, int strays, Sites sites, Assigner assigner) {
    Random random = new Random(size);
    double[][] points = new double[BLOBS * size + strays][];
    for (int row = 0; row < points.length; row++) {
      int blob = row < BLOBS * size ? row / size : 100 + 7 * row % 50;
      int line = blob / 5;
      points[row] =
          new double[] {50 * (blob % 5) + random.nextDouble(), 50 * line + random.nextDouble()};
    }
    return new SiteProblem(
        DenseVectors.euclidean(points),
        points.length,
        sites,
        ClusterCount.exactly(BLOBS),
        assigner);
  }

  private static SiteSolution search(SiteProblem problem, Run run) {
    int[] sites = Draws.distinct(problem.sites().count(), BLOBS, run.random());
    SiteDecomposition decomposition =
        new SiteDecomposition(problem, SiteSolution.open(problem, sites, run), run);
    new NeighbourhoodSearch(10, 100_000, 20).improve(decomposition, run);
    return decomposition.layout();
  }

  private static void findsTheBlobs(SiteProblem problem, int size) {
    SiteSolution found = search(problem, Runs.seeded(1));
    int[] labels = found.assignment().labels();
    double optimum = 0;
    for (int blob = 0; blob < BLOBS; blob++) {
      int[] rows = Indices.range(blob * size, (blob + 1) * size);
      assertThat(Indices.pick(labels, rows)).containsOnly(labels[rows[0]]);
      optimum +=
          IntStream.of(rows)
              .mapToDouble(
                  site ->
                      problem.sites().openingCost(site)
                          + IntStream.of(rows)
                              .mapToDouble(row -> problem.distance(row, site))
                              .sum())
              .min()
              .orElseThrow();
    }
    for (int stray = BLOBS * size; stray < labels.length; stray++) {
      assertThat(labels[stray]).isEqualTo(Memberships.NONE);
    }
    assertThat(found.cost()).isCloseTo(optimum, within(1e-9 * optimum));
  }
}
