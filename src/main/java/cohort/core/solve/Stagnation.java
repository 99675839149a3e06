package cohort.core.solve;

import cohort.core.improve.IteratedSearch;
import cohort.core.work.Run;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Tells when kicks have stopped gaining: since the last gain that a user would notice, they have
 * taken as much work as before it, and either much work or many of them led back to the same cost.
 */
final class Stagnation {
  private static final double NOTICEABLE = 1e-4;

  /** Where each kick is dear, fewer failures say little. */
  private static final int FEWEST_KICKS = 24;

  /**
   * A kick that leads back counts for so many failures. Where most do, there are few local optima,
   * and the best is soon seen; where few do, the search needs all its patience.
   */
  private static final int FAILURES_PER_RETURN = 10;

  private final Engine.Schedule schedule;
  private final Run run;
  private final long atStart;
  private final AtomicInteger returns = new AtomicInteger();
  private long atGain;
  private double mark = Double.POSITIVE_INFINITY;
  private int kicks;

  Stagnation(Engine.Schedule schedule, Run run) {
    this.schedule = schedule;
    this.run = run;
    atStart = run.remaining();
  }

  /** Notes where a kick ended, from any thread, and returns that state. */
  <S extends IteratedSearch.Costed> S note(S from, S reached) {
    if (!reached.beats(from) && !from.beats(reached)) {
      returns.incrementAndGet();
    }
    return reached;
  }

  /** To be asked with the best cost before each round of kicks. */
  boolean hasSetIn(double cost) {
    kicks += IteratedSearch.WIDTH;
    // The best cost rises only when a wish is broken less.
    if (cost < mark * (1 - NOTICEABLE) || cost > mark) {
      mark = cost;
      atGain = run.remaining();
      kicks = 0;
      returns.set(0);
    }
    long idle = atGain - run.remaining();
    return schedule.mayStagnate()
        && kicks >= FEWEST_KICKS
        && idle >= atStart - atGain
        && (idle >= schedule.idleWork()
            || returns.get() * FAILURES_PER_RETURN >= schedule.patience());
  }
}
