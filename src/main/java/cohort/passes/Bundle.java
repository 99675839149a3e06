package cohort.passes;

import java.util.List;

/**
 * Rows that are alike enough to be assigned as one, though they may be divided among clusters. All
 * numbers are for one of the rows, on average.
 *
 * @param position the rows' mean
 * @param spread their mean squared length from it
 * @param known the clusters for which a pass has measured the rows; none for copies of one row
 */
record Bundle(
    long rows,
    double weight,
    double[] amounts,
    double[] position,
    double spread,
    List<Measured> known) {
  /** What the rows pay in a cluster, and the length of the farthest. */
  record Measured(int cluster, double paid, double farthest) {}

  /** So many copies of a row. */
  static Bundle of(Row row, long copies, Request request) {
    return new Bundle(
        copies, request.weight(row), request.forms().amounts(row), row.position(), 0, List.of());
  }

  /** Exact for a measured cluster and for squared distances, and otherwise an estimate. */
  double paid(PricedCentres priced, int cluster) {
    if (cluster == priced.clusters()) {
      return 0;
    }
    if (known.isEmpty()) {
      return priced.rule().paid(weight, priced.length(position, cluster));
    }
    for (Measured measured : known) {
      if (measured.cluster == cluster) {
        return measured.paid;
      }
    }
    double length = priced.length(position, cluster);
    double cost = weight * priced.rule().cost(Math.sqrt(length * length + spread));
    boolean penalised = priced.rule().reach() < Double.POSITIVE_INFINITY;
    return penalised ? cost + priced.rule().penalty(farthest(priced, cluster)) : cost;
  }

  /** A length from a real cluster's centre that none of the rows exceeds. */
  double farthest(PricedCentres priced, int cluster) {
    double bound = known.isEmpty() ? priced.length(position, cluster) : Double.POSITIVE_INFINITY;
    for (Measured measured : known) {
      double[] centre = priced.centres().get(measured.cluster).position();
      bound = Math.min(bound, measured.farthest + priced.length(centre, cluster));
    }
    return bound;
  }

  /** What a row pays in a cluster, with the prices. */
  double charge(PricedCentres priced, int cluster) {
    return paid(priced, cluster) + priced.price(amounts, cluster);
  }
}
