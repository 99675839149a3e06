package cohort.core.solve;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.certify.LagrangianBound;
import cohort.core.certify.Relaxation;
import cohort.core.certify.Relaxations;
import cohort.core.certify.Start;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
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

  /** Whether the table is small, and a quick assigner keeps all its primitives. */
  static boolean suit(Model model, Effort effort) {
    Primitives primitives = model.primitives();
    Payment payment = primitives.payment();
    return effort.restarts()
        && (model.objective() == Objective.MEDIAN || model.objective() == Objective.SQUARED)
        && model.points().pairs() <= BoundBudgets.PAIRS_TO_START_FROM_THE_BOUND
        && (payment instanceof Payment.Plain || payment instanceof Payment.Borrowing)
        && !primitives.tiesRows()
        && !primitives.hasLists()
        && new FastPath(model)
            .atSites()
            .filter(problem -> problem.assigner().mix().isEmpty())
            .isPresent();
  }

  /** The solution or a cheaper one, with the bound. */
  static Solution improve(Model model, Solution solution, Effort effort, Run run) {
    long budget = effort.scale() * BoundBudgets.BOUND;
    SiteProblem problem = new FastPath(model).atSites().orElseThrow().cached(run.workers());
    RowBlocks rows = new RowBlocks(problem);
    Run strand = run.branch(budget);
    Run descents = run.branch(budget / 4);
    Solution[] best = {solution};
    Set<List<Integer>> tried = new HashSet<>();
    LagrangianBound.Incumbent incumbent =
        opened -> {
          if (!descents.exhausted() && tried.add(Arrays.stream(opened).sorted().boxed().toList())) {
            SiteChoice.near(problem, opened, descents)
                .flatMap(open -> SiteSolution.tryOpen(problem, open, descents))
                .map(start -> SwapSearch.descend(rows, start, descents.branch(budget / 40)))
                .filter(found -> found.cost() < best[0].cost() * (1 - Solution.ROUNDING))
                .ifPresent(found -> best[0] = found.solution(problem, solution.origin()));
          }
          return best[0].cost();
        };
    Relaxation relaxation = new Relaxations(model, run).ofCost(Double.POSITIVE_INFINITY);
    Start start = Start.of(relaxation, solution.sites(), solution.labels(), solution.cost());
    double bound = Math.max(0, LagrangianBound.of(relaxation, start, incumbent, strand));
    return best[0].withLowerBound(bound, Proof.LAGRANGIAN, List.of());
  }
}
