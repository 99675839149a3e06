package cohort.core.assign.general;

/** The repair's penalties on totals that miss their limits, in proportion to how far they do. */
final class LimitPenalties {
  /**
   * The smallest miss is penalised like this part of a typical item, or it would hardly be felt.
   */
  private static final double LEAST_MISS = 0.3;

  private final Placement placement;
  private final LinearLimits limits;
  private final Penalties penalties;

  /** The penalties for one typical item too many and too few, by cluster and then by limit. */
  private final double[][] over;

  private final double[][] under;

  /** Each penalty starts a little above its price, where crossing a limit just fails to pay. */
  LimitPenalties(Placement placement, Penalties penalties) {
    this.placement = placement;
    this.penalties = penalties;
    limits = placement.limits;
    over = new double[placement.width][limits.count];
    under = new double[placement.width][limits.count];
    double little = penalties.margin * placement.clusters / placement.labels.length;
    for (int cluster = 0; cluster < placement.width; cluster++) {
      for (int limit = 0; limit < limits.count; limit++) {
        double price = penalties.prices[cluster][limit] / limits.perItem[limit];
        over[cluster][limit] = Math.max(0, price) + little;
        under[cluster][limit] = Math.max(0, -price) + little;
      }
    }
  }

  /**
   * What a cluster would be penalised if it gained one item and lost another. Either may be none.
   */
  double after(int cluster, int gained, int lost) {
    double penalty = 0;
    for (int limit = placement.nextMissed(cluster, 0, gained, lost);
        limit < limits.count;
        limit = placement.nextMissed(cluster, limit + 1, gained, lost)) {
      double excess = placement.excess(cluster, limit, gained, lost);
      if (excess > 0) {
        penalty += over[cluster][limit] * miss(excess, limit);
      } else if (excess < 0) {
        penalty += under[cluster][limit] * miss(-excess, limit);
      }
    }
    return penalty;
  }

  private double miss(double excess, int limit) {
    double items = excess * limits.perItem[limit];
    return items >= 1 ? items : LEAST_MISS + (1 - LEAST_MISS) * items;
  }

  /** Raises the penalties on the limits that a cluster misses, and says whether there are any. */
  boolean raise(int cluster, double times) {
    boolean missed = false;
    for (int limit = 0; limit < limits.count; limit++) {
      double excess = placement.excess(cluster, limit);
      if (excess != 0) {
        double[] own = excess > 0 ? over[cluster] : under[cluster];
        own[limit] = Penalties.raised(own[limit], times);
        missed = true;
      }
    }
    return missed;
  }

  void lower(double times) {
    for (int cluster = 0; cluster < placement.width; cluster++) {
      for (int limit = 0; limit < limits.count; limit++) {
        over[cluster][limit] *= times;
        under[cluster][limit] *= times;
      }
    }
  }

  /** The prices, except that a limit which is missed has its penalty as its price. */
  double[][] asPrices() {
    double[][] prices = new double[placement.width][];
    for (int cluster = 0; cluster < prices.length; cluster++) {
      prices[cluster] = penalties.prices[cluster].clone();
      for (int limit = 0; limit < limits.count; limit++) {
        double excess = placement.excess(cluster, limit);
        if (excess != 0) {
          prices[cluster][limit] =
              (excess > 0 ? over[cluster][limit] : -under[cluster][limit]) * limits.perItem[limit];
        }
      }
    }
    return prices;
  }
}
