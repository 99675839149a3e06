package cohort.core.certify.means;

import java.util.Arrays;
import java.util.List;

/**
 * A box of possible centres: an interval on each axis, and then a range of each column's
 * categories.
 */
record Cell(double[] low, double[] high, int axes) {
  /** An open choice among categories counts as a side of length 1, as a mismatch costs 1. */
  private static final double OPEN_CATEGORY = 0.25;

  double middle(int column) {
    return (low[column] + high[column]) / 2;
  }

  /**
   * The squared distance from the middle to the farthest corner, on the axes. It is rounded up far
   * enough to cover the rounding of any distance that is no longer.
   */
  double squaredRadius() {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      sum += slack(axis);
    }
    return sum * (1 + Eigen.ROUNDING * (low.length + 8));
  }

  /** About how much less a unit of weight pays here than at the true centre. */
  double slack() {
    double sum = 0;
    for (int column = 0; column < low.length; column++) {
      sum += slack(column);
    }
    return sum;
  }

  private double slack(int column) {
    if (column >= axes) {
      return low[column] < high[column] ? OPEN_CATEGORY : 0;
    }
    double half = Math.max(middle(column) - low[column], high[column] - middle(column));
    return half * half;
  }

  /** The distance between the middles of two cells. */
  double distance(Cell other) {
    double sum = 0;
    for (int column = 0; column < low.length; column++) {
      double apart = middle(column) - other.middle(column);
      sum += column < axes ? apart * apart : Math.min(1, Math.abs(apart));
    }
    return Math.sqrt(sum);
  }

  /** The squared distance from a row to the nearest centre in the cell. */
  double nearest(Frame frame, int row) {
    double sum = 0;
    for (int column = 0; column < low.length; column++) {
      double value = frame.columns()[column][row];
      sum += frame.term(column, value - Math.max(low[column], Math.min(high[column], value)));
    }
    return sum;
  }

  /** Two cells that cover this one, cut across its longest side. */
  List<Cell> halves() {
    int longest = 0;
    for (int column = 1; column < low.length; column++) {
      longest = slack(column) > slack(longest) ? column : longest;
    }
    double[] firstHigh = high.clone();
    double[] secondLow = low.clone();
    firstHigh[longest] = longest < axes ? middle(longest) : Math.floor(middle(longest));
    secondLow[longest] =
        longest < axes ? middle(longest) : Math.min(high[longest], firstHigh[longest] + 1);
    return List.of(new Cell(low, firstHigh, axes), new Cell(secondLow, high, axes));
  }

  /**
   * Writes what a range of rows pay here: their weight times the squared distance to the middle,
   * less the squared radius, plus 1 for each category outside the cell.
   */
  void costs(Frame frame, int from, int to, double[] out) {
    Arrays.fill(out, from, to, -squaredRadius());
    for (int column = 0; column < low.length; column++) {
      double[] values = frame.columns()[column];
      double middle = middle(column);
      if (column < axes) {
        for (int row = from; row < to; row++) {
          out[row] += (values[row] - middle) * (values[row] - middle);
        }
      } else {
        // For whole numbers this is 0 within the range and 1 outside it, without a branch.
        double half = high[column] - middle;
        for (int row = from; row < to; row++) {
          out[row] += Math.max(0, Math.min(1, Math.abs(values[row] - middle) - half));
        }
      }
    }
    double[] weights = frame.weights();
    for (int row = from; row < to; row++) {
      out[row] *= weights[row];
    }
  }
}
