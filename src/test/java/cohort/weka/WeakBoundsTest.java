package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Tables;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.Instances;
import weka.core.Utils;

class WeakBoundsTest {
  /**
   * The paper's Figure 1: two places, 7 apart, with one row fewer than the minimum of 5 at each.
   */
  private static final double[][] FIGURE = {{0}, {0}, {0}, {0}, {7}, {7}, {7}, {7}};

  private static final String WEAK = "WeakLowerBoundKMeans -N 2 -min-size 5";

  @ParameterizedTest
  @CsvSource({
    "LowerBoundedKMedian -N 2 -min-size 5,28",
    WEAK + " -objective median,14",
    WEAK + " -objective median -overlap any -search none,14",
    WEAK + " -objective median -overlap fractional -epsilon 0.25,14",
    WEAK + " -objective median -overlap fractional -epsilon 0.2,28",
    WEAK + " -overlap none -beta 0.8,0",
    WEAK + ",78.4"
  })
  void borrowingBeatsBreakingUpAGroup(String command, double cost) throws Exception {
    assertThat(Tables.build(command + Tables.UNSCALED, Tables.numeric(FIGURE)).getCost())
        .isCloseTo(cost, within(1e-9));
  }

  @Test
  void overlapIsVisibleInWeka() throws Exception {
    Instances rows = Tables.numeric(FIGURE);
    CohortClusterer built = Tables.build(WEAK + Tables.UNSCALED, rows);
    assertThat(built.getClusterSizes()).containsExactly(5, 5);
    assertThat(built.getClusterCentroids().attributeToDoubleArray(0)).containsExactly(1.4, 5.6);
    assertThat(IntStream.range(0, 8).mapToDouble(row -> Utils.sum(built.getMembership(row))).sum())
        .isEqualTo(10);
    for (int row = 0; row < 8; row++) {
      double[] amounts = built.getMembership(row);
      Utils.normalize(amounts);
      assertThat(built.distributionForInstance(rows.get(row)))
          .containsExactly(amounts, within(1e-12));
    }
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(built);
    evaluation.evaluateClusterer(rows);
    assertThat(evaluation.getClusterAssignments()).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
    assertThat(Tables.report(built))
        .contains(
            "Own rows Borrowed Total Minimum Mean distance Longest distance 0 4 1 5 5",
            "can show fewer than the minimum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"any", "two", "fractional", "none"})
  void everyModeWorksWithMinimumsBySiteAndNeverLosesToTheConstruction(String mode)
      throws Exception {
    String command =
        "WeakLowerBoundKMeans -N 8 -site-attribute role -min-size-attribute most -A"
            + " \"weka.core.EuclideanDistance -R 3,4\" -overlap "
            + mode;
    CohortClusterer built = Tables.build(command, Tables.bundled("depots"));
    assertThat(built.getCost())
        .isLessThanOrEqualTo(
            Tables.build(command + " -search none", Tables.bundled("depots")).getCost());
    for (int cluster = 0; cluster < built.numberOfClusters(); cluster++) {
      assertThat(built.getClusterSizes()[cluster])
          .isGreaterThan(
              built.getClusterCentroids().get(cluster).value(5) * (mode.equals("none") ? 0.5 : 1)
                  - 1e-9);
    }
  }
}
