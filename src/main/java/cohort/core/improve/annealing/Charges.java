package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import cohort.core.improve.general.Centring;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Payment;
import cohort.core.work.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What items pay: the objective's costs, and those of leaving a target. Outliers pay nothing. */
final class Charges {
  /** Distances beyond reach are counted in such steps, so that their sums are exact. */
  private static final double STEP = 1.0 / 1024;

  private final GeneralModel general;
  private final ClusterCosts costs;
  private final int out;
  private final @Nullable Homes homes;
  private final double strayCharge;

  Charges(AnnealingModel model, List<Centre> centres) {
    general = model.general;
    costs = ClusterCosts.of(model, centres);
    out = centres.size();
    homes = general.targets().map(targets -> new Homes(targets, general.items, out)).orElse(null);
    strayCharge = general.targets().map(Payment.Targets::strayCharge).orElse(0.0);
  }

  void pairTargets(int[] labels, List<Centre> centres, Run run) {
    if (homes != null) {
      homes.pair(labels, centres, run);
    }
  }

  void place(int cluster, Centre centre, int[] items) {
    costs.place(cluster, centre, items);
  }

  double cost(int cluster, int[] items) {
    double cost = costs.cost(cluster, items);
    for (int item : items) {
      cost += stray(item, cluster);
    }
    return cost;
  }

  private double stray(int item, int cluster) {
    return homes == null ? 0 : strayCharge * homes.strays(item, cluster);
  }

  /** What a move adds to the cost. */
  double move(int item, int from, int to) {
    return (from == out ? 0 : costs.change(item, from, -1) - stray(item, from))
        + (to == out ? 0 : costs.change(item, to, 1) + stray(item, to));
  }

  /** About what it adds if an item and another change places. */
  double swap(int item, int from, int other, int to) {
    return from == out || to == out
        ? move(item, from, to) + move(other, to, from)
        : costs.swap(item, from, other, to)
            + (stray(item, to) - stray(item, from))
            + (stray(other, from) - stray(other, to));
  }

  void follow(int item, int from, int to) {
    if (from != out) {
      costs.follow(item, from, -1);
    }
    if (to != out) {
      costs.follow(item, to, 1);
    }
  }

  /** A row's cost at a cluster's centre, for each unit of its weight. */
  double distance(int row, int cluster) {
    return cluster == out ? 0 : costs.distance(row, cluster);
  }

  /** How far an item's farthest row would lie beyond the reach of a cluster with that site. */
  double beyond(int item, int cluster, int site, Centring.Reach reach) {
    double farthest = 0;
    for (int row : general.items.rows(item)) {
      farthest = Math.max(farthest, reach.beyond(row, site, costs.distance(row, cluster)));
    }
    return STEP * Math.ceil(farthest / STEP);
  }
}
