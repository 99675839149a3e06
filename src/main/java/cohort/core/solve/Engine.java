package cohort.core.solve;

import cohort.core.improve.IteratedSearch;
import cohort.core.improve.neighbourhoods.Decomposition;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.work.Run;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The moves of a local search over one kind of state. The {@link Driver} decides which to make.
 *
 * @param <S> a clustering in the engine's own form
 */
interface Engine<S extends IteratedSearch.Costed> {
  Schedule schedule();

  /** A descent from a seed. The first seed is the one that the engine was given, if any. */
  S start(int index, Run run);

  /** Disturbs a local optimum and descends again. The result may be worse. */
  S kick(S from, Run run);

  /** Whether a state keeps every primitive. One that does not costs more than any that does. */
  default boolean isValid(S state) {
    return true;
  }

  /** Whether a state meets a lower bound, so that no search can gain. */
  default boolean isOptimal(S state) {
    return state.meets(0);
  }

  /** A start that is too dear to make unless no other is valid. */
  default Optional<S> reserve(Run run) {
    return Optional.empty();
  }

  /** A problem with far fewer rows and a like layout, to search in place of the starts. */
  default Optional<Level<S>> coarsen(Run run) {
    return Optional.empty();
  }

  /** How to search a few clusters at a time, if the state has so many that this pays. */
  default Optional<Restriction<S>> restrict(S from) {
    return Optional.empty();
  }

  /** Last moves, which are too dear to make in every descent. */
  default S polish(S best, Run run) {
    return best;
  }

  /**
   * How much to search.
   *
   * @param starts how many descents begin the search
   * @param work the budget of the kicks, which the starts share unless there is a {@code repair}
   * @param kickWork about what one kick takes; none is begun that the budget cannot pay for
   * @param patience how many kicks in a row may gain nothing
   * @param idleWork after so much work without a gain, {@link Stagnation} may end them sooner. With
   *     {@code Long.MAX_VALUE} it never does
   */
  record Schedule(
      int starts, long work, long kickWork, int patience, long idleWork, Optional<Repair> repair) {
    /** For an engine whose states are all valid. */
    Schedule(int starts, long work, long kickWork, int patience) {
      this(starts, work, kickWork, patience, Long.MAX_VALUE, Optional.empty());
    }

    boolean mayStagnate() {
      return idleWork < Long.MAX_VALUE;
    }
  }

  /** The budget and the patience for reaching a valid state, which even no search must do. */
  record Repair(long work, int patience) {}

  /** A coarse level, and the descent on all rows from what was found there. */
  record Level<S extends IteratedSearch.Costed>(
      Engine<S> engine, int rows, BiFunction<S, Run, S> refine) {}

  /**
   * A large neighbourhood search in up to so many stages, each with that much work.
   *
   * @param split begins a stage from a state
   */
  record Restriction<S>(
      NeighbourhoodSearch search, int stages, long work, BiFunction<S, Run, Split<S>> split) {}

  /** A state whose parts are being searched, and the way back to a whole one. */
  record Split<S>(Decomposition<?> parts, Function<Run, S> join) {}
}
