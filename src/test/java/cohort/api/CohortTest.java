package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.data.Metric;
import cohort.testing.PlainDistances;
import cohort.testing.RandomMetrics;
import cohort.testing.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Objectives, distances and results. */
class CohortTest {
  private static final double[][] LINE = {{0}, {1}, {5}, {100}, {102}};

  private static double[][] blobs(int rows, int seed) {
    return RandomMetrics.blobs(rows, 2, 3, new Random(seed));
  }

  @Test
  void anArrayIsClusteredUnscaledAndAsInWeka() throws Exception {
    double[][] points = blobs(60, 1);
    Clustering result = Cohort.kMeans(4).sizes(12, 18).fit(points);
    double cost = 0;
    int[] sizes = new int[4];
    for (int row = 0; row < 60; row++) {
      double[] centre = result.centres()[result.labels()[row]];
      cost += Math.pow(points[row][0] - centre[0], 2) + Math.pow(points[row][1] - centre[1], 2);
      sizes[result.labels()[row]]++;
    }
    assertThat(result.cost()).isCloseTo(cost, within(1e-8 * cost));
    assertThat(result.lowerBound()).isBetween(0.0, result.cost());
    assertThat(result.sizes()).isEqualTo(sizes);
    assertThat(Arrays.stream(sizes)).allMatch(size -> size >= 12 && size <= 18);
    String command = "ConstrainedClusterer -N 4 -min-size 12 -max-size 18 -scale none";
    assertThat(result.labels())
        .isEqualTo(Tables.build(command, Tables.numeric(points)).getAssignments());
  }

  @Test
  void eachObjectiveHasItsOwnCost() {
    assertThat(Cohort.kMeans(2).fit(LINE).cost()).isCloseTo(4 + 1 + 9 + 1 + 1, within(1e-9));
    assertThat(Cohort.discreteKMeans(2).fit(LINE).cost()).isEqualTo(1 + 16 + 4);
    assertThat(Cohort.kMedian(2).fit(LINE).cost()).isEqualTo(1 + 4 + 2);
    assertThat(Cohort.kCenter(2).fit(LINE).cost()).isEqualTo(4);
  }

  @Test
  void openingCostsDecideTheNumberOfClustersWhereItIsFree() {
    assertThat(Cohort.kMedian().openingCost(10).fit(LINE).cost()).isEqualTo(27);
    assertThat(Cohort.kMedian(4).atMost().openingCost(10).fit(LINE).sizes()).hasSize(2);
    assertThat(Cohort.kMedian(4).openingCost(10).fit(LINE).cost()).isEqualTo(41);
  }

  @Test
  void weightsSitesAndTheirCostsComeFromColumns() {
    Dataset data = Dataset.of(LINE).withNumbers("w", 1, 1, 9, 1, 1);
    assertThat(Cohort.kMedian(1).weights("w").fit(data).cost()).isEqualTo(5 + 4 + 95 + 97);

    Dataset depots =
        Dataset.of(LINE)
            .withCategories("role", "client", "site", "site", "client", "site")
            .withNumbers("rent", 0, 50, 1, 0, 1);
    Clustering result = Cohort.kMedian(2).sites("role").openingCost("rent").fit(depots);
    assertThat(result.centreRows()).containsExactlyInAnyOrder(2, 4);
    assertThat(result.cost()).isEqualTo(5 + 2 + 1 + 1);
    assertThat(result.labels()[1]).isEqualTo(-1);
  }

  @Test
  void theLimitsDecideTheNumberOfClustersAndARequiredSiteOpens() {
    assertThat(Cohort.kMeans().require(Constraint.size().atMost(2)).fit(LINE).sizes()).hasSize(3);
    Dataset depots =
        Dataset.of(LINE).withCategories("role", "both", "both", "both", "required", "site");
    assertThat(Cohort.kMedian(1).sites("role").fit(depots).centreRows()).containsExactly(3);
  }

  private static void assertMeasures(Distance distance, Metric.Kind kind, Metric.Scale scale) {
    Random random = new Random(3);
    double[][] all = RandomMetrics.points(130, 2, () -> 1 + 80 * random.nextDouble());
    Arrays.stream(all).forEach(row -> row[1] /= 3);
    double[][] points = Arrays.copyOf(all, 30);
    PlainDistances plain = new PlainDistances(points, kind, scale);
    Clustering result = Cohort.kMedian(4).distance(distance).fit(points);
    double cost =
        IntStream.range(0, 30)
            .mapToDouble(row -> plain.between(points[row], result.centres()[result.labels()[row]]))
            .sum();
    assertThat(result.cost()).isCloseTo(cost, within(1e-7 * cost));
    int[] nearest =
        Arrays.stream(all).mapToInt(row -> plain.nearest(row, result.centres())).toArray();
    assertThat(Arrays.stream(all).mapToInt(result::predict).toArray()).isEqualTo(nearest);
    assertThat(result.predict(Dataset.of(all))).isEqualTo(nearest);
  }

