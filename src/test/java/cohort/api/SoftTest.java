package cohort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What soft rules say about their breaches, and how they stand to the hard request. */
class SoftTest {
  private static final Dataset LINE =
      Dataset.ofRows(6)
          .withNumbers("x", 0, 1, 2, 10, 11, 30)
          .withCategories("name", "Ann", "Bo", "Cy", "Di", "Ed", "Flo")
          .withCategories("rep", "West", "West", "West", "West", "East", "East")
          .withNumbers("people", 1, 1, 1, 2, 2, 3);

  private static Cohort two() {
    return Cohort.kMedian(2).columns("x");
  }

  private static List<String> texts(Clustering result) {
    return result.broken().get(0).places().stream().map(Broken.Place::text).toList();
  }

  @Test
  void aMovedRowIsNamedWithBothItsPins() {
    Clustering result =
        two()
            .identifiers("name")
            .equalSizes()
            .require(Constraint.pins("rep"))
            .soft(Rule.PIN)
            .fit(LINE);
    assertThat(texts(result)).containsExactly("Di moves from West to East");
    assertThat(result.broken().get(0).places().get(0).rows()).containsExactly(3);
    assertThat(result.names())
        .isEqualTo(Map.of(result.labels()[0], "West", result.labels()[5], "East"));
  }

  @Test
  void theReportCountsCentresFromZeroAsItDoesRows() {
    String report = Cohort.kMedian(1).fit(new double[][] {{0}, {1}, {2}}).toString();
    assertThat(report).containsPattern("Centre is row\\R.* 1\\R");
  }

  @Test
  void aPinnedSiteKeepsItsNameWhateverMoves() {
    Dataset data =
        Dataset.ofRows(5)
            .withNumbers("x", 0, 1, 9, 10, 0)
            .withCategories("role", "client", "client", "client", "site", "site")
            .withCategories("rep", "A", "A", "B", "A", "B");
    Clustering result =
        two().sites("role").require(Constraint.pins("rep")).soft(Rule.PIN, 3).fit(data);
    assertThat(result.names().get(result.labels()[0])).isEqualTo("B");
    assertThat(result.broken().get(0).amount()).isEqualTo(3);
  }

  @Test
  void aSoftRadiusServesTheMostWeight() {
    Cohort covering =
        two()
            .identifiers("name")
            .weights("people")
            .require(Constraint.maxRadius(1))
            .soft(Rule.MAX_RADIUS);
    Clustering result = covering.fit(LINE);
    // Flo weighs as much as the first three, and costs less to serve.
    assertThat(result.broken().get(0).places())
        .flatExtracting(Broken.Place::rows)
        .containsExactly(0, 1, 2);
    assertThat(texts(result)).contains("Ann is not served within 1");
    assertThat(result.cost()).isEqualTo(2);
    assertThat(result.lowerBound()).isEqualTo(2);
    assertThat(covering.require(Constraint.outliers(1)).fit(LINE).broken().get(0).amount())
        .isZero();
  }

  @Test
  void aLimitSaysHowFarAClusterIsOver() {
    Clustering result =
        Cohort.kMedian(1)
            .columns("x")
            .require(Constraint.load("people").atMost(7.5))
            .soft(Rule.LOAD)
            .fit(LINE);
    assertThat(texts(result))
        .containsExactly(
            "in cluster 0, the load 'people' is 10, which is 2.5 over the maximum of 7.5");
  }

  @Test
  void aRequestThatCanBeMetGivesTheHardOnesLabelsCostAndBound() {
    Random random = new Random(4);
    Dataset data =
        Dataset.ofRows(60)
            .withNumbers("x", random.doubles(60).toArray())
            .withNumbers("y", random.doubles(60).toArray())
            .withCategories(
                "family",
                IntStream.range(0, 60).mapToObj(row -> "f" + row / 2).toArray(String[]::new));
    Cohort hard =
        Cohort.kMedian(5).equalSizes().effort(Effort.QUICK).require(Constraint.together("family"));
    Clustering kept = hard.fit(data);
    Clustering wished = hard.soft(Rule.TOGETHER).soft(Rule.SIZE).fit(data);
    assertThat(wished.labels()).isEqualTo(kept.labels());
    assertThat(wished.cost()).isEqualTo(kept.cost());
    assertThat(wished.lowerBound()).isEqualTo(kept.lowerBound());
    assertThat(wished.broken()).extracting(Broken::amount).containsExactly(0.0, 0.0);
  }

  @Test
  void aLinkWithoutWeightNeverRaisesTheCost() {
    Cohort linked = two().require(Constraint.together(0, 5).weight(0));
    assertThat(linked.soft(Rule.LINKS).fit(LINE).cost())
        .isEqualTo(two().fit(LINE).cost())
        .isLessThan(linked.fit(LINE).cost());
  }

  @Test
  void messagesNameTheMethod() {
    assertThatThrownBy(() -> two().require(Constraint.maxRadius(1)).fit(LINE))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("Impossible, because", "with soft(Rule.MAX_RADIUS), ", "about 1.");
    assertThatThrownBy(() -> two().soft(Rule.LOAD).fit(LINE))
        .hasMessageContainingAll(
            "Soft(Rule.LOAD) names a rule that was not given", "Constraint.load");
    assertThatThrownBy(
            () ->
                two()
                    .require(Constraint.faultTolerance(2), Constraint.pins("rep"))
                    .soft(Rule.PIN)
                    .fit(LINE))
        .hasMessageContaining("rows count in several clusters");
    assertThatThrownBy(() -> Constraint.pins("rep").weight(2))
        .hasMessageContaining("have a weight");
  }
}
