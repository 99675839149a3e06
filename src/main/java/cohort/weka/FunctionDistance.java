package cohort.weka;

import cohort.core.model.Refusal;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.pipeline.Problem;
import cohort.settings.HostDistance;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import weka.core.ChebyshevDistance;
import weka.core.DistanceFunction;
import weka.core.GreatCircleDistance;
import weka.core.Instances;
import weka.core.MinkowskiDistance;
import weka.core.Range;

/** One of Weka's distance functions, for a table that was read without Weka. */
public final class FunctionDistance implements HostDistance {
  private final DistanceFunction function;

  /** It is taken at once, because some functions change their options when they see data. */
  private final String text;

  /** Takes the value of {@code -A}. */
  public FunctionDistance(String given) {
    function = WekaOptions.distance(given);
    text = WekaOptions.describe(function);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Measurement measure(Table table, Settings settings, Problem problem) {
    // Where Cohort's own loops measure, the function needs to see only the columns.
    Instances data =
        WekaDistances.fastNorm(function).isPresent()
            ? TableInstances.withoutRows("table", table)
            : TableInstances.of("table", table);
    return new WekaTable(data, table, settings, problem, function).measurement();
  }

  @Override
  public Metric streamedMetric(Settings settings) {
    if (WekaDistances.fastNorm(function).isEmpty()) {
      throw new Refusal(
          "-stream takes only EuclideanDistance and ManhattanDistance, not %s; choose one of them"
              + " with -A, or leave out -stream.",
          function.getClass().getSimpleName());
    }
    return WekaDistances.metric(function, settings, new Instances("table", new ArrayList<>(), 0))
        .orElseThrow();
  }

  @Override
  public OptionalDouble minkowskiOrder() {
    if (function.getClass() == ChebyshevDistance.class) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    if (function.getClass() == MinkowskiDistance.class) {
      return OptionalDouble.of(((MinkowskiDistance) function).getOrder());
    }
    if (function.getClass() == GreatCircleDistance.class
        || WekaDistances.fastNorm(function).isPresent()) {
      return OptionalDouble.empty();
    }
    throw new Refusal(
        "-save cannot hold %s, which only Weka can compute; choose a Euclidean, Manhattan,"
            + " Chebyshev, Minkowski or great-circle function, or save Weka's own model with"
            + " 'cohort weka' and -d.",
        function.getClass().getSimpleName());
  }

  @Override
  public List<Integer> inRange(List<Integer> columns) {
    Range range = WekaDistances.selection(function, columns.size());
    return IntStream.range(0, columns.size())
        .filter(range::isInRange)
        .mapToObj(columns::get)
        .toList();
  }
}
