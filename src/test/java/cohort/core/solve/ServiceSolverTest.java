package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.assign.service.RankedCentres;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.space.MatrixSpace;
import cohort.core.work.Indices;
import cohort.testing.BruteForce;
import cohort.testing.Models;
import cohort.testing.RandomMetrics;
import cohort.testing.RandomRules;
import cohort.testing.Runs;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ServiceSolverTest {
  @Property(tries = 200, seed = "1")
  void enumerationIsOptimalAndSaysSo(@ForAll long seed, @ForAll RandomRules.Kind kind) {
    Random random = new Random(seed);
    int rows = 3 + random.nextInt(3);
    int clusters = 2 + random.nextInt(2);
    RandomRules drawn = RandomRules.of(kind, rows, clusters, random);
    Sites sites =
        new Sites(Indices.range(rows - 1, rows + 3), drawn.bounds().loosest(4), new double[4]);
    int least =
        kind == RandomRules.Kind.LISTS
            ? clusters
            : drawn.assigner() instanceof RankedCentres ranked ? ranked.weights().length : 1;
    SiteProblem problem =
        new SiteProblem(
            RandomMetrics.any(rows + 3, random), rows, sites, new ClusterCount(least, clusters));
    Model model =
        Models.of(
            kind == RandomRules.Kind.LISTS ? problem.withoutMinimums().withoutMaximums() : problem,
            Objective.MEDIAN,
            drawn.primitives());
    double optimum =
        IntStream.range(1, 16)
            .filter(set -> problem.clusters().allows(Integer.bitCount(set)))
            .mapToDouble(
                set ->
                    drawn.optimum(
                        IntStream.range(0, rows)
                            .mapToObj(
                                row ->
                                    BruteForce.rowsOf(set)
                                        .mapToDouble(site -> problem.distance(row, site))
                                        .toArray())
                            .toArray(double[][]::new)))
            .min()
            .orElseThrow();

    if (optimum == Double.POSITIVE_INFINITY) {
      assertThatThrownBy(() -> Models.solve(model, Effort.NONE, Search.Start.LIST, seed))
          .isInstanceOf(Refusal.class);
      return;
    }
    Solution listed = Models.solve(model, Effort.NONE, Search.Start.LIST, seed);
    assertThat(listed.cost()).isCloseTo(optimum, within(1e-9)).isEqualTo(listed.lowerBound());
    Solution searched = withListOf(1, model, seed);
    assertThat(searched.cost()).isCloseTo(optimum, within(1e-9));
    assertThat(searched.lowerBound()).isBetween(0.0, optimum + 1e-9);
    assertThat(searched.origin().guarantee()).isInstanceOf(Guarantee.None.class);
  }

  /**
   * Section 1.4: every row has k private sites slightly nearer than the one that its cluster
   * shares.
   */
  @Test
  void theListMissesTheSharedSitesOfThePapersBadInstanceAndTheSearchFindsThem() {
    int clusters = 2;
    int each = 20;
    int rows = clusters * each;
    double delta = 0.01;
    double[][] lengths = RandomMetrics.noEdges(rows + clusters + rows * clusters);
    BiFunction<Integer, Integer, DoubleConsumer> edge =
        (from, to) ->
            length -> {
              lengths[from][to] = length;
              lengths[to][from] = length;
            };
    edge.apply(rows, rows + 1).accept(10_000);
    for (int row = 0; row < rows; row++) {
      edge.apply(row, rows + row / each).accept(1);
      for (int own = 0; own < clusters; own++) {
        edge.apply(row, rows + clusters + row * clusters + own).accept(1 - delta);
      }
    }
    int count = lengths.length - rows;
    SiteProblem problem =
        new SiteProblem(
            new MatrixSpace(RandomMetrics.shortestPaths(lengths), true),
            rows,
            new Sites(
                Indices.range(rows, lengths.length),
                Bounds.uniform(count, 1, rows),
                new double[count]),
            ClusterCount.atMost(clusters));

    Solution solution = withListOf(500, Models.of(problem), 1);

    assertThat(solution.origin().cost())
        .isCloseTo(clusters * ((3 - delta) * (each - 1) + 1 - delta), within(1e-9));
    assertThat(solution.cost()).isEqualTo(rows);
  }

  private static Solution withListOf(int sets, Model model, long seed) {
    return Solver.solve(
        model,
        new Search(Effort.NORMAL, Certify.ON, Search.Start.LIST, Optional.of(sets)),
        Runs.seeded(seed));
  }
}