  @Test
  void costsAndPredictionsFollowTheDistance() {
    assertMeasures(
        Distance.euclidean().standardised(), Metric.Kind.EUCLIDEAN, Metric.Scale.STANDARD);
    assertMeasures(Distance.manhattan().scaledToRange(), Metric.Kind.MANHATTAN, Metric.Scale.RANGE);
    assertMeasures(Distance.cosine(), Metric.Kind.COSINE, Metric.Scale.NONE);
    assertMeasures(Distance.greatCircle("x0", "x1"), Metric.Kind.GREAT_CIRCLE, Metric.Scale.NONE);
    Distance careless =
        Distance.of(
            (row, centre) -> {
              double distance = Math.abs(row[0] - centre[0]) + Math.abs(row[1] - centre[1]);
              Arrays.fill(centre, 0);
              return distance;
            });
    assertMeasures(careless.scaledToRange(), Metric.Kind.MANHATTAN, Metric.Scale.RANGE);
  }

  @Test
  void aMatrixSaysWhatEachRowPaysAtEachCentre() {
    Distance oneWay = Distance.matrix(new double[][] {{0, 1, 9}, {7, 0, 9}, {7, 2, 0}});
    Clustering one = Cohort.kMedian(1).distance(oneWay).fit(Dataset.ofRows(3));
    assertThat(one.centreRows()).containsExactly(1);
    assertThat(one.cost()).isEqualTo(3);
    Clustering two = Cohort.kMedian(2).distance(oneWay).fit(Dataset.ofRows(3));
    assertThat(two.predict(new double[] {0, 5, 4})).isEqualTo(two.labels()[2]);
  }

  @Test
  void categoriesAreMatchedByNameAndMissingValuesAreFilledIn() {
    Dataset data =
        Dataset.ofRows(4)
            .withCategories("colour", "red", "red", "blue", "blue")
            .withNumbers("x", 0.1, 0.1, 0.4, Double.NaN);
    Clustering result = Cohort.kMeans(2).fit(data);
    int blue = result.labels()[2];
    assertThat(result.columns()).containsExactly("colour", "x");
    assertThat(result.centres()[blue])
        .containsExactly(
            new double[] {data.categories("colour").indexOf("blue"), 0.3}, within(1e-9));
    Dataset fresh =
        Dataset.ofRows(3)
            .withNumbers("x", 0, 9, 0)
            .withCategories("colour", "blue", "green", "green");
    assertThat(result.predict(fresh)).containsExactly(blue, blue, 1 - blue);
  }

  @Test
  void nothingIsSharedWithTheCaller() {
    double[][] points = {{0}, {2}};
    Dataset data = Dataset.of(points);
    points[1][0] = 50;
    Cohort plain = Cohort.kMeans(1);
    plain.sizes(9, 9).openingCost(5);
    Clustering result = plain.fit(data);
    result.labels()[0] = 7;
    result.centres()[0][0] = 7;
    assertThat(result.cost()).isEqualTo(2);
    assertThat(result.labels()).containsExactly(0, 0);
    assertThat(result.centres()[0]).containsExactly(1);
  }

  @Test
  void theSettingsOfTheSearchReachIt() {
    List<String> stages = new ArrayList<>();
    Cohort request = Cohort.kMedian(3).onProgress(stages::add).seed(4).effort(Effort.NONE);
    Clustering result = request.certify(false).threads(1).fit(blobs(40, 1));
    assertThat(result.report()).contains("none, seed 4");
    assertThat(result.lowerBound()).isNaN();
    assertThat(stages).contains("constructing a first solution");
  }

  @Test
  void aConditionOrAnInterruptEndsAFitThatHasBegun() {
    AtomicBoolean stop = new AtomicBoolean();
    Cohort request = Cohort.kMedian(3);
    assertThatThrownBy(
            () ->
                request.onProgress(stage -> stop.set(true)).cancelWhen(stop::get).fit(blobs(40, 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isFalse();

    Thread caller = Thread.currentThread();
    assertThatThrownBy(() -> request.onProgress(stage -> caller.interrupt()).fit(blobs(40, 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
