package cohort.core.assign.general;

import cohort.core.work.Blocks;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds prices at which the items' cheapest choices nearly keep the limits, by the method of
 * multipliers.
 *
 * <p>A total that misses its limit pays a quadratic penalty. In a sweep each item in turn moves to
 * the cluster where its cost plus the penalties is least; the penalty's slope then becomes the
 * price, and the next sweep starts from there. Because a sweep feels all limits at once, limits
 * that pull the same way, such as a size and a load, do not make the prices swing. A sweep takes
 * time in proportion to items times listed clusters times limits.
 */
public final class Pricing {
  /** A total that is within this many typical items of its limit is left to the repair. */
  private static final double NEAR = 2;

  /** By how much a penalty steepens in a step that has not halved its violation. */
  private static final double STEEPENING = 1.4;

  /** By how much the penalty for a clash, or for lying beyond reach, grows in a step. */
  private static final double PENALTY_GROWTH = 1.4;

  private final Placement placement;
  private final Penalties penalties;
  private final LinearLimits limits;
  private final Run run;
  private final double[] gentlest;

  /** The second derivative of each penalty, by cluster and then by limit. */
  private final double[][] steepness;

  private final double[][] lastExcess;

  /**
   * The penalties' present slopes, by limit and then by cluster, so that the inner loop is dense.
   */
  private final double[][] slopes;

  private final double[] charges;
  private final double[] priced;

  public Pricing(Placement placement, Penalties penalties, Run run) {
    this.placement = placement;
    this.penalties = penalties;
    this.run = run;
    limits = placement.limits;
    // One item then changes a price by so little that only rows near a border are turned away.
    double perItem =
        0.5 * penalties.margin / Math.sqrt((double) placement.labels.length / placement.clusters);
    gentlest = Arrays.stream(limits.perItem).map(scale -> perItem * scale * scale).toArray();
    steepness = new double[placement.width][];
    Arrays.setAll(steepness, cluster -> gentlest.clone());
    lastExcess = new double[placement.width][limits.count];
    slopes = new double[limits.count][placement.width];
    charges = new double[penalties.costs.slots];
    priced = new double[charges.length];
  }

  /**
   * Visits every item once, and returns how many moved. With {@code heat} above zero, an item also
   * accepts a loss of about that many typical margins, as in simulated annealing.
   */
  public int sweep(double heat) {
    IntStream.range(0, placement.width).forEach(this::updateSlopes);
    int items = placement.labels.length;
    int first = run.random().nextInt(items);
    int moved = 0;
    for (int turn = 0; turn < items; turn++) {
      int item = first + turn < items ? first + turn : first + turn - items;
      if (turn % Blocks.SIZE == 0) {
        run.spend(
            Math.min(Blocks.SIZE, items - turn)
                * (30
                    + charges.length
                        * (2L + limits.count / 2 + 2L * placement.items.ties().size() / items)));
      }
      int from = placement.labels[item];
      int to =
          choose(
              item,
              heat == 0
                  ? 0
                  : -heat * penalties.margin * StrictMath.log(1 - run.random().nextDouble()));
      if (to != from) {
        placement.move(item, to);
        updateSlopes(from);
        updateSlopes(to);
        moved++;
      }
    }
    return moved;
  }

  /** The best other cluster if it loses less than is allowed, and else the item's own. */
  private int choose(int item, double allowedLoss) {
    int from = placement.labels[item];
    int[] list = penalties.costs.list(item);
    int own = penalties.costs.slot(item, from);
    penalties.charges(item, charges);
    System.arraycopy(charges, 0, priced, 0, priced.length);
    for (int limit = 0; limit < limits.count; limit++) {
      double amount = limits.amounts[item * limits.count + limit];
      double[] slope = slopes[limit];
      for (int slot = 0; slot < priced.length; slot++) {
        priced[slot] += amount * slope[list[slot]];
      }
    }
    int best = from;
    double least = allowedLoss;
    for (int slot = 0; slot < priced.length; slot++) {
      // The penalties are convex, so the slopes never overstate what a move loses.
      if (priced[slot] - priced[own] < least && slot != own) {
        double loss =
            charges[slot] - charges[own] + change(list[slot], item, 1) + change(from, item, -1);
        if (loss < least) {
          least = loss;
          best = list[slot];
        }
      }
    }
    return best;
  }

  /** By how much a cluster's penalties change when it gains or loses an item. */
  private double change(int cluster, int item, int sign) {
    double change = 0;
    for (int limit = 0; limit < limits.count; limit++) {
      double before = shiftedExcess(cluster, limit, 0);
      double after =
          shiftedExcess(cluster, limit, sign * limits.amounts[item * limits.count + limit]);
      change += 0.5 * steepness[cluster][limit] * (after - before) * (after + before);
    }
    return change;
  }

  /** A price acts like a shift of the total, by as much as makes the penalty's slope that price. */
  private double shiftedExcess(int cluster, int limit, double added) {
    double shift = penalties.prices[cluster][limit] / steepness[cluster][limit];
    return Placement.outside(
        placement.totals[cluster][limit] + added + shift,
        placement.least[cluster][limit],
        placement.most[cluster][limit]);
  }

  private void updateSlopes(int cluster) {
    for (int limit = 0; limit < limits.count; limit++) {
      slopes[limit][cluster] = steepness[cluster][limit] * shiftedExcess(cluster, limit, 0);
    }
  }

  /** Takes the slopes as the new prices, and says whether every total is near its limits. */
  public boolean adjust() {
    boolean near = true;
    for (int cluster = 0; cluster < placement.width; cluster++) {
      updateSlopes(cluster);
      for (int limit = 0; limit < limits.count; limit++) {
        double excess = placement.excess(cluster, limit) * limits.perItem[limit];
        double last = lastExcess[cluster][limit];
        double before = steepness[cluster][limit];
        penalties.prices[cluster][limit] = slopes[limit][cluster];
        // A miss that lasts needs a higher price than gentle steps would reach in time.
        if (excess * last > 0.5 * last * last) {
          steepness[cluster][limit] *= STEEPENING;
        } else if (excess * last <= 0) {
          steepness[cluster][limit] =
              Math.max(gentlest[limit], steepness[cluster][limit] / STEEPENING);
        }
        near &= Math.abs(excess) <= NEAR && steepness[cluster][limit] <= before;
        lastExcess[cluster][limit] = excess;
      }
    }
    for (int item = 0; item < placement.labels.length; item++) {
      near &= !penalties.raise(item, PENALTY_GROWTH);
    }
    return near;
  }

  /** About what it would cost, at the present prices, to bring every total within its limits. */
  public double costOfExcess() {
    double cost = 0;
    for (int cluster = 0; cluster < placement.width; cluster++) {
      for (int limit = 0; limit < limits.count; limit++) {
        double price = penalties.prices[cluster][limit];
        if (price != 0) {
          cost +=
              price
                  * (placement.totals[cluster][limit]
                      - (price > 0 ? placement.most : placement.least)[cluster][limit]);
        }
      }
    }
    return cost;
  }
}
