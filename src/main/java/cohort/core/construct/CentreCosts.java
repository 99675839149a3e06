package cohort.core.construct;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.Seeding;
import cohort.core.improve.sites.FacilitySearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.ClusterCount;
import cohort.core.work.Run;
import cohort.core.work.Selection;

/** Opening costs that stand in for minimum sizes, so that an unbounded algorithm can be used. */
public final class CentreCosts {
  private CentreCosts() {}

  /**
   * Each site's own opening cost, plus a multiple of what its cheapest possible cluster would pay.
   */
  public static double[] of(SiteProblem problem, double multiple, Run run) {
    RowBlocks rows = new RowBlocks(problem);
    Sites sites = problem.sites();
    double[] costs = sites.openingCosts().clone();
    run.spend(problem.pairs());
    run.workers()
        .forEach(
            costs.length,
            problem.pairs(),
            site -> {
              costs[site] += multiple * Selection.sumOfSmallest(rows.column(site), sites.min(site));
            });
    return costs;
  }

  /**
   * The shared subroutine: a local optimum of k-facility location under the given opening costs.
   */
  public static FacilitySearch search(SiteProblem problem, double[] costs, Run run) {
    SiteProblem relaxed = problem.withOpeningCosts(costs).withoutBounds();
    // The search may open more sites than could all be filled, but starts with no more.
    int[] start =
        Seeding.sites(relaxed.withClusters(ClusterCount.atMost(problem.mostClusters())), run);
    return new FacilitySearch(relaxed, start, run).descend();
  }
}
