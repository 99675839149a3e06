package cohort.core.improve.sites;

import cohort.core.assign.Costs;
import cohort.core.assign.chains.ClusterContents;
import cohort.core.assign.chains.EjectionChains;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The open sites and the clusters of a small problem, changed in place, with every distance stored.
 * It may break the limits, which then cost a penalty. The outliers are one more cluster, which
 * keeps their number.
 */
final class SmallSolution {
  /** Recentring and reassigning settle in a few steps. The limit ends a walk among equal costs. */
  private static final int MOST_STEPS = 20;

  private static final int NONE = ClusterContents.NONE;

  private final Sites all;
  private final Run run;

  /** What each row pays at each site, and in each cluster. */
  private final double[][] distances;

  private final double[][] costs;
  private final ClusterContents contents;
  private final EjectionChains chains;

  /** The site of each of the first {@code count} clusters, and {@link #NONE} for the others. */
  private final int[] sites;

  private final boolean[] isOpen;
  private final long[] centredAt;
  private final double[] sums;
  private int count;

  /** The number of the outliers' cluster, which exists only if the start has any. */
  private final int spare;

  private final int outliers;

  /**
   * What an outlier is charged. As their number is fixed, any amount would do; that of the dearest
   * row makes few moves look like gains.
   */
  private final double charge;

  /** There is room for one cluster more than the start has, if the problem allows it. */
  SmallSolution(SiteProblem problem, Partition start, Run run) {
    this.run = run;
    all = problem.sites();
    int rows = problem.rows();
    int room = Math.min(problem.clusters().most(), start.sites().length + 1);
    distances = new double[rows][all.count()];
    spare = room;
    outliers = problem.outliers();
    int columns = outliers > 0 ? room + 1 : room;
    costs = new double[rows][columns];
    int[] loads = new int[rows];
    Costs toSites = problem.costsAt(Indices.upTo(all.count()));
    run.spend(2 * problem.pairs());
    for (int row = 0; row < rows; row++) {
      toSites.ofRow(row, distances[row]);
      loads[row] = (int) problem.assigner().load(row);
    }
    charge =
        IntStream.range(0, rows)
            .filter(row -> start.labels()[row] != Memberships.NONE)
            .mapToDouble(row -> distances[row][start.siteOf(row)])
            .max()
            .orElseThrow();
    for (double[] ofRow : costs) {
      Arrays.fill(ofRow, charge);
      Arrays.fill(ofRow, 0, room, Double.POSITIVE_INFINITY);
    }
    int[][] choices = new int[rows][];
    Arrays.fill(choices, Indices.upTo(columns));
    contents = new ClusterContents(loads, columns, problem.assigner().mix());
    if (columns > room) {
      contents.limit(spare, outliers, outliers);
    }
    chains = new EjectionChains(contents, choices, costs);
    sites = Indices.filled(room, NONE);
    isOpen = new boolean[all.count()];
    centredAt = new long[room];
    sums = new double[all.count()];
    adopt(start);
  }

  int clusters() {
    return count;
  }

  boolean hasRoom() {
    return count < sites.length;
  }

  /** The row's cluster, or for an outlier the nearest one. */
  int clusterNear(int row) {
    return contents.label(row) == spare ? Selection.least(costs[row], count) : contents.label(row);
  }

  double paid(int row) {
    return chains.paid(row);
  }

