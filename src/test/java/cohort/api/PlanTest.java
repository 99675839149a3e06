package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The phases that a request gets, as its progress names them. */
class PlanTest {
  private static final Dataset ROWS =
      Dataset.of(new double[][] {{0, 0}, {1, 0}, {2, 1}, {8, 0}, {9, 2}, {9, 9}}, "x", "y");

  private static String plan(Cohort request) {
    List<String> stages = new ArrayList<>();
    request.threads(1).onProgress(stages::add).fit(ROWS);
    return stages.get(0);
  }

  @Test
  void aFastPathComesBeforeEnumerationAndOtherwiseGuidesTheGeneralSearch() {
    assertThat(plan(Cohort.kMeans(2))).startsWith("plan: means by flows");
    assertThat(plan(Cohort.kMedian(2)))
        .startsWith("plan: sites by flows")
        .endsWith("starts from the relaxation");
    assertThat(plan(Cohort.kMeans(2).require(Constraint.apart(0, 1))))
        .isEqualTo(
            "plan: enumeration, then guide (sizes alone: means by flows), then general search");
    assertThat(plan(Cohort.kMeans(2).require(Constraint.nearby()))).endsWith("annealing");
  }

  @Test
  void aRadiusGetsTheFewestCentresThatBruteForceFinds() {
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(31L * seed);
      double[][] points =
          IntStream.range(0, 13)
              .mapToObj(row -> random.doubles(2).toArray())
              .toArray(double[][]::new);
      int fewest =
          IntStream.range(1, 1 << points.length)
              .filter(open -> covers(open, points))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      assertThat(
              Cohort.kMedian()
                  .require(Constraint.maxRadius(0.3))
                  .effort(Effort.QUICK)
                  .fit(Dataset.of(points))
                  .sizes())
          .hasSize(fewest);
    }
  }

  private static boolean covers(int open, double[][] points) {
    return Arrays.stream(points)
        .allMatch(
            row ->
                IntStream.range(0, points.length)
                    .anyMatch(
                        site ->
                            (open >> site & 1) == 1
                                && Math.hypot(row[0] - points[site][0], row[1] - points[site][1])
                                    <= 0.3));
  }

  @Test
  void aTimeLimitThatHasPassedIsNoProofOfImpossibility() {
    assertThatThrownBy(() -> Cohort.kMeans(2).timeLimit(Duration.ofNanos(1)).fit(ROWS))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("timeLimit", "not proved");
  }
}
