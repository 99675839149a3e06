package cohort.core.construct.lower;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.Construction;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;

/**
 * Facility location with minimum sizes, the black box of nesting and of merging. For one minimum it
 * is the reduction of Wu et al.; for minimums by site it is a local search with no proved factor.
 */
public final class LowerBoundedLocation {
  /**
   * The papers drop the limit on the sites; any limit that is no tighter than the user's will do.
   */
  private static final int GENEROUS_LIMIT = 200;

  private LowerBoundedLocation() {}

  /** Ignores the maximum sizes, and may open more sites than the problem allows. */
  public static Construction solve(SiteProblem problem, Run run) {
    SiteProblem relaxed =
        problem
            .withoutMaximums()
            .withClusters(ClusterCount.atMost(Math.max(GENEROUS_LIMIT, problem.clusters().most())));
    if (relaxed.sites().bounds().hasUniformMin()) {
      return LowerBoundedReduction.construct(relaxed, run);
    }
    Partition covered = LowerBoundedReduction.cover(relaxed, run);
    int[] sizes = covered.sizes();
    int[] fullestFirst =
        Indices.pick(
            covered.sites(),
            Indices.sortedBy(
                sizes.length,
                cluster -> relaxed.sites().min(covered.sites()[cluster]) - sizes[cluster]));
    SiteSolution start =
        SiteSolution.open(relaxed, SiteChoice.near(relaxed, fullestFirst, run).orElseThrow(), run);
    Partition found =
        SwapSearch.descend(
                new RowBlocks(relaxed), start, run.branch(ConstructionBudgets.LOWER_BOUNDED_START))
            .partition()
            .inRowOrder();
    return new Construction(
        found,
        "local search",
        new Guarantee.None(
            "minimum sizes that differ by site are met by a local search without a proved factor"),
        1,
        List.of());
  }
}
