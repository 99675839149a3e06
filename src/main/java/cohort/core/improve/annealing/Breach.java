package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Ties;
import cohort.core.improve.general.Centre;
import cohort.core.work.Run;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How far one wish is broken, by the same measure as the rules that must hold. */
final class Breach {
  private static final int NONE = Placement.NONE;

  private final WishModel model;
  private final Items items;
  private final Placement placement;
  private final int[] labels;
  private final int out;
  private final boolean hasLimits;
  private final @Nullable Homes homes;

  private final double[] demands;

  private final int freeOutliers;
  private int rowsOut;
  private double demandOut;

  /** The amount besides that of the coverage. */
  private double amount;

  /** {@link #recount} must follow. */
  Breach(WishModel model, int[] start, int clusters) {
    this.model = model;
    items = model.limits().items();
    labels = start.clone();
    placement = new Placement(model.limits(), clusters, labels);
    out = clusters;
    hasLimits = model.limits().count() > 1;
    homes = model.wish().pins().map(pins -> new Homes(pins, items, clusters)).orElse(null);
    demands = model.demands();
    freeOutliers = model.wish().rules().outliers();
  }

  /** Counts anew, with these centres. */
  void recount(List<Centre> centres, Run run) {
    amount = 0;
    for (int cluster = 0; cluster < out; cluster++) {
      placement.moveTo(cluster, centres.get(cluster).entry(), centres.get(cluster).site());
      amount += placement.violation(cluster);
    }
    for (int tie = 0; tie < model.tieWeights().length; tie++) {
      amount += model.tieWeights()[tie] * placement.ties.amount(tie);
    }
    if (homes != null) {
      homes.pair(labels, centres, run);
    }
    rowsOut = 0;
    demandOut = 0;
    for (int item = 0; item < labels.length; item++) {
      amount += homes == null ? 0 : homes.strays(item, labels[item]);
      leave(item, labels[item] == out ? 1 : 0);
    }
  }

  private void leave(int item, int times) {
    if (demands.length > 0) {
      rowsOut += times * items.size(item);
      demandOut += times * demands[item];
    }
  }

  /** How far the amount lies above the allowance. */
  double excess() {
    return model.excess(amount + (rowsOut > freeOutliers ? demandOut : 0));
  }

  /**
   * The same if an item moved, and another, unless that is none, took its place. For two items that
   * share a tie it is an estimate.
   */
  double excessAfter(int item, int to, int other) {
    int from = labels[item];
    double after = amount + change(item, to, other);
    if (demands.length > 0) {
      int times = (to == out ? 1 : 0) - (from == out ? 1 : 0);
      int rows = items.size(item) - (other == NONE ? 0 : items.size(other));
      double demand = demands[item] - (other == NONE ? 0 : demands[other]);
      after += rowsOut + times * rows > freeOutliers ? demandOut + times * demand : 0;
    }
    return model.excess(after);
  }

  private double change(int item, int to, int other) {
    int from = labels[item];
    double change = charge(item, to) - charge(item, from);
    if (other != NONE) {
      change += charge(other, from) - charge(other, to);
      change -= placement.ties.overstatement(item, other, model.tieWeights());
    }
    if (hasLimits) {
      change += placement.violationWith(from, other, item) - placement.violation(from);
      change += placement.violationWith(to, item, other) - placement.violation(to);
    }
    return change;
  }

  private double charge(int item, int cluster) {
    return placement.ties.charge(item, cluster, model.tieWeights())
        + (homes == null ? 0 : homes.strays(item, cluster));
  }

  void move(int item, int to) {
    amount += change(item, to, NONE);
    leave(item, (to == out ? 1 : 0) - (labels[item] == out ? 1 : 0));
    placement.move(item, to);
  }

  /** Gives a cluster the limits of another centre. */
  void moveTo(int cluster, Centre centre) {
    amount -= placement.violation(cluster);
    placement.moveTo(cluster, centre.entry(), centre.site());
    amount += placement.violation(cluster);
  }

  boolean fitsAsWell(int cluster, Centre centre, int site) {
    return placement.violationAt(cluster, centre.entry(), site)
        <= placement.violationAt(cluster, centre.entry(), centre.site());
  }

  Ties ties() {
    return placement.ties;
  }

  /** The items that are away from home, each followed by its home. */
  IntStream strays() {
    Homes own = homes;
    return own == null
        ? IntStream.empty()
        : IntStream.range(0, labels.length)
            .filter(item -> own.strays(item, labels[item]) > 0 && own.of(item) != out)
            .flatMap(item -> IntStream.of(item, own.of(item)));
  }
}
