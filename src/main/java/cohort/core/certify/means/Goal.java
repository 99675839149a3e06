package cohort.core.certify.means;

/**
 * When a search for a bound may end.
 *
 * @param cost what the bound should reach
 * @param tolerance the share of that cost by which it may fall short
 * @param worthwhile a search that can close less than this share of the gap is given up
 */
public record Goal(double cost, double tolerance, double worthwhile) {
  boolean isMetBy(double bound) {
    return bound >= (1 - tolerance) * cost();
  }
}
