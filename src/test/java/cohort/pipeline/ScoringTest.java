package cohort.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.api.Clustering;
import cohort.api.Cohort;
import cohort.api.Dataset;
import cohort.constraint.GivenPlan;
import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.data.Column;
import cohort.data.Table;
import cohort.testing.planted.PlantedRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** The centres of a given plan, against the solver's own and against other methods. */
class ScoringTest {
  @Test
  void theSolversOwnLabelsBreakNothingAndCostNoMore() {
    List<Objective> objectives =
        List.of(Objective.MEANS, Objective.MEDIAN, Objective.SQUARED, Objective.RADIUS);
    int scored = 0;
    for (int seed = 0; seed < 16; seed++) {
      PlantedRequest request = PlantedRequest.draw(seed, 30, objectives, true);
      Problem problem = request.problem().with(Search.of(Effort.NONE).withoutProof());
      Space space = DenseVectors.euclidean(request.points());
      Outcome found;
      try {
        found = Pipeline.run(problem, request.table(), space, stage -> {});
      } catch (Infeasible missed) {
        continue;
      }
      double[] cells =
          Arrays.stream(found.labels()).mapToDouble(each -> each < 0 ? Double.NaN : each).toArray();
      Table table = request.table().with("plan", Column.Kind.NUMBER, List.of(), cells);
      Problem scoring = problem.scoring(GivenPlan.of("plan", List.of(), "-plan"), true);
      Outcome judged = Pipeline.run(scoring, table, space, stage -> {});
      assertThat(judged.labels()).as("%s", request).isEqualTo(found.labels());
      assertThat(judged.violations()).as("%s", request).isEmpty();
      assertThat(judged.solution().cost())
          .as("%s", request)
          .isLessThanOrEqualTo(found.solution().cost() * (1 + 1e-9));
      scored++;
    }
    assertThat(scored).isGreaterThan(11);
  }

  /** All clusters want the same sites, so most must look beyond their first offers. */
  @Test
  void manyRivalClustersGetTheCheapestDistinctSites() {
    int count = 70;
    Random random = new Random(1);
    double[][] points = new double[2 * count][];
    Arrays.setAll(
        points,
        row ->
            new double[] {random.nextDouble() * (row < count ? 5 : 100), random.nextDouble() * 20});
    String[] roles = new String[points.length];
    Arrays.setAll(roles, row -> row < count ? "client" : "site");
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, points.length).forEach(graph::addVertex);
    for (int row = 0; row < count; row++) {
      for (int site = count; site < points.length; site++) {
        graph.setEdgeWeight(
            graph.addEdge(row, site),
            Math.hypot(points[row][0] - points[site][0], points[row][1] - points[site][1]));
      }
    }
    double best =
        new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                graph, range(0, count), range(count, points.length))
            .getMatching()
            .getWeight();
    Clustering scored =
        unproved(Cohort.kMedian())
            .sites("role")
            .score(
                Dataset.of(points, "x", "y").withCategories("role", roles),
                IntStream.range(0, points.length).map(row -> row < count ? row : -1).toArray());
    assertThat(scored.cost()).isCloseTo(best, within(1e-7));
  }

  private static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toSet());
  }

  private static Cohort unproved(Cohort request) {
    return request.certify(false);
  }

  /** On a line the best row is the median, or for the radius the one nearest to the middle. */
  @Test
  void samplesFindTheBestCentreOfALargeCluster() {
    Random random = new Random(2);
    double[][] points = new double[20_501][];
    Arrays.setAll(points, row -> new double[] {Math.exp(random.nextGaussian())});
    double[] sorted = Arrays.stream(points).mapToDouble(point -> point[0]).sorted().toArray();
    Dataset data = Dataset.of(points, "x");
    int[] labels = new int[points.length];
    Clustering median = unproved(Cohort.kMedian()).score(data, labels);
    assertThat(median.centres()[0][0]).isEqualTo(sorted[sorted.length / 2]);
    assertThat(median.report()).contains("narrowed down on samples");
    double radius =
        Arrays.stream(sorted)
            .map(x -> Math.max(x - sorted[0], sorted[sorted.length - 1] - x))
            .min()
            .orElseThrow();
    assertThat(unproved(Cohort.kCenter()).score(data, labels).cost())
        .isCloseTo(radius, within(1e-9));
  }

  @Test
  void javaIsToldWhereAPlanBreaksAHardRule() {
    Dataset data = Dataset.of(new double[][] {{0}, {2}, {4}, {9}}, "x");
    Clustering scored = unproved(Cohort.kMeans()).equalSizes().score(data, new int[] {5, 5, 5, 2});
    assertThat(scored.cost()).isEqualTo(8);
    assertThat(scored.labels()).containsExactly(1, 1, 1, 0);
    assertThat(scored.names()).containsEntry(0, "2").containsEntry(1, "5");
    assertThat(scored.violations())
        .containsExactly(
            "in cluster '2', the size is 1, which is 1 under the minimum of 2",
            "in cluster '5', the size is 3, which is 1 over the maximum of 2");
  }
}
