package cohort.core.solve;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.model.Units;
import cohort.core.solve.Plan.Need;
import cohort.core.solve.Plan.Phase;
import cohort.core.solve.Plan.Progress;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Chooses the phases by the primitives: a fast path where there is one, and otherwise the general
 * search or annealing, from the answer to an easier request. The smallest models are enumerated
 * before those searches.
 */
final class Planner {
  private final Model model;
  private final ClusterCount possible;
  private final Search search;
  private final boolean isTry;
  private final List<Phase> phases = new ArrayList<>();

  private Planner(Model model, ClusterCount possible, Search search, boolean isTry) {
    this.model = model;
    this.possible = possible;
    this.search = search;
    this.isTry = isTry;
  }

  /** The possible numbers of clusters are those that the necessary conditions leave. */
  static Plan plan(Model model, ClusterCount possible, Search search) {
    return new Planner(model, possible, search, search.isTry()).plan();
  }

  /** A plan that gives up soon if it finds no solution at all. */
  static Plan toTry(Model model, ClusterCount possible, Effort effort) {
    return new Planner(model, possible, Search.of(effort), true).plan();
  }

  private Plan plan() {
    if (model.primitives().needsAnnealing() || !model.objective().hasCentres()) {
      planEnumeration(false);
      planAnnealing();
      return new Plan(List.copyOf(phases));
    }
    Optional<Method> method = Method.choose(model, search);
    method.ifPresent(fast -> phases.add(fastPath(fast, model)));
    planEnumeration(method.isPresent() && search.effort() != Effort.NONE);
    if (model.primitives().payment().sharesRows()) {
      phases.add(new Phase("refusal", Need.SOLUTION, (before, run) -> refuseSharedRows()));
    } else {
      phases.addAll(GuidePhases.forGeneralSearch(model, possible, search.effort()));
      phases.add(lastSearch("general search", this::searchGenerally));
    }
    if (method.isPresent() && search.effort() != Effort.NONE) {
      planImprovements();
    }
    return new Plan(List.copyOf(phases));
  }

  /** It follows a fast path, whose construction and factor the report shows. */
  private void planEnumeration(boolean improves) {
    if (wantsFirstFound() || !Enumeration.suits(model)) {
      return;
    }
    phases.add(
        new Phase(
            Enumeration.NAME,
            Need.SOLUTION,
            (before, run) ->
                new Progress(Enumeration.solve(model, possible, run), before.guide())));
    if (improves) {
      phases.add(
          new Phase(
              Enumeration.NAME,
              Need.IMPROVEMENT,
              (before, run) ->
                  Progress.of(
                      before
                          .solution()
                          .map(known -> Enumeration.improve(model, possible, known, run)))));
    }
  }

  /** Without a search, the result is the first clustering that the heuristics find. */
  private boolean wantsFirstFound() {
    return search.effort() == Effort.NONE && !isTry;
  }

  /** The last search, after which a model that has not been enumerated still may be. */
  private Phase lastSearch(String name, BiFunction<Progress, Run, Progress> step) {
    return new Phase(
        name,
        Need.SOLUTION,
        (before, run) -> {
          try {
            return step.apply(before, run);
          } catch (Infeasible failure) {
            if (failure.isProved() || !wantsFirstFound() || !Enumeration.suits(model)) {
              throw failure;
            }
            return Progress.of(
                Optional.of(Enumeration.solve(model, possible, run).orElseThrow(() -> failure)));
          }
        });
  }

  private static Phase fastPath(Method method, Model model) {
    return new Phase(
        method.name(),
        Need.SOLUTION,
        (before, run) ->
            new Progress(
                method
                    .solve()
                    .apply(run)
                    .filter(
                        found -> model.clusters().allows(found.clusters()) || found.overfill() > 1),
                before.guide()));
  }

  /** The plan of a fast path alone; empty if the model has none. */
  static Optional<Plan> fastPath(Model model, Effort effort) {
    return Method.choose(model, Search.of(effort))
        .map(method -> new Plan(List.of(fastPath(method, model))));
  }

  private void planImprovements() {
    Payment payment = model.primitives().payment();
    if (payment instanceof Payment.Expected || payment instanceof Payment.Targets) {
      // The search over sites judges a swap row by row, which misleads it where rows move as one.
      improveBy("general search", search.effort());
    } else if (model.rows() <= GeneralBudgets.ROWS_TO_FILL_EXACTLY
        && new FastPath(model)
            .totals().stream()
                .anyMatch(total -> Units.of(total.amounts(), Units.FOR_FLOWS).margin() > 0)) {
      // The flows keep a margin from the limits of a load with many digits, so they miss a cluster
      // that such loads fill exactly, as thirds do.
      improveBy("general descent", Effort.QUICK);
    }
    if (RelaxationStarts.suit(model, search.effort())) {
      phases.add(
          new Phase(
              "starts from the relaxation",
              Need.IMPROVEMENT,
              (before, run) ->
                  Progress.of(
                      before
                          .solution()
                          .map(
                              found ->
                                  RelaxationStarts.improve(model, found, search.effort(), run)))));
    }
  }

  private void improveBy(String name, Effort effort) {
    phases.add(
        new Phase(
            name,
            Need.IMPROVEMENT,
            (before, run) -> {
              Solution known = before.solution().orElseThrow();
              Optional<Guide> guide = Optional.of(Guide.of(model, known, Guide.Kind.ROUGH));
              return Progress.of(
                  unlessNotFound(
                          strand ->
                              Optional.of(
                                  GeneralEngine.solve(
                                      model, possible, guide, effort, true, strand)),
                          run)
                      .filter(found -> found.cost() < known.cost() * (1 - Solution.ROUNDING))
                      .map(found -> found.withOrigin(known.origin()))
                      .or(before::solution));
            }));
  }

  private void planAnnealing() {
    if (model.primitives().wishedPins().isPresent()) {
      phases.add(
          new Phase(
              "annealing of the plan in force",
              Need.SOLUTION,
              (before, run) ->
                  Progress.of(unlessNotFound(strand -> anneal(Progress.NONE, strand), run))));
    }
    phases.addAll(GuidePhases.forAnnealing(model, possible, search.effort()));
    phases.add(lastSearch("annealing", (before, run) -> Progress.of(anneal(before, run))));
  }

  private Optional<Solution> anneal(Progress before, Run run) {
    return Optional.of(
        AnnealingEngine.solve(model, possible, before.guide(), search.effort(), run));
  }

  /** A proof that an easier request is impossible holds for this one too. */
  static Optional<Solution> unlessNotFound(Function<Run, Optional<Solution>> search, Run run) {
    try {
      return search.apply(run);
    } catch (Infeasible failure) {
      if (failure.isProved()) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  private Progress searchGenerally(Progress before, Run run) {
    return Progress.of(
        Optional.of(
            GeneralEngine.solve(model, possible, before.guide(), search.effort(), isTry, run)));
  }

  private Progress refuseSharedRows() {
    throw Infeasible.notFound(
        List.of(),
        "No clustering was found in which each of %s serves a row; allow fewer with -at-most.",
        Numbers.count(model.clusters().least(), "centre"));
  }
}
