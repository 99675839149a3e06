package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.means.Lloyd;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.space.Strata;
import cohort.core.space.Vectors;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Smaller problems whose best centres are near those of a large one. */
final class MeansLevels {
  /** In more columns a cell is nearly as wide as a cluster, and its mean hides the layout. */
  static final int COLUMNS_FOR_CELLS = 24;

  /** Cells of fewer rows would save less time than it takes to cut them. */
  private static final int LEAST_ROWS_IN_A_CELL = 3;

  /** The level between the coarse one and the table has one of so many rows. */
  private static final int ROWS_FOR_ONE_BETWEEN = 8;

  /** A level that is not so many times as large as the one before would add little to it. */
  private static final int LEAST_GROWTH = 3;

  private MeansLevels() {}

  /** A problem with far fewer rows; empty if the table is small, or would lose its meaning. */
  static Optional<MeansProblem> coarse(MeansProblem problem, Run run) {
    long clusters = problem.mostClusters();
    if (Lloyd.usesBand(problem) && problem.space().columns() <= COLUMNS_FOR_CELLS) {
      long size =
          Math.max(SearchBudgets.MEANS_CELLS, SearchBudgets.MEANS_CELLS_PER_CLUSTER * clusters);
      return problem.rows() < LEAST_ROWS_IN_A_CELL * size
          ? Optional.empty()
          : Optional.of(ofCells(problem, (int) size, run));
    }
    // The error of a sample's mean grows with the columns, and soon hides which centre is nearest.
    long perCluster =
        Math.max(
            SearchBudgets.MEANS_SAMPLE_PER_CLUSTER,
            Lloyd.usesBand(problem) ? 3 * problem.space().columns() : 0);
    long size = Math.max(SearchBudgets.MEANS_SAMPLE, perCluster * clusters);
    return problem.rows() < 2 * size || !problem.assigner().survivesSampling()
        ? Optional.empty()
        : Optional.of(ofSample(problem, (int) size, run));
  }

  /**
   * A plain sample, if the table is far larger than its coarse level. Cells hide the rows' scatter,
   * so their centres and prices have far to go, and here each step is cheap.
   */
  static Optional<MeansProblem> between(MeansProblem problem, MeansProblem coarse, Run run) {
    int size = problem.rows() / ROWS_FOR_ONE_BETWEEN;
    if (size < LEAST_GROWTH * coarse.rows()) {
      return Optional.empty();
    }
    int[] rows = Draws.distinct(problem.rows(), size, run.random());
    return Optional.of(
        scaled(problem, problem.space().subset(rows), problem.assigner(), Optional.empty()));
  }

  /**
   * Each row stands for a cell of equally many rows, at their mean, which has no sampling noise.
   */
  private static MeansProblem ofCells(MeansProblem problem, int size, Run run) {
    DenseVectors space = (DenseVectors) problem.space();
    int perCell = problem.rows() / size;
    double[][] means =
        Strata.cells(space, problem.rows(), problem.rows() / perCell, run).stream()
            .map(space::mean)
            .toArray(double[][]::new);
    return scaled(problem, DenseVectors.euclidean(means), problem.assigner(), Optional.empty());
  }

  private static MeansProblem ofSample(MeansProblem problem, int size, Run run) {
    int[] rows = Strata.draw(problem.space(), problem.rows(), size, run);
    return scaled(
        problem,
        problem.space().subset(rows),
        problem.assigner().onSample(rows, problem.rows()),
        problem.weights().map(weights -> Indices.pick(weights, rows)));
  }

  private static MeansProblem scaled(
      MeansProblem problem, Vectors space, Assigner assigner, Optional<double[]> weights) {
    Bounds scaled = problem.bounds().scaled(space.size(), problem.rows());
    // A mean needs a row. There are far more rows than clusters, yet there may be none to spare.
    int[] min = Arrays.stream(scaled.min()).map(value -> Math.max(1, value)).toArray();
    while (Indices.sum(Arrays.copyOf(min, problem.mostClusters()))
        > assigner.mostPlaced(space.size())) {
      int largest = Arrays.stream(min).max().orElseThrow();
      Arrays.setAll(min, cluster -> Math.min(min[cluster], largest - 1));
    }
    int least =
        IntStream.rangeClosed(1, problem.mostClusters())
            .filter(problem::admits)
            .findFirst()
            .orElseThrow();
    return new MeansProblem(
        space,
        new Bounds(min, scaled.max()),
        new ClusterCount(least, problem.mostClusters()),
        assigner,
        weights);
  }
}
