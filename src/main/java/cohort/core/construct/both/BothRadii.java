package cohort.core.construct.both;

import cohort.core.centres.SiteProblem;
import cohort.core.construct.Construction;
import cohort.core.construct.radius.PrivateCenters;
import cohort.core.construct.radius.RadiusConstruction;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Run;
import java.util.List;

/** The merge of Gupta, Grover and Dabas for k-center and k-supplier. */
public final class BothRadii {
  private BothRadii() {}

  /** Whether the merge applies, and its quadratic step for minimums by site is affordable. */
  public static boolean canConstruct(SiteProblem problem) {
    Bounds bounds = problem.sites().bounds();
    return Merge.appliesTo(bounds)
        && (bounds.hasUniformMin() || problem.pairs() <= ConstructionBudgets.PAIRS_FOR_THRESHOLDS);
  }

  public static RadiusConstruction construct(SiteProblem problem, Run run) {
    SiteProblem anyCount = problem.withClusters(ClusterCount.atMost(problem.clusters().most()));
    SiteProblem uncapped = anyCount.withoutMaximums();
    RadiusConstruction lower =
        problem.sites().bounds().hasUniformMin()
            ? PrivateCenters.construct(uncapped, run)
            : PrivateCenters.withOwnMinimums(uncapped, run);
    RadiusConstruction upper = PrivateCenters.construct(anyCount.withoutMinimums(), run);
    Merge.Result merged =
        Merge.combine(problem, lower.built().partition(), upper.built().partition(), run);
    // Without minimums no row moves, so the second solution does not pay the two extra thresholds.
    Guarantee guarantee =
        upper.built().guarantee() instanceof Guarantee.Factor second
                && lower.built().guarantee() instanceof Guarantee.Factor first
            ? new Guarantee.Factor(2 * first.times() + 7 * (second.times() - 2))
            : upper.built().guarantee();
    return new RadiusConstruction(
        new Construction(merged.partition(), Merge.METHOD, guarantee, merged.overfill(), List.of()),
        Math.max(lower.lowerBound(), upper.lowerBound()));
  }
}
