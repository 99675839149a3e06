package cohort.core.solve;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.sites.Recentring;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteKicks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The engine for a sum at sites. On a large table the rough layout is found on a sample, where
 * attempts are cheap. {@link ManySites} has the steps for many clusters.
 */
final class SiteEngine implements Engine<SiteSolution> {
  /**
   * Where a budget pays for fewer passes over all sites, several descents would each be cut short.
   */
  private static final int PASSES_FOR_SEVERAL_STARTS = 64;

  /** What is searched. */
  private enum Scope {
    TABLE,
    /** A coarse level, which has neither one of its own nor neighbourhoods. */
    SAMPLE,
    /**
     * Swaps are rated without regard to loads or groups, which among many clusters misleads them.
     */
    NEIGHBOURHOODS_ALONE
  }

  private final SiteProblem problem;
  private final RowBlocks rows;

  /** By rising cost. */
  private final List<SiteSolution> given;

  private final Effort effort;
  private final long budget;
  private final Scope scope;

  private SiteEngine(
      SiteProblem problem, List<SiteSolution> given, Effort effort, long budget, Scope scope) {
    this.problem = problem;
    rows = new RowBlocks(problem);
    this.given = given;
    this.effort = effort;
    this.budget = budget;
    this.scope = scope;
  }

  /** A layout that costs no more than any of the starts. */
  static SiteSolution improve(
      SiteProblem problem, List<SiteSolution> starts, Effort effort, Run run) {
    List<SiteSolution> given =
        starts.stream().sorted(Comparator.comparingDouble(SiteSolution::cost)).toList();
    int clusters = given.get(0).sites().length;
    boolean swapsPay =
        !ManySites.appliesTo(problem, clusters, effort)
            || (problem.assigner().pricesTellAll()
                && problem.pairs() <= SearchBudgets.PAIRS_TO_ITERATE_MANY);
    long budget = effort.times(SearchBudgets.forClusters(SearchBudgets.SITE_SEARCH, clusters));
    Scope scope = swapsPay ? Scope.TABLE : Scope.NEIGHBOURHOODS_ALONE;
    return Driver.search(new SiteEngine(problem, given, effort, budget, scope), run)
        .map(Driver.Found::best)
        .orElse(given.get(0));
  }

  /** The same from sets of sites that can be assigned to. */
  static SiteSolution improveFrom(SiteProblem problem, List<int[]> starts, Effort effort, Run run) {
    return improve(
        problem,
        starts.stream().map(sites -> SiteSolution.open(problem, sites, run)).toList(),
        effort,
        run);
  }

  @Override
  public Schedule schedule() {
    boolean swaps = scope != Scope.NEIGHBOURHOODS_ALONE;
    boolean several =
        swaps && effort.restarts() && problem.pairs() * PASSES_FOR_SEVERAL_STARTS <= budget;
    boolean kicks = swaps && !(isSampled() && problem.pairs() > SearchBudgets.PAIRS_TO_ITERATE);
    return new Schedule(
        several ? IteratedSearch.WIDTH : 1,
        swaps ? budget : effort.times(SearchBudgets.SITE_SEARCH),
        problem.pairs(),
        kicks ? effort.patience(given.get(0).sites().length) : 0);
  }

  @Override
  public SiteSolution start(int index, Run run) {
    if (scope == Scope.NEIGHBOURHOODS_ALONE) {
      return ManySites.prepare(problem, given.get(0), run);
    }
    SiteSolution seed =
        index < given.size()
            ? given.get(index)
            : SiteSolution.tryOpen(problem, Seeding.sites(problem, run), run).orElse(given.get(0));
    return SwapSearch.descend(rows, seed, run);
  }

  @Override
  public SiteSolution kick(SiteSolution from, Run run) {
    return SiteKicks.attempt(rows, from, run);
  }

  private int sampleSize() {
    return Math.max(
        SearchBudgets.SITE_SAMPLE,
        SearchBudgets.SITE_SAMPLE_PER_CLUSTER * given.get(0).sites().length);
  }

  private boolean isSampled() {
    return scope == Scope.TABLE
        && problem.rows() >= 2L * sampleSize()
        && problem.assigner().survivesSampling();
  }

  @Override
  public Optional<Level<SiteSolution>> coarsen(Run run) {
    if (!isSampled()) {
      return Optional.empty();
    }
    int[] open = given.get(0).sites();
    SiteSample sample = SiteSample.draw(problem, sampleSize(), open, run);
    SiteProblem small = sample.problem().cached(run.workers());
    return SiteSolution.tryOpen(small, Indices.upTo(open.length), run)
        .map(
            start ->
                new Level<>(
                    new SiteEngine(small, List.of(start), effort, budget / 2, Scope.SAMPLE),
                    sampleSize(),
                    (rough, strand) ->
                        refine(sample.lift(rough.sites(), problem, run), strand, run)));
  }

  /** Lifting is no part of the budget, which {@code search} holds. */
  private SiteSolution refine(int[] sites, Run search, Run run) {
    SiteSolution first = given.get(0);
    SiteSolution better =
        SiteSolution.tryOpen(problem, sites, run)
            .filter(lifted -> lifted.cost() < first.cost())
            .orElse(first);
    if (!effort.restarts()) {
      // The swaps on the sample have found the layout, and those on all rows would take the
      // longest.
      return Recentring.settle(problem, better, search);
    }
    if (problem.pairs() <= SearchBudgets.PAIRS_TO_ITERATE) {
      return SwapSearch.descend(rows, better, search);
    }
    // Swaps gain until each site has been tried about twice. Where no budget pays for even one
    // pass, only the first few are worth their time.
    long swaps = problem.pairs() <= budget ? Math.min(budget, 3 * problem.pairs()) : budget / 4;
    return SwapSearch.descend(rows, Recentring.settle(problem, better, search), run.branch(swaps));
  }

  /** Where opening costs decide the number of clusters, it may have grown since the start. */
  @Override
  public Optional<Restriction<SiteSolution>> restrict(SiteSolution from) {
    return scope != Scope.SAMPLE && ManySites.appliesTo(problem, from.sites().length, effort)
        ? Optional.of(ManySites.restriction(problem, from.sites().length, effort))
        : Optional.empty();
  }
}
