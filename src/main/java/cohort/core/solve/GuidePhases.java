package cohort.core.solve;

import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Refusal;
import cohort.core.solve.Plan.Need;
import cohort.core.solve.Plan.Phase;
import cohort.core.solve.Plan.Progress;
import cohort.core.space.TableSpace;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.GeneralBudgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The phases of a plan that look for a {@link Guide}, the most promising first. */
final class GuidePhases {
  /** Under a time limit, a guide leaves the rest of the time to the search that it is for. */
  private static final double TIME_FOR_A_GUIDE = 0.4;

  private final Model model;
  private final ClusterCount possible;
  private final Effort effort;
  private final List<Phase> phases = new ArrayList<>();

  private GuidePhases(Model model, ClusterCount possible, Effort effort) {
    this.model = model;
    this.possible = possible;
    this.effort = effort;
  }

  static List<Phase> forGeneralSearch(Model model, ClusterCount possible, Effort effort) {
    GuidePhases guides = new GuidePhases(model, possible, effort);
    guides.byFastPath(effort);
    return guides.phases;
  }

  /** Alike groups need none. */
  static List<Phase> forAnnealing(Model model, ClusterCount possible, Effort effort) {
    GuidePhases guides = new GuidePhases(model, possible, effort);
    if (model.primitives().wishesCoverage()) {
      guides.guideIfPossible("coverage as a median", WishGuides.coverage(model, possible));
    } else if (model.objective().hasCentres()) {
      WishGuides.nearest(model, possible)
          .ifPresent(limited -> guides.guideIfPossible("the nearest limits and friends", limited));
      guides.byAssignment();
    }
    return guides.phases;
  }

  /** A fast path would visit every pair, also those that a sparse table lacks. */
  private void byFastPath(Effort spent) {
    Optional<TableSpace> table = model.sparseTable();
    if (table.isEmpty()) {
      Guides.sizesAlone(model, possible, spent).ifPresent(this::guideBy);
      return;
    }
    if (model.points().pairs() <= GeneralBudgets.PAIRS_TO_FILL_IN) {
      Model full = model.with(model.primitives().assignable().reachAll().build()).with(possible);
      Planner.fastPath(full, spent)
          .ifPresent(
              plan ->
                  guideBy(
                      new Guides.Easier("missing pairs as dear ones", plan, Guide.Kind.RELAXED)));
    }
    phases.add(
        new Phase(
            "guide (greedy sites)",
            Need.GUIDE,
            (before, run) ->
                new Progress(
                    Optional.empty(),
                    Optional.of(GreedySites.guide(model, table.get(), possible, run)))));
  }

  private void byAssignment() {
    // Small regions change too much for a clustering in pieces to be worth finding.
    int clusters = model.points().hasOpeningCosts() ? possible.least() : possible.most();
    boolean contiguous = model.primitives().adjacency().isPresent();
    if (!contiguous || model.rows() / clusters >= AnnealingBudgets.FINE_REGION) {
      Model relaxed = model.with(model.primitives().assignable().build()).with(possible);
      boolean forgotten = contiguous && model.rows() < AnnealingBudgets.ROWS_FOR_FRESH_STARTS;
      Search how = Search.of(effort.restarts() && !forgotten ? Effort.NORMAL : Effort.QUICK);
      guideBy(
          new Guides.Easier(
              "by assignment", Planner.plan(relaxed, possible, how), Guide.Kind.NEARLY_VALID));
    }
    byFastPath(Effort.QUICK);
  }

  /** For a request that is not an easier one, so that its failure says nothing. */
  private void guideIfPossible(String name, Model other) {
    Effort spent = effort.restarts() ? Effort.NORMAL : Effort.QUICK;
    Phase attempt =
        new Phase(
            "if possible",
            Need.SOLUTION,
            (before, run) -> {
              try {
                Plan plan = Planner.toTry(other, Feasibility.check(other, run), spent);
                return Progress.of(plan.run(Optional.empty(), run));
              } catch (Refusal failure) {
                return Progress.NONE;
              }
            });
    boolean isValid = !model.primitives().wishesCoverage();
    guideBy(
        new Guides.Easier(
            name,
            new Plan(List.of(attempt)),
            isValid ? Guide.Kind.NEARLY_VALID : Guide.Kind.ROUGH));
  }

  private void guideBy(Guides.Easier easier) {
    phases.add(
        new Phase(
            "guide (" + easier.name() + ": " + easier.plan() + ")",
            Need.GUIDE,
            (before, run) ->
                new Progress(
                    Optional.empty(),
                    Planner.unlessNotFound(
                            strand -> easier.plan().run(Optional.empty(), strand),
                            run.withoutProgress().withTimeShare(TIME_FOR_A_GUIDE))
                        .map(found -> Guide.of(model, found, easier.kind())))));
  }
}
