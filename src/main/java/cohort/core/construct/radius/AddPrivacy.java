package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rösner and Schmidt, "Privacy preserving clustering with constraints", 2018: adds minimum sizes to
 * any black box for one threshold. Rows are moved along a flow; where too few can get there, the
 * part beyond the minimum cut is clustered again with fewer clusters. The radius is at most the
 * black box's stretch + 2 thresholds. If each row stands for a fair subset, {@code spread} is its
 * radius.
 */
final class AddPrivacy {
  private final RowBlocks rows;
  private final BlackBox box;
  private final Seating.Needs needs;
  private final int outliers;
  private final double spread;
  private final Run run;

  AddPrivacy(
      SiteProblem problem,
      BlackBox box,
      Seating.Needs needs,
      int outliers,
      double spread,
      Run run) {
    rows = new RowBlocks(problem);
    this.box = box;
    this.needs = needs;
    this.outliers = outliers;
    this.spread = spread;
    this.run = run;
  }

  /** Each row's site; empty only if the optimum is above the threshold. */
  Optional<int[]> attempt(double threshold) {
    SiteProblem problem = rows.problem();
    BlackBox.Task whole =
        new BlackBox.Task(
            Indices.upTo(problem.rows()), problem.clusters().most(), outliers, new int[0]);
    if (Indices.sum(needs.seats()) == 0 && outliers == 0) {
      return box.solve(whole, threshold);
    }
    // Each reclustering leaves fewer clusters, or as many and fewer outliers, so the loop ends.
    for (Optional<int[]> current = box.solve(whole, threshold); current.isPresent(); ) {
      Seating seating =
          new Seating(
              rows, current.get(), needs, (box.stretch() + 2) * threshold + 2 * spread, run);
      if (seating.isFilled()) {
        return Optional.of(seating.reassigned());
      }
      int[] before = current.get();
      current =
          seating.unreachable().stream()
              .flatMap(sites -> recluster(before, sites, threshold).stream())
              .findFirst();
    }
    // Lemma 6 overlooks outliers that the optimum puts in a kept cluster, so that failure is no
    // proof.
    return outliers > 0
        ? new GreedyDisks(rows, true, run).solve(whole, threshold)
        : Optional.empty();
  }

  /** With as many clusters and one outlier fewer, or else with one cluster fewer. */
  private Optional<int[]> recluster(int[] siteOfRow, int[] sites, double threshold) {

    int[] part =
        IntStream.range(0, siteOfRow.length)
            .filter(
                row ->
                    siteOfRow[row] == Memberships.NONE || Indices.find(sites, siteOfRow[row]) >= 0)
            .toArray();
    int[] kept =
        Arrays.stream(siteOfRow)
            .distinct()
            .filter(site -> site != Memberships.NONE && Indices.find(sites, site) < 0)
            .toArray();
    int left = (int) Arrays.stream(siteOfRow).filter(site -> site == Memberships.NONE).count();
    Optional<int[]> fewerOutliers =
        left > 0
            ? box.solve(new BlackBox.Task(part, sites.length, left - 1, kept), threshold)
            : Optional.empty();
    return fewerOutliers
        .or(() -> box.solve(new BlackBox.Task(part, sites.length - 1, outliers, kept), threshold))
        .map(
            found -> {
              int[] result = siteOfRow.clone();
              IntStream.range(0, part.length).forEach(i -> result[part[i]] = found[i]);
              return result;
            });
  }
}
