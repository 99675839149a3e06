package cohort.weka;

import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import java.util.Map;
import java.util.Optional;
import weka.core.ChebyshevDistance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.ManhattanDistance;
import weka.core.MinkowskiDistance;
import weka.core.NormalizableDistance;
import weka.core.Range;

/**
 * What is known about Weka's distance functions. A subclass may override one, so classes match
 * exactly.
 */
public final class WekaDistances {
  private WekaDistances() {}

  /** The norm, if Cohort's own loops compute the same distance. */
  public static Optional<Norm> fastNorm(DistanceFunction function) {
    return Optional.ofNullable(
        Map.<Class<?>, Norm>of(
                EuclideanDistance.class, Norm.EUCLIDEAN, ManhattanDistance.class, Norm.MANHATTAN)
            .get(function.getClass()));
  }

  public static boolean scales(DistanceFunction function) {
    return !(function instanceof NormalizableDistance known && known.getDontNormalize());
  }

  static boolean isMetric(DistanceFunction function) {
    return function.getClass() == ChebyshevDistance.class
        || (function.getClass() == MinkowskiDistance.class
            && ((MinkowskiDistance) function).getOrder() >= 1);
  }

  /** The columns that the function's -R and -V options choose among that many. */
  public static Range selection(DistanceFunction function, int columns) {
    try {
      Range range = new Range(function.getAttributeIndices());
      range.setInvert(function.getInvertSelection());
      range.setUpper(columns - 1);
      return range;
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "The distance function's range '%s' does not fit the %s columns of the training data;"
              + " correct its -R option.",
          function.getAttributeIndices(), columns);
    }
  }
}
