package cohort.core.solve;

import cohort.core.certify.means.Goal;
import cohort.core.certify.means.MeansBound;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;

/** Adds a lower bound to a solution whose centres are means. */
final class MeansCertifier {
  /** The search for a bound ends within this share of the cost, which no user would act on. */
  private static final double TOLERANCE = 5e-4;

  /** It also ends if it can close less than this share of the gap. */
  private static final double WORTHWHILE = 0.1;

  /** A thorough search comes so many times nearer. */
  private static final double THOROUGH = 500;

  private final Search search;
  private final Run run;

  MeansCertifier(Search search, Run run) {
    this.search = search;
    this.run = run;
  }

  /** The solution with the bound. */
  Solution certify(Model model, Solution solution) {
    long budget = budget(model);
    double scale = model.primitives().payment().costScale();
    // Where distances count for nothing, so does any bound.
    double cost = scale > 0 ? solution.cost() / scale : 0;
    Goal goal =
        search.effort() == Effort.THOROUGH
            ? new Goal(cost, TOLERANCE / THOROUGH, WORTHWHILE / Effort.THOROUGH.scale())
            : new Goal(cost, TOLERANCE, WORTHWHILE);
    MeansBound.Proved proved = MeansBound.of(model, solution, goal, run.branch(budget));
    return solution.withLowerBound(
        scale * proved.value(), proved.proof(), LeftOut.of(model.primitives(), proved.kept()));
  }

  private long budget(Model model) {
    long normal =
        Math.max(
            BoundBudgets.forMeansBound(model.rows()),
            model.primitives().names().size() > 1
                ? BoundBudgets.forRuledMeans(model.rows(), run.spent())
                : 0);
    if (search.certify() == Certify.ON) {
      return Math.max(BoundBudgets.MEANS_BOUND_ON_REQUEST, search.effort().scale()) * normal;
    }
    return search.effort().restarts() ? search.effort().times(normal) : normal / 4;
  }
}
