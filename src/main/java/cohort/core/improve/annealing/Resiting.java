package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import java.util.SplittableRandom;

/**
 * Moves a cluster's centre on trial, and lets the items follow: any may join it, and its own may
 * leave. Recentring keeps a cluster's items, so it alone never reaches a row that stays out.
 */
final class Resiting {
  /** Among more clusters, an item that leaves looks only at those of near items. */
  private static final int CHOICES = 12;

  private final State state;
  private final AnnealingModel model;
  private final int[] labels;
  private final SplittableRandom random;

  Resiting(State state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    model = state.model;
    labels = state.labels;
  }

  /** Says whether a centre could be moved. */
  boolean ofAnyCluster() {
    int cluster = random.nextInt(state.clusters);
    Centre present = state.centre(cluster);
    if (model.general.centring.isFixed(present) || state.clusters == model.siteCount()) {
      return false;
    }
    int[] own = state.members.of(cluster);
    int seed =
        random.nextBoolean()
            ? random.nextInt(labels.length)
            : near(own[random.nextInt(own.length)]);
    if (model.hasSites()) {
      int[] sites = model.sitesNear(model.general.items.rows(seed));
      int site =
          sites.length > 0
              ? sites[random.nextInt(sites.length)]
              : random.nextInt(model.siteCount());
      if (state.isOpen(site)) {
        return false;
      }
      state.setCentre(cluster, Centre.atSite(site, present.entry()));
    } else if (!refound(cluster, own, seed)) {
      return false;
    }
    dismiss(cluster);
    recruit(cluster);
    dismiss(cluster);
    if (!model.hasSites() && model.primitives.wishesCoverage()) {
      state.dropUnreached(cluster);
    }
    return true;
  }

  private int near(int item) {
    return model.near[item][random.nextInt(model.near[item].length)];
  }

  /** A mean moves only with its items, so all but one leave. */
  private boolean refound(int cluster, int[] own, int seed) {
    if (labels[seed] != cluster) {
      if (!state.mayLeave(seed)) {
        return false;
      }
      state.move(seed, cluster);
    }
    for (int item : own) {
      int to = bestOther(item);
      if (item != seed && to >= 0) {
        state.move(item, to);
      }
    }
    return true;
  }

  private void recruit(int cluster) {
    int first = random.nextInt(labels.length);
    state.spend(20L * labels.length);
    for (int turn = 0; turn < labels.length; turn++) {
      int item = (first + turn) % labels.length;
      if (labels[item] != cluster && state.mayLeave(item) && state.price(item, cluster) < 0) {
        state.move(item, cluster);
      }
    }
  }

  private void dismiss(int cluster) {
    for (int item : state.members.of(cluster)) {
      int to = state.mayLeave(item) ? bestOther(item) : -1;
      if (to >= 0 && (state.isBeyondReach(item) || state.price(item, to) < 0)) {
        state.move(item, to);
      }
    }
  }

  /** The cheapest other place that an item finds, or -1. */
  private int bestOther(int item) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int width = model.hasOutliers() ? state.clusters + 1 : state.clusters;
    for (int choice = 0; choice < Math.min(width, CHOICES); choice++) {
      int to = width <= CHOICES ? choice : choice == 0 ? width - 1 : labels[near(item)];
      double price = to == labels[item] || to == best ? least : state.price(item, to);
      if (price < least) {
        least = price;
        best = to;
      }
    }
    state.spend(20L * Math.min(width, CHOICES));
    return best;
  }
}
