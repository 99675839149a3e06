package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.PlantedBlobs;
import cohort.testing.Tables;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

/** Inputs on which a bound, a start or a refusal was wrong, with the right values. */
class FaultsTest {
  private static final String SITES = "role {client,site}";

  @Test
  void aFarPairDoesNotStallTheSearch() throws Exception {
    Instances rows = Tables.line(26, 32, 25, 13, 9_999_999, 9_999_999);
    assertThat(Tables.build("LowerBoundedKMedian -N 2 -min-size 1", rows).getCost())
        .isCloseTo(20.0 / 9_999_986, within(1e-15));
  }

  @Test
  void oneFarRowDoesNotStallTheSearch() throws Exception {
    Instances rows = Tables.numeric(new double[][] {{2.9, 7.8}, {100_000_000.9, 0.6}, {1.9, 6.4}});
    assertOptimum(
        "LUKMedian -N 4 -min-size 1 -max-size 3 -opening-cost 4", rows, 8 + Math.hypot(1, 1.4));
  }

  @Test
  void rowsWithoutALoadMayFormACluster() throws Exception {
    assertOptimum(
        "LUKMedian -N 0 -opening-cost 1 -min-size 0 -max-size 10 -load-attribute load",
        Tables.withX("load real", "0,5 1,5 100,0 101,0"),
        4);
  }

  @Test
  void aBoundOfZeroIsNotRoundedUp() throws Exception {
    Instances rows =
        Tables.withX(
            "load real;" + SITES,
            "2,6,client 2,5,client 2,1,client 2,3,client 2,0,site 1,0,site 0,0,site");
    String command = "LowerBoundedKMedian -N 4 -min-size 6 -site-attribute role -search none";
    assertThat(
            Tables.build(command + " -load-attribute load" + Tables.UNSCALED, rows).getLowerBound())
        .isZero();
  }

  @Test
  void aSiteTooSmallForAnyRowIsPassedOver() throws Exception {
    assertOptimum(
        "LUKMedian -N 5 -min-size 1 -max-size-attribute cap -site-attribute role -load-attribute"
            + " load",
        Tables.withX(
            "cap real;load real;" + SITES,
            "0,0,3,client 10,0,3,client 0,4,0,site 10,2,0,site 11,5,0,site 12,5,0,site"
                + " 13,5,0,site"),
        1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 0.1, 1e9})
  void aDefaultMaximumClosesNoSiteInAnyUnitOfLoad(double unit) throws Exception {
    String clients =
        DoubleStream.of(0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 100, 100.5)
            .mapToObj(x -> x + ",client,?," + unit + " ")
            .collect(Collectors.joining());
    assertOptimum(
        "LUKMedian -N 2 -site-attribute role -min-size-attribute least -load-attribute load",
        Tables.withX(
            SITES + ";least real;load real",
            clients
                + "0.5,site,"
                + 10 * unit
                + ",0 50,site,"
                + unit
                + ",0 100,site,"
                + unit
                + ",0"),
        3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSiteWhoseMinimumExceedsItsMaximumStaysClosed(int load) throws Exception {
    Instances rows =
        Tables.withX(
            SITES + ";least real;most real;load real",
            "0,client,?,?,L 1,client,?,?,L 0,site,2,1,L 5,site,1,9,L".replace("L", "" + load));
    CohortClusterer built =
        assertOptimum(
            "LUKMedian -site-attribute role -min-size-attribute least -max-size-attribute most"
                + " -load-attribute load",
            rows,
            9);
    assertThat(Tables.report(built)).contains("of which 1 can never meet their size bounds");
  }

  @Test
  void aListOfMinimumsThatIsTooLargeGetsItsTrueReason() throws Exception {
    Instances rows = Tables.withX("kl real", "0,14 1,12 2,9 3,8 4,7 5,6 6,5 7,4 8,3 9,3 10,2");
    assertThatThrownBy(
            () ->
                Tables.build(
                    "BoundedKMeans -load-attribute kl -min-size 28.8,19.2,16,16 -max-size"
                        + " 36,24,20,20",
                    rows))
        .hasMessageContainingAll("Impossible, because", "exactly 4 clusters", "73");
  }

  @Test
  void aDefaultMinimumThatBindsIsReported() throws Exception {
    Instances rows = Tables.line(0, 1, 2, 3, 4, 5, 20, 21, 22, 23, 24, 90);
    assertThat(Tables.report(Tables.build("BoundedKMeans -N 3 -max-size 6", rows)))
        .contains("the default minimum size binds", "-min-size 0 lifts it");
    assertThat(Tables.report(Tables.build("BoundedKMeans -N 3 -max-size 6 -min-size 0", rows)))
        .doesNotContain("default minimum");
  }

  @Test
  void aMaximumThatCannotBindKeepsTheFactor() throws Exception {
    String command = "LUKMedian -N 5 -opening-cost 1 -min-size 50 -max-size 100%";
    assertThat(Tables.report(Tables.build(command, Tables.iris()))).contains("at most 337 times");
  }

  /** A centre that is spent on an outlier leaves a blob unserved, and costs many times more. */
  @ParameterizedTest
  @CsvSource({
    "ConstrainedKService -search none, 400, 3",
    "ConstrainedKService -search none -objective means, 6000, 4",
    "PrivateFairKCenter -min-size 1 -search none, 3100, 2",
    "PrivateFairKCenter, 3100, 1.1"
  })
  void startsDoNotSpendCentresOnOutliers(String command, int rows, double mostTimes)
      throws Exception {
    for (int seed = 0; seed < 3; seed++) {
      PlantedBlobs planted = PlantedBlobs.draw(rows, 5, 30, seed);
      CohortClusterer built =
          Tables.build(
              command + " -N 5 -outliers 30 -certify off -S " + seed + Tables.UNSCALED,
              Tables.numeric(planted.points()));
      assertThat(built.getCost()).isLessThan(mostTimes * planted.cost(command));
    }
  }

  private static CohortClusterer assertOptimum(String command, Instances rows, double optimum)
      throws Exception {
    CohortClusterer built = Tables.build(command + Tables.UNSCALED, rows);
    assertThat(built.getCost()).isCloseTo(optimum, within(1e-9));
    assertThat(built.getLowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
    return built;
  }
}
