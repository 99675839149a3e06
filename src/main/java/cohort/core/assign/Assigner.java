package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.model.Mix;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Optional;

/**
 * A way to assign rows to fixed centres within size bounds, and what the searches need to know
 * about it. The defaults describe the plain one, which puts every row in exactly one cluster.
 */
public interface Assigner {
  /** Keeps the size bounds and nothing else. */
  Assigner SIZES =
      (costs, bounds, hint, ceiling, run) ->
          SizeAssigner.assignBelow(costs, bounds, hint.prices(), ceiling, run);

  /** The cheapest assignment found; empty if none is found that costs less than the ceiling. */
  Optional<Assignment> assignBelow(Costs costs, Bounds bounds, Hint hint, double ceiling, Run run);

  default boolean isPlain() {
    return equals(SIZES);
  }

  /** Whether the assignment to that many clusters is always the cheapest there is. */
  default boolean isExact(int clusters) {
    return true;
  }

  /** Whether the prices and the cap account for the whole cost, so that they rule out moves. */
  default boolean pricesTellAll() {
    return true;
  }

  /** Whether one assignment tries many sets of cluster sizes, each with a flow of its own. */
  default boolean searchesSizes() {
    return false;
  }

  /** Whether a sample of the rows poses much the same problem. */
  default boolean survivesSampling() {
    return true;
  }

  /** The same assigner for a sample of that many rows. */
  default Assigner onSample(int[] sample, int rows) {
    return this;
  }

  /**
   * The same limits on the rows of a few clusters, of which that many may stay out. Empty if
   * clusters that each keep them would not add up to a solution.
   */
  default Optional<Assigner> onPart(int[] part, int leftOut) {
    return isPlain() ? Optional.of(this) : Optional.empty();
  }

  /** The most that the search should expect any row to pay, price included. */
  default double cap(Assignment current) {
    return Double.POSITIVE_INFINITY;
  }

  /** How many rows may stay out. */
  default int outliers() {
    return 0;
  }

  /** The limits on groups that every cluster keeps. */
  default Optional<Mix> mix() {
    return Optional.empty();
  }

  /** Whether the bounds count rows. Otherwise they limit the total of {@link #load}. */
  default boolean countsRows() {
    return true;
  }

  /** What a row counts for in the bounds. */
  default double load(int row) {
    return 1;
  }

  /** The least total that the clusters hold between them. */
  default long leastPlaced(int rows) {
    return (long) rows - outliers();
  }

  /** The largest total that the clusters can hold between them. */
  default long mostPlaced(int rows) {
    return rows;
  }

  /** Whether clusters with these bounds leave room for the rows, as far as totals can tell. */
  default boolean fits(Bounds bounds, int rows) {
    return Indices.sum(bounds.min()) <= mostPlaced(rows)
        && leastPlaced(rows) <= Indices.sum(bounds.max());
  }
}
