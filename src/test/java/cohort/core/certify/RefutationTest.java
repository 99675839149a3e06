package cohort.core.certify;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.space.DenseVectors;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import cohort.testing.Models;
import cohort.testing.Runs;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Six far heaps of three rows in a line, each of which has a radius of 1 about its middle. */
class RefutationTest {
  private final Run run = Runs.seeded(1).branch(4 * BoundBudgets.BOUND);

  private Relaxations heaps(ClusterCount count) {
    double[][] points = new double[18][];
    Arrays.setAll(points, row -> new double[] {100.0 * (row - row % 3) + row % 3});
    Resource sizes =
        new Resource(
            Models.LABEL,
            new Amounts.Ones(points.length),
            Limits.of(BigDecimal.valueOf(2)),
            Limits.of(BigDecimal.TEN));
    return new Relaxations(
        new Model(
            Models.points(DenseVectors.euclidean(points)),
            Objective.RADIUS,
            count,
            new Primitives.Builder().limit(sizes).build()),
        run);
  }

  @Test
  void refutesTooFewClustersAndTooMany() {
    assertThat(Refutation.refutes(heaps(ClusterCount.atMost(5)), 1, run)).isTrue();
    assertThat(Refutation.refutes(heaps(new ClusterCount(7, 9)), 1, run)).isTrue();
  }

  @Test
  void allowsFarMoreClustersThanTheFewest() {
    assertThat(Refutation.refutes(heaps(new ClusterCount(2, 8)), 1, run)).isFalse();
  }

  @Test
  void raisesTheRadiusToTheOptimumAndNoFurther() {
    assertThat(Refutation.ofRadii(heaps(new ClusterCount(2, 8)), 0, 2, run)).isEqualTo(1);
  }
}
