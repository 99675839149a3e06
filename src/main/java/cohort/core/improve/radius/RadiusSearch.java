package cohort.core.improve.radius;

import cohort.core.assign.Hint;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteKicks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.Memberships;
import cohort.core.space.MappedSpace;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;

/**
 * Lowers the radius by setting a target below it and charging only the rows beyond the target. That
 * is a sum, so the search for sums applies, and its moves go after the farthest rows. When nothing
 * is left to pay, the target is met and a lower one is set.
 */
public final class RadiusSearch {
  private static final double FIRST_CUT = 0.12;
  private static final int MOST_RECENTRINGS = 4;

  private RadiusSearch() {}

  /** For a problem that is small enough for its distances to be stored. */
  public static RadiusSolution improve(
      SiteProblem problem, RadiusSolution start, double lowerBound, int patience, Run run) {
    FixedCentres fixed = new FixedCentres(problem, run);
    RadiusSolution best = recentre(problem, start, run);
    // Each round lowers the radius or shrinks the cut, and also spends from a finite budget.
    for (double cut = FIRST_CUT;
        best.radius() > lowerBound && !run.exhausted() && !run.isLate(); ) {
      double target = Math.max(lowerBound, Math.nextDown(best.radius() * (1 - cut)));
      SiteSolution found =
          approach(
              problem,
              best,
              target,
              cut == 0 ? patience : patience / 8,
              run.branch(run.remaining() / (cut == 0 ? 1 : 4))
                  .withTimeShare(0.5)
                  .withoutProgress());
      Optional<RadiusSolution> better =
          fixed.smallestRadius(
              found.sites(), found.assignment().memberships().totals(), best.radius());
      if (cut == 0 && better.isEmpty()) {
        break;
      }
      best = better.orElse(best);
      run.found(problem.rows(), best.radius());
      cut = best.radius() <= target ? cut : cut > 0.02 ? cut / 3 : 0;
    }
    return best;
  }

  private static SiteSolution approach(
      SiteProblem problem, RadiusSolution from, double target, int patience, Run run) {
    double scale = from.radius();
    run.spend(4 * problem.pairs());
    SiteProblem charged =
        problem
            .withSpace(
                new MappedSpace(
                    problem.space(),
                    distance -> distance <= target ? 0 : 0.1 + (distance - target) / scale))
            .cached(run.workers());
    RowBlocks rows = new RowBlocks(charged);
    Hint hint =
        new Hint(
            new double[from.sites().length],
            Arrays.stream(from.sizes()).asDoubleStream().toArray());
    SiteSolution start =
        SwapSearch.descend(
            rows,
            SiteSolution.openBelow(charged, from.sites(), hint, Double.POSITIVE_INFINITY, run)
                .orElseThrow(),
            run);
    return IteratedSearch.improve(
        start, patience, run, (layout, branch) -> SiteKicks.attempt(rows, layout, branch));
  }

  /**
   * Alternates between the best centre for each cluster and the smallest radius for the centres.
   */
  public static RadiusSolution recentre(SiteProblem problem, RadiusSolution start, Run run) {
    FixedCentres fixed = new FixedCentres(problem, run);
    RadiusSolution best = start;
    for (int round = 0; round < MOST_RECENTRINGS && !run.isLate(); round++) {
      Memberships clusters = fixed.clustersToRecentre(best);
      Optional<RadiusSolution> better =
          fixed.smallestRadius(
              Minimax.recentre(problem, best.sites(), clusters, run),
              clusters.totals(),
              best.radius());
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
    }
    run.found(problem.rows(), best.radius());
    return best;
  }
}
