package cohort.core.construct.lower;

import cohort.core.construct.lower.CapacitatedInstance.Fate;
import cohort.core.construct.lower.CapacitatedInstance.Plan;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Solves the capacitated instance by branch and bound, or by local search if that takes too long.
 */
final class CapacitatedSearch {

  /** A plan with every position decided, and whether it is proved to be the cheapest. */
  record Result(Plan plan, boolean optimal) {}

  private final CapacitatedInstance instance;
  private Plan best;

  private CapacitatedSearch(CapacitatedInstance instance, Run run) {
    this.instance = instance;
    best = instance.plan(instance.closeTheShort(), run).orElseThrow();
  }

  static Result solve(CapacitatedInstance instance, Run run) {
    return solve(instance, ConstructionBudgets.CAPACITATED_STEP, run);
  }

  static Result solve(CapacitatedInstance instance, long exactBudget, Run run) {
    CapacitatedSearch search = new CapacitatedSearch(instance, run);
    boolean optimal = search.branchAndBound(run.branch(exactBudget));
    if (!optimal) {
      search.descend(run.branch(ConstructionBudgets.CAPACITATED_STEP));
    }
    return new Result(search.best, optimal);
  }

  private boolean branchAndBound(Run run) {
    Deque<List<Fate>> open = new ArrayDeque<>();
    open.push(Collections.nCopies(best.fates().size(), Fate.UNDECIDED));
    while (!open.isEmpty() && best.cost() > 0) {
      if (run.exhausted()) {
        return false;
      }
      instance
          .plan(open.pop(), run)
          .filter(relaxed -> relaxed.cost() < best.cost())
          .ifPresent(
              relaxed -> {
                int position =
                    Indices.sortedBy(
                        relaxed.bought().length, candidate -> -relaxed.bought()[candidate])[0];
                if (relaxed.bought()[position] == 0) {
                  tryOut(
                      relaxed.fates().stream()
                          .map(fate -> fate == Fate.CLOSED ? fate : Fate.KEPT)
                          .toList(),
                      run);
                } else {
                  open.push(with(relaxed.fates(), position, Fate.KEPT));
                  open.push(with(relaxed.fates(), position, Fate.CLOSED));
                }
              });
    }
    return true;
  }

  /** Reverses one decision or, when that no longer helps, two, until the budget ends. */
  private void descend(Run run) {
    int count = best.fates().size();
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int first = 0; first < count && !run.exhausted(); first++) {
        improved |= tryOut(reversed(best.fates(), first), run);
      }
      for (int first = 0; first < count && !improved; first++) {
        for (int second = 0; second < first && !run.exhausted(); second++) {
          improved |= tryOut(reversed(reversed(best.fates(), first), second), run);
        }
      }
    }
  }

  private boolean tryOut(List<Fate> fates, Run run) {
    Optional<Plan> cheaper = instance.plan(fates, run).filter(plan -> plan.cost() < best.cost());
    best = cheaper.orElse(best);
    return cheaper.isPresent();
  }

  private static List<Fate> reversed(List<Fate> fates, int position) {
    return with(fates, position, fates.get(position) == Fate.KEPT ? Fate.CLOSED : Fate.KEPT);
  }

  private static List<Fate> with(List<Fate> fates, int position, Fate fate) {
    List<Fate> changed = new ArrayList<>(fates);
    changed.set(position, fate);
    return changed;
  }
}
