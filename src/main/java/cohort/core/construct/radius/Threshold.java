package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** A result, and a threshold just below its own at which the method failed. */
record Threshold<T>(T result, double failed) {
  private static final double PRECISION = 1e-10;

  /**
   * Bisects. Success need not be monotone: all that counts is a success next to a failure. The
   * method must succeed once the threshold exceeds every distance.
   */
  static <T> Threshold<T> search(SiteProblem problem, DoubleFunction<Optional<T>> method) {
    Optional<T> found = method.apply(0);
    double low = 0;
    double high = 0;
    // The first loop ends when a double overflows, and the second halves the interval each time.
    while (found.isEmpty()) {
      low = high;
      high =
          high > 0
              ? 4 * high
              : Math.max(
                  1e-150, Arrays.stream(new RowBlocks(problem).column(0)).max().orElseThrow() / 4);
      if (Double.isInfinite(high)) {
        throw new IllegalStateException("No threshold admits a solution of a feasible problem.");
      }
      found = method.apply(high);
    }
    while (high - low > PRECISION * high && high > 1e-150) {
      double middle = (low + high) / 2;
      Optional<T> attempt = method.apply(middle);
      found = attempt.isPresent() ? attempt : found;
      high = attempt.isPresent() ? middle : high;
      low = attempt.isPresent() ? low : middle;
    }
    return new Threshold<>(found.get(), low);
  }
}
