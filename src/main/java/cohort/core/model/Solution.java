package cohort.core.model;

import cohort.core.work.Indices;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows' clusters, with their centres and their cost.
 *
 * @param entries for each cluster, which entry of the lists of limits it keeps
 * @param overfill how many times its maximum size a cluster may hold. This is 1 except for the bare
 *     merge of Gupta, Grover and Dabas, which may also open too few clusters.
 */
public record Solution(
    Memberships memberships,
    Centres centres,
    int[] entries,
    double cost,
    LowerBound bound,
    Origin origin,
    double overfill) {
  /** Costs that agree to this share of their size count as equal, and "optimal" allows for it. */
  public static final double ROUNDING = 1e-10;

  /**
   * A cost that the best clustering does not undercut, or NaN, and its proof.
   *
   * @param leftOut the constraints that the proof ignores
   * @param broken for each wish, how much the best clustering breaks at least; empty if not known
   */
  public record LowerBound(double value, Proof proof, List<String> leftOut, double[] broken) {
    public static final LowerBound NONE = new LowerBound(Double.NaN, Proof.NONE, List.of());

    public LowerBound(double value, Proof proof, List<String> leftOut) {
      this(value, proof, leftOut, new double[0]);
    }

    public LowerBound withBroken(double[] least) {
      return new LowerBound(value, proof, leftOut, least);
    }

    /** By what share a cost exceeds this bound. */
    public double gap(double cost) {
      return cost == value ? 0 : cost / value - 1;
    }
  }

  /** Without a lower bound, and with the clusters in the order of the lists. */
  public Solution(Memberships memberships, Centres centres, double cost, Origin origin) {
    this(memberships, centres, Indices.upTo(centres.count()), cost, LowerBound.NONE, origin, 1);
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

  /** The site of each cluster; none if the centres are means. */
  public int[] sites() {
    return centres instanceof Centres.AtSites at ? at.sites() : new int[0];
  }

  /** The position of each cluster's mean; none if the centres are sites. */
  public double[][] means() {
    return centres instanceof Centres.AtMeans at ? at.positions() : new double[0][];
  }

  public double lowerBound() {
    return bound.value;
  }

  /** By what share the cost exceeds the bound; 0 if it is optimal, and NaN without a bound. */
  public double gap() {
    return bound.gap(cost);
  }

  /**
   * A bound that differs from the cost only by rounding becomes the cost. One that lies further
   * above it is left for the verifier to find.
   */
  public Solution withLowerBound(double value, Proof proof, List<String> leftOut) {
    boolean meets = value >= cost * (1 - ROUNDING) && value <= cost * (1 + 10 * ROUNDING);
    return with(new LowerBound(meets ? cost : value, proof, leftOut));
  }

  public Solution with(LowerBound other) {
    return new Solution(memberships, centres, entries, cost, other, origin, overfill);
  }

  public Solution withEntries(int[] other) {
    return new Solution(memberships, centres, other, cost, bound, origin, overfill);
  }

  public Solution withOrigin(Origin other) {
    return new Solution(memberships, centres, entries, cost, bound, other, overfill);
  }

  public Solution withRemark(String remark) {
    List<String> remarks = Stream.concat(origin.remarks().stream(), Stream.of(remark)).toList();
    return withOrigin(new Origin(origin.method(), origin.cost(), origin.guarantee(), remarks));
  }

  public Solution withOverfill(double times) {
    return new Solution(memberships, centres, entries, cost, bound, origin, times);
  }

  /** The same clusters, numbered as the memberships are and centred at these sites. */
  public Solution atSites(Memberships renumbered, int[] sites) {
    return new Solution(
        renumbered, new Centres.AtSites(sites), entries, cost, bound, origin, overfill);
  }

  /** The same in other units of cost. */
  public Solution scaled(double times) {
    return new Solution(
        memberships,
        centres,
        entries,
        times * cost,
        new LowerBound(times * bound.value, bound.proof, bound.leftOut),
        new Origin(origin.method(), times * origin.cost(), origin.guarantee(), origin.remarks()),
        overfill);
  }
}
