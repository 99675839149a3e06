package cohort.core.solve;

import cohort.core.assign.ListedSizes;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.general.Centre;
import cohort.core.improve.means.Lloyd;
import cohort.core.model.AllowedPairs;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Heap;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Mix;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.RegionBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the method by the primitives: a paper's construction where the model is that paper's
 * problem, and the fastest assigner that supports it.
 */
final class Planner {
  private final Model model;
  private final ClusterCount possible;
  private final FastPath fast;
  private final Search search;
  private final Run run;

  /** The possible numbers of clusters are those that the necessary conditions leave. */
  Planner(Model model, ClusterCount possible, Search search, Run run) {
    this.model = model;
    this.possible = possible;
    this.search = search;
    this.run = run;
    fast = new FastPath(model);
  }

  Solution solve() {
    return solve(Optional.empty());
  }

  /** A solution that is known already is a start for connected regions, which are hard to find. */
  Solution solve(Optional<Solution> known) {
    if (model.primitives().adjacency().isPresent()) {
      return new RegionSolver(model, possible, search.effort(), run)
          .solve(inPieces().or(() -> known.map(this::whole)).or(this::bySizes));
    }
    return byFastPath()
        .filter(found -> model.clusters().allows(found.clusters()) || found.overfill() > 1)
        .orElseGet(this::byGeneralSearch);
  }

  /** Empty if no specialised assigner supports the model, or if a heuristic one finds nothing. */
  private Optional<Solution> byFastPath() {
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
    List<Centre> guide =
        forSizesAlone(
                model.objective(), search.effort().restarts() ? Effort.NORMAL : search.effort())
            .map(this::centres)
            .orElse(List.of());
    return new GeneralSolver(model, possible, search.effort(), run).solve(guide, this::covering);
  }

