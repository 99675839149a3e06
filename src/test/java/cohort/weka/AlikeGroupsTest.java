package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Tables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

/** Models without centres, friends in a training part, and weighted categories in Weka. */
class AlikeGroupsTest {
  private static CohortClusterer reopened(CohortClusterer built) throws Exception {
    return (CohortClusterer) new SerializedObject(built).getObject();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-objective alike-means", "-load x0::5"})
  void onlyTheTrainingRowsHaveClustersAlsoAfterSaving(String options) throws Exception {
    Instances data = Tables.line(1, 2, 3, 4);
    CohortClusterer built = Tables.build("ConstrainedClusterer -N 2 " + options, data);
    int first = built.getAssignments()[0];
    for (CohortClusterer model : List.of(built, reopened(built))) {
      ClusterEvaluation evaluation = new ClusterEvaluation();
      evaluation.setClusterer(model);
      evaluation.evaluateClusterer(data);
      assertThat(evaluation.getClusterAssignments())
          .containsExactly(first, 1 - first, 1 - first, first);
      Instance other = new DenseInstance(1, new double[] {2.5});
      assertThat(model.distributionForInstance(other)).containsExactly(0, 0);
      assertThatThrownBy(() -> model.clusterInstance(other))
          .hasMessageContaining("only its training rows");
    }
  }

  @Test
  void anEvaluationNeverCountsNewRowsInTheFirstCluster() throws Exception {
    CohortClusterer built =
        Tables.build("ConstrainedClusterer -objective alike", Tables.line(1, 2, 3, 4));
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(built);
    evaluation.evaluateClusterer(Tables.line(7, 8));
    assertThat(evaluation.getClusterAssignments()).containsExactly(-1, -1);
    evaluation.setClusterer(reopened(built));
    assertThatThrownBy(() -> evaluation.evaluateClusterer(Tables.line(7, 8)))
        .hasMessageContaining("only its training rows");
  }

  @Test
  void instanceWeightsAreRefused() {
    Instances data = Tables.line(1, 2, 3, 4);
    data.get(0).setWeight(2);
    assertThatThrownBy(() -> Tables.build("ConstrainedClusterer -objective alike", data))
        .hasMessageContaining("every row counts once");
  }

  @Test
  void aTrainingPartLeavesOutTheFriendsThatItLacks() throws Exception {
    Instances all =
        Tables.withX("id string;friend string", "0,a,c 1,b,e 10,c,? 11,d,? 2,e,? 12,f,?");
    Instances part = new Instances(all, 0, 4);
    String command = "ConstrainedClusterer -N 2 -equal-sizes -id-attribute id -friends friend";
    assertThatThrownBy(() -> Tables.build(command, part))
        .hasMessageContaining("Row 2 (b) names 'e'");
    CohortClusterer split = Tables.build(command, all);
    split.buildClusterer(part);
    assertThat(split.getAssignments()[0]).isEqualTo(split.getAssignments()[2]);
  }

  @ParameterizedTest
  @CsvSource({"0.1,0", "9,1"})
  void aSavedModelWeighsTheCategoryOfANewRow(String weight, int nearestRow) throws Exception {
    CohortClusterer model =
        reopened(
            Tables.build(
                "ConstrainedClusterer -N 2 -column-weights kind=" + weight,
                Tables.withX("kind {a,b}", "0,a 10,b")));
    assertThat(model.clusterInstance(new DenseInstance(1, new double[] {1, 1})))
        .isEqualTo(model.getAssignments()[nearestRow]);
  }
}
