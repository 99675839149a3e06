package cohort.core.solve;

import cohort.core.certify.means.Goal;
import cohort.core.certify.means.MeansBound;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;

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
    long budget = budget(model.rows());
    double scale = model.primitives().payment().costScale();
    // Where distances count for nothing, so does any bound.
    double cost = scale > 0 ? solution.cost() / scale : 0;
    Goal goal =
        search.effort() == Effort.THOROUGH
            ? new Goal(cost, TOLERANCE / THOROUGH, WORTHWHILE / Effort.THOROUGH.scale())
            : new Goal(cost, TOLERANCE, WORTHWHILE);
    MeansBound.Proved proved = MeansBound.of(model, solution, goal, run.branch(budget));
    return solution.withLowerBound(
        scale * proved.value(), proved.proof(), leftOut(model.primitives(), proved.kept()));
  }

  /** What messages call the rules that were dropped or loosened. Links of a kind go together. */
  private static List<String> leftOut(Primitives all, Primitives kept) {
    Primitives dropped =
        new Primitives(
            all.resources().stream().filter(total -> !kept.resources().contains(total)).toList(),
            all.shares().stream().filter(share -> !kept.shares().contains(share)).toList(),
            kept.together().isEmpty() ? all.together() : List.of(),
            kept.apart().isEmpty() ? all.apart() : List.of(),
            kept.friends().isEmpty() ? all.friends() : List.of(),
            all.siteLinks(),
            all.adjacency(),
            all.reach().filter(reach -> kept.reach().isEmpty()),
            all.requiredSites(),
            0,
            new Payment.Plain(),
            List.of());
    List<String> names = new ArrayList<>(dropped.names());
    kept.resources().stream()
        .filter(total -> total.listLength() > 0)
        .map(total -> "the differences between the listed limits on " + total.label().name())
        .distinct()
        .forEach(names::add);
    all.wishes().forEach(wish -> names.add(wish.name()));
    if (all.payment() instanceof Payment.Targets) {
      names.add("the targets");
    }
    return names;
  }

  private long budget(int rows) {
    long normal = BoundBudgets.forMeansBound(rows);
    if (search.certify() == Certify.ON) {
      return Math.max(BoundBudgets.MEANS_BOUND_ON_REQUEST, search.effort().scale()) * normal;
    }
    return search.effort().restarts() ? search.effort().times(normal) : normal / 4;
  }
}
