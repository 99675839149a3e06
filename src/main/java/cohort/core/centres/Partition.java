package cohort.core.centres;

import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import java.util.Arrays;

/** Open sites, and for each row the position of its site among them, or -1 for an outlier. */
public record Partition(int[] sites, int[] labels) {
  /** From each row's site. Sites are numbered in the order of their first rows; none is empty. */
  public static Partition ofRowSites(int[] siteOfRow) {
    Memberships bySite =
        Memberships.of(Arrays.stream(siteOfRow).max().orElseThrow() + 1, siteOfRow);
    int[] sites = bySite.byFirstRow();
    return new Partition(sites, bySite.renumbered(sites).labels());
  }

  /** The same clusters in the order of their first rows, less the empty ones. */
  public Partition inRowOrder() {
    return ofRowSites(Indices.pick(sites, labels));
  }

  public int siteOf(int row) {
    return sites[labels[row]];
  }

  public Memberships memberships() {
    return Memberships.of(sites.length, labels);
  }

  public int[] sizes() {
    return Indices.counts(labels, sites.length);
  }

  public int[][] members() {
    return Indices.groups(labels, sites.length);
  }

  /** Distances plus opening costs. */
  public double cost(SiteProblem problem) {
    return problem.sites().openingCost(sites) + servingCost(problem);
  }

  /** The distances alone. */
  public double servingCost(SiteProblem problem) {
    double total = 0;
    for (int row = 0; row < labels.length; row++) {
      total += problem.distance(row, siteOf(row));
    }
    return total;
  }
}
