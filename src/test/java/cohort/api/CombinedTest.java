package cohort.api;

import static cohort.testing.Refused.assertRefusedAs;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several constraints together, on points of a line, where the answers can be worked out. */
class CombinedTest {
  private static final Dataset LINE =
      Dataset.of(new double[][] {{0}, {1}, {2}, {10}, {11}, {12}, {20}, {21}}, "x");

  private static Dataset weighing(double... kilos) {
    return LINE.withNumbers("kg", kilos);
  }

  @Test
  void theFewestClustersThatALoadAllowsAreFormed() {
    // Three clusters hold the total, but no two of the four heavy rows fit together.
    Clustering result =
        Cohort.kMedian()
            .require(Constraint.load("kg").atMost(10))
            .fit(weighing(6, 6, 6, 6, 1, 1, 1, 1));
    assertThat(result.sizes()).hasSize(4);
  }

  @Test
  void theFewestClustersThatARadiusAllowsAreFormed() {
    assertThat(Cohort.kMedian().require(Constraint.maxRadius(1)).fit(LINE).sizes())
        .containsExactly(3, 3, 2);
    assertThat(Cohort.kMeans().require(Constraint.maxRadius(6)).fit(LINE).sizes()).hasSize(2);
  }

  @Test
  void theMostClustersThatAMinimumAllowsAreFormed() {
    assertThat(Cohort.kMeans().require(Constraint.size().atLeast(3)).fit(LINE).sizes()).hasSize(2);
    assertThat(Cohort.kMeans().require(Constraint.size().atLeast(2)).fit(LINE).sizes())
        .containsExactly(2, 2, 2, 2);
  }

  @Test
  void aVehicleMayStayAtHomeOnlyWithAtMost() {
    Cohort fleet =
        Cohort.kMeans(3)
            .require(Constraint.load("kg").between(Limit.of(5, 3, 4), Limit.of(5, 3, 4)));
    Dataset orders = weighing(1, 1, 1, 1, 1, 1, 1, 1);
    Clustering result = fleet.atMost().fit(orders);
    assertThat(result.labels()).containsExactly(1, 1, 1, 0, 0, 0, 0, 0);
    assertRefusedAs(InfeasibleException.class, () -> fleet.fit(orders))
        .matches(InfeasibleException::isProved);
  }

  @Test
  void aPairThatAChainJoinsCannotBeApart(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pairs.csv"),
            "a,b,link\n1,2,together\n5,6,apart\n2,3,together\n1,3,apart\n");
    Cohort request = Cohort.kMeans(2).require(Constraint.links(file));
    assertRefusedAs(InfeasibleException.class, () -> request.fit(LINE))
        .matches(InfeasibleException::isProved)
        .withMessageContainingAll("line 2", "line 4", "line 5")
        .withMessageNotContaining("line 3");
  }

  @Test
  void aTableAndItsPairsAreReadFromFiles(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "id;x\nann;0\nbob;1\ncy;10\ndee;12\n");
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "ann,bob,apart\n");
    Clustering result =
        Cohort.kMeans(2)
            .equalSizes()
            .require(Constraint.links(pairs, "id"))
            .fit(Dataset.read(table));
    assertThat(result.labels()).containsExactly(0, 1, 0, 1);
  }

  @Test
  void moreRowsKeptApartThanClustersAreImpossible() {
    Cohort triangle =
        Cohort.kMeans(2)
            .require(Constraint.apart(0, 1), Constraint.apart(1, 2), Constraint.apart(0, 2));
    assertRefusedAs(InfeasibleException.class, () -> triangle.fit(LINE))
        .matches(InfeasibleException::isProved)
        .withMessageContainingAll("0, 1, 2", "raise k to 3");
  }

  @Test
  void rowsKeptTogetherMustFitTheMaximum() {
    Cohort request = Cohort.kMeans(3).sizes(1, 3).require(Constraint.together(0, 1, 2, 3));
    assertRefusedAs(InfeasibleException.class, () -> request.fit(LINE))
        .matches(InfeasibleException::isProved)
        .withMessageContaining("4");
  }

  @Test
  void aRadiusThatTooFewCentresCannotKeepIsImpossible() {
    Cohort request = Cohort.kMedian(2).require(Constraint.maxRadius(2));
    assertRefusedAs(InfeasibleException.class, () -> request.fit(LINE))
        .matches(InfeasibleException::isProved)
        .withMessageContaining("raise k to 3");
  }

  @Test
  void findingNothingIsAProofOnlyIfAllPartitionsWereTried() {
    // Two of the three heavy rows must share a cluster, which the cheap checks may not see.
    Cohort request =
        Cohort.kMeans(2).require(Constraint.load("kg").atMost(26), Constraint.size().between(4, 7));
    assertRefusedAs(
            InfeasibleException.class, () -> request.fit(weighing(1, 1, 1, 1, 1, 13, 14, 14)))
        .matches(InfeasibleException::isProved)
        .withMessageContainingAll("no way to divide the rows", "kg");
    double[] kilos = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 13, 14, 14};
    Dataset larger =
        Dataset.of(Arrays.stream(kilos).mapToObj(x -> new double[] {x}).toArray(double[][]::new))
            .withNumbers("kg", kilos);
    assertRefusedAs(InfeasibleException.class, () -> request.fit(larger))
        .matches(failure -> !failure.isProved())
        .withMessageContainingAll("not proved impossible", "kg");
  }

  @Test
  void adviceDoesNotSuggestANumberOfClustersThatFailsToo() {
    Cohort request = Cohort.kMeans(1).sizes(5, 7);
    assertRefusedAs(InfeasibleException.class, () -> request.fit(LINE))
        .withMessageContaining("cannot be split");
  }

  /** The repair meets totals below zero here. The cost is that of brute force. */
  @Test
  void aRadiusAroundWeightedMeansDoesNotStallTheRepair() {
    Dataset table =
        Dataset.of(
                new double[][] {
                  {5998.604180559291, 4672.358595538044},
                  {8401.16265305092, 2991.675725552925},
                  {13803.77700598073, -10599.126082713647},
                  {3970.1346946631907, 15918.085466025505},
                  {2068.009145803805, -9348.918758473608}
                })
            .withNumbers("w", 0.5, 0.5, 0, 1, 1000);
    Clustering result =
        Cohort.kMeans(3)
            .weights("w")
            .seed(55)
            .require(
                Constraint.size().between(Limit.of(0, 2, 0), Limit.of(2, 4, 3)),
                Constraint.maxRadius(14561.792333547559))
            .fit(table);
    assertThat(result.cost()).isBetween(2149245.5, 2149245.6);
  }
}
