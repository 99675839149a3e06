package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Tables;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weka.clusterers.Clusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.experiment.CohortSplitEvaluator;

class SplitEvaluatorTest {
  private static final String PUPILS =
      """
      @relation r
      @attribute name string
      @attribute friend string
      @attribute x numeric
      @data
      a,b,0
      b,?,2
      c,e,10
      d,?,14
      e,?,12
      """;

  /** The last row is held out. */
  private static Map<String, Object> results(Clusterer clusterer) throws Exception {
    CohortSplitEvaluator evaluator = new CohortSplitEvaluator();
    evaluator.setClusterer(clusterer);
    Instances all = Tables.arff(PUPILS);
    Object[] values = evaluator.getResult(new Instances(all, 0, 4), new Instances(all, 4, 1));
    Map<String, Object> results = new HashMap<>();
    for (int place = 0; place < values.length; place++) {
      results.put(evaluator.getResultNames()[place], values[place]);
    }
    return results;
  }

  @Test
  void theFiguresAreThoseOfTheTrainingRows() throws Exception {
    assertThat(results(Tables.clusterer("ConstrainedClusterer -N 2 -scale none -outliers 1")))
        .containsEntry("Cost", 2.0)
        .containsEntry("Smallest_cluster", 1.0)
        .containsEntry("Largest_cluster", 2.0)
        .containsEntry("Number_unclustered", 1.0)
        .containsEntry("Number_of_testing_instances", 1.0);
  }

  @Test
  void aFriendWhoIsHeldOutIsPassedOver() throws Exception {
    String options = "ConstrainedClusterer -N 2 -scale none -id-attribute name -friends friend";
    assertThat(results(Tables.clusterer(options))).containsEntry("Cost", 10.0);
  }

  @Test
  void anotherClustererIsRefused() {
    assertThatThrownBy(() -> results(new SimpleKMeans()))
        .hasMessageContainingAll("SimpleKMeans", "ConstrainedClusterer");
  }
}
