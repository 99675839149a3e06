package cohort.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.testing.planted.PlantedRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A quick slice of the benchmark whose requests are known to have a solution. */
class PlantedRequestsTest {
  private static final List<Objective> ALL = List.of(Objective.values());

  @Test
  void aClusteringIsFoundAndKeepsEveryConstraint() {
    for (int seed = 0; seed < 60; seed++) {
      PlantedRequest request = PlantedRequest.draw(seed, 20 + 3 * seed, ALL, true);
      assertThat(request.run(Effort.NONE, Certify.OFF, 1).holds()).as("%s", request).isTrue();
    }
  }

  @Test
  void theSearchKeepsThemAndDoesNotDependOnTheThreads() {
    for (int seed = 0; seed < 6; seed++) {
      PlantedRequest request = PlantedRequest.draw(seed, 30, ALL, true);
      PlantedRequest.Result result = request.run(Effort.NORMAL, Certify.AUTO, 1);
      assertThat(result.holds()).as("%s", request).isTrue();
      assertThat(request.run(Effort.NORMAL, Certify.AUTO, 3)).isEqualTo(result);
    }
  }
}
