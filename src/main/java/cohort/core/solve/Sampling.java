package cohort.core.solve;

import cohort.core.model.Guarantee;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.SiteSample;
import cohort.core.work.Run;

/** When and how a construction runs on a sample. */
final class Sampling {
  /** The constructions visit every row-site pair several times. This many are 5,000 rows. */
  static final long MOST_PAIRS = 25_000_000;

  static final Guarantee NO_FACTOR =
      new Guarantee.None("a table this large is constructed on a sample");

  private static final int ROWS = 2_500;

  private Sampling() {}

  /** A sample that is feasible if the problem is. */
  static SiteSample forConstruction(SiteProblem problem, Run run) {
    int[] enough = SiteChoice.near(problem, new int[0], run).orElseThrow();
    return SiteSample.draw(
        problem,
        Math.max(ROWS, 2 * (problem.limitsClusters() ? problem.mostClusters() : enough.length)),
        enough,
        run);
  }

  static String method(String method, SiteSample sample) {
    return method + ", on a sample of " + sample.problem().rows() + " rows";
  }
}
