package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Numbers;
import cohort.report.Result;
import cohort.weka.FunctionDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N 4",
        "BoundedKMeans -N 4 -equal-sizes",
        "LUKMedian -N 4 -min-size 30",
        "LUKCenter -N 4 -min-size 30",
        "-N 4 -objective radius",
        "-N 3 -share class=Iris-setosa:20%:50%",
        "-N 3 -load petallength::35% -objective median"
      })
  void theLastBestCostIsThatOfTheResult(String options) throws Exception {
    String[] words = ("datasets/iris.arff " + options).split(" ");
    try (ProgressLine progress = new ProgressLine()) {
      Result result =
          InMemoryCommand.run(
                  ClusterRequest.parse(ClusterSyntax.CLUSTER, words, FunctionDistance::new),
                  progress)
              .result();
      assertThat(progress.text())
          .endsWith(", best cost " + Numbers.format(result.cost().value(), 6));
    }
  }

  @Test
  void costsOfSamplesAndOfProofsAreNotTakenForTheTables() {
    try (ProgressLine progress = new ProgressLine()) {
      progress.accept("searching");
      progress.found(100, 7);
      progress.found(1_000, 80);
      progress.found(100, 6);
      progress.found(1_000, 90);
      progress.accept("proving");
      progress.found(1_000, 50);
      assertThat(progress.text()).isEqualTo("proving, best cost 80");
    }
  }
}
