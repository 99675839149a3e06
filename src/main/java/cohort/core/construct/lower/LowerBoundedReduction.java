package cohort.core.construct.lower;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.CentreCosts;
import cohort.core.construct.Construction;
import cohort.core.improve.sites.FacilitySearch;
import cohort.core.model.Guarantee;
import cohort.core.work.Run;
import java.util.List;

/**
 * Wu, Shi, Guo, Zhang, Huang and Wang, "An approximation algorithm for lower-bounded k-median with
 * constant factor", 2022, for one minimum size. Maximum sizes are ignored.
 *
 * <p>The paper's subroutines are replaced: local search for k-facility location (5 instead of
 * 3.25), and an exact solution of the capacitated instance (1 instead of 2.42). Opening costs keep
 * the factor, because only sites that the first step has paid for are opened afterwards.
 *
 * <p>These subroutines make the factor 337. It lapses if branch and bound runs out of budget.
 */
public final class LowerBoundedReduction {
  /** The first solution's clusters hold at least this share of the minimum: the paper's alpha. */
  static final double COVERAGE = 2.0 / 3;

  /** Theorem 2: the first solution costs at most this many times the optimum. */
  static final double COVERED_FACTOR = FacilitySearch.FACTOR * 5;

  /** Theorems 3 to 6, which lose 2, 3/2 and 4 after the rows are consolidated. */
  public static final double FACTOR = (1 + COVERED_FACTOR) * 2 * 1.5 * 4 + COVERED_FACTOR;

  /** Lemma 1's multiple, 2 alpha / (1 - alpha). */
  static final double CENTRE_COST_MULTIPLE = 4;

  private static final String METHOD = "the reduction of Wu et al. (2022)";

  private LowerBoundedReduction() {}

  public static Construction construct(SiteProblem problem, Run run) {
    Partition covered = cover(problem, run);
    Positions positions = new Positions(problem, covered, run);
    CapacitatedSearch.Result capacitated =
        CapacitatedSearch.solve(new CapacitatedInstance(positions), run);
    Partition result = PlanToClusters.from(positions, capacitated.plan());
    Guarantee guarantee =
        capacitated.optimal()
            ? Construction.ifMetric(problem.space(), FACTOR)
            : new Guarantee.None(
                "the construction's capacitated step was too large to solve exactly");
    return new Construction(result, METHOD, guarantee, 1, List.of());
  }

  /** Section 2: clusters of at least two thirds of their sites' minimums, which may differ. */
  static Partition cover(SiteProblem problem, Run run) {
    return CentreCosts.search(problem, CentreCosts.of(problem, CENTRE_COST_MULTIPLE, run), run)
        .prune()
        .partition();
  }
}
