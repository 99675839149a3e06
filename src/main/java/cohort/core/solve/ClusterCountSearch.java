package cohort.core.solve;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.work.RegionBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Derives the number of clusters from the constraints: the fewest that the maximums and the reach
 * allow, else the most that the minimums allow, else two.
 *
 * <p>The necessary conditions give the first number to try. Each try only has to find a clustering.
 * The steps away from there grow until one succeeds, and bisection then walks back.
 */
final class ClusterCountSearch {
  private static final int USUAL = 2;

  private final Model model;
  private final Search search;
  private final Run run;
  private final boolean fewest;
  private final boolean most;
  private @Nullable Infeasible firstFailure;

  ClusterCountSearch(Model model, Search search, Run run) {
    this.model = model;
    this.search = search;
    this.run = run;
    List<Resource> resources = model.primitives().resources();
    fewest =
        model.primitives().reach().isPresent() || resources.stream().anyMatch(Resource::hasMaximum);
    most = !fewest && resources.stream().anyMatch(Resource::hasMinimum);
  }

  /** A solution with exactly the derived number of clusters, which is among the possible ones. */
  Solution solve(ClusterCount possible) {
    int first =
        most
            ? possible.most()
            : Math.max(possible.least(), fewest ? 1 : Math.min(USUAL, possible.most()));
    int direction = most ? -1 : 1;
    int room = most ? first - possible.least() : possible.most() - first;
    // These two count steps away from the first number.
    int failed = -1;
    int reached = 0;
    int stride = model.primitives().adjacency().isPresent() ? RegionBudgets.regionStride(first) : 1;
    Optional<Solution> found = tryWith(first);
    if (found.isEmpty() && !most && possible.least() < first) {
      // Only the default starts above the least number, and no other is nearer to it.
      found = tryWith(possible.least());
    }
    while (found.isEmpty() && reached < room) {
      failed = reached;
      reached = Math.min(room, reached + Math.max(stride, reached / 2));
      found = tryWith(first + direction * reached);
    }
    Solution best =
        found.orElseThrow(
            () ->
                possible.least() == possible.most()
                    ? Objects.requireNonNull(firstFailure)
                    : nothingFound());
    while (reached - failed > 1) {
      int middle = (failed + reached) / 2;
      Optional<Solution> nearer = tryWith(first + direction * middle);
      best = nearer.orElse(best);
      reached = nearer.isPresent() ? middle : reached;
      failed = nearer.isPresent() ? failed : middle;
    }
    return improved(best).withRemark(remark(best.clusters(), reached == 0));
  }

  private Planner planner(int clusters, Search how) {
    Model exact = model.with(ClusterCount.exactly(clusters));
    return new Planner(exact, Feasibility.check(exact, run), how, run);
  }

  private Optional<Solution> tryWith(int clusters) {
    run.workers().announce("trying " + Numbers.count(clusters, "cluster"));
    try {
      return Optional.of(planner(clusters, Search.of(Effort.NONE)).solve());
    } catch (Infeasible failure) {
      firstFailure = firstFailure == null ? failure : firstFailure;
      return Optional.empty();
    }
  }

  /** The full search may start afresh, and under tight limits it may miss what a try has found. */
  private Solution improved(Solution tried) {
    try {
      Solution searched =
          search.effort() == Effort.NONE
              ? tried
              : planner(tried.clusters(), search).solve(Optional.of(tried));
      return searched.cost() <= tried.cost() ? searched : tried;
    } catch (Infeasible missed) {
      return tried;
    }
  }

  private Infeasible nothingFound() {
    Infeasible failure = Objects.requireNonNull(firstFailure);
    return Infeasible.notFound(
        failure.constraints(),
        "No clustering was found with any number of clusters that was tried, but the request is not"
            + " proved impossible. With the first: %s",
        String.valueOf(failure.getMessage()));
  }

  private String remark(int clusters, boolean proved) {
    String number = "The number of clusters, " + clusters + ", is ";
    if (!fewest && !most) {
      return number
          + (clusters == USUAL ? "the default" : "the nearest to the default of 2 that fits")
          + "; -N sets it.";
    }
    String extreme = fewest ? "fewest" : "most";
    return number
        + (proved
            ? "the " + extreme + " that the limits allow"
            : "the " + extreme + " for which a clustering was found")
        + ". The lower bound is for that number.";
  }
}
