package cohort.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.testing.planted.PlantedRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A quick slice of the benchmark whose requests are known to have a solution. */
class PlantedRequestsTest {
  private static final List<Objective> ALL =
      Stream.of(Objective.values()).filter(Objective::hasCentres).toList();

  /** A refusal fails the test. Three seeds of the search give cost ratios from 0.469 to 0.481. */
  @Test
  void aCheapClusteringIsFoundAndKeepsEveryConstraint() {
    double[] ratios = new double[60];
    for (int seed = 0; seed < ratios.length; seed++) {
      PlantedRequest request = PlantedRequest.draw(seed, 20 + 3 * seed, ALL, true);
      PlantedRequest.Result result = request.run(Effort.NONE, Certify.OFF, 1);
      assertThat(result.holds()).as("%s", request).isTrue();
      ratios[seed] = result.cost() / request.plantedCost();
    }
    assertGeometricMeanAtMost(ratios, 0.495);
  }

  /** Three seeds of the search give cost ratios from 0.681 to 0.686. */
  @Test
  void theSearchKeepsThemAndDoesNotDependOnTheThreads() {
    double[] ratios = new double[6];
    for (int seed = 0; seed < ratios.length; seed++) {
      PlantedRequest request = PlantedRequest.draw(seed, 30, ALL, true);
      PlantedRequest.Result result = request.run(Effort.NORMAL, Certify.AUTO, 1);
      assertThat(result.holds()).as("%s", request).isTrue();
      assertThat(request.run(Effort.NORMAL, Certify.AUTO, 3)).isEqualTo(result);
      ratios[seed] = result.cost() / request.plantedCost();
    }
    assertGeometricMeanAtMost(ratios, 0.69);
  }

  @Test
  void theLabelsDoNotDependOnWhetherABoundIsAskedFor() {
    for (int seed = 0; seed < 4; seed++) {
      PlantedRequest all = PlantedRequest.draw(seed, 20, List.of(ALL.get(seed)), true);
      // Without other constraints, the relaxation behind a bound also suggests centres.
      for (PlantedRequest request : List.of(all, all.withoutConstraints())) {
        assertThat(
                Stream.of(Certify.values())
                    .map(how -> request.run(Effort.NORMAL, how, 1).labels())
                    .distinct())
            .as("%s", request)
            .hasSize(1);
      }
    }
  }

  private static void assertGeometricMeanAtMost(double[] ratios, double limit) {
    assertThat(Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()))
        .as("cost over planted cost, from %s", Arrays.toString(ratios))
        .isLessThanOrEqualTo(limit);
  }
}
