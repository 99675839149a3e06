package cohort.core.improve.sites;

import cohort.core.assign.Costs;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Group;
import cohort.core.space.PointSet;
import cohort.core.work.Blocks;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds a good site for a group of rows in time linear in the group. All candidates are rated on a
 * few rows, the better quarter on four times as many, and so on; the last ones on all rows.
 */
public final class Medoid {
  private static final int FIRST_ROWS = 24;
  private static final int FINALISTS = 8;

  private Medoid() {}

  /** A candidate that serves the rows for less than the present site, or else the present site. */
  public static int of(
      SiteProblem problem, Group members, int present, int[] candidates, long seed, Run run) {
    Sites sites = problem.sites();
    Group shuffled =
        members.pick(Draws.shuffled(members.rows().length, new SplittableRandom(seed)));
    int[] rows = shuffled.rows();
    double size =
        members.weigh(
            Arrays.stream(members.rows()).mapToDouble(problem.assigner()::load).toArray());
    int[] left =
        Arrays.stream(candidates)
            .filter(site -> sites.min(site) < size + 0.5 && size - 0.5 < sites.max(site))
            .toArray();
    double[] totals = new double[left.length];
    int rated = 0;
    while (left.length > FINALISTS) {
      int next = (int) Math.min(rows.length, Math.max(FIRST_ROWS, 4L * rated));
      addDistances(problem, shuffled.pick(Indices.range(rated, next)), left, totals, run);
      rated = next;
      double[] scores = totals.clone();
      for (int i = 0; i < scores.length; i++) {
        scores[i] += sites.openingCost(left[i]) * rated / Math.max(1, rows.length);
      }
      int[] kept =
          Selection.smallest(
              scores, rated == rows.length ? 1 : Math.max(FINALISTS, left.length / 4));
      left = Indices.pick(left, kept);
      totals = Indices.pick(totals, kept);
    }
    return cheapest(problem, members, Indices.concat(new int[] {present}, left), run);
  }

  private static void addDistances(
      SiteProblem problem, Group group, int[] sites, double[] totals, Run run) {
    for (int block = 0; block < Blocks.count(sites.length); block++) {
      int[] places = Blocks.rows(block, sites.length);
      Costs costs = problem.costsAt(Indices.pick(sites, places));
      double[] distances = new double[places.length];
      double[] sums = new double[places.length];
      for (int member = 0; member < group.rows().length; member++) {
        run.workers().checkStop();
        costs.ofRow(group.rows()[member], distances);
        double amount = group.amounts()[member];
        for (int i = 0; i < sums.length; i++) {
          sums[i] += amount * distances[i];
        }
      }
      for (int i = 0; i < sums.length; i++) {
        totals[places[i]] += sums[i];
      }
    }
    run.spend((long) group.rows().length * sites.length);
  }

  /** The first of the sites that serve the rows for least, opening cost included. */
  public static int cheapest(SiteProblem problem, Group members, int[] sites, Run run) {
    PointSet rows = problem.space().gather(members.rows());
    double[] distances = new double[members.rows().length];
    double[] totals = new double[sites.length];
    for (int i = 0; i < sites.length; i++) {
      run.spend(distances.length + 16L);
      rows.distancesTo(problem.sites().point(sites[i]), distances);
      totals[i] = problem.sites().openingCost(sites[i]) + members.weigh(distances);
    }
    return sites[Selection.least(totals)];
  }
}
