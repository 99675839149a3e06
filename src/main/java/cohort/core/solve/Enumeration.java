package cohort.core.solve;

import cohort.core.assign.general.Items;
import cohort.core.improve.exact.ShortestPath;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Origin;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The exact method for the smallest models: the optimum, or a proof that there is no solution. */
final class Enumeration {
  static final String NAME = "enumeration";

  /** Under a time limit, it leaves the rest of the time to the searches. */
  private static final double TIME = 0.5;

  private Enumeration() {}

  /** Whether the model is so small that the budget is likely to last. */
  static boolean suits(Model model) {
    Primitives primitives = model.primitives();
    int items = items(model);
    int sites = model.objective().hasSites() ? model.points().sites().length : 1;
    if (items > GeneralBudgets.ITEMS_TO_ENUMERATE
        || sites > GeneralBudgets.SITES_TO_ENUMERATE
        || primitives.payment().sharesRows()) {
      return false;
    }
    long pricing =
        model.objective().hasSites()
            ? model.points().pairs()
            : (model.rows() * (8L + model.vectors().columns())) << items;
    double stage = StrictMath.pow(3, items) + (GeneralBudgets.ENUMERATION_CELL << items);
    int clusters = Math.min(items, model.clusters().most());
    return pricing + stage * sites * clusters <= GeneralBudgets.ENUMERATION;
  }

  /** The number of items, or a lower bound that is too high already. */
  private static int items(Model model) {
    Primitives primitives = model.primitives();
    if (primitives.adjacency().isPresent()) {
      return model.rows();
    }
    long merged = primitives.together().stream().mapToLong(link -> link.rows().length - 1).sum();
    return model.rows() - merged > GeneralBudgets.ITEMS_TO_ENUMERATE
        ? (int) (model.rows() - merged)
        : new Items(model.rows(), primitives.together(), Map.of()).count();
  }

  /**
   * The optimum with its cost as the bound; empty if the budget or the time ends first. The model
   * must {@link #suits suit} and have passed {@link Feasibility}.
   *
   * @throws Infeasible if there is no solution
   */
  static Optional<Solution> solve(Model model, ClusterCount possible, Run run) {
    run.workers().announce("trying every clustering");
    return run.withTimeShare(TIME)
        .branch(GeneralBudgets.ENUMERATION)
        .inTime(strand -> optimum(model, possible, strand))
        .flatMap(found -> found);
  }

  private static Optional<Solution> optimum(Model model, ClusterCount possible, Run run) {
    GeneralModel general = new GeneralModel(model, possible, run.workers());
    Optional<Attempt> found = ShortestPath.best(general, run);
    if (run.exhausted()) {
      return Optional.empty();
    }
    Attempt best = found.orElseThrow(Infeasible::unexplained);
    int[] labels = general.items.labelRows(best.labels(), best.centres().size());
    Solution solution = GeneralEngine.solution(model, labels, best, NAME, best.value());
    return Optional.of(
        solution
            .withOrigin(new Origin(NAME, solution.cost(), new Guarantee.Factor(1), List.of()))
            .withLowerBound(solution.cost(), Proof.ENUMERATION, List.of()));
  }

  /** The optimum with the origin of a known solution, which stays if it costs no more. */
  static Solution improve(Model model, ClusterCount possible, Solution known, Run run) {
    return solve(model, possible, run)
        .map(
            best ->
                best.cost() < known.cost() * (1 - Solution.ROUNDING)
                    ? best.withOrigin(known.origin())
                    : known.withLowerBound(known.cost(), Proof.ENUMERATION, List.of()))
        .orElse(known);
  }

  /** Whether a model that suits is proved to have no solution. It does not optimise. */
  static boolean refutes(Model model, Run run) {
    Run strand = run.branch(GeneralBudgets.ENUMERATION);
    return !ShortestPath.exists(new GeneralModel(model, model.clusters(), run.workers()), strand)
        && !strand.exhausted();
  }
}
