package cohort.core.solve;

import cohort.core.improve.general.Centre;
import cohort.core.model.AllowedPairs;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.RegionBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves easier models, whose answers show the general search and the search for regions where to
 * start.
 */
final class Guides {
  private final Model model;
  private final ClusterCount possible;
  private final Effort effort;
  private final Run run;

  Guides(Model model, ClusterCount possible, Effort effort, Run run) {
    this.model = model;
    this.possible = possible;
    this.effort = effort;
    this.run = run;
  }

  /** Prefers a clustering that ignores only the graph, then the known one, then the sizes alone. */
  Optional<RegionSolver.Guide> forRegions(Optional<Solution> known) {
    return inPieces().or(() -> known.map(this::whole)).or(this::bySizes);
  }

  /** The centres for the sizes alone; none if no fast path finds them. */
  List<Centre> centresForSizes() {
    return forSizesAlone(model.objective(), effort.restarts() ? Effort.NORMAL : effort)
        .map(this::centres)
        .orElse(List.of());
  }

  /** A clustering that ignores only the graph. Small regions change too much to be worth that. */
  private Optional<RegionSolver.Guide> inPieces() {
    int regions = model.points().hasOpeningCosts() ? possible.least() : possible.most();
    if (model.rows() / regions < RegionBudgets.FINE_REGION) {
      return Optional.empty();
    }
    Model relaxed = model.with(model.primitives().withoutAdjacency()).with(possible);
    Search how = Search.of(effort.restarts() ? Effort.NORMAL : Effort.QUICK);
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
  private Optional<Solution> forSizesAlone(Objective objective, Effort spent) {
    Primitives.Builder sizes = new Primitives.Builder().leaveOut(model.primitives().outliers());
    model.primitives().resources().stream()
        .filter(Resource::isSize)
        .limit(1)
        .map(Resource::loosest)
        .forEach(sizes::limit);
    Points points =
        objective == Objective.RADIUS ? model.points().withOpeningCostsTimes(0) : model.points();
    ClusterCount count =
        new ClusterCount(
            points.hasOpeningCosts() ? possible.least() : possible.most(), possible.most());
    return new Planner(
            new Model(points, objective, count, sizes.build()),
            count,
            Search.of(spent),
            run.withCostScale(Double.NaN))
        .byFastPath()
        .filter(solution -> count.allows(solution.clusters()));
  }

  /** The centres with the smallest radius, as a start for a reach that is hard to keep. */
  List<Centre> covering() {
    Optional<AllowedPairs> reach = model.primitives().reach();
    boolean worthwhile =
        reach.isPresent()
            && model.objective() != Objective.RADIUS
            && possible.most() <= GeneralBudgets.CLUSTERS_TO_COVER;
    return worthwhile
        ? forSizesAlone(Objective.RADIUS, Effort.NORMAL).map(this::centres).orElse(List.of())
        : List.of();
  }

  List<Centre> centres(Solution solution) {
    if (model.objective() != Objective.MEANS) {
      return Arrays.stream(solution.sites()).mapToObj(site -> Centre.atSite(site, 0)).toList();
    }
    return Stream.concat(
            Arrays.stream(solution.sites()).mapToObj(model.vectors()::position),
            Arrays.stream(solution.means()))
        .map(position -> new Centre(0, position, 0))
        .toList();
  }
}
