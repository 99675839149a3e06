package cohort.core.improve.radius;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Group;
import cohort.core.model.Memberships;
import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the site whose farthest row is nearest. Only a few rows ever decide, so few are looked at.
 */
public final class Minimax {
  private static final int MOST_RECENTRINGS = 4;

  private Minimax() {}

  /** The first of the best candidates. */
  public static int among(SiteProblem problem, int[] rows, int[] candidates, Run run) {
    Costs toCandidates = problem.costsAt(candidates);
    PointSet members = problem.space().gather(rows);
    double[] atLeast = new double[candidates.length];
    double[] toRows = new double[rows.length];
    double[] fromRow = new double[candidates.length];
    // Each round makes one candidate's bound exact, and an exact one at the front ends the loop.
    while (true) {
      run.spend(2L * (rows.length + candidates.length));
      int best = Selection.least(atLeast);
      members.distancesTo(problem.sites().point(candidates[best]), toRows);
      int farthest = Selection.greatest(toRows);
      if (rows.length == 0 || toRows[farthest] <= atLeast[best]) {
        return candidates[best];
      }
      toCandidates.ofRow(rows[farthest], fromRow);
      Arrays.setAll(atLeast, i -> Math.max(atLeast[i], i == best ? toRows[farthest] : fromRow[i]));
    }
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
              recentre(problem, best.sites(), clusters, run), clusters.totals(), best.radius());
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
    }
    run.found(problem.rows(), best.radius());
    return best;
  }

  /** Moves each centre in turn to the best site for its rows that no other cluster has. */
  private static int[] recentre(SiteProblem problem, int[] open, Memberships clusters, Run run) {
    int[] sites = open.clone();
    Group[] groups = clusters.groups();
    Sites all = problem.sites();
    boolean[] taken = new boolean[all.count()];
    Arrays.stream(open).forEach(site -> taken[site] = true);
    int[][] candidates = candidates(problem, open, run);
    for (int cluster = 0; cluster < sites.length; cluster++) {
      int size = groups[cluster].rows().length;
      int[] free =
          Arrays.stream(candidates[cluster])
              .filter(site -> !taken[site] && all.min(site) <= size && size <= all.max(site))
              .toArray();
      taken[sites[cluster]] = false;
      sites[cluster] =
          among(
              problem,
              groups[cluster].rows(),
              Indices.concat(new int[] {sites[cluster]}, free),
              run);
      taken[sites[cluster]] = true;
    }
    return sites;
  }

  /**
   * Each cluster may move to any site, but on a large table only to those nearest to its centre.
   */
  private static int[][] candidates(SiteProblem problem, int[] open, Run run) {
    Sites all = problem.sites();
    if (!FixedCentres.isLarge(problem)) {
      int[][] everywhere = new int[open.length][];
      Arrays.fill(everywhere, Indices.upTo(all.count()));
      return everywhere;
    }
    Costs toOpen =
        Costs.toPoints(problem.space(), problem.space().size(), Indices.pick(all.points(), open));
    int[] homeOfPoint = Assignment.nearest(toOpen, run).labels();
    return Indices.groups(Indices.pick(homeOfPoint, all.points()), open.length);
  }
}
