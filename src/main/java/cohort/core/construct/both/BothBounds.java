package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.Construction;
import cohort.core.construct.lower.LowerBoundedLocation;
import cohort.core.improve.Seeding;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Numbers;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Run;
import java.util.List;

/** The published constructions for sums under minimum and maximum sizes. */
public final class BothBounds {

  private BothBounds() {}

  /** {@link Merge#appliesTo} must hold for the problem's bounds. */
  public static Construction construct(SiteProblem problem, Run run) {
    Construction lower = LowerBoundedLocation.solve(problem, run);
    if (Split.appliesTo(problem)) {
      Guarantee guarantee =
          lower.guarantee() instanceof Guarantee.Factor factor
              ? new Guarantee.Factor(2 * factor.times() + 1)
              : lower.guarantee();
      return new Construction(
          Split.apply(problem, lower.partition(), run),
          "the split of Rösner and Schmidt (2018)",
          guarantee,
          1,
          List.of());
    }
    Partition upper = upperBounded(problem, run);
    Merge.Result merged = Merge.combine(problem, lower.partition(), upper, run);
    double lowerCost = lower.partition().cost(problem);
    double upperCost = upper.cost(problem);
    String bound =
        String.format(
            "It merges a solution for the minimum with one for the maximum, and costs at most %s x"
                + " %s + 7 x %s = %s.",
            merged.lowerMultiple(),
            Numbers.format(lowerCost),
            Numbers.format(upperCost),
            Numbers.format(merged.lowerMultiple() * lowerCost + 7 * upperCost));
    return new Construction(
        merged.partition(),
        Merge.METHOD,
        new Guarantee.None("the maximum size is met by a local search without a proved factor"),
        merged.overfill(),
        problem.space().isMetric() ? List.of(bound) : List.of());
  }

  private static Partition upperBounded(SiteProblem problem, Run run) {
    SiteProblem relaxed =
        problem.withoutMinimums().withClusters(ClusterCount.atMost(problem.clusters().most()));
    SiteSolution start = SiteSolution.open(relaxed, Seeding.sites(relaxed, run), run);
    return SwapSearch.descend(
            new RowBlocks(relaxed), start, run.branch(ConstructionBudgets.UPPER_BOUNDED_START))
        .partition()
        .inRowOrder();
  }
}
