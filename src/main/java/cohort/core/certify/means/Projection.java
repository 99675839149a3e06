package cohort.core.certify.means;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows along their first principal axes, in which cells are fewest, and in their first columns
 * of categories. No clustering costs more here than in the table, apart from rounding.
 */
final class Projection {
  /** Each further axis or column multiplies the cells that a given gap needs. */
  private static final int MOST_COLUMNS = 6;

  private final RelaxedMeans problem;
  private final Scatter scatter;
  private final Eigen principal;
  private final int axes;

  /** The frame counts a mismatch as 1, so it takes only columns in which one costs no less. */
  private final int[] categorical;

  /** The last axes are left out as long as their scatter is negligible. */
  Projection(RelaxedMeans problem, double negligible, Run run) {
    this.problem = problem;
    int numeric = problem.space().numericColumns();
    scatter = new Scatter(problem, Indices.upTo(problem.rows()), 0, numeric);
    principal =
        numeric == 0 ? new Eigen(new double[0], new double[0][]) : Eigen.of(scatter.matrix(run));
    int kept = Math.min(numeric, MOST_COLUMNS);
    while (kept > 1 && scatterFrom(kept - 1) <= negligible) {
      kept--;
    }
    axes = kept;
    categorical =
        categories()
            .filter(column -> problem.space().mismatch(column) >= 1)
            .limit(MOST_COLUMNS - axes)
            .toArray();
  }

  private IntStream categories() {
    return IntStream.range(problem.space().numericColumns(), problem.space().columns());
  }

  private double scatterFrom(int axis) {
    return Arrays.stream(principal.values()).skip(axis).sum();
  }

  /** The most that the axes and columns which are left out can add to a partition's cost. */
  double lost() {
    double mismatches =
        categories().mapToDouble(problem.space()::mismatch).sum() - categorical.length;
    return scatterFrom(axes) + mismatches * problem.weight();
  }

  /** In how many axes and columns the rows spread by more than this. */
  int dimensions(double spread) {
    return categorical.length
        + (int) Arrays.stream(principal.values()).limit(axes).filter(v -> v > spread).count();
  }

  Frame frame(Run run) {
    int numeric = problem.space().numericColumns();
    double[][] columns = new double[axes + categorical.length][problem.rows()];
    for (int row = 0; row < problem.rows(); row++) {
      double[] offset = scatter.centred(row);
      for (int axis = 0; axis < axes; axis++) {
        columns[axis][row] = VectorMath.dot(offset, principal.vectors()[axis]);
      }
      double[] position = categorical.length > 0 ? problem.space().position(row) : offset;
      for (int column = 0; column < categorical.length; column++) {
        columns[axes + column][row] = position[categorical[column]];
      }
    }
    run.spend(problem.rows() * (50L + numeric * (4L + axes)));
    return new Frame(
        columns,
        axes,
        problem.weights(),
        problem.total(),
        BoundedTotal.free(problem.rows()).amounts());
  }

  /**
   * What a bound for the frame proves for the table. The computed axes may stretch distances a
   * little, and rounding moves the rows, which changes the root of a cost by at most the root of
   * the weighted squares of the moves.
   */
  double inTable(double bound) {
    double stretch = 1;
    for (int axis = 0; axis < axes; axis++) {
      double sum = 0;
      for (int other = 0; other < axes; other++) {
        sum += Math.abs(VectorMath.dot(principal.vectors()[axis], principal.vectors()[other]));
      }
      stretch = Math.max(stretch, sum);
    }
    double share = Eigen.ROUNDING * MOST_COLUMNS * (problem.space().columns() + 8);
    // The rows were measured from the heaviest, about which they scatter at most n + 1 times as
    // much.
    double moves =
        share
            * Math.sqrt(Math.max(0, scatterFrom(0)))
            * Math.sqrt(problem.uses() * (problem.rows() + 1));
    double root = Math.max(0, Math.sqrt(Math.max(0, bound)) - moves);
    return root * root / (stretch + share);
  }
}
