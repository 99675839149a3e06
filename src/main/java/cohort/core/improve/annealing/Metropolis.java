package cohort.core.improve.annealing;

import cohort.core.work.Draws;
import java.util.SplittableRandom;

/**
 * Keeps or undoes each trial by Metropolis's rule, and notes the best feasible state on the way.
 */
final class Metropolis {
  private static final double[] QUANTILES = Draws.exponentialQuantiles(1 << 12);

  final State state;
  final SplittableRandom random;
  final Snapshot snapshot;
  double temperature;

  /** The cost that a feasible state must undercut to be noted. */
  double toBeat;

  Metropolis(State state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    snapshot = new Snapshot(state);
  }

  /** How much worse the next trial may make the state. */
  double allowance() {
    return temperature * QUANTILES[random.nextInt(QUANTILES.length)];
  }

  /** Ends a trial, which may have failed half way. */
  void settle(boolean made, double allowance) {
    if (made && state.change() <= allowance) {
      snapshot.track();
      state.keep();
      note();
    } else {
      state.undo();
    }
  }

  void note() {
    if (state.isFeasible() && state.cost() < toBeat) {
      toBeat = state.cost();
      snapshot.take();
    }
  }
}
