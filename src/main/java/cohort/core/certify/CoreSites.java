package cohort.core.certify;

import cohort.core.centres.SiteProblem;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the sites that the bound's steps look at. The most promising ones tend to crowd in one
 * place, so each cluster of the start sends its own best as well.
 */
final class CoreSites {
  private final int[] region;
  private final int regions;
  private final int size;

  CoreSites(SiteProblem problem, int[] open) {
    int[] points = problem.sites().points();
    regions = open.length;
    size = Math.max(Math.min(points.length / 8, 500), 100 + 4 * regions);
    region = new int[points.length];
    Arrays.setAll(
        region,
        site ->
            Selection.least(
                Arrays.stream(open)
                    .mapToDouble(centre -> problem.space().distance(points[site], points[centre]))
                    .toArray()));
  }

  /** The leaders of a ranking of all sites, and as many of the last core as there is room for. */
  int[] next(int[] ranking, int[] last) {
    int[] sent = new int[regions];
    IntStream.Builder core = IntStream.builder();
    for (int rank = 0; rank < ranking.length; rank++) {
      if (sent[region[ranking[rank]]]++ < 3 * size / (4 * regions) || rank < size / 2) {
        core.add(ranking[rank]);
      }
    }
    return IntStream.concat(core.build(), Arrays.stream(last))
        .distinct()
        .limit(2L * size)
        .toArray();
  }
}
