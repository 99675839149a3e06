package cohort.passes;

import cohort.core.work.Selection;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The weighted mean of each number and the mode of each category, in a form that can be merged. It
 * adds up offsets from a nearby origin, so rows far from zero lose no digits.
 */
final class Mean implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] origin;
  private final double[] offsets;
  private final double[][] votes;
  private double weight;

  Mean(double[] origin, int numeric) {
    this.origin = origin;
    offsets = new double[numeric];
    votes = new double[origin.length - numeric][0];
  }

  void add(double[] position, double more) {
    addNumbers(position, more);
    for (int column = 0; column < votes.length; column++) {
      vote(column, (int) position[offsets.length + column], more);
    }
  }

  /** Adds a position without a vote for its categories. */
  void addNumbers(double[] position, double more) {
    weight += more;
    for (int axis = 0; axis < offsets.length; axis++) {
      offsets[axis] += more * (position[axis] - origin[axis]);
    }
  }

  private void vote(int column, int category, double more) {
    if (category >= votes[column].length) {
      votes[column] = Arrays.copyOf(votes[column], category + 1);
    }
    votes[column][category] += more;
  }

  /** The other must have the same origin. */
  void merge(Mean other) {
    weight += other.weight;
    Arrays.setAll(offsets, axis -> offsets[axis] + other.offsets[axis]);
    for (int column = 0; column < votes.length; column++) {
      for (int category = 0; category < other.votes[column].length; category++) {
        vote(column, category, other.votes[column][category]);
      }
    }
  }

  double weight() {
    return weight;
  }

  /** Whatever no row has weighed in on stays as the origin has it. */
  double[] position() {
    double[] position = origin.clone();
    for (int axis = 0; axis < offsets.length && weight > 0; axis++) {
      position[axis] += offsets[axis] / weight;
    }
    for (int column = 0; column < votes.length && weight > 0; column++) {
      if (votes[column].length > 0) {
        position[offsets.length + column] = Selection.greatest(votes[column]);
      }
    }
    return position;
  }
}
