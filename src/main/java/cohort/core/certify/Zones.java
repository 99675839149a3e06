package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Nested sets of sites, in which the bound can count centres. Each cluster of a solution gives one
 * zone, of the sites nearest to its centre. Then the two nearest zones are joined, again and again,
 * until one holds all sites.
 *
 * @param ofSite the smallest zone of each site. These zones have the first numbers.
 * @param joins for each further zone, in order, the two that it consists of
 */
record Zones(int[] ofSite, int smallest, List<Join> joins) {
  /** Two zones, and the distance between their nearest centres. */
  record Join(int first, int second, double distance) {}

  /** The smallest zones alone. */
  static Zones around(Candidates sites, int[] open, Run run) {
    int[] ofSite = new int[sites.count()];
    double[] distances = new double[open.length];
    for (int site : Indices.upTo(ofSite.length)) {
      run.spend(4L * open.length);
      Arrays.setAll(distances, i -> sites.apart().between(site, open[i]));
      ofSite[site] = Selection.least(distances);
    }
    return new Zones(ofSite, open.length, List.of());
  }

  /** Up to so many sites by a farthest-first traversal. */
  static int[] spread(Candidates sites, int count) {
    int[] chosen = new int[Math.min(count, sites.count())];
    double[] nearest = new double[sites.count()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < chosen.length; i++) {
      int next = Selection.greatest(nearest);
      chosen[i] = next;
      Arrays.setAll(nearest, site -> Math.min(nearest[site], sites.apart().between(site, next)));
      nearest[next] = -1;
    }
    return chosen;
  }

  /** All sites as a single zone. */
  static Zones whole(int sites) {
    return new Zones(new int[sites], 1, List.of());
  }

  /** With the joins. The time is quadratic in the centres, times a logarithm. */
  Zones nested(Candidates sites, int[] open) {
    int[] top = Indices.upTo(smallest);
    List<Join> found = new ArrayList<>();
    IntToDoubleFunction apart =
        pair -> sites.apart().between(open[pair / smallest], open[pair % smallest]);
    for (int pair : Indices.sortedBy(smallest * smallest, apart)) {
      int first = top[pair / smallest];
      int second = top[pair % smallest];
      if (first != second) {
        int joined = smallest + found.size();
        found.add(new Join(first, second, apart.applyAsDouble(pair)));
        Arrays.setAll(top, i -> top[i] == first || top[i] == second ? joined : top[i]);
      }
    }
    return new Zones(ofSite, smallest, found);
  }

  /** The last zone is the whole. */
  int count() {
    return smallest + joins.size();
  }

  /** For each zone, the sum of its sites' amounts. */
  double[] totals(double[] bySite) {
    double[] totals = new double[count()];
    for (int site = 0; site < bySite.length; site++) {
      totals[ofSite[site]] += bySite[site];
    }
    for (int i = 0; i < joins.size(); i++) {
      totals[smallest + i] = totals[joins.get(i).first] + totals[joins.get(i).second];
    }
    return totals;
  }
}
