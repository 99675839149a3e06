package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.testing.ElkiRuns;
import cohort.testing.Tables;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.Instances;

class RadiusClassesTest {
  @Test
  void outliersAreUnclusteredInWekaAndNoiseInElki() throws Exception {
    double[][] rows = {{0}, {1}, {2}, {500}, {10}, {11}, {12}, {-90}};
    String command = "PrivateFairKCenter -N 2 -min-size 3 -outliers 2";
    CohortClusterer built = Tables.build(command + Tables.UNSCALED, Tables.numeric(rows));
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(built);
    evaluation.evaluateClusterer(Tables.numeric(rows));
    assertThat(evaluation.getClusterAssignments()).containsExactly(0, 0, 0, -1, 1, 1, 1, -1);
    assertThat(Tables.report(built))
        .contains(
            "Outliers: 2, in rows 4, 8",
            "Cost: 1 Lower bound: 1; the result is optimal",
            "at most 5 times");
    var database = ElkiRuns.database(rows);
    assertThat(ElkiRuns.labels(ElkiRuns.run(ElkiRuns.spelt(command), database), database))
        .isEqualTo(built.getAssignments());
  }

  @Test
  void proportionalFairnessIsTheDefaultAndHoldsOnTheLabels() throws Exception {
    Instances credit = Tables.bundled("credit-g");
    CohortClusterer built =
        Tables.build(
            "PrivateFairKCenter -N 4 -min-size 100 -max-size 300 -group-attribute personal_status",
            credit);
    int[] overall = credit.attributeStats(8).nominalCounts;
    for (int[] members : Indices.groups(built.getAssignments(), built.numberOfClusters())) {
      int[] counts =
          Indices.counts(
              Arrays.stream(members).map(row -> (int) credit.get(row).value(8)).toArray(),
              overall.length);
      IntStream.range(0, counts.length)
          .forEach(
              group ->
                  assertThat(Math.abs(counts[group] - overall[group] * members.length / 1000.0))
                      .isLessThan(1));
      assertThat(members.length).isBetween(100, 300);
    }
    assertThat(Tables.report(built))
        .contains("Overall 548 (54.8%)", "personal_status (named by -group-attribute)");
  }

  @Test
  void exactFairnessExplainsWhyItGivesOneCluster() throws Exception {
    Instances iris = new Instances(Tables.bundled("iris"), 0, 149);
    assertThat(
            Tables.report(
                Tables.build(
                    "PrivateFairKCenter -N 3 -group-attribute class -fairness exact", iris)))
        .contains("Clusters: 1, fewer", "greatest common divisor 1", "-fairness proportional");
  }

  @Test
  void theRadiusLeavesNoRowFartherThanItNeedBe() throws Exception {
    CohortClusterer built =
        Tables.build(
            "PrivateFairKCenter -N 3 -min-size 1" + Tables.UNSCALED,
            Tables.line(0, 1, 2, 3, 4, 500, 600, 1000, 1001, 1002));
    assertThat(built.getCost()).isEqualTo(100);
    assertThat(built.getAssignments()).containsExactly(0, 0, 0, 0, 0, 1, 1, 2, 2, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -group-attribute class -group-min-size 51 | 51 is more than the 50 training rows of the group class=Iris-setosa
          -group-attribute class -group-min-size Iris=2 | names the group 'Iris'
          -group-attribute petalwidth | numeric column 'petalwidth'
          -group-attribute species | An ignored column
          -fairness exact | name their column with -group-attribute


          -group-attribute class -fairness exact -tolerance 0.1 | -tolerance is not used with -fairness exact
          -group-attribute class -fairness exact -N 2 -max-size 77 -min-size 76 | cannot be split
          -group-attribute class -fairness exact -N 4 -max-size 38 | multiples of 3 rows
          """)
  void aBadRequestIsRefused(String options, String cause) {
    assertThatThrownBy(() -> Tables.build("PrivateFairKCenter " + options, Tables.bundled("iris")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theQuadraticConstructionStatesItsLimit() throws Exception {
    assertThat(
            Tables.report(
                Tables.build(
                    "PrivateFairKCenter -outliers 5 -search none", Tables.blobs(3_001, 2, 2))))
        .contains("distance-weighted seeding", "no factor applies", "at most 3000 rows");
  }
}
