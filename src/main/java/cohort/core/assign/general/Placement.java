package cohort.core.assign.general;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The items' clusters, with the one measure of how far they break the limits and the ties, which
 * every search reads. If rows may stay out, they are in one more cluster at the end, whose only
 * limit is its size.
 */
public final class Placement {
  /** Stands for no item. */
  public static final int NONE = -1;

  final LinearLimits limits;
  final Items items;

  /** The number of real clusters. */
  final int clusters;

  /** The number of clusters with that of the outliers. */
  final int width;

  final int[] labels;

  /** These three are by cluster, and then by limit. */
  final double[][] totals;

  final double[][] least;
  final double[][] most;

  public final Ties ties;

  /** By limit; null where the totals are exact. */
  private final @Nullable RoundedLoad[] rounded;

  /** What the totals of rounded loads lack, by cluster and then by limit. */
  private final BigDecimal[][] remainders;

  /** Each cluster's entry of the lists, and its site. */
  private final int[] entries;

  private final int[] sites;

  /** Takes over the labels. Every cluster still has to be {@link #moveTo given its centre}. */
  public Placement(LinearLimits limits, int clusters, int[] labels) {
    this.limits = limits;
    this.clusters = clusters;
    this.labels = labels;
    items = limits.items();
    width = limits.outliers() > 0 ? clusters + 1 : clusters;
    totals = new double[width][limits.count];
    least = new double[width][limits.count];
    most = new double[width][limits.count];
    Arrays.fill(least[width - 1], Double.NEGATIVE_INFINITY);
    Arrays.fill(most[width - 1], Double.POSITIVE_INFINITY);
    most[width - 1][LinearLimits.SIZE] = limits.outliers();
    rounded = new RoundedLoad[limits.count];
    Arrays.setAll(rounded, limits::rounded);
    remainders = new BigDecimal[width][limits.count];
    Arrays.stream(remainders).forEach(each -> Arrays.fill(each, BigDecimal.ZERO));
    entries = new int[width];
    sites = new int[width];
    ties = new Ties(items, clusters, labels);
    for (int item = 0; item < labels.length; item++) {
      book(item, labels[item], 1);
    }
  }

  /** Gives a cluster the limits of an entry of the lists and of a site. */
  public void moveTo(int cluster, int entry, int site) {
    entries[cluster] = entry;
    sites[cluster] = site;
    for (int limit = 0; limit < limits.count; limit++) {
      least[cluster][limit] = limits.least(limit, entry, site);
      most[cluster][limit] = limits.most(limit, entry, site);
    }
  }

  /** By how many typical items the cluster would miss the limits of that entry and site. */
  public double violationAt(int cluster, int entry, int site) {
    double sum = 0;
    for (int limit = 0; limit < limits.count; limit++) {
      double total = totals[cluster][limit];
      double excess =
          outside(total, limits.least(limit, entry, site), limits.most(limit, entry, site));
      RoundedLoad load = rounded[limit];
      if (load == null
          || !load.isInDoubt(excess)
          || !load.fits(total, remainders[cluster][limit], entry, site)) {
        sum += Math.abs(excess) * limits.perItem[limit];
      }
    }
    return sum;
  }

  /** The labels themselves, which later moves change. */
  public int[] labels() {
    return labels;
  }

  public void move(int item, int to) {
    book(item, labels[item], -1);
    labels[item] = to;
    ties.move(item, to);
    book(item, to, 1);
  }

  /** Moves every item that the other labels put elsewhere. */
  public void restore(int[] other) {
    for (int item = 0; item < labels.length; item++) {
      if (labels[item] != other[item]) {
        move(item, other[item]);
      }
    }
  }

  private void book(int item, int cluster, int sign) {
    for (int limit = 0; limit < limits.count; limit++) {
      totals[cluster][limit] += sign * limits.amounts[item * limits.count + limit];
      RoundedLoad load = rounded[limit];
      if (load != null) {
        BigDecimal before = remainders[cluster][limit];
        remainders[cluster][limit] =
            sign > 0 ? before.add(load.remainder(item)) : before.subtract(load.remainder(item));
      }
    }
  }

  /** By how many typical items a cluster misses its limits. */
  public double violation(int cluster) {
    return violationWith(cluster, NONE, NONE);
  }

  /** The same if it gained one item and lost another. Either may be none. */
  public double violationWith(int cluster, int gained, int lost) {
    double sum = 0;
    for (int limit = nextMissed(cluster, 0, gained, lost);
        limit < limits.count;
        limit = nextMissed(cluster, limit + 1, gained, lost)) {
      sum += Math.abs(excess(cluster, limit, gained, lost)) * limits.perItem[limit];
    }
    return sum;
  }

  /**
   * The first limit from this one on that the cluster's total would then lie outside, or the number
   * of limits. Most hold, and searches spend much of their time in this loop.
   */
  int nextMissed(int cluster, int first, int gained, int lost) {
    double[] own = totals[cluster];
    double[] low = least[cluster];
    double[] high = most[cluster];
    double[] amounts = limits.amounts;
    for (int limit = first; limit < own.length; limit++) {
      double total =
          own[limit]
              + (gained == NONE ? 0 : amounts[gained * own.length + limit])
              - (lost == NONE ? 0 : amounts[lost * own.length + limit]);
      if (total > high[limit] || total < low[limit]) {
        return limit;
      }
    }
    return own.length;
  }

  /** Whether a move would take the two clusters further outside their limits on rows. */
  public boolean strainsSizes(int item, int to) {
    int from = labels[item];
    int size = LinearLimits.SIZE;
    return Math.abs(excess(from, size, NONE, item)) + Math.abs(excess(to, size, item, NONE))
        > Math.abs(excess(from, size)) + Math.abs(excess(to, size));
  }

  /** By how many typical items a total would miss one limit of a cluster. */
  public double miss(int cluster, int limit, double total) {
    return Math.abs(outside(total, least[cluster][limit], most[cluster][limit]))
        * limits.perItem[limit];
  }

  /** How far a total lies above its maximum, or as a negative number below its minimum. */
  double excess(int cluster, int limit) {
    return excess(cluster, limit, NONE, NONE);
  }

  /** The same if the cluster gained one item and lost another. Either may be none. */
  double excess(int cluster, int limit, int gained, int lost) {
    double total = totals[cluster][limit] + amount(gained, limit) - amount(lost, limit);
    double excess = outside(total, least[cluster][limit], most[cluster][limit]);
    RoundedLoad load = rounded[limit];
    if (excess == 0 || load == null || !load.isInDoubt(excess)) {
      return excess;
    }
    BigDecimal remainder =
        remainders[cluster][limit].add(load.remainder(gained)).subtract(load.remainder(lost));
    return load.fits(total, remainder, entries[cluster], sites[cluster]) ? 0 : excess;
  }

  private double amount(int item, int limit) {
    return item == NONE ? 0 : limits.amount(item, limit);
  }

  static double outside(double total, double least, double most) {
    return total > most ? total - most : total < least ? total - least : 0;
  }

  /** The broken ties, and by how many typical items the totals miss. Zero if all hold. */
  public double violation() {
    double sum = ties.total();
    for (int cluster = 0; cluster < width; cluster++) {
      sum += violation(cluster);
    }
    return sum;
  }
}
