package cohort.core.solve;

import cohort.core.assign.general.Shortfall;
import cohort.core.certify.Refutation;
import cohort.core.certify.Relaxations;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves a model impossible, and finds a small set of its rules that conflict: each rule is dropped
 * in turn, and stays dropped if the rest is still proved impossible.
 */
final class Conflicts {
  private Conflicts() {}

  /** A search's failure as a proof that names the conflict, or as it is if no proof is found. */
  static Infeasible explain(Infeasible failure, Model model, Effort effort, Run run) {
    run.workers().announce("trying to prove that no clustering exists");
    long budget = Math.max(1, effort.scale()) * BoundBudgets.BOUND;
    return run.inTime(
            strand ->
                failure.isProved() || areProved(model, strand.branch(budget))
                    ? named(model, strand.branch(budget))
                    : failure)
        .orElse(failure);
  }

  /** By the necessary conditions, by enumeration if that is quick, and else by the relaxation. */
  static boolean areProved(Model model, Run run) {
    try {
      Model usable = model.atSites(Solver.usableSites(model));
      Model narrowed = usable.with(Feasibility.check(usable, run));
      return Enumeration.suits(narrowed)
          ? Enumeration.refutes(narrowed, run)
          : byRelaxation(narrowed, run);
    } catch (Infeasible failure) {
      return failure.isProved();
    }
  }

  static boolean byRelaxation(Model model, Run run) {
    if (!Refutation.suits(model)) {
      return false;
    }
    Relaxations relaxations = new Relaxations(model, run);
    return Refutation.refutes(relaxations, relaxations.reach(), run);
  }

  private static Infeasible named(Model model, Run run) {
    List<Label> needed = new ArrayList<>(model.primitives().labels());
    List<String> names = model.primitives().names();
    for (int tried = 0; tried < names.size() && names.size() > 1; tried++) {
      String name = names.get(tried);
      List<Label> fewer = needed.stream().filter(label -> !label.name().equals(name)).toList();
      Model without = model.with(model.primitives().keeping(fewer::contains));
      if (areProved(without, run.branch(run.remaining() / (names.size() - tried)))) {
        needed.retainAll(fewer);
      }
    }
    List<String> conflict = needed.stream().map(Label::name).distinct().toList();
    ClusterCount count = model.clusters();
    String relax = conflict.size() == 1 ? "Relax that" : "Relax one of them";
    boolean lacksPairs =
        conflict.size() == 1
            && model.with(model.primitives().keeping(needed::contains)).reachesListedPairs();
    return Infeasible.because(
        needed,
        "no way to divide the rows into %s keeps %s%s. %s.",
        count.derived()
            ? "any number of clusters"
            : (count.least() == count.most() ? "" : "at most ")
                + Numbers.count(count.most(), "cluster"),
        conflict.size() == 1 ? "" : "these rules together: ",
        String.join("; ", conflict),
        Shortfall.remedy(lacksPairs, count.derived() ? relax : relax + ", or change -N"));
  }
}
