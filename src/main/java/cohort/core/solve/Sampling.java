package cohort.core.solve;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.model.Guarantee;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Run;

/** When and how a construction runs on a sample. */
final class Sampling {

  static final Guarantee NO_FACTOR =
      new Guarantee.None("a table this large is constructed on a sample");

  private Sampling() {}

  /** A sample that is feasible if the problem is. */
  static SiteSample forConstruction(SiteProblem problem, Run run) {
    int[] enough = SiteChoice.any(problem, run).orElseThrow();
    return SiteSample.draw(
        problem,
        Math.max(
            ConstructionBudgets.ROWS_TO_CONSTRUCT_ON,
            2 * (problem.limitsClusters() ? problem.mostClusters() : enough.length)),
        enough,
        run);
  }

  static String method(String method, SiteSample sample) {
    return method + ", on a sample of " + sample.problem().rows() + " rows";
  }
}
