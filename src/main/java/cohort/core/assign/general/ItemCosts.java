package cohort.core.assign.general;

import cohort.core.model.Heap;

/**
 * What each item pays in each cluster, and how far it would lie beyond the reach of that cluster's
 * centre. Both are by item and then by cluster, and both are zero in the outliers' cluster.
 */
public final class ItemCosts {
  final int width;
  final double[] costs;

  /** Zero within reach, and at least 1 beyond it. Empty where the reach is not limited. */
  final float[] beyond;

  public ItemCosts(int items, int width, boolean limitsReach) {
    Heap.checkTable(items, width);
    this.width = width;
    costs = new double[Math.multiplyExact(items, width)];
    beyond = new float[limitsReach ? costs.length : 0];
  }

  public double cost(int item, int cluster) {
    return costs[item * width + cluster];
  }

  public void setCost(int item, int cluster, double cost) {
    costs[item * width + cluster] = cost;
  }

  public float beyond(int item, int cluster) {
    return beyond.length == 0 ? 0 : beyond[item * width + cluster];
  }

  public void setBeyond(int item, int cluster, float amount) {
    beyond[item * width + cluster] = amount;
  }

  /** What the items pay where they are. */
  public double total(int[] labels) {
    double total = 0;
    for (int item = 0; item < labels.length; item++) {
      total += cost(item, labels[item]);
    }
    return total;
  }

  /** How many items lie beyond the reach of their centres. */
  public int unreached(int[] labels) {
    int count = 0;
    for (int item = 0; item < labels.length && beyond.length > 0; item++) {
      count += beyond(item, labels[item]) > 0 ? 1 : 0;
    }
    return count;
  }

  /** The cheapest of the first clusters, and within reach if any is. */
  public int nearest(int item, int clusters) {
    int best = 0;
    for (int cluster = 1; cluster < clusters; cluster++) {
      float further = beyond(item, cluster) - beyond(item, best);
      if (further < 0 || (further == 0 && cost(item, cluster) < cost(item, best))) {
        best = cluster;
      }
    }
    return best;
  }
}
