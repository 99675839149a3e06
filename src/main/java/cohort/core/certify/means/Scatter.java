package cohort.core.certify.means;

import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.List;

/** The weighted scatter of some rows about their mean, in a range of the numeric columns. */
final class Scatter {
  /** The rows are summed in this many strands, whatever the number of threads. */
  private static final int STRANDS = 8;

  private final RelaxedMeans problem;
  private final int[] rows;
  private final int from;

  /** Rows are measured from one of them first, so that a far origin costs no digits. */
  private final double[] anchor;

  private final double[] mean;

  Scatter(RelaxedMeans problem, int[] rows, int from, int to) {
    this.problem = problem;
    this.rows = rows;
    this.from = from;
    int heaviest = rows[Selection.greatest(Indices.pick(problem.weights(), rows))];
    anchor = Arrays.copyOfRange(problem.space().position(heaviest), from, to);
    mean = new double[to - from];
    double[] sum = new double[mean.length];
    double weight = 0;
    for (int row : rows) {
      VectorMath.add(sum, problem.weights()[row], centred(row));
      weight += problem.weights()[row];
    }
    VectorMath.add(mean, weight > 0 ? 1 / weight : 0, sum);
  }

  static long work(long rows, long columns) {
    return rows * (60 + columns * (12 + columns / 5)) + Eigen.work(columns, false);
  }

  /** A row's offset from the mean. */
  double[] centred(int row) {
    double[] offset = new double[anchor.length];
    problem
        .space()
        .visit(
            row,
            (column, value) -> {
              if (column >= from && column < from + offset.length) {
                offset[column - from] = value;
              }
            });
    for (int column = 0; column < offset.length; column++) {
      offset[column] = offset[column] - anchor[column] - mean[column];
    }
    return offset;
  }

  double[][] matrix(Run run) {
    int width = anchor.length;
    long work = work(rows.length, width);
    run.spend(work);
    int strands = Math.min(STRANDS, Blocks.count(rows.length));
    List<double[][]> sums = run.workers().map(strands, work, strand -> sum(strand, strands, run));
    double[][] matrix = new double[width][width];
    for (int first = 0; first < width; first++) {
      for (int second = 0; second <= first; second++) {
        for (double[][] sum : sums) {
          matrix[first][second] += sum[first][second];
        }
        matrix[second][first] = matrix[first][second];
      }
    }
    return matrix;
  }

  /** The lower triangle for one strand's rows. */
  private double[][] sum(int strand, int strands, Run run) {
    double[][] sum = new double[anchor.length][];
    Arrays.setAll(sum, column -> new double[column + 1]);
    for (int i = strand; i < rows.length; i += strands) {
      run.workers().checkStop();
      double[] offset = centred(rows[i]);
      for (int column = 0; column < sum.length; column++) {
        VectorMath.add(sum[column], problem.weights()[rows[i]] * offset[column], offset);
      }
    }
    return sum;
  }
}
