package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cohort.core.work.Indices;
import cohort.settings.Scheme;
import cohort.testing.BruteForce;
import cohort.testing.RandomMetrics;
import cohort.testing.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

/** Inputs on which other size-constrained tools have failed their users. */
class HardInputsTest {
  static Stream<String> classes() {
    return Arrays.stream(Scheme.values()).map(Scheme::className);
  }

  @ParameterizedTest
  @MethodSource("classes")
  void theCostFollowsTheScaleAndIgnoresAShift(String name) throws Exception {
    String command = name + " -N 3 -min-size 48" + Tables.UNSCALED;
    double plain = Tables.build(command, Tables.iris()).getCost();
    for (double[] change : new double[][] {{1e-9, 0}, {1e12, 0}, {1, 1e7}}) {
      Instances moved = Tables.iris();
      moved.forEach(
          row ->
              IntStream.range(0, 4)
                  .forEach(
                      column -> row.setValue(column, row.value(column) * change[0] + change[1])));
      assertThat(
              Tables.build(command, moved).getCost()
                  / Math.pow(change[0], name.matches(".*(Means|Clusterer)") ? 2 : 1))
          .isCloseTo(plain, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void degenerateTablesGetAValidResult(String name) throws Exception {
    for (Instances table :
        List.of(
            Tables.line(new double[30]),
            Tables.line(4),
            Tables.line(1, 2, 9),
            Tables.line(Double.NaN, Double.NaN),
            Tables.numeric(new double[][] {{7, 1}, {7, 2}, {7, 8}}))) {
      for (int clusters : new int[] {1, 2, 50, Integer.MAX_VALUE}) {
        CohortClusterer built =
            Tables.build(
                name + (name.endsWith("Clusterer") ? " -at-most" : "") + " -N " + clusters, table);
        assertThat(built.getCost()).isFinite();
        assertThat(Arrays.stream(built.getClusterSizes()).sum()).isEqualTo(table.size());
        assertThat(built.toString()).doesNotContain("NaN");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void threadsDoNotChangeTheLabels(String name) throws Exception {
    Instances table = Tables.blobs(12_500, 2, 6);
    // Sites cost far more than means to search at this size, and the quick search shares work too.
    String search = name.matches(".*(Means|Clusterer)") ? "normal" : "quick";
    String command = name + " -N 3 -min-size 30% -certify off -search " + search + " -num-slots ";
    assertThat(Tables.build(command + 3, table).getAssignments())
        .isEqualTo(Tables.build(command + 1, table).getAssignments());
  }

  @ParameterizedTest
  @MethodSource("classes")
  void anInterruptEndsTheBuild(String name) throws Exception {
    CohortClusterer clusterer = Tables.clusterer(name + " -N 40 -search thorough");
    Instances table = Tables.blobs(50_000, 4, 30);
    FutureTask<Object> build =
        new FutureTask<>(
            () -> {
              clusterer.buildClusterer(table);
              return clusterer;
            });
    Thread thread = new Thread(build);
    thread.start();
    thread.join(300);
    thread.interrupt();
    assertThatThrownBy(build::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(clusterer.toString()).contains("no clusters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LUKMedian", "BoundedKMeans"})
  void equalSizesSurviveTiesAndRemainders(String name) throws Exception {
    double[][] rings =
        IntStream.range(0, 18)
            .mapToObj(
                i -> {
                  double angle = i < 6 ? i * Math.PI / 3 : i * Math.PI / 6;
                  double radius = i < 6 ? 1 : i % 2 == 0 ? 2 : Math.sqrt(3);
                  return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
                })
            .toArray(double[][]::new);
    assertThat(Tables.build(name + " -N 6 -equal-sizes", Tables.numeric(rings)).getClusterSizes())
        .hasSize(6)
        .containsOnly(3);
    assertThat(Tables.build(name + " -N 3 -equal-sizes", Tables.blobs(64, 2, 2)).getClusterSizes())
        .containsExactlyInAnyOrder(22, 21, 21);
    assertThat(
            Tables.build(name + " -N 7 -equal-sizes", Tables.line(new double[12]))
                .getClusterSizes())
        .containsExactlyInAnyOrder(2, 2, 2, 2, 2, 1, 1);
  }

  @Test
  void noExchangeImprovesEqualClustersOfUnevenBlobs() throws Exception {
    Random random = new Random(3);
    double[][] rows = RandomMetrics.points(100, 2, random::nextGaussian);
    IntStream.range(70, 100).forEach(row -> rows[row][0] += 6);
    CohortClusterer built =
        Tables.build("BoundedKMeans -N 2 -equal-sizes" + Tables.UNSCALED, Tables.numeric(rows));
    int[][] members = Indices.groups(built.getAssignments(), 2);
    for (int first : members[0]) {
      for (int second : members[1]) {
        double cost =
            Arrays.stream(members)
                .mapToDouble(
                    group ->
                        BruteForce.squaredError(
                            Arrays.stream(group)
                                .mapToObj(
                                    row ->
                                        rows[row == first ? second : row == second ? first : row])
                                .toList()))
                .sum();
        assertThat(cost).isGreaterThan(built.getCost() - 1e-9);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'6,4,4',0", "'4,4,6',2"})
  void theLargestAllowanceGoesWhereItSavesMost(String maxima, int largest) throws Exception {
    CohortClusterer built =
        Tables.build(
            "BoundedKMeans -max-size " + maxima,
            Tables.line(0, 1, 2, 3, 50, 51, 52, 53, 54, 55, 90, 91, 92, 93));
    assertThat(Arrays.copyOfRange(built.getAssignments(), 4, 10)).containsOnly(largest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LowerBoundedKMedian", "BoundedKMeans"})
  void fewerClustersAreFormedWhenThatIsCheaper(String name) throws Exception {
    Instances twoPlaces =
        Tables.line(
            IntStream.range(0, 100).mapToDouble(row -> row % 2 * 1000 + row / 100.0).toArray());
    CohortClusterer built = Tables.build(name + " -N 3 -min-size 30", twoPlaces);
    assertThat(built.getClusterSizes()).containsExactly(50, 50);
    assertThat(Tables.report(built))
        .contains("fewer than the 3 allowed, because the search found nothing cheaper");
  }

  @Property(tries = 150, seed = "1")
  void aDefaultNeverMakesARequestImpossible(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(40);
    int clusters = 1 + random.nextInt(12);
    String bound =
        random.nextBoolean()
            ? " -min-size " + (1 + random.nextInt(rows))
            : " -max-size " + ((rows - 1) / clusters + 1 + random.nextInt(3));
    CohortClusterer built =
        Tables.build(
            (random.nextBoolean() ? "LUKMedian" : "BoundedKMeans") + " -N " + clusters + bound,
            Tables.blobs(rows, 2, 2));
    assertThat(built.getAssignments()).hasSize(rows);
  }
}
