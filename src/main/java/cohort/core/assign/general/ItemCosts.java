package cohort.core.assign.general;

import cohort.core.model.Heap;
import cohort.core.work.Indices;
import java.util.Arrays;

/**
 * What each item pays in the clusters that it may join, and how far it would lie beyond the reach
 * of their centres. Both are zero in the outliers' cluster, which is the last of every list.
 *
 * <p>Among few clusters every item lists them all. Among many it has a candidate list of near ones,
 * so that time and memory do not grow with items times clusters. Any other is infinitely dear.
 */
public final class ItemCosts {
  /** How many clusters an item lists. */
  final int slots;

  /** By item, and then by slot. */
  final double[] costs;

  /** Zero within reach, and at least 1 beyond it. Empty where the reach is not limited. */
  final float[] beyond;

  /** Each item's clusters in rising order. Many items share one array. */
  private final int[][] lists;

  private final boolean listsAll;

  /** Every item lists all of that many clusters. */
  public ItemCosts(int items, int width, boolean limitsReach) {
    this(items, width, width, limitsReach);
  }

  /** With fewer slots than clusters, every item must then be given its {@link #list}. */
  public ItemCosts(int items, int width, int slots, boolean limitsReach) {
    Heap.checkTable(items, slots);
    this.slots = slots;
    listsAll = slots == width;
    costs = new double[Math.multiplyExact(items, slots)];
    beyond = new float[limitsReach ? costs.length : 0];
    lists = new int[items][];
    Arrays.fill(lists, Indices.upTo(slots));
  }

  public boolean listsAll() {
    return listsAll;
  }

  public int[] list(int item) {
    return lists[item];
  }

  /** The item's costs must then be set anew. */
  public void list(int item, int[] clusters) {
    lists[item] = clusters;
  }

  /** A cluster's place in an item's list; negative if it has none. */
  public int slot(int item, int cluster) {
    return listsAll ? cluster : Arrays.binarySearch(lists[item], cluster);
  }

  public double cost(int item, int cluster) {
    int slot = slot(item, cluster);
    return slot < 0 ? Double.POSITIVE_INFINITY : costAt(item, slot);
  }

  public double costAt(int item, int slot) {
    return costs[item * slots + slot];
  }

  public void setCost(int item, int slot, double cost) {
    costs[item * slots + slot] = cost;
  }

  public float beyond(int item, int cluster) {
    int slot = beyond.length == 0 ? -1 : slot(item, cluster);
    return slot < 0 ? 0 : beyondAt(item, slot);
  }

  public float beyondAt(int item, int slot) {
    return beyond.length == 0 ? 0 : beyond[item * slots + slot];
  }

  public void setBeyond(int item, int slot, float amount) {
    beyond[item * slots + slot] = amount;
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
    int[] list = lists[item];
    int best = 0;
    for (int slot = 1; slot < slots && list[slot] < clusters; slot++) {
      float further = beyondAt(item, slot) - beyondAt(item, best);
      if (further < 0 || (further == 0 && costAt(item, slot) < costAt(item, best))) {
        best = slot;
      }
    }
    return list[best];
  }
}
