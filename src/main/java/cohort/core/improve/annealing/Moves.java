package cohort.core.improve.annealing;

import cohort.core.work.Selection;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** The changes that an annealing tries. */
interface Moves {
  /** From so many draws a typical move is estimated. */
  int SAMPLE = 200;

  /** What one of the better changes loses, which scales the temperature; 0 if none loses. */
  double typicalLoss();

  /** What moving one item changes, which scales the first penalties; 0 if that is nothing. */
  double typicalMove();

  /** Makes the trials of one stage. */
  void walk();

  /** Moves a cluster elsewhere on trial, and says whether that could be done. */
  boolean relocate();

  /** The median of a random measure's positive values, or 0. */
  static double typical(DoubleSupplier measure, int draws) {
    double[] values =
        DoubleStream.generate(measure)
            .limit(Math.min(SAMPLE, draws))
            .filter(value -> value > 0 && value < Double.POSITIVE_INFINITY)
            .toArray();
    return values.length == 0 ? 0 : Selection.valueAt(values, values.length / 2);
  }
}
