package cohort.core.solve;

import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.means.Exchanges;
import cohort.core.improve.means.Lloyd;
import cohort.core.improve.means.Means;
import cohort.core.improve.means.MeansKicks;
import cohort.core.improve.means.MeansPatchwork;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The search for free centres. It descends from several starts, and then disturbs the best: as a
 * whole, or with many clusters one neighbourhood at a time. On a large table it does so on a coarse
 * level first.
 */
final class MeansSearch {
  /** A descent takes about so many steps. */
  private static final int STEPS_OF_A_DESCENT = 20;

  /** A coarse level shows only the layout, so its search gives up so many times sooner. */
  private static final int HASTE_ON_A_COARSE_LEVEL = 3;

  /** On all rows, after a coarse level, a disturbance is dear and rarely gains. */
  private static final int HASTE_AFTERWARDS = 20;

  /** A neighbourhood is left when so many disturbances in a row fail. It will be drawn again. */
  private static final int PATIENCE_IN_A_NEIGHBOURHOOD = 4;

  private MeansSearch() {}

  /** What a search began with, and centres that cost no more than any of those. */
  record Searched(List<Means> starts, Means best) {}

  /** Centres that cost no more than any of the starts. */
  static Means improve(MeansProblem problem, List<Means> starts, Effort effort, Run run) {
    return improve(problem, branch -> starts, effort, run).best;
  }

  /** The same for starts that are yet to be made, which a large table does beside its refining. */
  static Searched improve(
      MeansProblem problem, Function<Run, List<Means>> maker, Effort effort, Run run) {
    Run search = run.branch(budget(problem, effort));
    // A quick search gains nothing from a coarse level, where its start has already been on one.
    Optional<MeansProblem> coarse =
        effort.restarts() || !Lloyd.usesBand(problem)
            ? MeansLevels.coarse(problem, run)
            : Optional.empty();
    if (coarse.isEmpty()) {
      List<Means> starts = maker.apply(run);
      run.workers().announce("searching for better centres");
      Means best =
          iterate(problem, fromSeveralStarts(problem, starts, effort, search), effort, 1, search);
      return new Searched(starts, Exchanges.polish(problem, best, run));
    }
    MeansProblem small = coarse.get();
    run.workers().announce("searching on a sample of " + small.rows() + " rows");
    Run rough = run.branch(budget(problem, effort));
    Means found =
        iterate(
            small,
            fromSeveralStarts(small, List.of(), effort, rough),
            effort,
            HASTE_ON_A_COARSE_LEVEL,
            rough);
    run.workers().announce("refining on all rows");
    List<List<Means>> both =
        run.inParallel(
            2,
            Long.MAX_VALUE,
            (index, branch) ->
                index == 0 ? List.of(lift(problem, found, search)) : maker.apply(branch));
    Means lifted = both.get(0).get(0);
    Means start = IteratedSearch.cheapest(both.get(1));
    Means best = start.cost() < lifted.cost() ? Lloyd.converge(problem, start, search) : lifted;
    return new Searched(
        both.get(1),
        Exchanges.polish(problem, iterate(problem, best, effort, HASTE_AFTERWARDS, search), run));
  }

  private static long budget(MeansProblem problem, Effort effort) {
    if (!effort.restarts() && Lloyd.usesBand(problem)) {
      // Without a budget a descent on a band still converges, but skips its last small gains.
      return 0;
    }
    long whole =
        Lloyd.usesBand(problem) ? SearchBudgets.MEANS_SEARCH_ON_A_BAND : SearchBudgets.MEANS_SEARCH;
    return effort.times(
        SearchBudgets.forColumns(
            SearchBudgets.forClusters(whole, problem.mostClusters()), problem.space().columns()));
  }

  private static Means lift(MeansProblem problem, Means coarse, Run run) {
    return Lloyd.descend(
            problem, coarse.centres(), coarse.assignment().prices(), Double.POSITIVE_INFINITY, run)
        .orElseThrow();
  }

  private static Means fromSeveralStarts(
      MeansProblem problem, List<Means> given, Effort effort, Run run) {
    long descents = descentsLeft(problem, run);
    int starts = descents < 5 * IteratedSearch.WIDTH ? 2 : 2 * IteratedSearch.WIDTH;
    if (!effort.restarts() || (Lloyd.usesBand(problem) && descents == 0)) {
      starts = Math.max(1, given.size());
    }
    return IteratedSearch.cheapest(
        run.inParallel(
            starts,
            run.remaining() / starts,
            (index, branch) ->
                Lloyd.converge(problem, start(problem, given, index, branch), branch)));
  }

  private static Means start(MeansProblem problem, List<Means> given, int index, Run run) {
    return index < given.size()
        ? given.get(index)
        : MeansStarts.trySeed(problem, index % 2 == 0, run).orElseGet(() -> given.get(0));
  }

  private static Means iterate(
      MeansProblem problem, Means start, Effort effort, int haste, Run run) {
    int clusters = start.centres().length;
    if (!effort.restarts()) {
      return start;
    }
    if (clusters >= SearchBudgets.MANY_MEANS
        && problem.assigner().isPlain()
        && !problem.stacksCentres()) {
      return byNeighbourhoods(problem, start, effort, run);
    }
    return descentsLeft(problem, run) < IteratedSearch.WIDTH
        ? start
        : disturb(problem, start, effort.patience(clusters) / haste, run);
  }

  private static Means byNeighbourhoods(MeansProblem problem, Means start, Effort effort, Run run) {
    run.workers().announce("searching neighbourhoods of clusters");
    long budget = SearchBudgets.forNeighbourhoodsOfMeans(start.centres().length);
    Run own = run.branch(effort.times(SearchBudgets.forColumns(budget, problem.space().columns())));
    MeansPatchwork patchwork =
        new MeansPatchwork(
            problem,
            start,
            (part, from, strand) -> disturb(part, from, PATIENCE_IN_A_NEIGHBOURHOOD, strand));
    new NeighbourhoodSearch(
            SearchBudgets.NEIGHBOURHOOD,
            own.remaining() / start.centres().length,
            2 * effort.scale())
        .improve(patchwork, own);
    return Lloyd.converge(problem, patchwork.means(), run);
  }

  private static Means disturb(MeansProblem problem, Means start, int patience, Run run) {
    return IteratedSearch.improve(
        start, patience, run, (from, branch) -> MeansKicks.attempt(problem, from, branch));
  }

  private static long descentsLeft(MeansProblem problem, Run run) {
    long step = (problem.assigner().isPlain() ? 2L : 8L) * problem.rows() * problem.mostClusters();
    return Math.max(0, run.remaining()) / (STEPS_OF_A_DESCENT * step);
  }
}
