package cohort.core.solve;

import cohort.core.assign.Assignment;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.list.CandidateList;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Origin;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Opens further sites where rows pay for their nearest centres, and fewer than were asked for serve
 * any. Ties always fall to the same centre, so a site that is just as near can take a row over.
 */
final class TiedSites {
  private final SiteProblem problem;
  private final int[] open;

  private final Run run;

  /** Every row's shares, by row and then by rank. */
  private final List<Memberships.Share> shares = new ArrayList<>();

  /** Where each row's shares begin, and after the last row their number. */
  private final int[] firstShare;

  private final int[] served;

  private TiedSites(SiteProblem problem, int[] open, Assignment nearest, Run run) {
    this.problem = problem;
    this.open = open;
    this.run = run;

    firstShare = new int[problem.rows() + 1];
    served = new int[open.length];
    nearest
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              shares.add(new Memberships.Share(row, cluster, amount));
              firstShare[row + 1] = shares.size();
              served[cluster]++;
            });
  }

  /**
   * The solution with as many further sites as it lacks and ties allow, the cheapest first. If
   * those are too few, it tries other sets of sites.
   */
  static Solution opened(SiteProblem problem, Solution found, Run run) {
    Solution best = found;
    int least = problem.clusters().least();
    if (best.clusters() >= least) {
      return best;
    }
    SiteProblem anyCount = problem.withClusters(new ClusterCount(1, least));
    double[] rents = problem.sites().openingCosts();
    for (int site : Indices.sortedBy(rents.length, each -> rents[each])) {
      if (best.clusters() < least && Indices.find(best.sites(), site) < 0) {
        best = serving(anyCount, Indices.concat(best.sites(), site), found, run).orElse(best);
      }
    }
    return withProofs(
        best.clusters() < least ? amongAllSets(problem, found, run).orElse(best) : best, found);
  }

  /** The best sites may leave no row for any other, where worse ones would share the rows. */
  private static Optional<Solution> amongAllSets(SiteProblem problem, Solution found, Run run) {
    double steps = CandidateList.subsets(problem) * problem.rows() * problem.mostClusters();
    if (steps > GeneralBudgets.STEPS_TO_SETTLE_TIES) {
      return Optional.empty();
    }
    Optional<Solution> best = Optional.empty();
    for (Iterator<int[]> sets = CandidateList.all(problem); sets.hasNext(); ) {
      Optional<Solution> next = serving(problem, sets.next(), found, run);
      if (next.isPresent() && (best.isEmpty() || next.get().cost() < best.get().cost())) {
        best = next;
      }
    }
    return best;
  }

  /** Empty unless each of these sites can serve a row. */
  private static Optional<Solution> serving(
      SiteProblem problem, int[] open, Solution found, Run run) {
    Assignment nearest = SiteSolution.open(problem, open, run).assignment();
    return new TiedSites(problem, open, nearest, run)
        .servedByAll()
        .map(spread -> problem.solution(open, spread, nearest.cost(), found.origin()));
  }

  /** What was proved of the fewer sites does not cover a dearer set. */
  private static Solution withProofs(Solution opened, Solution found) {
    Origin origin = found.origin();
    boolean dearer = opened.cost() > found.cost() * (1 + Solution.ROUNDING);
    return opened
        .withOrigin(
            dearer
                ? new Origin(
                    origin.method(),
                    opened.cost(),
                    new Guarantee.None("other sites had to be opened, so that each serves a row"),
                    origin.remarks())
                : origin)
        .withLowerBound(
            dearer ? Double.NaN : found.lowerBound(),
            dearer ? Proof.NONE : found.bound().proof(),
            List.of());
  }

  /** Empty unless the ties can be settled so that every centre serves a row. */
  private Optional<Memberships> servedByAll() {
    for (int cluster = 0; cluster < open.length; cluster++) {
      if (served[cluster] == 0 && !takeOver(cluster, new BitSet())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Memberships.ofShares(
            open.length,
            problem.rows(),
            row -> shares.subList(firstShare[row], firstShare[row + 1])));
  }

  /** An augmenting path: takes a tied share from a centre that has, or can get, another. */
  private boolean takeOver(int cluster, BitSet visited) {
    visited.set(cluster);
    run.workers().checkStop();
    for (int place = 0; place < shares.size(); place++) {
      int from = shares.get(place).cluster();
      if (!visited.get(from)
          && canTake(cluster, shares.get(place))
          && (served[from] > 1 || takeOver(from, visited))) {
        Memberships.Share share = shares.get(place);
        shares.set(place, new Memberships.Share(share.row(), cluster, share.amount()));
        served[from]--;
        served[cluster]++;
        return true;
      }
    }
    return false;
  }

  private boolean canTake(int cluster, Memberships.Share share) {
    int row = share.row();
    return problem.distance(row, open[cluster]) == problem.distance(row, open[share.cluster()])
        && shares.subList(firstShare[row], firstShare[row + 1]).stream()
            .noneMatch(other -> other.cluster() == cluster);
  }
}
