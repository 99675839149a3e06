package cohort.core.centres;

import cohort.core.model.ClusterCount;
import cohort.core.space.Strata;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A smaller problem of the same shape, on some of the rows and sites. */
public record SiteSample(SiteProblem problem, int[] wholeSites) {
  /** Draws that many rows and about as many sites. The first sites are the given ones. */
  public static SiteSample draw(SiteProblem whole, int size, int[] keptSites, Run run) {
    return of(whole, Strata.draw(whole.space(), whole.rows(), size, run), size, keptSites, run);
  }

  /** The same for chosen rows. */
  public static SiteSample of(SiteProblem whole, int[] rows, int[] keptSites, Run run) {
    return of(whole, rows, rows.length, keptSites, run);
  }

  private static SiteSample of(SiteProblem whole, int[] rows, int size, int[] keptSites, Run run) {
    int[] pointInSample = Indices.filled(whole.space().size(), -1);
    for (int i = 0; i < rows.length; i++) {
      pointInSample[rows[i]] = i;
    }
    Sites all = whole.sites();
    // Sites at sampled rows come first, as they add no points.
    int[] shuffled = Draws.shuffled(all.count(), run.random());
    IntStream preferred =
        IntStream.concat(
            Arrays.stream(shuffled).filter(site -> pointInSample[all.point(site)] >= 0),
            Arrays.stream(shuffled));
    int[] sites =
        IntStream.concat(Arrays.stream(keptSites), preferred)
            .distinct()
            .limit((long) size + keptSites.length)
            .toArray();
    Sites chosen = all.pick(sites);
    int[] points =
        Indices.concat(
            rows,
            Arrays.stream(chosen.points()).filter(point -> pointInSample[point] < 0).toArray());
    for (int i = rows.length; i < points.length; i++) {
      pointInSample[points[i]] = i;
    }
    double share = (double) rows.length / whole.rows();
    Sites scaled =
        new Sites(
            Indices.pick(pointInSample, chosen.points()),
            chosen.bounds().scaled(rows.length, whole.rows()),
            Arrays.stream(chosen.openingCosts()).map(cost -> cost * share).toArray());
    ClusterCount clusters =
        new ClusterCount(
            whole.clusters().least(),
            whole.limitsClusters() ? whole.mostClusters() : whole.clusters().most());
    return new SiteSample(
        new SiteProblem(
            whole.space().subset(points),
            rows.length,
            scaled,
            clusters,
            whole.assigner().onSample(rows, whole.rows())),
        sites);
  }

  /** Sites of the whole problem that can hold its rows, as close as may be to the sample's. */
  public int[] lift(int[] sampleSites, SiteProblem whole, Run run) {
    return SiteChoice.near(whole, Indices.pick(wholeSites, sampleSites), run).orElseThrow();
  }
}
