package cohort.core.assign.general;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists, for pairs of neighbouring clusters, the few items whose cluster is in doubt. */
final class Borders {
  /** Two clusters, and the items that are worth moving between them. */
  record Border(int first, int second, int[] items) {}

  private final Placement placement;
  private final Penalties penalties;
  private final double[][] prices;
  private final int[][] members;

  /** The items of each cluster that clash or lie beyond reach. They may cross to any cluster. */
  private final int[][] fined;

  /** What each item pays where it is. */
  private final double[] paid;

  private final Run run;

  /** The prices are by cluster, and then by limit. */
  Borders(Placement placement, Penalties penalties, ItemCosts costs, double[][] prices, Run run) {
    this.placement = placement;
    this.penalties = penalties;
    this.prices = prices;
    this.run = run;
    members = Indices.groups(placement.labels, placement.width);
    fined = new int[members.length][];
    Arrays.setAll(
        fined,
        cluster ->
            Arrays.stream(members[cluster])
                .filter(item -> placement.clashes(item) || costs.beyond(item, cluster) > 0)
                .toArray());
    paid = new double[placement.labels.length];
    Arrays.setAll(paid, item -> priced(item, placement.labels[item]));
  }

  private double priced(int item, int cluster) {
    LinearLimits limits = placement.limits;
    double sum = penalties.charge(item, cluster);
    for (int limit = 0; limit < limits.count; limit++) {
      sum += prices[cluster][limit] * limits.amounts[item * limits.count + limit];
    }
    return sum;
  }

  /** What each of a cluster's items would lose in another. */
  private double[] losses(int from, int to) {
    run.spend(20 + members[from].length * (6L + placement.limits.count));
    double[] losses = new double[members[from].length];
    for (int i = 0; i < losses.length; i++) {
      losses[i] = priced(members[from][i], to) - paid[members[from][i]];
    }
    return losses;
  }

  /**
   * The borders of each cluster with the {@code neighbours} that its items reach most cheaply, and
   * with as many whose items reach it most cheaply. Each lists {@code depth} items from either
   * side.
   */
  List<Border> find(int neighbours, int depth) {
    int width = placement.width;
    boolean[][] near = neighbours >= width - 1 ? new boolean[0][] : nearest(neighbours);
    List<Border> borders = new ArrayList<>();
    for (int first = 0; first < width; first++) {
      for (int second = 0; second < first; second++) {
        int[] items = Indices.concat(fined[first], fined[second]);
        if (near.length == 0 || near[first][second] || near[second][first]) {
          items =
              Indices.concat(
                  items,
                  Indices.concat(cheapest(first, second, depth), cheapest(second, first, depth)));
        }
        if (items.length > 0) {
          borders.add(new Border(first, second, withoutRepeats(items)));
        }
      }
    }
    return borders;
  }

  private int[] cheapest(int from, int to, int depth) {
    return members[from].length <= depth
        ? members[from]
        : Indices.pick(members[from], Selection.smallest(losses(from, to), depth));
  }

  private boolean[][] nearest(int neighbours) {
    int width = placement.width;
    double[][] outwards = new double[width][width];
    double[][] inwards = new double[width][width];
    for (int from = 0; from < width; from++) {
      for (int to = 0; to < width; to++) {
        double[] losses = losses(from, to);
        outwards[from][to] =
            from == to || losses.length == 0
                ? Double.POSITIVE_INFINITY
                : losses[Selection.least(losses)];
        inwards[to][from] = outwards[from][to];
      }
    }
    boolean[][] near = new boolean[width][width];
    for (int cluster = 0; cluster < width; cluster++) {
      for (int other :
          Indices.concat(
              Selection.smallest(outwards[cluster], neighbours),
              Selection.smallest(inwards[cluster], neighbours))) {
        near[cluster][other] = true;
      }
    }
    return near;
  }

  private static int[] withoutRepeats(int[] items) {
    Arrays.sort(items);
    int count = 0;
    for (int item : items) {
      if (count == 0 || items[count - 1] != item) {
        items[count++] = item;
      }
    }
    return Arrays.copyOf(items, count);
  }
}
