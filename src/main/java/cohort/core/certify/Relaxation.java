package cohort.core.certify;

import cohort.core.assign.general.Items;
import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;

/**
 * A request as the {@link LagrangianBound} sees it: open some of the sites, and let each take items
 * under the rules, so that the demand is met at the least cost. {@link Relaxations} poses it.
 *
 * @param largestItem the most rows that an item has
 * @param isWhole whether every clustering costs a whole number, so that a bound may be rounded up
 */
public record Relaxation(
    Candidates sites,
    ClusterRules rules,
    Demand demand,
    ClusterCount count,
    Items items,
    int largestItem,
    boolean isWhole) {
  /** About how many items each of so many clusters takes. */
  int itemsOfACluster(int clusters) {
    return (int) Math.min(itemCount(), Indices.sum(demand.least()) / clusters + 1);
  }

  int itemCount() {
    return items.count();
  }
}
