package cohort.core.improve.sites;

import cohort.core.assign.Costs;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Group;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Alternates between moving each centre to the best site for its rows, and assigning again. */
public final class Recentring {
  private static final int MOST_STEPS = 30;

  /** Swaps finish the job, so a step that gains less than this share is the last. */
  private static final double SMALL_GAIN = 1e-4;

  private Recentring() {}

  public static SiteSolution settle(SiteProblem problem, SiteSolution start, Run run) {
    return settle(problem, start, () -> false, run);
  }

  /** The same, but no step begins once the budget is spent. */
  public static SiteSolution withinBudget(SiteProblem problem, SiteSolution start, Run run) {
    return settle(problem, start, run::exhausted, run);
  }

  private static SiteSolution settle(
      SiteProblem problem, SiteSolution start, BooleanSupplier enough, Run run) {
    SiteSolution current = start;
    for (int step = 0; step < MOST_STEPS && !enough.getAsBoolean(); step++) {
      int[] sites = bestSites(problem, current, run);
      Optional<SiteSolution> moved =
          Arrays.equals(sites, current.sites())
              ? Optional.empty()
              : SiteSolution.openBelow(problem, sites, current.hint(), current.toBeat(), run);
      if (moved.isEmpty()) {
        break;
      }
      double before = current.cost();
      current = moved.get();
      if (current.cost() > before * (1 - SMALL_GAIN)) {
        break;
      }
    }
    return current;
  }

  private static int[] bestSites(SiteProblem problem, SiteSolution layout, Run run) {
    int[] open = layout.sites();
    Group[] members = layout.assignment().memberships().groups();
    int[][] candidates = Indices.groups(homes(problem, layout, run), open.length + 1);
    long seed = run.random().nextLong();
    int[] best = new int[open.length];
    run.workers()
        .forEach(
            open.length,
            32L * problem.rows(),
            cluster ->
                best[cluster] =
                    Medoid.of(
                        problem,
                        members[cluster],
                        open[cluster],
                        candidates[cluster],
                        seed + cluster,
                        run));
    return best;
  }

  /** The one cluster that may move to each site. Open sites get a number past the last cluster. */
  private static int[] homes(SiteProblem problem, SiteSolution layout, Run run) {
    int[] open = layout.sites();
    Costs toOpen = problem.costsAt(open);
    double[] distances = new double[open.length];
    int[] homes = new int[problem.sites().count()];
    for (int site = 0; site < homes.length; site++) {
      int point = problem.sites().point(site);
      if (point < problem.rows() && layout.assignment().labels()[point] != Memberships.NONE) {
        homes[site] = layout.assignment().labels()[point];
      } else {
        run.spend(open.length);
        toOpen.ofRow(point, distances);
        homes[site] = Selection.least(distances);
      }
    }
    for (int site : open) {
      homes[site] = open.length;
    }
    return homes;
  }
}
