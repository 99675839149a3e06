package cohort.cli.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "BoundedKMeans -x 5, -x cross-validates only",
    "BoundedKMeans -s 5, give -S",
    "BoundedKMeans -g @graph.dot, has none",
    "BoundedKMeans -d @iris.model -p 0, -d is not used together with -p",
    "BoundedKMeans -c last -p 0, -p is not used together with -c",
    "MakeDensityBasedClusterer -x 5 -T datasets/iris.arff, -x is not used together with -T"
  })
  void anOptionThatWekaWouldPassOverIsRefused(String words, String cause, @TempDir Path folder)
      throws Exception {
    Processes.Result result = Typed.cohort(folder, "weka " + words + " -t datasets/iris.arff");
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains(cause);
  }
}
