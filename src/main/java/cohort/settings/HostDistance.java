package cohort.settings;

import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.pipeline.Problem;
import java.util.List;
import java.util.OptionalDouble;

/** The distance function that {@code -A} names, as a command that knows no host sees it. */
public interface HostDistance {
  /** What holds without {@code -A}: the other options alone say how to measure. */
  HostDistance USUAL =
      new HostDistance() {
        @Override
        public String text() {
          return "weka.core.EuclideanDistance -R first-last";
        }

        @Override
        public Measurement measure(Table table, Settings settings, Problem problem) {
          return problem.measure(table, settings.metric(), problem.roleColumns(table));
        }

        @Override
        public Metric streamedMetric(Settings settings) {
          return settings.metric();
        }

        @Override
        public OptionalDouble minkowskiOrder() {
          return OptionalDouble.empty();
        }

        @Override
        public List<Integer> inRange(List<Integer> columns) {
          return columns;
        }
      };

  /** The function and all of its options, as {@code -A} takes them. */
  String text();

  Measurement measure(Table table, Settings settings, Problem problem);

  /** The same distance for a file that is read in passes. Refuses one that needs the host. */
  Metric streamedMetric(Settings settings);

  /**
   * For a saved model, which measures without the host: the order of the function's norm, infinite
   * for Chebyshev's. It is empty where the measurement's own metric says all. Refuses a function
   * that only the host can compute.
   */
  OptionalDouble minkowskiOrder();

  /** Those of the columns that the function's range chooses. */
  List<Integer> inRange(List<Integer> columns);
}
