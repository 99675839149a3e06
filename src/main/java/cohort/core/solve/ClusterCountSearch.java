package cohort.core.solve;

import cohort.core.construct.radius.SetCover;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Derives the number of clusters from the constraints: the fewest that the maximums and the reach
 * allow, else the most that the minimums allow, else two.
 *
 * <p>The necessary conditions give the first number to try, or under a reach a set cover does. Each
 * try only has to find a clustering. The steps away from there grow until one succeeds. The way
 * back starts each try from the last clustering, and its steps grow for as long as they succeed.
 */
final class ClusterCountSearch {
  private static final int USUAL = 2;

  private final Model model;
  private final Search search;
  private final Run run;
  private final boolean fewest;
  private final boolean most;
  private @Nullable Infeasible firstFailure;

  /** The numbers that are proved impossible, and whether every failure so far was proved. */
  private final BitSet refuted = new BitSet();

  private boolean allProved = true;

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
    int extreme = most ? possible.most() : possible.least();
    Optional<int[]> cover = cover(possible);
    int usual = Math.max(extreme, fewest ? 1 : Math.min(USUAL, possible.most()));
    int first = cover.map(sites -> Math.max(sites.length, extreme)).orElse(usual);
    int direction = most ? -1 : 1;
    int last = most ? possible.least() : possible.most();
    // Means may reach rows that no site does. No try would find fewer sites than the cover has.
    int failed =
        (cover.isPresent() && model.objective() == Objective.MEANS ? extreme : first) - direction;
    int stride =
        model.primitives().adjacency().isPresent() ? AnnealingBudgets.regionStride(first) : 1;
    Optional<Solution> found = tryWith(first, cover.map(sites -> Guide.atSites(model, sites)));
    if (found.isEmpty() && !fewest && !most && extreme < first) {
      // Only the default starts above the least number, and no other is nearer to it.
      found = tryWith(extreme, Optional.empty());
    }
    for (int number = first; found.isEmpty() && number != last; ) {
      failed = number;
      number +=
          direction
              * Math.min(Math.abs(last - number), Math.max(stride, Math.abs(number - first) / 2));
      found = tryWith(number, Optional.empty());
    }
    if (found.isEmpty()) {
      found = trySkipped(possible);
      failed = found.map(Solution::clusters).orElse(last) - direction;
    }
    Solution best = walkBack(found.orElseThrow(() -> nothingFound(possible)), failed, direction);
    return improved(best).withRemark(remark(best.clusters(), best.clusters() == extreme));
  }

  /** The numbers that the steps passed over, best first, while each is proved impossible. */
  private Optional<Solution> trySkipped(ClusterCount possible) {
    int count = possible.most() - possible.least() + 1;
    Optional<Solution> found = Optional.empty();
    boolean few = count <= GeneralBudgets.COUNTS_TO_REFUTE;
    for (int place = 0; few && allProved && found.isEmpty() && place < count; place++) {
      int number = most ? possible.most() - place : possible.least() + place;
      found = refuted.get(number) ? found : tryWith(number, Optional.empty());
    }
    return found;
  }

  /** Few sites that have all rows within reach; empty if there is no reach, or more to it. */
  private Optional<int[]> cover(ClusterCount possible) {
    Primitives primitives = model.primitives();
    boolean plain = primitives.outliers() == 0 && primitives.requiredSites().length == 0;
    return primitives
        .reach()
        .filter(reach -> plain && model.points().pairs() <= GeneralBudgets.SET_COVER)
        .flatMap(
            reach ->
                SetCover.of(
                    model.points(),
                    reach.distance() * (1 + GeneralModel.REACH_ROUNDING),
                    possible.least(),
                    GeneralBudgets.COVER_PATIENCE * Math.min(model.rows(), 100_000),
                    run.branch(
                            model.points().pairs()
                                + Math.max(1, search.effort().scale()) * GeneralBudgets.SET_COVER)
                        .withTimeShare(0.5)))
        .filter(sites -> sites.length <= possible.most());
  }

  private Solution walkBack(Solution start, int lastFailure, int direction) {
    Solution best = start;
    int failed = lastFailure;
    for (int step = 1; direction * (best.clusters() - failed) > 1 && !run.isLate(); ) {
      int number =
          best.clusters() - direction * Math.min(step, Math.abs(best.clusters() - failed) / 2);
      Solution known = best;
      Optional<Solution> nearer =
          run.inTime(strand -> tryWith(number, Optional.of(withoutSmallest(known, number))))
              .flatMap(tried -> tried);
      best = nearer.orElse(best);
      failed = nearer.isPresent() ? failed : number;
      step = nearer.isPresent() ? 2 * step : 1;
    }
    return best;
  }

  /** A solution's largest clusters, up to that many. The rows of the others are in none. */
  private Guide withoutSmallest(Solution known, int number) {
    int[] sizes = known.sizes();
    int[] kept =
        Arrays.copyOf(
            Indices.sortedBy(sizes.length, cluster -> -sizes[cluster]),
            Math.min(number, sizes.length));
    List<Centre> centres = Guide.of(model, known, Guide.Kind.ROUGH).centres();
    int[] renumbered = Indices.filled(sizes.length, -1);
    IntStream.range(0, kept.length).forEach(place -> renumbered[kept[place]] = place);
    return new Guide(
        Arrays.stream(kept).mapToObj(centres::get).toList(),
        Arrays.stream(known.labels()).map(label -> label < 0 ? label : renumbered[label]).toArray(),
        Guide.Kind.ROUGH);
  }

  /** A guide serves only if it has that many centres, and regions need one that is connected. */
  private Optional<Solution> tryWith(int clusters, Optional<Guide> guide) {
    run.workers().announce("trying " + Numbers.count(clusters, "cluster"));
    try {
      Model exact = model.with(ClusterCount.exactly(clusters));
      return Planner.toTry(exact, Feasibility.check(exact, run), Effort.NONE)
          .run(
              guide.filter(
                  given ->
                      given.centres().size() == clusters
                          && model.primitives().adjacency().isEmpty()),
              run);
    } catch (Infeasible failure) {
      firstFailure = firstFailure == null ? failure : firstFailure;
      refuted.set(clusters, failure.isProved());
      allProved &= failure.isProved();
      return Optional.empty();
    }
  }

  /**
   * The full search starts from the try under a reach or among small regions, where any solution is
   * hard to find. Otherwise it starts afresh, and under tight limits it may miss what the try
   * found.
   */
  private Solution improved(Solution tried) {
    if (search.effort() == Effort.NONE) {
      return tried;
    }
    Model exact = model.with(ClusterCount.exactly(tried.clusters()));
    boolean regions =
        model.primitives().adjacency().isPresent()
            && model.rows() / tried.clusters() < AnnealingBudgets.FINE_REGION;
    Optional<Guide> guide =
        Optional.of(Guide.of(model, tried, Guide.Kind.NEARLY_VALID))
            .filter(known -> regions || model.primitives().reach().isPresent());
    try {
      return Planner.plan(exact, Feasibility.check(exact, run), search)
          .run(guide, run)
          .filter(searched -> searched.cost() <= tried.cost())
          .orElse(tried);
    } catch (Infeasible | OutOfTime missed) {
      return tried;
    }
  }

  private Infeasible nothingFound(ClusterCount possible) {
    Infeasible failure = Objects.requireNonNull(firstFailure);
    if (possible.least() == possible.most()) {
      return failure;
    }
    if (refuted.nextClearBit(possible.least()) > possible.most()) {
      return Infeasible.unexplained();
    }
    return Infeasible.notFound(
        failure.constraints(),
        "No clustering was found with any number of clusters that was tried, but the request is not"
            + " proved impossible. With the first: %s",
        failure);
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
