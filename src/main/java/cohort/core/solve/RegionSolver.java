package cohort.core.solve;

import cohort.core.assign.general.Shortfall;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.regions.RegionSearch;
import cohort.core.model.Adjacency;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.work.CostListener;
import cohort.core.work.RegionBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Solves the models whose clusters must be connected. It mends a clustering that ignores the graph,
 * which on a fine map is nearly the answer, and then anneals. It is a heuristic, without a factor.
 */
final class RegionSolver {
  private static final String METHOD = "mended regions";

  private final Model model;
  private final RegionSearch search;
  private final Effort effort;
  private final Run run;

  /** The numbers of clusters are those that the necessary conditions leave. */
  RegionSolver(Model model, ClusterCount clusters, Effort effort, Run run) {
    this.model = model;
    this.effort = effort;
    this.run = run;
    search = new RegionSearch(model, clusters, run);
  }

  /**
   * A clustering that may lie in pieces.
   *
   * @param whole whether it keeps all primitives but the graph
   */
  record Guide(int[] labels, List<Centre> centres, boolean whole) {}

  /** Even without a search it goes on until the primitives hold. */
  Solution solve(Optional<Guide> guide) {
    run.workers().announce("connecting the regions");
    int scale = Math.max(1, effort.scale());
    int patience = scale * RegionBudgets.regionPatience(model.rows());
    long budget = scale * RegionBudgets.forRegions(model.rows());
    // The alternative to a first plan is a refusal, but a try for the number of clusters may fail.
    Run strand = run.branch(effort == Effort.NONE ? budget / 3 : 3 * budget);
    Predicate<Attempt> enough = effort == Effort.NONE ? Attempt::isFeasible : attempt -> false;
    Attempt first =
        IteratedSearch.improve(
            search.polish(
                guide.map(this::mended).orElseGet(() -> search.seed(strand)), enough, strand),
            patience,
            Attempt::isFeasible,
            strand,
            (from, branch) -> search.kick(from, enough, branch));
    if (!first.isFeasible()) {
      throw notFound(first);
    }
    run.found(CostListener.ALL_ROWS, first.value());
    Attempt best = first;
    if (effort.restarts()) {
      run.workers().announce("searching for better regions");
      best = IteratedSearch.improve(first, patience, run.branch(budget), this::improve);
    }

    return GeneralSolver.solution(model, search.labels(best), best, METHOD, first.value());
  }

  private Attempt mended(Guide guide) {
    return guide.whole
        ? search.mend(guide.labels, guide.centres, run)
        : search.adopt(guide.labels, guide.centres, run);
  }

  private Attempt improve(Attempt from, Run branch) {
    Attempt found = search.kick(from, attempt -> false, branch);
    if (found.isFeasible()) {
      branch.found(CostListener.ALL_ROWS, found.value());
    }
    return found;
  }

  private Infeasible notFound(Attempt nearest) {
    return Infeasible.notFound(
        Stream.concat(
                model.primitives().adjacency().stream().map(Adjacency::label),
                nearest.shortfalls().stream().map(Shortfall::label))
            .map(Label::name)
            .toList(),
        "No clustering was found in which every cluster is connected, but the request is not proved"
            + " impossible. In the nearest attempt %s. Relax that, change -N, or try -search"
            + " thorough.",
        Shortfall.describe(nearest.shortfalls()));
  }
}
