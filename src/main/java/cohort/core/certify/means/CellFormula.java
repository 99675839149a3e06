package cohort.core.certify.means;

import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;

/**
 * The bound that any multipliers m of the rows prove, given cells that cover every possible centre
 * and any price p for each. Rows of weights w whose mean lies in a cell with middle c and radius r
 * cost at least the sum of w (|x - c|² - r²). So, with amounts a, a cluster centred there costs at
 * least its rows' multipliers plus
 *
 * <pre>
 * offer = the opening cost + p (the minimum if p > 0, else the maximum)
 *         + the sum over all rows of min(0, w (|x - c|² - r²) - m - p a),
 * </pre>
 *
 * <p>and k clusters cost at least the sum of the multipliers plus k times the least offer. Outliers
 * take the largest multipliers out of that sum, and a row that may count several times puts a
 * negative one in as often.
 */
final class CellFormula {
  /** The cells are shared among so many tasks, each with its own scratch array. */
  private static final int TASKS = 8;

  private CellFormula() {}

  /** Cells that cover every possible centre, a price for each, and a multiplier for each row. */
  record Certificate(List<Cell> cells, double[] prices, double[] multipliers) {}

  static double evaluate(RelaxedMeans problem, Frame frame, Certificate proof, Run run) {
    double least = Arrays.stream(offers(problem, frame, proof, run)).min().orElseThrow();
    return bound(problem, frame, proof.multipliers, least);
  }

  /** The bound, if no cell offers less than this. */
  static double bound(RelaxedMeans problem, Frame frame, double[] multipliers, double offer) {
    double ofRows = 0;
    double magnitude = 0;
    for (double multiplier : multipliers) {
      ofRows += multiplier < 0 ? problem.uses() * multiplier : multiplier;
      magnitude += problem.uses() * Math.abs(multiplier);
    }
    double[] counts = frame.counts();
    double[] positive = Arrays.stream(multipliers).map(value -> Math.max(0, value)).toArray();
    double ofOutliers =
        problem.outliers() == 0
            ? 0
            : new BoundedTotal(counts, 0, problem.outliers()).heaviest(positive);
    return ofRows - ofOutliers + problem.ofClusters(offer) - rounding(frame) * magnitude;
  }

  /** Each cell's offer, rounded down. */
  static double[] offers(RelaxedMeans problem, Frame frame, Certificate proof, Run run) {
    BlockFilter filter = new BlockFilter(frame, proof.multipliers);
    double magnitude =
        Arrays.stream(proof.multipliers).map(Math::abs).sum() + problem.openingCost();
    double amount = frame.total().sum();
    double[] offers = new double[proof.cells.size()];
    run.spend(30L * frame.rows());
    run.workers()
        .forEach(
            TASKS,
            (long) offers.length * frame.rows(),
            task -> {
              double[] costs = new double[frame.rows()];
              for (int cell = task; cell < offers.length; cell += TASKS) {
                double price = proof.prices[cell];
                int[] ranges = filter.ranges(proof.cells.get(cell), price);
                double taken = 0;
                for (int i = 0; i < ranges.length; i += 2) {
                  proof.cells.get(cell).costs(frame, ranges[i], ranges[i + 1], costs);
                  taken += taken(frame, costs, proof.multipliers, price, ranges[i], ranges[i + 1]);
                }
                double margin = rounding(frame) * (magnitude + Math.abs(price) * amount - taken);
                offers[cell] = problem.openingCost() + frame.total().worth(price) + taken - margin;
                run.spend(filter.work(ranges));
              }
            });
    return offers;
  }

  /** The sum in a cell's offer, over a range of the rows. */
  private static double taken(
      Frame frame, double[] costs, double[] multipliers, double price, int from, int to) {
    double[] amounts = frame.total().amounts();
    double sum = 0;
    for (int row = from; row < to; row++) {
      double term = costs[row] - multipliers[row] - price * amounts[row];
      // This is twice the term if it is negative, and otherwise 0.
      sum += term - Math.abs(term);
    }
    return sum / 2;
  }

  /** The most by which a sum over the rows rounds, as a share of its terms' sizes. */
  private static double rounding(Frame frame) {
    return Eigen.ROUNDING * (frame.rows() + frame.columns().length + 8);
  }
}
