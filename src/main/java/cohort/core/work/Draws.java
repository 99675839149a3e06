package cohort.core.work;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random choices of rows. */
public final class Draws {
  private Draws() {}

  /** Up to {@code wanted} different numbers below {@code count}, in random order. */
  public static int[] distinct(int count, int wanted, SplittableRandom random) {
    int[] order = Indices.upTo(count);
    int drawn = Math.min(count, wanted);
    for (int i = 0; i < drawn; i++) {
      int other = random.nextInt(i, count);
      int held = order[other];
      order[other] = order[i];
      order[i] = held;
    }
    return Arrays.copyOf(order, drawn);
  }

  public static int[] shuffled(int count, SplittableRandom random) {
    return distinct(count, count, random);
  }

  /** A position, with a chance in proportion to its weight; any position if all weigh nothing. */
  public static int weighted(double[] weights, SplittableRandom random) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = random.nextDouble() * total;
    for (int i = 0; i < weights.length; i++) {
      left -= weights[i];
      if (left < 0) {
        return i;
      }
    }
    return random.nextInt(weights.length);
  }

  /**
   * Evenly spaced quantiles of the exponential distribution. A draw from them saves a logarithm,
   * and is the same on any machine.
   */
  public static double[] exponentialQuantiles(int count) {
    double[] quantiles = new double[count];
    Arrays.setAll(quantiles, i -> -StrictMath.log((i + 0.5) / count));
    return quantiles;
  }
}
