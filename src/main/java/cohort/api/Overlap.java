package cohort.api;

import cohort.core.model.OverlapRule;

/** How often a row may count towards a {@link Constraint#weakMinimum}. It pays wherever it does. */
public final class Overlap {
  private final OverlapRule overlapRule;

  private Overlap(OverlapRule.Mode mode, double parameter) {
    overlapRule = new OverlapRule(mode, parameter);
  }

  /** A row may count in any number of clusters. */
  public static Overlap any() {
    return new Overlap(OverlapRule.Mode.ANY, 0);
  }

  /** A row may count in two clusters. */
  public static Overlap two() {
    return new Overlap(OverlapRule.Mode.TWO, 0);
  }

  /**
   * A row may count 1 + epsilon times.
   *
   * @param epsilon above 0 and below 1
   */
  public static Overlap fractional(double epsilon) {
    Arguments.check(
        epsilon >= 1e-9 && epsilon < 1, "Epsilon", epsilon, "a number above 0 and below 1");
    return new Overlap(OverlapRule.Mode.FRACTIONAL, epsilon);
  }

  /**
   * A row counts once, and a cluster needs only beta times the minimum.
   *
   * @param beta from 0.5 to below 1
   */
  public static Overlap none(double beta) {
    Arguments.check(beta >= 0.5 && beta < 1, "Beta", beta, "a number from 0.5 to below 1");
    return new Overlap(OverlapRule.Mode.NONE, beta);
  }

  OverlapRule overlapRule() {
    return overlapRule;
  }
}
