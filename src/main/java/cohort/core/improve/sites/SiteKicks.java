package cohort.core.improve.sites;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Group;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** Random disturbances that take a layout out of reach of the swap that would undo them. */
public final class SiteKicks {
  private SiteKicks() {}

  /** Disturbs the layout and descends again. The result may be worse. */
  public static SiteSolution attempt(RowBlocks rows, SiteSolution from, Run run) {
    return disturb(rows.problem(), from, run)
        .map(start -> SwapSearch.descend(rows, start, run))
        .orElse(from);
  }

  /**
   * The same without swaps, which take a pass over all sites. The centres only follow their rows.
   */
  static SiteSolution quickAttempt(SiteProblem problem, SiteSolution from, Run run) {
    return disturb(problem, from, run)
        .map(start -> Recentring.settle(problem, start, run))
        .orElse(from);
  }

  private static Optional<SiteSolution> disturb(SiteProblem problem, SiteSolution from, Run run) {
    SplittableRandom random = run.random();
    int[] sites = from.sites();
    int kind = random.nextInt(8);
    if (kind == 0 && sites.length > problem.clusters().least()) {
      sites = Indices.pick(sites, Indices.allBut(sites.length, random.nextInt(sites.length)));
    } else if (kind <= 1 && sites.length < problem.mostClusters()) {
      sites = Indices.concat(new int[] {distantSite(problem, from, random)}, sites);
    } else if (kind <= 4) {
      sites = reshuffleNeighbours(problem, from, random);
    } else {
      sites = sites.clone();
      for (int cluster : Draws.distinct(sites.length, random.nextInt(1, 4), random)) {
        sites[cluster] = distantSite(problem, from, random);
      }
    }
    int[] open =
        SiteChoice.near(problem, Arrays.stream(sites).distinct().toArray(), run).orElseThrow();
    return SiteSolution.tryOpen(problem, open, run);
  }

  /** Moves a few neighbouring centres to random places among their own rows. */
  private static int[] reshuffleNeighbours(
      SiteProblem problem, SiteSolution from, SplittableRandom random) {
    int[] sites = from.sites().clone();
    double[] distances = new double[sites.length];
    problem.costsAt(sites).ofRow(random.nextInt(problem.rows()), distances);
    int[] neighbours = Selection.smallest(distances, random.nextInt(2, 7));
    Group[] members = from.assignment().memberships().groups();
    int[] region =
        Arrays.stream(neighbours)
            .flatMap(cluster -> Arrays.stream(members[cluster].rows()))
            .toArray();
    for (int cluster : neighbours) {
      if (region.length > 0) {
        sites[cluster] = problem.closedSiteNear(region[random.nextInt(region.length)], sites);
      }
    }
    return sites;
  }

  /** Usually a site near a badly served row; sometimes any site, for its bounds or opening cost. */
  private static int distantSite(SiteProblem problem, SiteSolution from, SplittableRandom random) {
    return random.nextInt(4) == 0
        ? random.nextInt(problem.sites().count())
        : problem.closedSiteNear(
            Draws.weighted(from.assignment().rowCosts(), random), from.sites());
  }
}
