package cohort.core.certify;

import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * How much of each row the clusters take between them, as the Lagrangian bound sees it: from {@code
 * least[row]} up to {@code spare} more, while a number of outliers may be left out.
 */
public record Demand(int[] least, double spare, int outliers) {

  /** The rows' amounts that make the multipliers' total least. */
  double[] amounts(double[] multipliers) {
    double[] amounts = new double[least.length];
    Arrays.setAll(amounts, row -> least[row] + (multipliers[row] < 0 ? spare : 0));
    if (outliers > 0) {
      for (int row :
          Selection.smallest(Arrays.stream(multipliers).map(value -> -value).toArray(), outliers)) {
        amounts[row] = multipliers[row] > 0 ? 0 : amounts[row];
      }
    }
    return amounts;
  }
}