  Partition partition() {
    int[] labels = new int[costs.length];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = contents.label(row) == spare ? Memberships.NONE : contents.label(row);
    }
    return new Partition(Arrays.copyOf(sites, count), labels);
  }

  /** Goes back to an earlier state, in which nothing was left to gain. */
  void restore(Partition earlier) {
    adopt(earlier);
    chains.markSettled();
    Arrays.setAll(centredAt, chains::changedAt);
  }

  private void adopt(Partition partition) {
    count = partition.sites().length;
    for (int cluster = 0; cluster < sites.length; cluster++) {
      int site = cluster < count ? partition.sites()[cluster] : NONE;
      if (site != sites[cluster]) {
        centre(cluster, site);
      }
    }
    Arrays.fill(isOpen, false);
    for (int site : partition.sites()) {
      isOpen[site] = true;
    }
    for (int row = 0; row < costs.length; row++) {
      int label = partition.labels()[row] == Memberships.NONE ? spare : partition.labels()[row];
      if (contents.label(row) != label) {
        chains.place(row, label);
      }
    }
  }

  /** Gives a cluster another site, or none. Its rows stay. */
  private void centre(int cluster, int site) {
    run.spend(4L * costs.length);
    if (sites[cluster] != NONE) {
      isOpen[sites[cluster]] = false;
    }
    sites[cluster] = site;
    for (int row = 0; row < costs.length; row++) {
      costs[row][cluster] = site == NONE ? Double.POSITIVE_INFINITY : distances[row][site];
    }
    if (site == NONE) {
      contents.limit(cluster, 0, 0);
    } else {
      isOpen[site] = true;
      contents.limit(cluster, all.min(site), all.max(site));
    }
    for (int place = 0; place < contents.size(cluster); place++) {
      chains.place(contents.member(cluster, place), cluster);
    }
  }

  /** The nearest site that is not open, or {@link ClusterContents#NONE} if all are. */
  int closedSiteNear(int row) {
    int best = NONE;
    for (int site = 0; site < isOpen.length; site++) {
      if (!isOpen[site] && (best == NONE || distances[row][site] < distances[row][best])) {
        best = site;
      }
    }
    return best;
  }

  /**
   * Moves a cluster to a closed site, or adds one there if its number is that of the clusters. Its
   * rows go to their nearest centres, and those that the site would serve for less come to it.
   */
  void relocate(int cluster, int site) {
    count = Math.max(count, cluster + 1);
    centre(cluster, site);
    scatter(cluster);
    for (int row = 0; row < costs.length; row++) {
      if (costs[row][cluster] < chains.paid(row)) {
        chains.place(row, cluster);
      }
    }
  }

  /** Closes a cluster, whose rows go to their nearest centres. The last one takes its number. */
  void close(int cluster) {
    centre(cluster, NONE);
    scatter(cluster);
    int last = --count;
    if (cluster != last) {
      int site = sites[last];
      centre(last, NONE);
      centre(cluster, site);
      while (contents.size(last) > 0) {
        chains.place(contents.member(last, 0), cluster);
      }
    }
  }

  private void scatter(int cluster) {
    for (int place = contents.size(cluster) - 1; place >= 0; place--) {
      int row = contents.member(cluster, place);
      chains.place(row, Selection.least(costs[row]));
    }
  }

  /** Reassigns and recentres in turn, until neither lowers the cost with these penalties. */
  void descend(double penalty) {
    boolean moved = true;
    for (int step = 0; step < MOST_STEPS && moved; step++) {
      chains.descend(penalty, run);
      moved = false;
      for (int cluster = 0; cluster < count; cluster++) {
        if (chains.changedAt(cluster) > centredAt[cluster]) {
          moved |= recentre(cluster, penalty);
          centredAt[cluster] = chains.changedAt(cluster);
        }
      }
    }
  }

  private boolean recentre(int cluster, double penalty) {
    run.spend((4L + contents.size(cluster) / 2) * sums.length);
    System.arraycopy(all.openingCosts(), 0, sums, 0, sums.length);
    for (int place = 0; place < contents.size(cluster); place++) {
      double[] ofRow = distances[contents.member(cluster, place)];
      for (int site = 0; site < sums.length; site++) {
        sums[site] += ofRow[site];
      }
    }
    long total = contents.total(cluster);
    int best = sites[cluster];
    double least = sums[best] + penalty * outside(best, total);
    for (int site = 0; site < sums.length; site++) {
      if (sums[site] < least
          && !isOpen[site]
          && sums[site] + penalty * outside(site, total) < least) {
        best = site;
        least = sums[site] + penalty * outside(site, total);
      }
    }
    if (best == sites[cluster]) {
      return false;
    }
    centre(cluster, best);
    return true;
  }

  private long outside(int site, long total) {
    return Math.max(0, Math.max(all.min(site) - total, total - all.max(site)));
  }

  /** Has the next descent look again at the clusters that break a limit. */
  void touchBroken() {
    chains.pressBroken(1);
  }

  long violation() {
    return contents.violation();
  }

  /** What the outliers beyond their number are charged, or less what the missing ones would be. */
  double surcharge() {
    return outliers == 0 ? 0 : charge * (contents.size(spare) - outliers);
  }

  /** Without penalties. Infinite if a cluster is empty, as every centre must serve a row. */
  double cost() {
    double cost = 0;
    for (int cluster = 0; cluster < count; cluster++) {
      if (contents.size(cluster) == 0) {
        return Double.POSITIVE_INFINITY;
      }
      cost += all.openingCost(sites[cluster]);
    }
    for (int row = 0; row < costs.length; row++) {
      cost += contents.label(row) == spare ? 0 : chains.paid(row);
    }
    return cost;
  }
}
