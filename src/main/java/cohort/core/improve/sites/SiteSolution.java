package cohort.core.improve.sites;

import cohort.core.assign.Assignment;
import cohort.core.assign.Hint;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.model.Bounds;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.Run;
import java.util.Optional;

/** Open sites with their best assignment. The cost includes the opening costs. */
public record SiteSolution(int[] sites, Assignment assignment, double cost)
    implements IteratedSearch.Costed {
  /** Opens sites that the problem admits. */
  public static SiteSolution open(SiteProblem problem, int[] sites, Run run) {
    return tryOpen(problem, sites, run).orElseThrow();
  }

  /** Empty if no assignment to the sites is found. */
  public static Optional<SiteSolution> tryOpen(SiteProblem problem, int[] sites, Run run) {
    return openBelow(problem, sites, Hint.none(sites.length), Double.POSITIVE_INFINITY, run);
  }

  /** Empty unless the problem admits the sites and they cost less than the ceiling. */
  public static Optional<SiteSolution> openBelow(
      SiteProblem problem, int[] sites, Hint hint, double ceiling, Run run) {
    if (!problem.admits(sites)) {
      return Optional.empty();
    }
    double opening = problem.sites().openingCost(sites);
    Bounds bounds = problem.sites().bounds().pick(sites);
    return problem
        .assigner()
        .assignBelow(problem.costsAt(sites), bounds, hint, ceiling - opening, run)
        .map(
            assignment -> {
              run.found(problem.rows(), opening + assignment.cost());
              return new SiteSolution(sites, assignment, opening + assignment.cost());
            });
  }

  public double[] prices() {
    return assignment.prices();
  }

  /** The start for an assignment to nearly the same sites. */
  Hint hint() {
    return new Hint(prices(), assignment.memberships().totals());
  }

  public Partition partition() {
    return new Partition(sites, assignment.labels());
  }

  public Solution solution(SiteProblem problem, Origin origin) {
    return problem.solution(sites, assignment.memberships(), assignment.cost(), origin);
  }
}
