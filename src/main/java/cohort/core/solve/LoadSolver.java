package cohort.core.solve;

import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.Seeding;
import cohort.core.improve.means.Means;
import cohort.core.improve.sites.BalancedSeeding;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Solves sums under bounds on loads, which no published construction here covers. */
public final class LoadSolver {

  private static final Guarantee NO_FACTOR =
      new Guarantee.None("bounds on loads are met by a heuristic");

  private LoadSolver() {}

  /**
   * Empty if no packing is found. With fewer clusters there may be one, so those are tried in turn.
   */
  public static Optional<Solution> solve(SiteProblem asked, Effort effort, Run run) {
    SiteProblem problem = asked.cached(run.workers());
    int tries =
        problem.sites().bounds().isUniform() ? 1 : ConstructionBudgets.TRIES_WITH_OWN_BOUNDS;
    int least = problem.clusters().least();
    for (int most = problem.mostClusters(); most >= least; most = fewer(most)) {
      SiteProblem limited = problem.withClusters(new ClusterCount(least, most));
      if (SiteChoice.any(limited, run).isEmpty()) {
        break;
      }
      for (int attempt = 0; attempt < tries; attempt++) {
        // Seeding stops early where opening is dear, and that may leave too little room to pack.
        Optional<SiteSolution> start =
            Stream.of(limited, limited.withOpeningCosts(new double[limited.sites().count()]))
                .flatMap(seeded -> SiteSolution.tryOpen(problem, seed(seeded, run), run).stream())
                .findFirst()
                .or(() -> atRoomiestSites(limited, run));
        if (start.isPresent()) {
          SiteSolution best =
              effort == Effort.NONE
                  ? start.get()
                  : SiteEngine.improve(problem, List.of(start.get()), effort, run);
          return Optional.of(
              best.solution(
                  problem, new Origin(Seeding.METHOD, start.get().cost(), NO_FACTOR, List.of())));
        }
      }
    }
    return Optional.empty();
  }

  /** Empty if no packing is found. */
  public static Optional<Solution> solve(MeansProblem asked, Effort effort, Run run) {
    for (int most = asked.mostClusters(); asked.admits(most); most = fewer(most)) {
      MeansProblem problem = asked.withClusters(new ClusterCount(asked.clusters().least(), most));
      Optional<Means> start = MeansStarts.trySeed(problem, true, run);
      if (start.isPresent()) {
        Means best =
            effort == Effort.NONE
                ? start.get()
                : MeansEngine.improve(problem, List.of(start.get()), effort, run);
        return Optional.of(
            MeansSolver.finish(
                problem,
                best,
                new Origin(Seeding.METHOD, start.get().cost(), NO_FACTOR, List.of()),
                run));
      }
    }
    return Optional.empty();
  }

  private static int[] seed(SiteProblem problem, Run run) {
    return BalancedSeeding.spread(problem, Seeding.sites(problem, run), run);
  }

  private static int fewer(int clusters) {
    return clusters - Math.max(1, clusters / 16);
  }

  /** Seeds may fall near sites that are too small for the rows, which the largest never are. */
  private static Optional<SiteSolution> atRoomiestSites(SiteProblem problem, Run run) {
    int[] order = Indices.sortedBy(problem.sites().count(), site -> -problem.sites().max(site));
    return SiteChoice.near(problem, Arrays.copyOf(order, problem.mostClusters()), run)
        .flatMap(sites -> SiteSolution.tryOpen(problem, sites, run));
  }
}
