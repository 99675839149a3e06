package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.ClusterCount;
import cohort.core.model.Refusal;
import cohort.testing.BruteForce;
import cohort.testing.ElkiRuns;
import cohort.testing.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.GreatCircleDistance;
import weka.core.Instance;
import weka.core.Instances;

class LoadsTest {
  private static final String PLACES =
      "@relation r\n@attribute lat numeric\n@attribute Longitude numeric\n@data\n";

  private static Instances loaded(double... loads) {
    return Tables.numeric(
        IntStream.range(0, loads.length)
            .mapToObj(row -> new double[] {row, loads[row]})
            .toArray(double[][]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LUKMedian", "BoundedKMeans"})
  void theHeavyRowStandsAlone(String name) throws Exception {
    CohortClusterer built =
        Tables.build(name + " -N 2 -max-size 5 -load-attribute x1", loaded(1, 1, 5, 1, 1, 1));
    assertThat(built.getAssignments()).containsExactly(0, 0, 1, 0, 0, 0);
    assertThat(built.getClusterLoads()).containsExactly(5, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 3 2|Impossible, because no way to divide the rows",
        "3 3 2 0 0 0 0 0 0 0 0 0 0|No packing was found",
        "3 3 3|Impossible, because 2 clusters can hold a load of at most 8",
        "1 5 1|row 2 has a load of 5",
        "1 -1 1|Row 2 has '-1'",
        "1 1 NaN|Row 3 has no value"
      })
  void aRefusalTellsImpossibleFromNotFound(String loads, String message) {
    Instances rows =
        loaded(Arrays.stream(loads.split(" ")).mapToDouble(Double::parseDouble).toArray());
    for (String name : List.of("LUKMedian", "BoundedKMeans")) {
      assertThatThrownBy(() -> Tables.build(name + " -N 2 -max-size 4 -load-attribute x1", rows))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LowerBoundedKMedian", "LUKMedian", "BoundedKMeans"})
  void loadsOfOneChangeNothing(String name) throws Exception {
    Instances table = Tables.iris();
    table.insertAttributeAt(new Attribute("one"), 4);
    table.forEach(row -> row.setValue(4, 1));
    assertThat(
            Tables.build(name + " -N 4 -min-size 33 -load-attribute one", table).getAssignments())
        .isEqualTo(Tables.build(name + " -N 4 -min-size 33", Tables.iris()).getAssignments());
  }

  /** Whole, decimal and unrounded loads, and weights, against every split of the rows. */
  @Property(tries = 300, seed = "1")
  void tinyInputsReachTheOptimumAboveTheirBound(@ForAll long seed, @ForAll boolean means)
      throws Exception {
    Random random = new Random(seed);
    int kind = random.nextInt(3);
    double[][] rows =
        Stream.generate(
                () ->
                    new double[] {
                      random.nextInt(20),
                      kind == 0
                          ? random.nextInt(2, 9)
                          : kind == 1 ? random.nextInt(1, 32) / 4.0 : 8 * random.nextDouble()
                    })
            .limit(3 + random.nextInt(5))
            .toArray(double[][]::new);
    Instances table = Tables.numeric(rows);
    table.forEach(row -> row.setWeight(seed % 2 == 0 ? 1 : 1 + random.nextInt(3)));
    double min = random.nextInt(1, 16) / 2.0;
    double max = min + random.nextInt(2, 14);
    double optimum =
        BruteForce.split(
            rows.length,
            rows.length,
            ClusterCount.atMost(3),
            Double::sum,
            (site, mask) -> {
              double load = BruteForce.rowsOf(mask).mapToDouble(row -> rows[row][1]).sum();
              double centre =
                  means
                      ? BruteForce.rowsOf(mask)
                              .mapToDouble(row -> table.get(row).weight() * rows[row][0])
                              .sum()
                          / BruteForce.rowsOf(mask)
                              .mapToDouble(row -> table.get(row).weight())
                              .sum()
                      : rows[site][0];
              return load < min || load > max
                  ? Double.POSITIVE_INFINITY
                  : BruteForce.rowsOf(mask)
                      .mapToDouble(
                          row ->
                              table.get(row).weight()
                                  * Math.pow(Math.abs(rows[row][0] - centre), means ? 2 : 1))
                      .sum();
            });
    String command =
        (means ? "BoundedKMeans" : "LUKMedian")
            + " -N 3 -load-attribute x1 -min-size "
            + min
            + " -max-size "
            + max
            + Tables.UNSCALED;
    if (Double.isInfinite(optimum)) {
      assertThatThrownBy(() -> Tables.build(command, table)).isInstanceOf(Refusal.class);
    } else {
      CohortClusterer built = Tables.build(command, table);
      assertThat(built.getCost()).isCloseTo(optimum, within(1e-9));
      assertThat(built.getLowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    }
  }

  @Test
  void weightsPullTheCentreButDoNotFillACluster() throws Exception {
    Instances rows = Tables.line(0, 1, 10);
    rows.get(2).setWeight(8);
    CohortClusterer means = Tables.build("BoundedKMeans -N 2 -min-size 2" + Tables.UNSCALED, rows);
    assertThat(means.getClusterCentroids().attributeToDoubleArray(0)).containsExactly(8.1);
    assertThat(Tables.build("LowerBoundedKMedian -N 1" + Tables.UNSCALED, rows).getCost())
        .isEqualTo(19);
    assertThat(Tables.report(Tables.build("LUKCenter", rows))).contains("weights were not used");
  }

  @Test
  void neighboursAcrossTheDateLineStayTogether() throws Exception {
    Instances places = Tables.arff(PLACES + "0,179.5\n0,10\n0,-179.5\n0,11\n");
    CohortClusterer built =
        Tables.build("LUKMedian -N 2 -equal-sizes -A weka.core.GreatCircleDistance", places);
    assertThat(built.getAssignments()).containsExactly(0, 1, 0, 1);
    assertThat(built.getCost()).isCloseTo(2 * 111.195, within(0.01));
    assertThat(built.clusterInstance(new DenseInstance(1, new double[] {5, -170}))).isZero();
    var database =
        ElkiRuns.database(places.stream().map(Instance::toDoubleArray).toArray(double[][]::new));
    assertThat(
            ElkiRuns.labels(
                ElkiRuns.run(
                    "LUKMedian -cohort.equal-sizes -algorithm.distancefunction geo.LatLngDistance",
                    database),
                database))
        .containsExactly(0, 1, 0, 1);
  }

  @Test
  void aPlaceOffTheGlobeIsRefusedByItsRow() throws Exception {
    assertThatThrownBy(
            () ->
                Tables.build(
                    "LUKMedian -A weka.core.GreatCircleDistance",
                    Tables.arff(PLACES + "0,0\n91,0\n")))
        .hasMessageContaining("Row 2 has the latitude 91");
    assertThatThrownBy(() -> new GreatCircleDistance().setInstances(Tables.iris()))
        .hasMessageContaining("-latitude NAME");
    assertThat(
            Tables.build(
                    "LUKMedian -A \"weka.core.GreatCircleDistance -latitude 1 -longitude"
                        + " petalwidth\"",
                    Tables.iris())
                .toString())
        .contains("sepallength, petalwidth");
  }
}
