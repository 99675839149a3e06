package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Hint;
import cohort.core.assign.ListedSizes;
import cohort.core.construct.list.CandidateList;
import cohort.core.improve.sites.Layout;
import cohort.core.model.Centres;
import cohort.core.model.Guarantee;
import cohort.core.model.Origin;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.model.SiteProblem;
import cohort.core.model.Solution;
import cohort.core.model.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves a sum under any rule: the best of a list of centre sets, then the search. */
public final class ServiceSolver {
  private static final long SAMPLING_BUDGET = 60_000_000;
  private static final long ENUMERATION_BUDGET = 1_000_000_000;
  private static final int MOST_SAMPLED = 2_000;
  private static final String METHOD = "the list algorithm of Goyal, Jaiswal and Kumar (2020)";

  private final SiteProblem problem;
  private final Assigner assigner;
  private final Run run;
  private Optional<Layout> best = Optional.empty();
  private long tried;

  private ServiceSolver(SiteProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    assigner = Assigner.of(problem.rule());
  }

  /** Without a list size, the list is as long as a fixed amount of work allows. */
  public static Solution solve(
      SiteProblem asked, Optional<Integer> listSize, Effort effort, Run run) {
    ServiceSolver solver =
        new ServiceSolver(GroupLimits.impose(asked, run).cached(run.workers()), run);
    SiteProblem problem = solver.problem;
    run.workers().announce("trying a list of centre sets");
    boolean complete =
        CandidateList.subsets(problem) <= listSize.map(Double::valueOf).orElse(solver.affordable());
    Layout listed = complete ? solver.enumerate() : solver.sample(listSize);
    boolean exact =
        IntStream.rangeClosed(problem.clusters().least(), problem.mostClusters())
            .allMatch(solver.assigner::isExact);
    boolean optimal = complete && exact && GroupLimits.losesNothing(asked.rule());
    Layout found =
        optimal || effort == Effort.NONE
            ? listed
            : SiteSearch.improve(problem, List.of(listed), effort, run);
    Origin origin =
        new Origin(
            METHOD
                + (complete ? ", with all " : ", with a sample of ")
                + solver.tried
                + " centre sets",
            listed.cost(),
            optimal
                ? new Guarantee.Factor(1)
                : new Guarantee.None(
                    complete ? "the assignment is not exact" : "the list was sampled"),
            exact
                ? List.of()
                : List.of(
                    "For these centres the constraints always hold, but the cluster sizes are"
                        + " searched for, so the assignment is not exact."));
    Solution solution =
        Solution.atSites(
            asked, found.sites(), found.assignment().memberships(), found.cost(), origin);
    solution = asked.rule() instanceof ListedSizes sizes ? inListOrder(solution, sizes) : solution;
    solution = optimal ? solution.withLowerBound(solution.cost()) : solution;
    Verifier.verify(asked, solution);
    return solution.scaled(solver.assigner.costScale());
  }

  private double affordable() {
    long pass = problem.rows() * (problem.mostClusters() + 8L) + 1_000;
    return (double) ENUMERATION_BUDGET
        / pass
        / (problem.rule().equals(Rule.PLAIN) || assigner.pricesTellAll()
            ? 4
            : GroupLimits.searchesSizes(problem.rule()) ? 400 : 10);
  }

  /** The assigners give up on a set whose unconstrained cost already reaches the best so far. */
  private void tryOut(int[] sites, Run strand) {
    tried++;
    strand.spend(1_000);
    double ceiling = best.map(Layout::toBeat).orElse(Double.POSITIVE_INFINITY);
    best =
        Layout.openBelow(problem, sites, Hint.none(sites.length), ceiling, strand).or(() -> best);
  }

  private Layout enumerate() {
    CandidateList.all(problem).forEachRemaining(sites -> tryOut(sites, run));
    return best.orElseThrow(ServiceSolver::nothingFound);
  }

  /** Fewer clusters are tried only if no assignment was found for more. */
  private Layout sample(Optional<Integer> listSize) {
    for (int clusters = problem.mostClusters();
        clusters >= problem.clusters().least() && best.isEmpty();
        clusters--) {
      Iterator<int[]> list = CandidateList.sampled(problem, clusters, run);
      Run strand = run.branch(listSize.isPresent() ? Long.MAX_VALUE : SAMPLING_BUDGET);
      // Whether an assignment exists depends on the number of centres, not on where they are.
      tryOut(list.next(), strand);
      for (int count = 1;
          best.isPresent() && count < listSize.orElse(MOST_SAMPLED) && !strand.exhausted();
          count++) {
        tryOut(list.next(), strand);
      }
    }
    return best.orElseThrow(ServiceSolver::nothingFound);
  }

  private static Refusal nothingFound() {
    return new Refusal(
        "No clustering was found that meets the limits on the groups within these size bounds;"
            + " widen -min-size and -max-size, raise -N, or relax the limits.");
  }

  private static Solution inListOrder(Solution solution, ListedSizes sizes) {
    int[] order = sizes.match(solution.sizes()).orElseThrow();
    int[] sites = Indices.pick(((Centres.AtSites) solution.centres()).sites(), order);
    return new Solution(
        solution.memberships().renumbered(order),
        new Centres.AtSites(sites),
        sizes.list(),
        solution.cost(),
        solution.origin());
  }
}
