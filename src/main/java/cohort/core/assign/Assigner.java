package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.model.Rule;
import cohort.core.work.Run;
import java.util.Optional;

/** A rule together with the way to assign rows to fixed centres under it. */
public interface Assigner extends Rule {
  /**
   * The cheapest assignment found under the rule and the size bounds; empty if none is found that
   * costs less than the ceiling.
   */
  Optional<Assignment> assignBelow(Costs costs, Bounds bounds, Hint hint, double ceiling, Run run);

  /** Whether the assignment to that many clusters is always the cheapest there is. */
  default boolean isExact(int clusters) {
    return true;
  }

  /** Whether the prices and the cap account for the whole cost, so that they rule out moves. */
  default boolean pricesTellAll() {
    return true;
  }

  /** What a cost is multiplied by before users see it. */
  default double costScale() {
    return 1;
  }

  /** The most that the search should expect any row to pay, price included. */
  default double cap(Assignment current) {
    return Double.POSITIVE_INFINITY;
  }

  /** Every rule but the plain one is its own assigner. */
  static Assigner of(Rule rule) {
    return rule.equals(Rule.PLAIN)
        ? (costs, bounds, hint, ceiling, run) ->
            SizeAssigner.assignBelow(costs, bounds, hint.prices(), ceiling, run)
        : (Assigner) rule;
  }
}
