package cohort.passes;

import java.io.Serializable;
import java.util.List;

/**
 * Centres with their prices. A row is charged what it pays at a centre, plus the prices of its
 * amounts there. At the right prices, the rows' cheapest choices keep the limits.
 *
 * @param prices by cluster, with any outliers' last, and then by form
 */
record PricedCentres(List<Row> centres, CostRule rule, double[][] prices) implements Serializable {
  /** Without prices. */
  static PricedCentres of(List<Row> centres, CostRule rule, LinearForms forms) {
    return new PricedCentres(
        List.copyOf(centres), rule, new double[forms.width(centres.size())][forms.count()]);
  }

  PricedCentres with(double[][] otherPrices) {
    return new PricedCentres(centres, rule, otherPrices);
  }

  /** The number of real clusters, which is also the number of the outliers' cluster. */
  int clusters() {
    return centres.size();
  }

  int width() {
    return prices.length;
  }

  double length(double[] position, int cluster) {
    return rule.geometry().length(position, centres.get(cluster).position());
  }

  double price(double[] amounts, int cluster) {
    double sum = 0;
    for (int form = 0; form < amounts.length; form++) {
      sum += prices[cluster][form] * amounts[form];
    }
    return sum;
  }
}
