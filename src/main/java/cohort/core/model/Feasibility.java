package cohort.core.model;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;

/** Refuses a request that no clustering can meet, with the arithmetic and the way out. */
public final class Feasibility {
  private Feasibility() {}

  public static void check(MeansProblem problem) {
    Bounds bounds = problem.bounds();
    ClusterCount clusters = problem.clusters();
    if (bounds.isUniform() && clusters.least() < clusters.most()) {
      checkUniform(problem.rows(), clusters.most(), bounds.min()[0], bounds.max()[0]);
    } else {
      checkEveryCluster(problem.rows(), problem.rows(), bounds);
    }
    checkMemory(problem.mostClusters());
  }

  public static void check(SiteProblem problem, Run run) {
    run.workers().checkStop();
    Bounds bounds = problem.sites().bounds();
    int sites = problem.sites().count();
    if (sites < problem.clusters().least()) {
      throw new Refusal(
          "-equal-sizes needs %s sites, but there are %s; lower -N or add sites.",
          problem.clusters().least(), sites);
    }
    // Without a limit, the opening costs decide, and the engine checks each number it meets.
    if (problem.limitsClusters()) {
      checkMemory(problem.mostClusters());
    }
    boolean outliersMatter =
        problem.rule().leastPlaced(problem.rows()) < problem.rows()
            && bounds.smallestMax() < problem.rows()
            && bounds.min()[0] <= bounds.max()[0];
    if (!bounds.isUniform() || outliersMatter) {
      checkPerSite(problem, run);
      return;
    }
    long room = Indices.sum(bounds.max());
    if (room < problem.rows() && sites <= problem.clusters().most()) {
      throw new Refusal(
          "The %s sites hold at most %s x %s = %s of %s rows; raise -max-size to %s or add sites.",
          sites, sites, bounds.max()[0], room, problem.rows(), ceilDiv(problem.rows(), sites));
    }
    checkUniform(
        problem.rows(),
        Math.min(sites, problem.clusters().most()),
        bounds.min()[0],
        bounds.max()[0]);
  }

  /** Refuses before allocating: the assignment engine keeps 16 bytes for each pair of clusters. */
  public static void checkMemory(int clusters) {
    checkHeap(16L * clusters * clusters, clusters);
  }

  /**
   * The same for a table with a number for each row and cluster, of which a few may be held at
   * once.
   */
  public static void checkTable(int rows, int clusters) {
    checkHeap(16L * rows * clusters, clusters);
  }

  private static void checkHeap(long needed, int clusters) {
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap / 2) {
      throw new Refusal(
          "%s clusters need a heap of about %s MB, and Java has %s MB; ask for fewer clusters, or"
              + " raise -Xmx (in JAVA_OPTS for the launcher).",
          clusters, needed >> 19, heap >> 20);
    }
  }

  /** For up to that many clusters with the same bounds. */
  public static void checkUniform(int rows, int most, int min, int max) {
    if (min > rows) {
      throw new Refusal(
          "-min-size %s is more than the %s training rows; lower -min-size to %s or less.",
          min, rows, rows);
    }
    if (min > max) {
      throw new Refusal(
          "-min-size %s is above -max-size %s; lower the first or raise the second.", min, max);
    }
    int needed = ceilDiv(rows, max);
    if (needed > most) {
      throw new Refusal(
          "%s clusters of at most %s rows hold %s of %s rows (%s x %s < %s); raise -max-size to %s"
              + " or -N to %s.",
          most, max, (long) most * max, rows, most, max, rows, ceilDiv(rows, most), needed);
    }
    if ((long) needed * min > rows) {
      throw new Refusal(
          "%s rows cannot be split into clusters of %s to %s rows: %s x %s < %s < %s x %s; lower"
              + " -min-size to %s or raise -max-size to %s.",
          rows,
          min,
          max,
          needed - 1,
          max,
          rows,
          needed,
          min,
          rows / needed,
          ceilDiv(rows, needed - 1));
    }
  }

  /** For clusters that are all in use, and must take at least {@code placed} of the rows. */
  public static void checkEveryCluster(int rows, long placed, Bounds bounds) {
    for (int cluster = 0; cluster < bounds.count(); cluster++) {
      if (bounds.min()[cluster] > Math.min(rows, bounds.max()[cluster])) {
        throw new Refusal(
            "Cluster %s must hold at least %s rows but can hold at most %s; lower -min-size or"
                + " raise -max-size.",
            cluster, bounds.min()[cluster], Math.min(rows, bounds.max()[cluster]));
      }
    }
    if (Indices.sum(bounds.min()) > rows) {
      throw new Refusal(
          "The minimum sizes add up to %s, more than the %s training rows; lower -min-size.",
          Indices.sum(bounds.min()), rows);
    }
    if (Indices.sum(bounds.max()) < placed) {
      throw new Refusal(
          "The maximum sizes add up to %s, fewer than the %s training rows; raise -max-size.",
          Indices.sum(bounds.max()), placed);
    }
  }

  private static void checkPerSite(SiteProblem problem, Run run) {
    Sites sites = problem.sites();
    int most = Math.min(sites.count(), problem.clusters().most());
    int[] roomiest = Arrays.copyOf(Indices.sortedBy(sites.count(), site -> -sites.max(site)), most);
    long room = Indices.sum(sites.bounds().pick(roomiest).max());
    if (room < problem.rule().leastPlaced(problem.rows())) {
      throw new Refusal(
          "The %s largest sites that can open hold at most %s of %s rows; raise the sites' maximum"
              + " sizes or %s",
          most, room, problem.rows(), most < sites.count() ? "-N." : "add sites.");
    }
    if (SiteChoice.near(problem, roomiest, run).isEmpty()) {
      throw new Refusal(
          "No set of at most %s sites can hold exactly %s rows: every set with room for them has"
              + " minimum sizes that add up to more; lower the sites' minimum sizes or raise their"
              + " maximum sizes.",
          most, problem.rows());
    }
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend - 1) / divisor + 1;
  }
}
