package cohort.core.solve;

import cohort.core.improve.IteratedSearch;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * The one search, for any {@link Engine}: descents from several starts or from a coarse level,
 * kicks until the state is valid, kicks while they gain, and then neighbourhoods of clusters. It
 * ends early at a lower bound, at the end of a budget, or at the time limit.
 */
final class Driver<S extends IteratedSearch.Costed> {
  /** Under a time limit, a coarse level leaves the rest of the time for all rows. */
  private static final double TIME_FOR_A_LEVEL = 0.4;

  /** Neighbourhoods leave the rest for joining them. */
  private static final double TIME_FOR_PARTS = 0.7;

  private final Engine<S> engine;
  private final Engine.Schedule schedule;
  private Optional<S> best = Optional.empty();
  private Optional<S> firstValid = Optional.empty();

  /** The best state, and the first one that was valid, which is the best if there was none. */
  record Found<S>(S best, S first) {}

  private Driver(Engine<S> engine) {
    this.engine = engine;
    schedule = engine.schedule();
  }

  /** Empty if the time limit came before any descent had ended. */
  static <S extends IteratedSearch.Costed> Optional<Found<S>> search(Engine<S> engine, Run run) {
    Driver<S> driver = new Driver<>(engine);
    run.inTime(driver::search);
    return driver.best.map(best -> new Found<>(best, driver.firstValid.orElse(best)));
  }

  private S search(Run run) {
    Run strand = run.branch(schedule.work());
    Run first = schedule.repair().map(repair -> run.branch(repair.work())).orElse(strand);
    S state =
        engine
            .coarsen(run)
            .map(level -> fromLevel(level, run, first))
            .orElseGet(() -> fromStarts(first));
    if (!engine.isValid(state)) {
      state = untilValid(state, first);
    }
    if (!engine.isValid(state)) {
      return state;
    }
    if (strand.remaining() >= IteratedSearch.WIDTH * schedule.kickWork()) {
      Stagnation stagnation = new Stagnation(schedule, strand);
      Predicate<S> done = found -> engine.isOptimal(found) || stagnation.hasSetIn(found.cost());
      BiFunction<S, Run, S> kick =
          (from, branch) -> stagnation.note(from, engine.kick(from, branch));
      state = keep(IteratedSearch.improve(state, schedule.patience(), done, strand, kick));
    }
    Optional<Engine.Restriction<S>> restriction = engine.restrict(state);
    if (restriction.isPresent() && !engine.isOptimal(state)) {
      state = byNeighbourhoods(restriction.get(), state, run);
    }
    return keep(engine.polish(state, run));
  }

  /** Notes a state, which is the result if the time ends before a better one is found. */
  private synchronized S keep(S state) {
    if (best.isEmpty() || state.isNoWorseThan(best.get())) {
      best = Optional.of(state);
    }
    return state;
  }

  /** The same for the end of a step, whose result does not depend on the threads. */
  private S reached(S state) {
    best = Optional.of(state);
    if (firstValid.isEmpty() && engine.isValid(state)) {
      firstValid = best;
    }
    return state;
  }

  private S fromStarts(Run run) {
    run.workers().announce("searching for better centres");
    return reached(
        IteratedSearch.cheapest(
            run.inParallel(
                schedule.starts(),
                run.remaining() / schedule.starts(),
                (index, branch) -> keep(engine.start(index, branch)))));
  }

  private S fromLevel(Engine.Level<S> level, Run run, Run strand) {
    run.workers().announce("searching on a sample of " + level.rows() + " rows");
    S rough =
        search(level.engine(), run.withTimeShare(TIME_FOR_A_LEVEL))
            .orElseThrow(OutOfTime::new)
            .best();
    run.workers().announce("refining on all rows");
    return reached(level.refine().apply(rough, strand));
  }

  private S untilValid(S nearest, Run run) {
    S from = engine.reserve(run).filter(other -> other.beats(nearest)).orElse(nearest);
    return reached(
        IteratedSearch.improve(
            from, schedule.repair().orElseThrow().patience(), engine::isValid, run, engine::kick));
  }

  private S byNeighbourhoods(Engine.Restriction<S> restriction, S start, Run run) {
    run.workers().announce("searching neighbourhoods of clusters");
    S state = start;
    for (int stage = 0; stage < restriction.stages(); stage++) {
      Engine.Split<S> split = restriction.split().apply(state, run);
      restriction
          .search()
          .improve(split.parts(), run.branch(restriction.work()).withTimeShare(TIME_FOR_PARTS));
      S joined = split.join().apply(run);
      if (!joined.beats(state)) {
        break;
      }
      state = keep(joined);
    }
    return state;
  }
}
