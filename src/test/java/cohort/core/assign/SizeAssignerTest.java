package cohort.core.assign;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Bounds;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.RandomMetrics;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.junit.jupiter.api.Test;

class SizeAssignerTest {
  @Property(tries = 400, seed = "1")
  void costsWhatJGraphTsFlowCostsFromAnyPrices(@ForAll long seed) {
    Random random = new Random(seed);
    int clusters = 1 + random.nextInt(7);
    int rows = 1 + random.nextInt(random.nextInt(8) == 0 ? 400 : 40);
    int range = random.nextBoolean() ? 3 : 1000;
    double[][] table = RandomMetrics.points(rows, clusters, () -> random.nextInt(range));
    Bounds bounds = bounds(rows, clusters, random);
    double expected = flowCost(table, bounds);
    Costs costs = Costs.ofTable(table, Indices.upTo(rows));
    Run run = Runs.seeded(seed);

    Assignment cold = SizeAssigner.assign(costs, bounds, run);
    double[] wild = RandomMetrics.points(1, clusters, () -> random.nextGaussian() * range)[0];
    for (Assignment found :
        List.of(
            cold,
            SizeAssigner.assign(costs, bounds, wild, run),
            SizeAssigner.assign(costs, bounds, cold.prices(), run))) {
      assertThat(found.cost()).isEqualTo(expected);
      assertProvedOptimal(table, bounds, found);
    }
    assertThat(SizeAssigner.assignBelow(costs, bounds, wild, expected + 0.5, run)).isPresent();
    assertThat(SizeAssigner.assignBelow(costs, bounds, wild, expected - 0.5, run)).isEmpty();
  }

  /**
   * Large enough for sampled prices and refilled queues; each step starts from the last one's
   * prices.
   */
  @Property(tries = 12, seed = "2")
  void pricesProveOptimalityWhileCentresDrift(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(25) - 12);
    double[][] points = RandomMetrics.blobs(12_000, 2, 5, random);
    Arrays.stream(points)
        .forEach(
            point ->
                Arrays.setAll(
                    point, i -> scale * (seed % 2 == 0 ? Math.rint(point[i]) : point[i])));
    Vectors space = DenseVectors.euclidean(points).under(Norm.SQUARED_EUCLIDEAN);
    Bounds bounds = bounds(points.length, 9, random);
    double[] prices = new double[9];
    for (int step = 0; step < 3; step++) {
      double[][] centres = Arrays.copyOfRange(points, step, step + 9);
      Assignment found =
          SizeAssigner.assign(Costs.toPositions(space, centres), bounds, prices, Runs.seeded(seed));
      double[][] table =
          Arrays.stream(points)
              .map(
                  point ->
                      Arrays.stream(centres)
                          .mapToDouble(centre -> space.between(point, centre))
                          .toArray())
              .toArray(double[][]::new);
      assertProvedOptimal(table, bounds, found);
      prices = found.prices();
    }
  }

  @Test
  void squaredCostsAreMinimisedAsSquares() {
    Vectors rows =
        DenseVectors.euclidean(new double[][] {{0, 0}, {-1, 3}}).under(Norm.SQUARED_EUCLIDEAN);
    Costs costs = Costs.toPositions(rows, new double[][] {{0, 0}, {4, 0}});
    assertThat(SizeAssigner.assign(costs, Bounds.uniform(2, 1, 1), Runs.seeded(0)).cost())
        .isEqualTo(26);
  }

  @Test
  void rowsThatAllPreferOneSiteAreSharedOut() {
    Costs costs = Costs.ofTable(new double[][] {{1, 1e9}}, new int[10]);
    assertThat(SizeAssigner.assign(costs, Bounds.uniform(2, 0, 5), Runs.seeded(0)).sizes())
        .containsExactly(5, 5);
  }

  /** Bounds around a random split, so that they are feasible; a third of them are exact. */
  private static Bounds bounds(int rows, int clusters, Random random) {
    int[] sizes = Indices.counts(random.ints(rows, 0, clusters).toArray(), clusters);
    int slack = random.nextInt(3) * (1 + rows / clusters / 4);
    return new Bounds(
        Arrays.stream(sizes).map(size -> Math.max(0, size - random.nextInt(slack + 1))).toArray(),
        Arrays.stream(sizes)
            .map(
                size ->
                    slack > 0 && random.nextInt(4) == 0 ? rows : size + random.nextInt(slack + 1))
            .toArray());
  }

  /** Complementary slackness, which by linear-programming duality is a proof. */
  private static void assertProvedOptimal(double[][] table, Bounds bounds, Assignment found) {
    double[] prices = found.prices();
    double noise =
        1e-11
            * Stream.concat(Arrays.stream(table), Stream.of(prices))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    double regret = 0;
    double total = 0;
    for (int row = 0; row < table.length; row++) {
      int own = found.labels()[row];
      total += table[row][own];
      for (int other = 0; other < prices.length; other++) {
        regret =
            Math.max(regret, table[row][own] + prices[own] - table[row][other] - prices[other]);
      }
    }
    assertThat(regret).isLessThanOrEqualTo(noise);
    assertThat(found.cost()).isEqualTo(total);
    for (int cluster = 0; cluster < prices.length; cluster++) {
      assertThat(found.sizes()[cluster])
          .isBetween(
              (prices[cluster] > 0 ? bounds.max() : bounds.min())[cluster],
              (prices[cluster] < 0 ? bounds.min() : bounds.max())[cluster]);
    }
  }

  private static double flowCost(double[][] table, Bounds bounds) {
    int rows = table.length;
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    IntStream.range(-1, rows + bounds.count()).forEach(graph::addVertex);
    for (int cluster = 0; cluster < bounds.count(); cluster++) {
      graph.setEdgeWeight(graph.addEdge(rows + cluster, -1), 0);
      for (int row = 0; row < rows; row++) {
        graph.setEdgeWeight(graph.addEdge(row, rows + cluster), table[row][cluster]);
      }
    }
    Function<int[], Function<DefaultWeightedEdge, Integer>> limit =
        ofCluster ->
            edge ->
                graph.getEdgeTarget(edge) < 0
                    ? ofCluster[graph.getEdgeSource(edge) - rows]
                    : ofCluster == bounds.max() ? 1 : 0;
    return new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
        .getMinimumCostFlow(
            new MinimumCostFlowProblemImpl<>(
                graph,
                node -> node < 0 ? -rows : node < rows ? 1 : 0,
                limit.apply(bounds.max()),
                limit.apply(bounds.min())))
        .getCost();
  }
}
