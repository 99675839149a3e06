package cohort.core.certify.means;

import cohort.core.work.VectorMath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Climbs a smooth concave function by the limited-memory BFGS method. */
final class QuasiNewton {
  private static final int MEMORY = 12;

  /** A step must gain this share of what the slope promises. */
  private static final double SUFFICIENT = 1e-4;

  /** Returns the value at a point, and writes the gradient there. */
  @FunctionalInterface
  interface Function {
    double at(double[] point, double[] gradient);
  }

  /** A past step, by how much the gradient fell along it, and the product of the two. */
  private record Pair(double[] step, double[] fall, double curvature) {}

  private QuasiNewton() {}

  /**
   * The best point of that many evaluations, or of fewer if told to stop. The scales say how far
   * each coordinate should move for a unit of its slope.
   */
  static double[] climb(
      Function function, double[] start, double[] scales, int evaluations, BooleanSupplier stop) {
    Deque<Pair> pairs = new ArrayDeque<>();
    double[] point = start;
    double[] gradient = new double[start.length];
    double value = function.at(point, gradient);
    double[] direction = direction(gradient, scales, pairs);
    double length = 1;
    for (int done = 1; done < evaluations && !stop.getAsBoolean(); done++) {
      double promise = length * VectorMath.dot(direction, gradient);
      if (!(promise > Eigen.ROUNDING * Math.abs(value))) {
        break;
      }
      double[] next = point.clone();
      VectorMath.add(next, length, direction);
      double[] nextGradient = new double[start.length];
      double gain = function.at(next, nextGradient) - value;
      if (gain >= SUFFICIENT * promise) {
        remember(pairs, difference(next, point), difference(gradient, nextGradient));
        point = next;
        gradient = nextGradient;
        value += gain;
        direction = direction(gradient, scales, pairs);
        length = 1;
      } else {
        // The top of the parabola through both values, unless that is a very short step.
        length *= Math.max(0.1, promise / (2 * (promise - gain)));
      }
    }
    return point;
  }

  private static void remember(Deque<Pair> pairs, double[] step, double[] fall) {
    double curvature = VectorMath.dot(step, fall);
    if (curvature > 0) {
      pairs.addFirst(new Pair(step, fall, curvature));
    }
    if (pairs.size() > MEMORY) {
      pairs.removeLast();
    }
  }

  private static double[] difference(double[] first, double[] second) {
    double[] difference = first.clone();
    VectorMath.add(difference, -1, second);
    return difference;
  }

  /** The two-loop recursion, over pairs that run from the newest to the oldest. */
  private static double[] direction(double[] gradient, double[] scales, Deque<Pair> pairs) {
    double[] direction = gradient.clone();
    Pair[] past = pairs.toArray(Pair[]::new);
    double[] along = new double[past.length];
    for (int i = 0; i < past.length; i++) {
      along[i] = VectorMath.dot(past[i].step, direction) / past[i].curvature;
      VectorMath.add(direction, -along[i], past[i].fall);
    }
    double stretch = 1;
    if (past.length > 0) {
      double squares = 0;
      for (int i = 0; i < scales.length; i++) {
        squares += scales[i] * past[0].fall[i] * past[0].fall[i];
      }
      stretch = past[0].curvature / squares;
    }
    for (int i = 0; i < scales.length; i++) {
      direction[i] *= stretch * scales[i];
    }
    for (int i = past.length - 1; i >= 0; i--) {
      double back = VectorMath.dot(past[i].fall, direction) / past[i].curvature;
      VectorMath.add(direction, along[i] - back, past[i].step);
    }
    return direction;
  }
}
