package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Hint;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.list.CandidateList;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.Guarantee;
import cohort.core.model.Origin;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Run;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves a sum with any assigner: the best of a list of centre sets, then the search. */
public final class ServiceSolver {
  private static final String METHOD = "the list algorithm of Goyal, Jaiswal and Kumar (2020)";

  private final SiteProblem problem;
  private final Assigner assigner;
  private final Run run;
  private Optional<SiteSolution> best = Optional.empty();
  private long tried;

  private ServiceSolver(SiteProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    assigner = problem.assigner();
  }

  /**
   * Empty if no assignment is found. Without a list size, the list is as long as a fixed amount of
   * work allows.
   */
  public static Optional<Solution> solve(SiteProblem asked, Search search, Run run) {
    if (search.listSize().isEmpty()) {
      Optional<Solution> seeded = ManySites.fromSeeds(asked, search.effort(), run);
      if (seeded.isPresent()) {
        return seeded;
      }
    }
    ServiceSolver solver = new ServiceSolver(asked.cached(run.workers()), run);
    run.workers().announce("trying a list of centre sets");
    boolean complete =
        CandidateList.subsets(asked)
            <= search.listSize().map(Double::valueOf).orElse(solver.affordable());
    if (complete) {
      CandidateList.all(asked).forEachRemaining(sites -> solver.tryOut(sites, run));
    } else {
      solver.sample(search.listSize());
    }
    return solver.best.map(listed -> solver.finish(listed, complete, search.effort()));
  }

  private Solution finish(SiteSolution listed, boolean complete, Effort effort) {
    boolean exact =
        IntStream.rangeClosed(problem.clusters().least(), problem.mostClusters())
            .allMatch(assigner::isExact);
    boolean optimal = complete && exact;
    SiteSolution found =
        optimal || effort == Effort.NONE
            ? listed
            : SiteEngine.improve(problem, List.of(listed), effort, run);
    Origin origin =
        new Origin(
            METHOD + (complete ? ", with all " : ", with a sample of ") + tried + " centre sets",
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
    Solution solution = found.solution(problem, origin);
    return optimal
        ? solution.withLowerBound(solution.cost(), Proof.ENUMERATION, List.of())
        : solution;
  }

  /** How many sets the budget for a whole list pays for. */
  private double affordable() {
    long pass = problem.rows() * (problem.mostClusters() + 8L) + 1_000;
    int passes =
        assigner.pricesTellAll()
            ? ConstructionBudgets.PASSES_WITH_PRICES
            : ConstructionBudgets.PASSES_WITHOUT_PRICES;
    return (double) ConstructionBudgets.WHOLE_LIST
        / pass
        / (assigner.searchesSizes() ? ConstructionBudgets.PASSES_OVER_SIZES : passes);
  }

  /** The assigners give up on a set whose unconstrained cost already reaches the best so far. */
  private void tryOut(int[] sites, Run strand) {
    tried++;
    strand.spend(1_000);
    double ceiling = best.map(SiteSolution::toBeat).orElse(Double.POSITIVE_INFINITY);
    best =
        SiteSolution.openBelow(problem, sites, Hint.none(sites.length), ceiling, strand)
            .or(() -> best);
  }

  /** Fewer clusters are tried only if no assignment was found for more. */
  private void sample(Optional<Integer> listSize) {
    for (int clusters = problem.mostClusters();
        clusters >= problem.clusters().least() && best.isEmpty();
        clusters--) {
      Iterator<int[]> list = CandidateList.sampled(problem, clusters, run);
      Run strand =
          run.branch(listSize.isPresent() ? Long.MAX_VALUE : ConstructionBudgets.SAMPLED_LIST);
      // Whether an assignment exists depends on the number of centres, not on where they are.
      tryOut(list.next(), strand);
      for (int count = 1;
          best.isPresent()
              && count < listSize.orElse(ConstructionBudgets.MOST_SAMPLED_SETS)
              && !strand.exhausted();
          count++) {
        tryOut(list.next(), strand);
      }
    }
  }
}
