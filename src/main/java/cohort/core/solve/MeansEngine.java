package cohort.core.solve;

import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.means.Exchanges;
import cohort.core.improve.means.Lloyd;
import cohort.core.improve.means.Means;
import cohort.core.improve.means.MeansDecomposition;
import cohort.core.improve.means.MeansKicks;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The engine for means under one exact or packed assignment. */
final class MeansEngine implements Engine<Means> {
  /** A descent takes about so many steps. */
  private static final int STEPS_OF_A_DESCENT = 20;

  /** A coarse level shows only the layout, so its search gives up so many times sooner. */
  private static final int HASTE_ON_A_COARSE_LEVEL = 3;

  /** On all rows, after a coarse level, a disturbance is dear and rarely gains. */
  private static final int HASTE_AFTERWARDS = 20;

  /** Up to so many rows, the usual neighbourhoods stop gaining long before the budget ends. */
  private static final int ROWS_FOR_DEEP_NEIGHBOURHOODS = 2_000;

  private static final Depth USUAL = new Depth(SearchBudgets.NEIGHBOURHOOD, 4, 2);
  private static final Depth DEEP = new Depth(2 * SearchBudgets.NEIGHBOURHOOD, 12, 10);

  /**
   * How neighbourhoods are searched.
   *
   * @param kicks one is left when so many in a row fail. It will be drawn again
   * @param rounds the search ends when so many in a row gain next to nothing
   */
  private record Depth(int clusters, int kicks, int rounds) {}

  private final MeansProblem problem;
  private final Effort effort;
  private final long budget;
  private final int haste;
  private final Optional<MeansProblem> coarse;
  private final Function<Run, List<Means>> maker;

  /** What the maker has made. With a coarse level, it does so beside the refining. */
  private List<Means> given = List.of();

  /** What a search began with, and centres that cost no more than any of those. */
  record Searched(List<Means> starts, Means best) {}

  private MeansEngine(
      MeansProblem problem,
      Effort effort,
      long budget,
      int haste,
      Optional<MeansProblem> coarse,
      Function<Run, List<Means>> maker) {
    this.problem = problem;
    this.effort = effort;
    this.budget = budget;
    this.haste = haste;
    this.coarse = coarse;
    this.maker = maker;
  }

  /** Centres that cost no more than any of the starts. */
  static Means improve(MeansProblem problem, List<Means> starts, Effort effort, Run run) {
    return run.inTime(strand -> improve(problem, branch -> starts, effort, strand).best)
        .orElseGet(() -> IteratedSearch.cheapest(starts));
  }

  /** The same for starts that are yet to be made. */
  static Searched improve(
      MeansProblem problem, Function<Run, List<Means>> maker, Effort effort, Run run) {
    // A quick search gains nothing from a coarse level, where its start has already been on one.
    Optional<MeansProblem> coarse =
        effort.restarts() || !Lloyd.usesBand(problem)
            ? MeansLevels.coarse(problem, run)
            : Optional.empty();
    MeansEngine engine =
        new MeansEngine(
            problem,
            effort,
            budget(problem, effort),
            coarse.isPresent() ? HASTE_AFTERWARDS : 1,
            coarse,
            maker);
    if (coarse.isEmpty()) {
      engine.given = maker.apply(run);
    }
    Optional<Means> found = Driver.search(engine, run).map(Driver.Found::best);
    return new Searched(
        engine.given,
        found.or(() -> engine.given.stream().findFirst()).orElseThrow(OutOfTime::new));
  }

  @Override
  public Schedule schedule() {
    long step = (problem.assigner().isPlain() ? 2L : 8L) * problem.rows() * problem.mostClusters();
    long descent = STEPS_OF_A_DESCENT * step;
    int starts = budget / descent < 5 * IteratedSearch.WIDTH ? 2 : 2 * IteratedSearch.WIDTH;
    if (!effort.restarts() || (Lloyd.usesBand(problem) && budget < descent)) {
      starts = Math.max(1, given.size());
    }
    int clusters = problem.mostClusters();
    return new Schedule(
        starts, budget, descent, hasParts(clusters) ? 0 : effort.patience(clusters) / haste);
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

  @Override
  public Means start(int index, Run run) {
    Means seed =
        index < given.size()
            ? given.get(index)
            : MeansStarts.trySeed(problem, index % 2 == 0, run).orElseGet(() -> given.get(0));
    return Lloyd.converge(problem, seed, run);
  }

  @Override
  public Means kick(Means from, Run run) {
    return MeansKicks.attempt(problem, from, run);
  }

  @Override
  public Optional<Level<Means>> coarsen(Run run) {
    return coarse.map(
        small ->
            new Level<>(
                new MeansEngine(
                    small,
                    effort,
                    budget,
                    HASTE_ON_A_COARSE_LEVEL,
                    Optional.empty(),
                    strand -> List.of()),
                small.rows(),
                this::refine));
  }

  private Means refine(Means rough, Run run) {
    List<Function<Run, List<Means>>> tasks = List.of(branch -> List.of(lift(rough, run)), maker);
    Iterator<List<Means>> made =
        run.inParallel(
                tasks.size(), Long.MAX_VALUE, (index, branch) -> tasks.get(index).apply(branch))
            .iterator();
    Means lifted = made.next().get(0);
    given = made.next();
    Means start = IteratedSearch.cheapest(given);
    return start.cost() < lifted.cost() ? Lloyd.converge(problem, start, run) : lifted;
  }

  private Means lift(Means rough, Run run) {
    return Lloyd.descend(
            problem, rough.centres(), rough.assignment().prices(), Double.POSITIVE_INFINITY, run)
        .orElseThrow();
  }

  private boolean hasParts(int clusters) {
    return effort.restarts()
        && clusters >= SearchBudgets.MANY_MEANS
        && problem.assigner().isPlain()
        && !problem.stacksCentres();
  }

  @Override
  public Optional<Restriction<Means>> restrict(Means from) {
    int clusters = from.centres().length;
    if (!hasParts(clusters)) {
      return Optional.empty();
    }
    long work =
        effort.times(
            SearchBudgets.forColumns(
                SearchBudgets.forNeighbourhoodsOfMeans(clusters), problem.space().columns()));
    Depth depth = problem.rows() <= ROWS_FOR_DEEP_NEIGHBOURHOODS ? DEEP : USUAL;
    return Optional.of(
        new Restriction<>(
            new NeighbourhoodSearch(depth.clusters, work / clusters, depth.rounds * effort.scale()),
            1,
            work,
            (state, run) -> {
              MeansDecomposition parts =
                  new MeansDecomposition(
                      problem,
                      state,
                      (part, start, strand) -> searchPart(part, start, depth.kicks, strand));
              return new Split<>(parts, strand -> Lloyd.converge(problem, parts.means(), strand));
            }));
  }

  private static Means searchPart(MeansProblem part, Means start, int kicks, Run run) {
    return IteratedSearch.improve(
        start, kicks, run, (from, branch) -> MeansKicks.attempt(part, from, branch));
  }

  @Override
  public Means polish(Means best, Run run) {
    return haste == HASTE_ON_A_COARSE_LEVEL ? best : Exchanges.polish(problem, best, run);
  }
}
