package cohort.core.model;

import cohort.core.work.Indices;
import java.util.stream.IntStream;

/** The rows' clusters, with the clusters' centres and the bounds that were asked of them. */
public record Solution(
    Memberships memberships,
    Centres centres,
    Bounds bounds,
    double cost,
    double lowerBound,
    Origin origin) {
  /** Costs that agree to this share of their size count as equal, and "optimal" allows for it. */
  public static final double ROUNDING = 1e-10;

  /** Without a lower bound, which is then NaN. */
  public Solution(
      Memberships memberships, Centres centres, Bounds bounds, double cost, Origin origin) {
    this(memberships, centres, bounds, cost, Double.NaN, origin);
  }

  /** Numbers the clusters by their first rows. */
  public static Solution atSites(
      SiteProblem problem, int[] open, Memberships found, double cost, Origin origin) {
    int[] order = found.byFirstRow();
    int[] sites = Indices.pick(open, order);
    return new Solution(
        found.renumbered(order),
        new Centres.AtSites(sites),
        problem.sites().bounds().pick(sites),
        cost,
        origin);
  }

  public int clusters() {
    return centres.count();
  }

  public int[] labels() {
    return memberships.labels();
  }

  /** How many rows have each cluster as their main one. */
  public int[] sizes() {
    return memberships.ownRows();
  }

  /**
   * A bound that differs from the cost only by rounding becomes the cost. One that lies further
   * above it is left for the verifier to find.
   */
  public Solution withLowerBound(double bound) {
    boolean meets = bound >= cost * (1 - ROUNDING) && bound <= cost * (1 + 10 * ROUNDING);
    return new Solution(memberships, centres, bounds, cost, meets ? cost : bound, origin);
  }

  /**
   * By what share the cost exceeds the lower bound; 0 if it is optimal, and NaN without a bound.
   */
  public double gap() {
    return cost == lowerBound ? 0 : cost / lowerBound - 1;
  }

  /** The same in other units of cost. */
  public Solution scaled(double times) {
    return new Solution(
        memberships,
        centres,
        bounds,
        times * cost,
        times * lowerBound,
        new Origin(origin.method(), times * origin.cost(), origin.guarantee(), origin.remarks()));
  }

  /**
   * False for a construction that overfills its clusters or opens too few. No lower bound applies
   * to it.
   */
  public boolean answers(SiteProblem problem) {
    int[] sizes = sizes();
    return !problem.rule().equals(Rule.PLAIN)
        || (problem.clusters().allows(sizes.length)
            && IntStream.range(0, sizes.length)
                .allMatch(cluster -> sizes[cluster] <= bounds.max()[cluster]));
  }
}
