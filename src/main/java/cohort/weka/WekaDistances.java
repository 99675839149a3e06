package cohort.weka;

import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import cohort.data.Metric;
import cohort.pipeline.AlikeGroups;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weka.core.ChebyshevDistance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.GreatCircleDistance;
import weka.core.Instances;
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

  /**
   * The metric that the function and the options mean together; empty if only the function itself
   * can measure. Refuses an option that says what the function says already.
   */
  static Optional<Metric> metric(DistanceFunction function, Settings settings, Instances data) {
    if (!settings.objective().hasCentres()
        && (function.getClass() != EuclideanDistance.class || !scales(function))) {
      throw AlikeGroups.noDistance(Message.of("-A \"%s\"", WekaOptions.describe(function)));
    }
    for (Option<?> option : settings.metricOptions()) {
      if (decides(function, option)) {
        throw new Refusal(
            "%s and -A \"%s\" both say how to measure distances; give only one of them.",
            option, WekaOptions.describe(function));
      }
    }
    if (function instanceof GreatCircleDistance) {
      // It finds its two columns, which are then the only ones in its range.
      function.setInstances(data);
    }
    if (function.getClass() == GreatCircleDistance.class) {
      List<String> place =
          Stream.of(function.getAttributeIndices().split(","))
              .map(number -> data.attribute(Integer.parseInt(number) - 1).name())
              .toList();
      return Optional.of(new Metric(Metric.Kind.GREAT_CIRCLE, Metric.Scale.NONE, place));
    }
    if (fastNorm(function).isEmpty()) {
      return Optional.empty();
    }
    Metric asked = settings.metric();
    if (asked.kind() == Metric.Kind.GREAT_CIRCLE && choosesColumns(function)) {
      throw new Refusal(
          "-distance great-circle does not use the range in -A; name its two columns with"
              + " -columns.");
    }
    return Optional.of(
        new Metric(
            function instanceof ManhattanDistance ? Metric.Kind.MANHATTAN : asked.kind(),
            scales(function) ? asked.scale() : Metric.Scale.NONE,
            asked.columns(),
            asked.weights()));
  }

  /** Whether the function departs from the default one in what the option is about. */
  private static boolean decides(DistanceFunction function, Option<?> option) {
    if (fastNorm(function).isEmpty()) {
      return true;
    }
    if (option.equals(GeneralOptions.DISTANCE)) {
      return function.getClass() != EuclideanDistance.class;
    }
    return option.equals(GeneralOptions.SCALE)
        ? !scales(function)
        : option.equals(GeneralOptions.COLUMNS) && choosesColumns(function);
  }

  private static boolean choosesColumns(DistanceFunction function) {
    return function.getInvertSelection() || !function.getAttributeIndices().equals("first-last");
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
