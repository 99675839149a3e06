package cohort.core.solve;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.certify.LagrangianBound;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Descends from the sets of sites that the Lagrangian relaxation opens on its way to a bound. On
 * small tables they often lead to the optimum where kicks do not, and the bound comes with them.
 */
final class RelaxationStarts {
  private RelaxationStarts() {}

  /** Whether the table is small, and the relaxation is of the whole request. */
  static boolean suit(Model model, Effort effort) {
    Payment payment = model.primitives().payment();
    return effort.restarts()
        && (model.objective() == Objective.MEDIAN || model.objective() == Objective.SQUARED)
        && model.points().pairs() <= BoundBudgets.PAIRS_TO_START_FROM_THE_BOUND
        && model.primitives().reach().isEmpty()
        && (payment instanceof Payment.Plain || payment instanceof Payment.Borrowing)
        && Relaxation.withoutGroups(model).leftOut().isEmpty();
  }

  /** The solution or a cheaper one, with the bound. */
  static Solution improve(Model full, Solution solution, Effort effort, Run run) {
    Model model = Relaxation.withoutGroups(full).model();
    long budget = effort.scale() * BoundBudgets.BOUND;
    SiteProblem problem = new FastPath(model).atSites().orElseThrow().cached(run.workers());
    RowBlocks rows = new RowBlocks(problem);
    Run strand = run.branch(budget);
    Run descents = run.branch(budget / 4);
    SiteSolution[] best = {
      new SiteSolution(
          solution.sites(),
          Certifier.start(problem, solution.sites(), strand).assignment(),
          solution.cost())
    };
    Set<List<Integer>> tried = new HashSet<>();
    LagrangianBound.Incumbent incumbent =
        opened -> {
          if (!descents.exhausted() && tried.add(Arrays.stream(opened).sorted().boxed().toList())) {
            SiteChoice.near(problem, opened, descents)
                .flatMap(open -> SiteSolution.tryOpen(problem, open, descents))
                .map(start -> SwapSearch.descend(rows, start, descents.branch(budget / 40)))
                .filter(found -> found.cost() < best[0].toBeat())
                .ifPresent(found -> best[0] = found);
          }
          return best[0].cost();
        };
    double bound =
        LagrangianBound.of(
            Certifier.withoutMargin(problem), Certifier.demand(model), best[0], incumbent, strand);
    Solution cheapest =
        best[0].cost() < solution.cost() ? best[0].solution(problem, solution.origin()) : solution;
    return cheapest.withLowerBound(bound, Proof.LAGRANGIAN, List.of());
  }
}
