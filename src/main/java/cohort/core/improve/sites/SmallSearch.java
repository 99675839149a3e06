package cohort.core.improve.sites;

import cohort.core.assign.chains.ClusterContents;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.work.Run;
import java.util.SplittableRandom;

/**
 * Searches a problem of a dozen small clusters. Each attempt moves a centre or two, and descends
 * under a penalty that rises until the limits hold. A result that is a little worse is sometimes
 * kept, as in annealing, but the best one is returned.
 *
 * <p>An attempt touches only the clusters near the change, and so takes microseconds where one with
 * exact assignments takes milliseconds. Memory is rows times sites. Rows move one at a time, which
 * is too slow for large clusters.
 */
final class SmallSearch {
  /** The first temperature, as a share of a cluster's mean cost. It falls to 0 with the budget. */
  private static final double HEAT = 0.05;

  /** The range of an attempt's first penalty for a row's mean load, in mean costs of a row. */
  private static final double LEAST_PENALTY = 0.5;

  private static final double MOST_PENALTY = 3;
  private static final double PENALTY_GROWTH = 3;
  private static final int MOST_RISES = 6;

  /** One attempt in this many opens or closes a cluster, if their number may change. */
  private static final int ONE_IN_TO_RECOUNT = 8;

  private final SiteProblem problem;
  private final SmallSolution layout;
  private final SplittableRandom random;

  /** What the rows pay at the start for each unit of load. */
  private final double unitCost;

  private SmallSearch(SiteProblem problem, Partition start, Run run) {
    this.problem = problem;
    random = run.random();
    layout = new SmallSolution(problem, start, run);
    unitCost = layout.cost() / Math.max(1, problem.assigner().mostPlaced(problem.rows()));
  }

  /** The best clustering found within the budget. The start must keep the limits. */
  static Partition improve(SiteProblem problem, Partition start, Run run) {
    return new SmallSearch(problem, start, run).anneal(start, run);
  }

  private Partition anneal(Partition start, Run run) {
    Partition best = start;
    Partition current = start;
    double least = layout.cost();
    double cost = least;
    double serving = cost - problem.sites().openingCost(start.sites());
    double cooling = HEAT * Math.max(0, serving) / layout.clusters() / (1 + run.remaining());
    while (!run.exhausted() && least > 0) {
      run.spend(20L * problem.rows());
      double ceiling = cost - cooling * run.remaining() * StrictMath.log(1 - random.nextDouble());
      if (settleBelow(ceiling)) {
        current = layout.partition();
        cost = layout.cost();
        if (cost <= least) {
          best = current;
          least = cost;
        }
      } else {
        layout.restore(current);
      }
      kick();
    }
    return best;
  }

  /** Whether a descent ends within the limits and under the ceiling. */
  private boolean settleBelow(double ceiling) {
    double penalty = unitCost * random.nextDouble(LEAST_PENALTY, MOST_PENALTY);
    for (int rise = 0; rise <= MOST_RISES; rise++) {
      layout.descend(penalty);
      long violation = layout.violation();
      // A higher penalty is not expected to lower the sum of the cost and the penalties.
      if (layout.cost() + layout.surcharge() + penalty * violation > ceiling) {
        return false;
      }
      if (violation == 0) {
        return true;
      }
      penalty *= PENALTY_GROWTH;
      layout.touchBroken();
    }
    return false;
  }

  private void kick() {
    int clusters = layout.clusters();
    int row = dearRow();
    if (random.nextInt(ONE_IN_TO_RECOUNT) == 0) {
      if (layout.hasRoom() && random.nextBoolean()) {
        relocate(clusters, row);
        return;
      }
      if (clusters > problem.clusters().least()) {
        layout.close(random.nextInt(clusters));
        return;
      }
    }
    // A centre either jumps from anywhere, or shifts within its own cluster.
    relocate(random.nextBoolean() ? random.nextInt(clusters) : layout.clusterNear(row), row);
    if (random.nextInt(3) == 0) {
      int other = dearRow();
      relocate(layout.clusterNear(other), other);
    }
  }

  /** The dearer of two random rows. */
  private int dearRow() {
    int one = random.nextInt(problem.rows());
    int other = random.nextInt(problem.rows());
    return layout.paid(one) >= layout.paid(other) ? one : other;
  }

  /** Moves the cluster to the closed site that is nearest to the row, if any is closed. */
  private void relocate(int cluster, int row) {
    int site = layout.closedSiteNear(row);
    if (site != ClusterContents.NONE) {
      layout.relocate(cluster, site);
    }
  }
}
