package cohort.core.solve;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.sites.Layout;
import cohort.core.improve.sites.Recentring;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteKicks;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The search for sites, in two stages on a large table: the rough layout is found on a sample,
 * where attempts are cheap, and then refined on all rows. Many clusters go on to {@link ManySites}.
 */
final class SiteSearch {

  private SiteSearch() {}

  /** A layout that costs no more than any of the starts. */
  static Layout improve(SiteProblem problem, List<Layout> starts, Effort effort, Run run) {
    Layout cheapest = IteratedSearch.cheapest(starts);
    if (!ManySites.appliesTo(problem, cheapest.sites().length, effort)) {
      Layout found = asWhole(problem, starts, effort, run);
      // Where opening costs decide the number of clusters, it may have grown.
      return ManySites.appliesTo(problem, found.sites().length, effort)
          ? ManySites.improve(problem, found, effort, run)
          : found;
    }
    // Swaps are rated without regard to loads or groups, which among many clusters misleads them.
    boolean swapsPay =
        problem.assigner().pricesTellAll()
            && problem.pairs() <= SearchBudgets.PAIRS_TO_ITERATE_MANY;
    Layout prepared =
        swapsPay
            ? asWhole(problem, starts, effort, run)
            : ManySites.prepare(problem, cheapest, effort, run);
    return ManySites.improve(problem, prepared, effort, run);
  }

  private static Layout asWhole(SiteProblem problem, List<Layout> starts, Effort effort, Run run) {
    List<Layout> opened = starts.stream().sorted(Comparator.comparingDouble(Layout::cost)).toList();
    Layout first = opened.get(0);
    int[] start = first.sites();
    int size =
        Math.max(SearchBudgets.SITE_SAMPLE, SearchBudgets.SITE_SAMPLE_PER_CLUSTER * start.length);
    RowBlocks rows = new RowBlocks(problem);

    long budget = effort.times(SearchBudgets.forClusters(SearchBudgets.SITE_SEARCH, start.length));
    Run search = run.branch(budget);
    if (problem.rows() < 2L * size || !problem.assigner().survivesSampling()) {
      run.workers().announce("searching for better centres");
      return iterate(rows, fromSeveralStarts(rows, opened, effort, search), effort, search);
    }
    run.workers().announce("searching on a sample of " + size + " rows");
    SiteSample sample = SiteSample.draw(problem, size, start, run);
    SiteProblem small = sample.problem().cached(run.workers());
    RowBlocks smallRows = new RowBlocks(small);
    Run rough = run.branch(budget / 2);
    Optional<Layout> found =
        Layout.tryOpen(small, Indices.upTo(start.length), rough)
            .map(
                layout ->
                    iterate(
                        smallRows,
                        fromSeveralStarts(smallRows, List.of(layout), effort, rough),
                        effort,
                        rough));
    run.workers().announce("refining on all rows");
    Layout better =
        found
            .flatMap(
                layout -> Layout.tryOpen(problem, sample.lift(layout.sites(), problem, run), run))
            .filter(lifted -> lifted.cost() < first.cost())
            .orElse(first);
    if (!effort.restarts()) {
      // The swaps on the sample have found the layout, and those on all rows would take the
      // longest.
      return Recentring.settle(problem, better, search);
    }
    if (problem.pairs() > SearchBudgets.PAIRS_TO_ITERATE) {
      // Swaps gain until each site has been tried about twice. Where no budget pays for even one
      // pass, only the first few are worth their time.
      long swaps = problem.pairs() <= budget ? Math.min(budget, 3 * problem.pairs()) : budget / 4;
      return SwapSearch.descend(
          rows, Recentring.settle(problem, better, search), run.branch(swaps));
    }
    return iterate(rows, SwapSearch.descend(rows, better, search), effort, search);
  }

  private static Layout fromSeveralStarts(
      RowBlocks rows, List<Layout> given, Effort effort, Run run) {
    SiteProblem problem = rows.problem();
    // Where one descent takes much of the budget, several would each be cut short.
    int starts =
        !effort.restarts() || problem.pairs() * 64 > run.remaining() ? 1 : IteratedSearch.WIDTH;
    return IteratedSearch.cheapest(
        run.inParallel(
            starts,
            run.remaining() / starts,
            (index, branch) -> {
              Layout start =
                  index < given.size()
                      ? given.get(index)
                      : Layout.tryOpen(problem, Seeding.sites(problem, branch), branch)
                          .orElse(given.get(0));
              return SwapSearch.descend(rows, start, branch);
            }));
  }

  private static Layout iterate(RowBlocks rows, Layout start, Effort effort, Run run) {
    if (rows.problem().pairs() * IteratedSearch.WIDTH > run.remaining()) {
      return start;
    }
    return IteratedSearch.improve(
        start,
        effort.patience(start.sites().length),
        run,
        (from, branch) -> SiteKicks.attempt(rows, from, branch));
  }

  /** The same from sets of sites that can be assigned to. */
  static Layout improveFrom(SiteProblem problem, List<int[]> starts, Effort effort, Run run) {
    return improve(
        problem,
        starts.stream().map(sites -> Layout.open(problem, sites, run)).toList(),
        effort,
        run);
  }
}
