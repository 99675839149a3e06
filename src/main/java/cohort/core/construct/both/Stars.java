package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each upper-bounded cluster attached to the nearest lower-bounded one, which is its star's centre.
 */
record Stars(List<Star> all, int[] centreOfUpper) {
  /**
   * A lower-bounded cluster, and the upper-bounded ones around it from the farthest to the nearest.
   */
  record Star(int centre, int[] members) {}

  static Stars around(SiteProblem problem, Partition lowerBounded, Partition upperBounded) {
    int[] centres =
        Arrays.stream(upperBounded.sites())
            .map(site -> problem.nearestAmong(site, lowerBounded.sites()))
            .toArray();
    int[][] groups = Indices.groups(centres, lowerBounded.sites().length);
    List<Star> all = new ArrayList<>();
    for (int centre = 0; centre < groups.length; centre++) {
      int hub = lowerBounded.sites()[centre];
      int[] sites = Indices.pick(upperBounded.sites(), groups[centre]);
      // A site that is in both solutions comes last in its own star, so that it opens only once.
      int[] order =
          Indices.sortedBy(
              sites.length,
              member -> sites[member] == hub ? 1 : -problem.apart(sites[member], hub));
      all.add(new Star(centre, Indices.pick(groups[centre], order)));
    }
    return new Stars(all, centres);
  }
}
