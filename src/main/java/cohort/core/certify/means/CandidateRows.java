package cohort.core.certify.means;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/** The rows at fixed multipliers, from which cells list those that they might take. */
final class CandidateRows {
  private final Frame frame;
  private final double[] multipliers;
  private final double[] blurs;

  /** The most that each row can be worth before the lists are made again. */
  private final double[] highest;

  private final BlockFilter filter;

  /** A rise of the price that makes a typical row's multiplier go its whole reach. */
  private final double priceStep;

  /**
   * @param blurs within how much of its multiplier each row is taken in part
   * @param reaches how far each multiplier may rise before the lists are made again
   */
  CandidateRows(Frame frame, double[] multipliers, double[] blurs, double[] reaches) {
    this.frame = frame;
    this.multipliers = multipliers;
    this.blurs = blurs;
    highest = multipliers.clone();
    VectorMath.add(highest, 0.5, blurs);
    VectorMath.add(highest, 1, reaches);
    filter = new BlockFilter(frame, highest);
    priceStep = Arrays.stream(blurs).sum() / frame.total().sum();
  }

  /** One thread's room for the costs and the list of a cell. */
  record Scratch(double[] costs, int[] listed) {
    Scratch(int rows) {
      this(new double[rows], new int[rows]);
    }
  }

  /** The cell's solved choice among its rows. The search for its price begins at the given one. */
  Knapsack open(Cell cell, double price, Scratch scratch, Run run) {
    BoundedTotal total = frame.total();
    double[] amounts = total.amounts();
    double[] costs = scratch.costs;
    double rise = priceStep + Math.abs(price) / 16;
    for (double ceiling = price; ; ceiling += rise, rise *= 3) {
      int[] rows = list(cell, ceiling, scratch, run);
      // The price cannot settle above a ceiling at which enough rows are taken.
      double amount = 0;
      for (int row : rows) {
        amount += costs[row] - multipliers[row] < ceiling * amounts[row] ? amounts[row] : 0;
      }
      if (amount >= (ceiling < 0 ? total.most() : total.least())
          || rows.length == costs.length
          || !(rise > 0 && Double.isFinite(ceiling))) {
        Knapsack choice = new Knapsack(rows, Indices.pick(costs, rows), blurs, total, price);
        choice.solve(multipliers, Double.POSITIVE_INFINITY);
        return choice;
      }
    }
  }

  private int[] list(Cell cell, double price, Scratch scratch, Run run) {
    double[] amounts = frame.total().amounts();
    double[] costs = scratch.costs;
    int[] listed = scratch.listed;
    int[] ranges = filter.ranges(cell, price);
    int count = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      cell.costs(frame, ranges[i], ranges[i + 1], costs);
      for (int row = ranges[i]; row < ranges[i + 1]; row++) {
        listed[count] = row;
        count += costs[row] - highest[row] < price * amounts[row] ? 1 : 0;
      }
    }
    run.spend(filter.work(ranges) * 3 / 2 + 2L * count);
    return Arrays.copyOf(listed, count);
  }
}
