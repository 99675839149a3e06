package cohort.core.model;

/**
 * The parts of a cost under {@link Payment.Targets}, each before it is weighed.
 *
 * @param distances the objective's sum, with the rows' weights
 * @param strays how many rows lie outside their target's cluster
 */
public record Blend(double alpha, double distances, double openingCosts, long strays) {
  public double cost() {
    return alpha * (distances + openingCosts) + (1 - alpha) * (double) strays;
  }
}
