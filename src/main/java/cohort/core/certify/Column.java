package cohort.core.certify;

import cohort.core.work.Indices;

/**
 * The items that a cluster may take, in rising order, with what each would pay in it.
 *
 * @param site the site whose limits the cluster keeps, or {@link #ANYWHERE}
 */
public record Column(int site, int[] items, double[] costs) {
  /** A cluster whose site is not known has the loosest of all sites' limits. */
  public static final int ANYWHERE = -1;

  int length() {
    return items.length;
  }

  /** The places must be in rising order. */
  Column pick(int[] places) {
    return new Column(site, Indices.pick(items, places), Indices.pick(costs, places));
  }
}
