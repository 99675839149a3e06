package cohort.core.certify;

/**
 * The value that is reported as the Lagrangian bound. It trusts nothing that a search found: it
 * holds for any multipliers u of the items and any {@link Prices} p of each site.
 *
 * <p>Take a solution. Let its cluster at site s hold the share x(i) of each item, which is 0
 * outside the site's column, and have the total t(r) = sum of a(r, i) x(i) under each rule r. If
 * the rule is hard, p(r) (t(r) - end(r)) is at most 0, since a price stands for the end of its
 * sign. If it is soft, that is at most what the breach costs, since no price exceeds the penalty.
 * Adding these terms and taking off the multipliers, the cluster costs at least the sum of u(i)
 * x(i), plus
 *
 * <pre>
 * offer(s) = opening cost - sum over r of p(r) end(r)
 *            + sum over the column of min(0, cost(i, s) - u(i) + sum over r of p(r) a(r, i)),
 * </pre>
 *
 * <p>as each x(i) lies between 0 and 1. Over all clusters the shares of an item add up to an amount
 * that its {@link Demand} allows. The item owes u(i) times that amount, and its absence for any
 * part that stays out. So
 *
 * <pre>
 * cost >= the least that the items owe under u + the least sum of offers of sites that may open.
 * </pre>
 *
 * <p>At the best multipliers and prices this is the linear relaxation with every rule. Each result
 * gives up the most that rounding can have added to it. One far row makes some multipliers huge,
 * and then that is far from negligible.
 */
final class SiteFormula {
  private static final double ROUNDING = Math.ulp(1.0);

  private final double[] multipliers;
  private final Relaxation relaxation;

  /** The sum of the multipliers' sizes. */
  private final double mass;

  SiteFormula(Relaxation relaxation, double[] multipliers) {
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    double sum = 0;
    for (double multiplier : multipliers) {
      sum += Math.abs(multiplier);
    }
    mass = sum;
  }

  /** The sum in an offer, given the items' costs with the prices in them. */
  static double gain(int[] items, double[] priced, double[] multipliers) {
    double twice = 0;
    for (int i = 0; i < items.length; i++) {
      double reduced = priced[i] - multipliers[items[i]];
      twice += reduced - Math.abs(reduced);
    }
    return twice / 2;
  }

  /** The offer of a site with its whole column, whose costs under the prices are given. */
  double offer(int site, Column column, Prices prices, double[] priced) {
    double opening = relaxation.sites().openingCosts()[site];
    double gain = gain(column.items(), priced, multipliers);
    double inPrices = prices.mass(column.site());
    // Only a term near or below 0 counts, and its operands are within these masses and the gain.
    int operations = prices.values().length + relaxation.largestItem() + 4;
    double rounding =
        sumRounding(Math.abs(opening) - gain + inPrices)
            + operations * ROUNDING * (mass + inPrices);
    return opening + gain - prices.worth(column.site()) - rounding;
  }

  /** The bound, given the offers of the sites that open, and the items' amounts that owe least. */
  double bound(double[] offers, double[] amounts) {
    double sum = 0;
    double size = mass;
    for (double offer : offers) {
      sum += offer;
      size += Math.abs(offer);
    }
    for (int item = 0; item < multipliers.length; item++) {
      double owed = relaxation.demand().owed(item, amounts[item], multipliers[item]);
      sum += owed;
      size += Math.abs(owed);
    }
    return sum - sumRounding(size);
  }

  /** The most by which a sum over the items can be off, given the total size of its terms. */
  private double sumRounding(double size) {
    return (multipliers.length + relaxation.count().most() + 4) * ROUNDING * size;
  }
}
