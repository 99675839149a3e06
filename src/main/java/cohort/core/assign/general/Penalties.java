package cohort.core.assign.general;

import cohort.core.work.GeneralBudgets;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the items are charged besides their costs: a price for each limit of each cluster, a penalty
 * for each conflict, and one for each item that lies beyond reach. The pricing sets them, and the
 * repair starts from them.
 */
public final class Penalties {

  /** By cluster, and then by limit, for one unit of the total. */
  final double[][] prices;

  final double[] clashPenalties;
  final double[] reachPenalties;

  /** What a typical item would lose in its second cheapest cluster, which scales every penalty. */
  final double margin;

  private final Placement placement;
  final ItemCosts costs;

  /** The first penalties are {@code strictness} times the typical margin. */
  public Penalties(Placement placement, ItemCosts costs, double strictness) {
    this.placement = placement;
    this.costs = costs;
    margin = typicalMargin();
    prices = new double[placement.width][placement.limits.count];
    clashPenalties = new double[placement.items.ties().size()];
    reachPenalties = new double[costs.beyond.length == 0 ? 0 : placement.labels.length];
    Arrays.fill(clashPenalties, strictness * margin);
    Arrays.fill(reachPenalties, strictness * margin);
  }

  /** The median, which one far row does not disturb. With one cluster, the cost stands in. */
  private double typicalMargin() {
    int items = placement.labels.length;
    DoubleStream.Builder margins = DoubleStream.builder();
    for (int item = 0; item < items; item += 1 + items / GeneralBudgets.ITEMS_FOR_MARGIN) {
      int real = costs.slots - (placement.width - placement.clusters);
      double[] own = Arrays.copyOfRange(costs.costs, item * costs.slots, item * costs.slots + real);
      margins.add(own.length == 1 ? own[0] : Selection.valueAt(own, 1) - Selection.valueAt(own, 0));
    }
    double[] positive = margins.build().filter(value -> value > 0).toArray();
    return positive.length == 0 ? 1 : Selection.valueAt(positive, (positive.length - 1) / 2);
  }

  /** A cluster's prices, which may be set to those of a similar one. */
  public double[] prices(int cluster) {
    return prices[cluster];
  }

  /** Sets what a row must save in order to stay out. */
  public void priceOutliers(double price) {
    prices[placement.clusters][LinearLimits.SIZE] = price;
  }

  /** What an item is penalised for each unit by which it lies beyond reach. */
  public double reachPenalty(int item) {
    return reachPenalties.length == 0 ? 0 : reachPenalties[item];
  }

  /** An item's cost in a cluster, with its own penalties but without the prices. */
  double charge(int item, int cluster) {
    return ownCharge(item, cluster) + clashCharge(item, cluster);
  }

  /** The part of that which does not depend on the other items. The item must list the cluster. */
  double ownCharge(int item, int cluster) {
    int slot = costs.slot(item, cluster);
    double cost = costs.costAt(item, slot);
    return reachPenalties.length == 0
        ? cost
        : cost + reachPenalties[item] * costs.beyondAt(item, slot);
  }

  double clashCharge(int item, int cluster) {
    return placement.ties.charge(item, cluster, clashPenalties);
  }

  /** The same for each cluster that the item lists. */
  void charges(int item, double[] out) {
    System.arraycopy(costs.costs, item * costs.slots, out, 0, out.length);
    for (int slot = 0; slot < out.length && reachPenalties.length > 0; slot++) {
      out[slot] += reachPenalties[item] * costs.beyondAt(item, slot);
    }
    int[] list = costs.list(item);
    for (int conflict : placement.items.tiesOf(item)) {
      for (int slot = 0; slot < out.length; slot++) {
        out[slot] += clashPenalties[conflict] * placement.ties.charge(conflict, item, list[slot]);
      }
    }
  }

  /** Raises the penalties that an item has to pay where it is, and says whether it has any. */
  boolean raise(int item, double times) {
    boolean penalised = costs.beyond(item, placement.labels[item]) > 0;
    if (penalised) {
      reachPenalties[item] = raised(reachPenalties[item], times);
    }
    for (int conflict : placement.items.tiesOf(item)) {
      if (placement.ties.charge(conflict, item, placement.labels[item]) > 0) {
        // The rival raises this penalty too.
        clashPenalties[conflict] = raised(clashPenalties[conflict], Math.sqrt(times));
        penalised = true;
      }
    }
    return penalised;
  }

  /** Lowers every penalty of conflicts and reach. */
  void lower(double times) {
    Arrays.setAll(clashPenalties, conflict -> times * clashPenalties[conflict]);
    Arrays.setAll(reachPenalties, item -> times * reachPenalties[item]);
  }

  /** A penalty stops growing well before sums of penalties could overflow. */
  static double raised(double penalty, double times) {
    return Math.min(1e280, penalty * times);
  }
}
