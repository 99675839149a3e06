package cohort.core.solve;

import cohort.core.improve.IteratedSearch;
import cohort.core.work.Run;

/**
 * Tells when kicks have stopped gaining: since the last gain that a user would notice, they have
 * taken as much work as before it, and at least a given amount.
 */
final class Stagnation {
  private static final double NOTICEABLE = 1e-4;

  /** Where each kick is dear, fewer failures say little. */
  private static final int FEWEST_KICKS = 24;

  private final long leastWork;
  private final Run run;
  private final long atStart;
  private long atGain;
  private double mark = Double.POSITIVE_INFINITY;
  private int kicks;

  Stagnation(long leastWork, Run run) {
    this.leastWork = leastWork;
    this.run = run;
    atStart = run.remaining();
  }

  /** To be asked with the best cost before each round of kicks. */
  boolean hasSetIn(double cost) {
    kicks += IteratedSearch.WIDTH;
    if (cost < mark * (1 - NOTICEABLE)) {
      mark = cost;
      atGain = run.remaining();
      kicks = 0;
    }
    return kicks >= FEWEST_KICKS
        && atGain - run.remaining() >= Math.max(leastWork, atStart - atGain);
  }
}
