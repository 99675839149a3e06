package cohort.core.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * How a minimum size is relaxed. The parameter is epsilon for fractions and beta without overlap.
 */
public record OverlapRule(Mode mode, double parameter) {
  /** How often a row may count. */
  public enum Mode {
    ANY,
    TWO,
    FRACTIONAL,
    NONE
  }

  /** How many times over a row may count. */
  public double mostUses() {
    return switch (mode) {
      case ANY -> Double.POSITIVE_INFINITY;
      case TWO -> 2;
      case FRACTIONAL -> 1 + parameter;
      case NONE -> 1;
    };
  }

  /** The bounds that results must keep: without overlap, only a share of each minimum. */
  public Bounds relax(Bounds bounds) {
    return new Bounds(Arrays.stream(bounds.min()).map(this::relax).toArray(), bounds.max());
  }

  public int relax(int minimum) {
    return mode == Mode.NONE
        ? BigDecimal.valueOf(parameter)
            .multiply(BigDecimal.valueOf(minimum))
            .setScale(0, RoundingMode.CEILING)
            .intValue()
        : minimum;
  }

  /** How many rows that each lend epsilon make up for one. */
  public int lenders() {
    return mode == Mode.FRACTIONAL
        ? BigDecimal.ONE.divide(BigDecimal.valueOf(parameter), 0, RoundingMode.CEILING).intValue()
        : 1;
  }

  /**
   * How many times dearer than any weak solution this mode's is at most (Theorems 6, 11 and 14 of
   * Arutyunova and Schmidt). {@code triangle} is the factor in the triangle inequality: 1, or 2 for
   * squared distances.
   */
  public double loss(double triangle) {
    double two = triangle * (triangle + 1);
    double odds = parameter / (1 - parameter);
    return switch (mode) {
      case ANY -> 1;
      case TWO -> two;
      case FRACTIONAL -> lenders() * two + 1;
      case NONE -> two * Math.max(triangle * odds + 1, triangle * triangle * odds);
    };
  }
}
