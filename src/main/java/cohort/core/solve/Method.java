package cohort.core.solve;

import cohort.core.assign.ListedSizes;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.means.Lloyd;
import cohort.core.model.Heap;
import cohort.core.model.Mix;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A fast path: a paper's construction where the model is that paper's problem, and a search around
 * the fastest assigner that supports it.
 *
 * @param solve gives nothing if a heuristic assigner finds nothing
 */
record Method(String name, Function<Run, Optional<Solution>> solve) {
  /** Empty if no specialised assigner supports the model. */
  static Optional<Method> choose(Model model, Search search) {
    FastPath fast = new FastPath(model);
    if (model.primitives().payment() instanceof Payment.Borrowing weak
        && fast.hasOnlyMinimumSize()
        && !model.points().hasOpeningCosts()) {
      return Optional.of(
          certain("weak bounds", run -> new WeakSolver(model, weak, search.effort(), run).solve()));
    }
    return switch (model.objective()) {
      case MEANS -> fast.atMeans().flatMap(problem -> means(problem, search.effort()));
      case MEDIAN, SQUARED -> fast.atSites().flatMap(problem -> sum(model, problem, search));
      case RADIUS ->
          fast.atSites()
              .filter(problem -> !model.primitives().hasLists() && RadiusSolver.supports(problem))
              .map(
                  problem ->
                      certain("radius by thresholds", run -> radius(model, problem, search, run)));
      case ALIKE, ALIKE_MEANS -> Optional.empty();
    };
  }

  private static Method certain(String name, Function<Run, Solution> solve) {
    return new Method(name, solve.andThen(Optional::of));
  }

  private static Optional<Method> means(MeansProblem problem, Effort effort) {
    if (!problem.assigner().countsRows()) {
      // Among many clusters, packing takes longer than the general search and ends higher.
      return problem.mostClusters() > GeneralBudgets.CLUSTERS_TO_LIST_ALL
          ? Optional.empty()
          : Optional.of(
              new Method("means by packing", run -> LoadSolver.solve(problem, effort, run)));
    }
    return Optional.of(
        certain(
            "means by flows",
            run -> {
              if (!Lloyd.usesBand(problem)) {
                Heap.checkPairs(problem.mostClusters());
              }
              return MeansSolver.solve(problem, effort, run);
            }));
  }

  private static Optional<Method> sum(Model model, SiteProblem problem, Search search) {
    if (!problem.assigner().countsRows()) {
      return Optional.of(
          new Method("sites by packing", run -> LoadSolver.solve(problem, search.effort(), run)));
    }
    if (problem.assigner().isPlain()
        && search.start() != Search.Start.LIST
        && search.listSize().isEmpty()) {
      return Optional.of(
          certain(
              "sites by flows",
              run -> MedianSolver.solve(SiteChecks.checked(model, problem, run), search, run)));
    }
    return Optional.of(
        new Method("list of centre sets", run -> listed(model, problem, search, run)));
  }

  private static Optional<Solution> listed(
      Model model, SiteProblem problem, Search search, Run run) {
    SiteProblem implied = SiteChecks.checked(model, problem, run);
    Payment payment = model.primitives().payment();
    if (model.points().hasOpeningCosts() && !payment.sharesRows()) {
      // The list is drawn for a given number of centres, which the opening costs leave open.
      return Optional.empty();
    }
    boolean inBulk = payment instanceof Payment.Expected || payment instanceof Payment.Targets;
    return ServiceSolver.solve(implied, inBulk ? search.with(Effort.NONE) : search, run)
        .map(
            found ->
                payment instanceof Payment.Ranked
                    ? TiedSites.opened(implied, found, run.untimed())
                    : found)
        .map(found -> inListOrder(model, found).scaled(payment.costScale()));
  }

  private static Solution radius(Model model, SiteProblem problem, Search search, Run run) {
    Solution found = new RadiusSolver(SiteChecks.checked(model, problem, run), search, run).solve();
    return problem.assigner().mix().filter(Mix::isProportional).isPresent()
        ? found.withLowerBound(
            found.lowerBound(),
            found.bound().proof(),
            List.of(model.primitives().shares().get(0).label().name()))
        : found;
  }

  /** Numbers the clusters as the list of sizes is numbered, if there is one. */
  private static Solution inListOrder(Model model, Solution solution) {
    if (!model.primitives().hasLists()) {
      return solution;
    }
    int[] order =
        ListedSizes.match(new FastPath(model).listedBounds(), solution.sizes()).orElseThrow();
    return solution.atSites(
        solution.memberships().renumbered(order), Indices.pick(solution.sites(), order));
  }
}
