package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Bounds;
import cohort.core.work.Run;
import java.util.Set;

/**
 * Gupta, Grover and Dabas, "Constant factor approximations for lower and upper bounded
 * clusterings", 2022. Merges a solution that meets the minimum sizes with one that meets the
 * maximum sizes and the limit on the clusters. Every row pays at most 2 x its first cost + 7 x its
 * second, so the merge serves sums and largest distances alike. Only Type IV assignments are
 * bounded in their total instead.
 */
public final class Merge {
  static final String METHOD = "the merge of Gupta, Grover and Dabas (2022)";

  /** How rows reached their site: the paper's Types I to IV. */
  public enum Route {
    OUTER_SITE,
    STAR_CENTRE,
    INNERMOST_SITE,
    REOPENED_SITE
  }

  /**
   * The merged clusters, how many times its maximum each may hold, and the routes that were used.
   */
  public record Result(Partition partition, double overfill, Set<Route> routes) {
    /** The lower-bounded solution's multiple in the bound on a sum; the other's is 7. */
    public int lowerMultiple() {
      return routes.contains(Route.REOPENED_SITE) ? 4 : 2;
    }
  }

  private Merge() {}

  /**
   * The paper asks that one of the two bounds be uniform, but its proofs need only that no minimum
   * exceeds any maximum.
   */
  public static boolean appliesTo(Bounds bounds) {
    return bounds.largestMin() <= bounds.smallestMax();
  }

  /** Uses Algorithm 5 where every maximum is at least twice every minimum, and else Algorithm 3. */
  public static Result combine(
      SiteProblem problem, Partition lowerBounded, Partition upperBounded, Run run) {
    Bounds bounds = problem.sites().bounds();
    boolean carry = 2L * bounds.largestMin() <= bounds.smallestMax();
    Stars stars = Stars.around(problem, lowerBounded, upperBounded);
    Dependencies dependencies = new Dependencies(stars, lowerBounded, upperBounded);
    Partition reserves = dependencies.breakCycles(run);
    Settlement settlement = new Settlement(problem, reserves, upperBounded, carry);
    dependencies.inOrder().forEach(settlement::settle);
    return settlement.result();
  }
}
