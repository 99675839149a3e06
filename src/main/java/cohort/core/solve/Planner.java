package cohort.core.solve;

import cohort.core.assign.ListedSizes;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.means.Lloyd;
import cohort.core.model.ClusterCount;
import cohort.core.model.Heap;
import cohort.core.model.Infeasible;
import cohort.core.model.Mix;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.model.Units;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the method by the primitives: a paper's construction where the model is that paper's
 * problem, and the fastest assigner that supports it.
 */
final class Planner {
  private final Model model;
  private final ClusterCount possible;
  private final FastPath fast;
  private final Guides guides;
  private final Search search;
  private final Run run;

  /** The possible numbers of clusters are those that the necessary conditions leave. */
  Planner(Model model, ClusterCount possible, Search search, Run run) {
    this.model = model;
    this.possible = possible;
    this.search = search;
    this.run = run;
    fast = new FastPath(model);
    guides = new Guides(model, possible, search.effort(), run);
  }

  Solution solve() {
    return solve(Optional.empty());
  }

  /** A solution that is known already is a start for connected regions, which are hard to find. */
  Solution solve(Optional<Solution> known) {
    if (model.primitives().adjacency().isPresent()) {
      return new RegionSolver(model, possible, search.effort(), run)
          .solve(guides.forRegions(known));
    }
    return byFastPath()
        .filter(found -> model.clusters().allows(found.clusters()) || found.overfill() > 1)
        .orElseGet(this::byGeneralSearch);
  }

  /** Empty if no specialised assigner supports the model, or if a heuristic one finds nothing. */
  Optional<Solution> byFastPath() {
    if (model.primitives().payment() instanceof Payment.Borrowing weak
        && fast.hasOnlyMinimumSize()
        && !model.points().hasOpeningCosts()) {
      return Optional.of(new WeakSolver(model, weak, search.effort(), run).solve());
    }
    return switch (model.objective()) {
      case MEANS -> fast.atMeans().flatMap(this::means);
      case MEDIAN, SQUARED -> fast.atSites().flatMap(this::sum);
      case RADIUS -> fast.atSites().filter(this::isRadiusPaper).map(this::radius);
    };
  }

  private Solution byGeneralSearch() {
    if (model.primitives().payment().sharesRows()) {
      throw Infeasible.notFound(
          List.of(),
          "No clustering was found in which each of %s serves a row; allow fewer with -at-most.",
          Numbers.count(model.clusters().least(), "centre"));
    }
    return new GeneralSolver(model, possible, search.effort(), run)
        .solve(guides.centresForSizes(), guides::covering);
  }

  private Optional<Solution> means(MeansProblem problem) {
    if (!Lloyd.usesBand(problem)) {
      Heap.checkPairs(problem.mostClusters());
    }
    return problem.assigner().countsRows()
        ? Optional.of(MeansSolver.solve(problem, search.effort(), run))
        : LoadSolver.solve(problem, search.effort(), run).map(this::filledToTheLimits);
  }

  /**
   * The flows keep a margin from the limits of a load with many digits, so they miss a cluster that
   * such loads fill exactly, as thirds do. The general method has no margin.
   */
  private Solution filledToTheLimits(Solution packed) {
    if (search.effort() == Effort.NONE
        || model.rows() > GeneralBudgets.ROWS_TO_FILL_EXACTLY
        || Units.of(fast.totals().get(0).amounts(), Units.FOR_FLOWS).margin() == 0) {
      return packed;
    }
    return new GeneralSolver(model, possible, search.effort(), run)
        .descend(guides.centres(packed))
        .filter(found -> found.cost() < packed.cost() * (1 - Solution.ROUNDING))
        .map(found -> found.withOrigin(packed.origin()))
        .orElse(packed);
  }

  private Optional<Solution> sum(SiteProblem problem) {
    if (!problem.assigner().countsRows()) {
      return LoadSolver.solve(problem, search.effort(), run).map(this::filledToTheLimits);
    }
    SiteProblem implied = SiteChecks.checked(model, problem, run);
    if (problem.assigner().isPlain()
        && search.start() != Search.Start.LIST
        && search.listSize().isEmpty()) {
      return Optional.of(MedianSolver.solve(implied, search, run));
    }
    if (model.points().hasOpeningCosts() && !model.primitives().payment().sharesRows()) {
      // The list is drawn for a given number of centres, which the opening costs leave open.
      return Optional.empty();
    }
    Payment payment = model.primitives().payment();
    boolean inBulk = payment instanceof Payment.Expected || payment instanceof Payment.Targets;
    return ServiceSolver.solve(implied, inBulk ? search.withoutEffort() : search, run)
        .map(
            found ->
                payment instanceof Payment.Ranked ? TiedSites.opened(implied, found, run) : found)
        .map(found -> inListOrder(found).scaled(payment.costScale()))
        .map(found -> inBulk ? searchedGenerally(found) : found);
  }

  /**
   * The search over sites judges a swap row by row, which misleads it where the rows of an object
   * or a target move as one. The general search judges by the whole cost.
   */
  private Solution searchedGenerally(Solution listed) {
    if (search.effort() == Effort.NONE || listed.gap() == 0) {
      return listed;
    }
    Solution searched =
        new GeneralSolver(model, possible, search.effort(), run)
            .solve(guides.centres(listed), List::of);
    return searched.cost() < listed.cost() ? searched.withOrigin(listed.origin()) : listed;
  }

  private Solution radius(SiteProblem problem) {
    Solution found = new RadiusSolver(SiteChecks.checked(model, problem, run), search, run).solve();
    return problem.assigner().mix().filter(Mix::isProportional).isPresent()
        ? found.withLowerBound(
            found.lowerBound(),
            found.bound().proof(),
            List.of(model.primitives().shares().get(0).label().name()))
        : found;
  }

  /** Numbers the clusters as the list of sizes is numbered, if there is one. */
  private Solution inListOrder(Solution solution) {
    if (!model.primitives().hasLists()) {
      return solution;
    }
    int[] order = ListedSizes.match(fast.listedBounds(), solution.sizes()).orElseThrow();
    return solution.atSites(
        solution.memberships().renumbered(order), Indices.pick(solution.sites(), order));
  }

  private boolean isRadiusPaper(SiteProblem problem) {
    return !model.primitives().hasLists() && RadiusSolver.supports(problem);
  }
}
