package cohort.core.certify;

import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;

/** Lower bounds on the largest distance that need no triangle inequality. */
public final class RadiusBound {

  private RadiusBound() {}

  /**
   * Raises a valid bound, if all row-site pairs are quick to visit. The optimum is one of their
   * distances, and each row needs a site that reaches both that row and its own minimum size.
   */
  public static double sharpen(SiteProblem problem, double known, Run run) {
    if (problem.pairs() > BoundBudgets.PAIRS_TO_SURVEY) {
      return known;
    }
    RowBlocks rows = new RowBlocks(problem);
    double[] needed = new double[problem.rows()];
    Arrays.fill(needed, Double.POSITIVE_INFINITY);
    double next = Double.POSITIVE_INFINITY;
    for (int site = 0; site < problem.sites().count(); site++) {
      run.spend(problem.rows());
      double[] distances = rows.column(site);
      double filled = Selection.valueAt(distances, Math.max(1, problem.sites().min(site)) - 1);
      for (int row = 0; row < distances.length; row++) {
        needed[row] = Math.min(needed[row], Math.max(filled, distances[row]));
        // A failure at a threshold is a proof only up to rounding.
        next =
            distances[row] >= known * (1 - 1e-9) && distances[row] < next ? distances[row] : next;
      }
    }
    return Math.max(
        next, Selection.valueAt(needed, (int) problem.assigner().leastPlaced(problem.rows()) - 1));
  }
}