  /** A clustering that ignores only the graph. Small regions change too much to be worth that. */
  private Optional<RegionSolver.Guide> inPieces() {
    int regions = model.points().hasOpeningCosts() ? possible.least() : possible.most();
    if (model.rows() / regions < RegionBudgets.FINE_REGION) {
      return Optional.empty();
    }
    Model relaxed = model.with(model.primitives().withoutAdjacency()).with(possible);
    Search how = Search.of(search.effort().restarts() ? Effort.NORMAL : Effort.QUICK);
    try {
      return Optional.of(
          whole(new Planner(relaxed, possible, how, run.withCostScale(Double.NaN)).solve()));
    } catch (Infeasible failure) {
      if (failure.isProved()) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  private RegionSolver.Guide whole(Solution found) {
    List<Centre> centres = centres(found);
    return new RegionSolver.Guide(
        found.labels(),
        IntStream.range(0, centres.size())
            .mapToObj(cluster -> centres.get(cluster).withEntry(found.entries()[cluster]))
            .toList(),
        true);
  }

  private Optional<RegionSolver.Guide> bySizes() {
    return forSizesAlone(model.objective(), Effort.QUICK)
        .map(found -> new RegionSolver.Guide(found.labels(), centres(found), false));
  }

  /** The solution for the sizes alone, which a fast path finds quickly and well, if it can. */
  private Optional<Solution> forSizesAlone(Objective objective, Effort effort) {
    Primitives.Builder sizes = new Primitives.Builder().leaveOut(model.primitives().outliers());
    model.primitives().resources().stream()
        .filter(Resource::isSize)
        .limit(1)
        .map(Resource::loosest)
        .forEach(sizes::limit);
    Points points =
        objective == Objective.RADIUS ? model.points().withoutOpeningCosts() : model.points();
    ClusterCount count =
        new ClusterCount(
            points.hasOpeningCosts() ? possible.least() : possible.most(), possible.most());
    return new Planner(
            new Model(points, objective, count, sizes.build()),
            count,
            Search.of(effort),
            run.withCostScale(Double.NaN))
        .byFastPath()
        .filter(solution -> count.allows(solution.clusters()));
  }

  /** The centres with the smallest radius, as a start for a reach that is hard to keep. */
  private List<Centre> covering() {
    Optional<AllowedPairs> reach = model.primitives().reach();
    boolean worthwhile =
        reach.isPresent()
            && model.objective() != Objective.RADIUS
            && possible.most() <= GeneralBudgets.CLUSTERS_TO_COVER;
    return worthwhile
        ? forSizesAlone(Objective.RADIUS, Effort.NORMAL).map(this::centres).orElse(List.of())
        : List.of();
  }

  private List<Centre> centres(Solution solution) {
    if (model.objective() != Objective.MEANS) {
      return Arrays.stream(solution.sites()).mapToObj(site -> Centre.atSite(site, 0)).toList();
    }
    return Stream.concat(
            Arrays.stream(solution.sites()).mapToObj(model.vectors()::position),
            Arrays.stream(solution.means()))
        .map(position -> new Centre(0, position, 0))
        .toList();
  }

  private Optional<Solution> means(MeansProblem problem) {
    if (!Lloyd.usesBand(problem)) {
      Heap.checkPairs(problem.mostClusters());
    }
    return problem.assigner().countsRows()
        ? Optional.of(MeansSolver.solve(problem, search.effort(), run))
        : LoadSolver.solve(problem, search.effort(), run);
  }

  private Optional<Solution> sum(SiteProblem problem) {
    if (!problem.assigner().countsRows()) {
      return LoadSolver.solve(problem, search.effort(), run);
    }
    SiteProblem implied = checked(problem);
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
        new GeneralSolver(model, possible, search.effort(), run).solve(centres(listed), List::of);
    return searched.cost() < listed.cost() ? searched.withOrigin(listed.origin()) : listed;
  }

  private Solution radius(SiteProblem problem) {
    Solution found = new RadiusSolver(checked(problem), search, run).solve();
    return problem.assigner().mix().filter(Mix::isProportional).isPresent()
        ? found.withLowerBound(
            found.lowerBound(),
            found.bound().proof(),
            List.of(model.primitives().shares().get(0).label().name()))
        : found;
  }

  /** Sizes that differ by site are a knapsack problem, which the cheap checks do not settle. */
  private SiteProblem checked(SiteProblem asked) {
    SiteProblem problem = asked.withImpliedBounds();
    Bounds bounds = problem.sites().bounds();
    boolean contradictory =
        IntStream.range(0, bounds.count())
            .anyMatch(site -> bounds.min()[site] > bounds.max()[site]);
    if (contradictory || SiteChoice.any(problem, run).isEmpty()) {
      throw noSetOfSites(problem);
    }
    // Without a limit, the opening costs decide, and the engine checks each number it meets.
    if (problem.limitsClusters()) {
      Heap.checkPairs(
          (long) problem.mostClusters()
              * problem.assigner().mix().map(mix -> mix.least().length).orElse(1));
    }
    return problem;
  }

  private Infeasible noSetOfSites(SiteProblem problem) {
    List<Label> labels =
        Stream.concat(
                model.primitives().resources().stream().map(Resource::label),
                model.primitives().shares().stream().map(Share::label))
            .toList();
    if (problem.assigner().mix().isEmpty()) {
      return Infeasible.because(
          labels,
          "no set of %s sites can hold exactly %s rows: every set with room for them has minimum"
              + " sizes that add up to more; lower the sites' minimum sizes or raise their maximum"
              + " sizes.",
          model.clusters().describe(),
          model.rows());
    }
    int step = problem.assigner().mix().get().step();
    return Infeasible.because(
        labels,
        "the limits on the groups call for at most %s of at least %s rows, and %s clusters like"
            + " that cannot hold the %s training rows within the maximum size of every site; raise"
            + " the maximum, change -N or relax the limits.%s",
        Numbers.count(problem.mostClusters(), "cluster"),
        problem.sites().bounds().smallestMin(),
        model.clusters().describe(),
        model.rows(),
        step == 1
            ? ""
            : " Exactly fair clusters come in multiples of "
                + step
                + " rows; -fairness proportional allows any size.");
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
