package cohort.core.assign.groups;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.model.Bounds;
import cohort.core.model.Mix;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;

/**
 * Keeps the limits on the groups of one column. For fixed cluster sizes the assignment is an exact
 * flow. Where the limits depend on the sizes, those are searched for, so the result is exact only
 * on tiny inputs; the limits always hold.
 */
public record MixAssigner(Mix limits) implements Assigner {
  @Override
  public Optional<Mix> mix() {
    return Optional.of(limits);
  }

  @Override
  public Assigner onSample(int[] sample, int rows) {
    return new MixAssigner(limits.onSample(sample));
  }

  @Override
  public boolean isExact(int clusters) {
    return !limits.dependsOnSize() || SizeSearch.triesAll(limits, clusters);
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public boolean searchesSizes() {
    return limits.dependsOnSize();
  }

  @Override
  public Optional<Assigner> onPart(int[] part, int leftOut) {
    return Optional.of(new MixAssigner(limits.onPart(part)));
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    Assignment nearest = Assignment.nearest(costs, run);
    if (nearest.cost() >= ceiling) {
      return Optional.empty();
    }
    double[] start = nearest.memberships().totals();
    Arrays.setAll(
        start, cluster -> hint.sizes()[cluster] > 0 ? hint.sizes()[cluster] : start[cluster]);
    GroupFlow flow =
        new GroupFlow(
            limits, costs, limits.groups().ofRow(), Indices.filled(costs.rows(), 1), 0, run);
    return SizeSearch.cheapest(flow, bounds, start, ceiling)
        .map(flow::assignment)
        .filter(found -> found.cost() < ceiling);
  }
}
