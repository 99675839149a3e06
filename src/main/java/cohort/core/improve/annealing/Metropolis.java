package cohort.core.improve.annealing;

import cohort.core.work.Draws;
import java.util.Arrays;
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

  /** What a feasible state must undercut to be noted: first these excesses, and then this cost. */
  private double[] excesses = new double[0];

  private double toBeat;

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

  /** From now on, only states that beat these breaches and this cost are noted. */
  void aim(double[] breaches, double cost) {
    excesses = breaches.clone();
    toBeat = cost;
  }

  void note() {
    if (state.isFeasible()) {
      int order = Arrays.compare(state.wishes.excesses, excesses);
      if (order < 0 || (order == 0 && state.cost() < toBeat)) {
        aim(state.wishes.excesses, state.cost());
        snapshot.take();
      }
    }
  }
}
