package cohort.core.assign.general;

import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Passes a cluster's surplus or lack along a chain of clusters, each of which trades one item for
 * another and is no worse off, to one that can bear it. Penalties alone spread a surplus like heat,
 * which among many clusters takes hundreds of rounds.
 *
 * <p>The chain is a shortest path by Dijkstra's method, in the items' losses at the dual prices.
 * Each cluster keeps only the first item by which it is reached, so a chain that exists may be
 * missed.
 */
final class AugmentingChains {
  /** A way to a cluster: the item that crosses between it and the previous one. */
  private record Step(int cluster, int item, int previous, double loss) {}

  private final Placement placement;
  private final Penalties penalties;
  private final List<List<Borders.Border>> bordersOf;
  private final Run run;

  AugmentingChains(
      Placement placement, Penalties penalties, List<Borders.Border> borders, Run run) {
    this.placement = placement;
    this.penalties = penalties;
    this.run = run;
    bordersOf =
        Stream.<List<Borders.Border>>generate(ArrayList::new).limit(placement.width).toList();
    for (Borders.Border border : borders) {
      bordersOf.get(border.first()).add(border);
      bordersOf.get(border.second()).add(border);
    }
  }

  /** Brings each cluster that misses a limit nearer to it, for as long as chains are found. */
  void run() {
    for (int cluster = 0; cluster < placement.width; cluster++) {
      boolean found = true;
      while (found && placement.violation(cluster) > 0) {
        found = pass(cluster, true) || pass(cluster, false);
      }
    }
  }

  /** Makes the cheapest chain in which items move away from the start, or else towards it. */
  private boolean pass(int start, boolean outwards) {
    Step[] reached = new Step[placement.width];
    double[] offered = new double[placement.width];
    Arrays.fill(offered, Double.POSITIVE_INFINITY);
    PriorityQueue<Step> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Step::loss).thenComparingInt(Step::cluster));
    queue.add(new Step(start, Placement.NONE, -1, 0));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (reached[step.cluster] != null) {
        continue;
      }
      reached[step.cluster] = step;
      if (step.cluster != start && worsening(step, Placement.NONE, outwards) <= 0) {
        for (Step last = step; last.previous >= 0; last = reached[last.previous]) {
          placement.move(last.item, outwards ? last.cluster : last.previous);
        }
        return true;
      }
      for (Borders.Border border : bordersOf.get(step.cluster)) {
        int next = border.first() + border.second() - step.cluster;
        if (reached[next] == null) {
          extend(step, next, border.items(), outwards, offered, queue);
        }
      }
    }
    return false;
  }

  private void extend(
      Step step,
      int next,
      int[] items,
      boolean outwards,
      double[] offered,
      PriorityQueue<Step> queue) {
    run.spend(20 + 12L * items.length);
    int from = outwards ? step.cluster : next;
    int to = outwards ? next : step.cluster;
    for (int item : items) {
      if (placement.labels[item] != from || !mayJoin(item, to)) {
        continue;
      }
      double loss = step.loss + Math.max(0, priced(item, to) - priced(item, from));
      if (loss < offered[next]) {
        double change = worsening(step, item, outwards);
        // The start must gain, and no other cluster may lose.
        if (change < 0 || (change == 0 && step.previous >= 0)) {
          offered[next] = loss;
          queue.add(new Step(next, item, step.cluster, loss));
        }
      }
    }
  }

  private boolean mayJoin(int item, int cluster) {
    return penalties.costs.beyond(item, cluster) == 0 && placement.ties.charge(item, cluster) == 0;
  }

  private double priced(int item, int cluster) {
    double sum = penalties.costs.cost(item, cluster);
    for (int limit = 0; limit < placement.limits.count; limit++) {
      sum += penalties.prices[cluster][limit] * placement.limits.amount(item, limit);
    }
    return sum;
  }

  /** By how much a cluster's violation grows with the item that reached it and the next one. */
  private double worsening(Step step, int nextItem, boolean outwards) {
    int gained = outwards ? step.item : nextItem;
    int lost = outwards ? nextItem : step.item;
    double change = 0;
    for (int limit = 0; limit < placement.limits.count; limit++) {
      change +=
          placement.limits.perItem[limit]
              * (Math.abs(placement.excess(step.cluster, limit, gained, lost))
                  - Math.abs(placement.excess(step.cluster, limit)));
    }
    return Math.abs(change) < 1e-9 && step.previous < 0 ? 0 : change;
  }
}
