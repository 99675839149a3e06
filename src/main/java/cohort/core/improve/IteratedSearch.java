package cohort.core.improve;

import cohort.core.model.Solution;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Leaves a local optimum by disturbing it and searching again. A fixed number of attempts runs side
 * by side, whatever the number of threads.
 */
public final class IteratedSearch {
  /** How many attempts make a round. */
  public static final int WIDTH = 4;

  /** A smaller relative gain is rounding noise. */
  public static final double TOLERANCE = Solution.ROUNDING;

  private static final Comparator<Costed> BEST_FIRST =
      Comparator.comparing(Costed::breaches, Arrays::compare).thenComparingDouble(Costed::cost);

  private IteratedSearch() {}

  /** A state of a search. */
  public interface Costed {
    double cost();

    /** What a rival must undercut to count as better. */
    default double toBeat() {
      return cost() * (1 - TOLERANCE);
    }

    /** How far it breaks each wish, which ranks before the cost. */
    default double[] breaches() {
      return new double[0];
    }

    default boolean beats(Costed rival) {
      int order = Arrays.compare(breaches(), rival.breaches());
      return order < 0 || (order == 0 && cost() < rival.toBeat());
    }

    default boolean isNoWorseThan(Costed rival) {
      return BEST_FIRST.compare(this, rival) <= 0;
    }

    /** Whether it breaks no wish, and costs no more than a bound. */
    default boolean meets(double bound) {
      return toBeat() <= bound && Arrays.stream(breaches()).allMatch(breach -> breach == 0);
    }
  }

  /**
   * The best state found until the budget or the time ends, or {@code patience} attempts in a row
   * have failed.
   */
  public static <S extends Costed> S improve(
      S start, int patience, Run run, BiFunction<S, Run, S> attempt) {
    return improve(start, patience, state -> state.meets(0), run, attempt);
  }

  /** The same, but it also ends with the first state that is good enough. */
  public static <S extends Costed> S improve(
      S start, int patience, Predicate<S> enough, Run run, BiFunction<S, Run, S> attempt) {
    S best = start;
    for (int failures = 0; failures < patience && !enough.test(best) && !run.exhausted(); ) {
      S from = best;
      Optional<List<S>> round =
          run.inTime(
              strand ->
                  strand.inParallel(
                      WIDTH,
                      strand.remaining() / WIDTH,
                      (index, branch) -> attempt.apply(from, branch)));
      if (round.isEmpty()) {
        break;
      }
      S found = cheapest(round.get());
      failures = found.beats(best) ? 0 : failures + WIDTH;
      // An equal cost is accepted too, to drift across plateaus.
      best = found.isNoWorseThan(best) ? found : best;
    }
    return best;
  }

  /** The first of the cheapest states. */
  public static <S extends Costed> S cheapest(List<S> states) {
    return Collections.min(states, BEST_FIRST);
  }
}
