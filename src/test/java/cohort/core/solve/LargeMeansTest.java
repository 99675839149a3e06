package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.assign.Assigner;
import cohort.core.assign.Costs;
import cohort.core.assign.SizeAssigner;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.means.Means;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.testing.RandomMetrics;
import cohort.testing.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tables large enough for bands, coarse levels and neighbourhoods. */
class LargeMeansTest {
  enum Shape {
    BLOBS,
    ISLANDS,
    FEW_DISTINCT_ROWS,
    ONE_ROW,
    FAR_OUTLIER,
    WIDE;

    double[][] points(int rows, Random random) {
      double[][] points =
          switch (this) {
            case BLOBS, FAR_OUTLIER -> RandomMetrics.blobs(rows, 3, 7, random);
            case ISLANDS ->
                RandomMetrics.points(
                    rows,
                    2,
                    () ->
                        1e3 * (int) (3 * random.nextDouble() * random.nextDouble())
                            + random.nextGaussian());
            case FEW_DISTINCT_ROWS -> RandomMetrics.points(rows, 2, () -> random.nextInt(3));
            case ONE_ROW -> RandomMetrics.points(rows, 2, () -> 5);
            case WIDE -> RandomMetrics.points(rows, 30, random::nextGaussian);
          };
      points[0][0] += this == FAR_OUTLIER ? 1e12 : 0;
      return points;
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void sizesHoldAndNoAssignmentToTheMeansIsMuchCheaper(Shape shape) {
    Random random = new Random(shape.name().hashCode());
    for (int clusters : new int[] {1, 7, 120, 40, 90, 150}) {
      double[][] points = shape.points(1_200 + random.nextInt(3_000), random);
      int slack = random.nextInt(2) * points.length / clusters / 5;
      Bounds bounds =
          Bounds.uniform(
              clusters, points.length / clusters - slack, points.length / clusters + 1 + slack);
      MeansProblem problem = problem(points, bounds);

      Means found = search(problem, Effort.QUICK, Runs.seeded(1));

      int[] labels = found.assignment().labels();
      assertThat(Arrays.stream(Indices.counts(labels, clusters)).boxed())
          .allMatch(size -> size >= bounds.smallestMin() && size <= bounds.smallestMax());
      double cost = 0;
      for (int row = 0; row < points.length; row++) {
        for (int column = 0; column < points[row].length; column++) {
          cost += Math.pow(points[row][column] - found.centres()[labels[row]][column], 2);
        }
      }
      assertThat(found.cost()).isBetween(cost * (1 - 1e-9), cost * (1 + 1e-9));
      Costs costs = Costs.toPositions(problem.space(), found.centres());
      assertThat(cost)
          .isLessThanOrEqualTo(1.005 * SizeAssigner.assign(costs, bounds, Runs.seeded(1)).cost());
    }
  }

  @Test
  void neighbourhoodsFindManyPlantedClustersAlikeOnAnyThreads() {
    Random random = new Random(1);
    double[][] points = new double[121 * 10][];
    Arrays.setAll(
        points,
        row ->
            new double[] {
              12 * (row % 11) + random.nextGaussian(), 12 * (row / 11 % 11) + random.nextGaussian()
            });
    MeansProblem problem = problem(points, Bounds.uniform(121, 5, 25));
    List<int[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      try (Workers workers = new Workers(threads, stage -> {})) {
        results.add(search(problem, Effort.NORMAL, new Run(workers, 1)).assignment().labels());
      }
    }

    int[] labels = results.get(0);
    assertThat(results.get(1)).isEqualTo(labels);
    assertThat(IntStream.range(0, points.length)).allMatch(row -> labels[row] == labels[row % 121]);
  }

  /** Each of 40 points has the rows for 1 to 12 clusters, so the optimum costs nothing. */
  @Test
  void heavilyRepeatedRowsGetAsManyCentresAsTheyFill() {
    Random random = new Random(1);
    List<double[]> rows = new ArrayList<>();
    for (int point = 0; point < 40; point++) {
      rows.addAll(
          Collections.nCopies(
              10 * Math.max(1, 12 - point), new double[] {point, random.nextInt(40)}));
    }
    MeansProblem problem =
        problem(rows.toArray(double[][]::new), Bounds.uniform(rows.size() / 10, 10, 10));

    assertThat(search(problem, Effort.NORMAL, Runs.seeded(1)).cost()).isZero();
  }

  private static MeansProblem problem(double[][] points, Bounds bounds) {
    return new MeansProblem(
        DenseVectors.euclidean(points),
        bounds,
        new ClusterCount(bounds.count(), bounds.count()),
        Assigner.SIZES,
        Optional.empty());
  }

  private static Means search(MeansProblem problem, Effort effort, Run run) {
    return MeansEngine.improve(problem, List.of(MeansStarts.seed(problem, run)), effort, run);
  }
}
