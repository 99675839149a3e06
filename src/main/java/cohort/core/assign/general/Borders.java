package cohort.core.assign.general;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists, for pairs of neighbouring clusters, the few items whose cluster is in doubt. */
final class Borders {
  /** Two clusters, and the items that are worth moving between them. */
  record Border(int first, int second, int[] items) {}

  private final Placement placement;
  private final Penalties penalties;
  private final ItemCosts costs;
  private final double[][] prices;
  private final int[][] members;

  /**
   * The items of each cluster that clash or lie beyond reach. They may cross to any that they list.
   */
  private final int[][] penalised;

  /** What each item pays where it is. */
  private final double[] paid;

  private final Run run;

  /** The prices are by cluster, and then by limit. */
  Borders(Placement placement, Penalties penalties, ItemCosts costs, double[][] prices, Run run) {
    this.placement = placement;
    this.penalties = penalties;
    this.costs = costs;
    this.prices = prices;
    this.run = run;
    members = Indices.groups(placement.labels, placement.width);
    penalised = new int[members.length][];
    Arrays.setAll(
        penalised,
        cluster ->
            Arrays.stream(members[cluster])
                .filter(
                    item ->
                        placement.ties.charge(item, cluster) > 0 || costs.beyond(item, cluster) > 0)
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

  /** What the item that loses least would lose by a move from one cluster to another. */
  private record Passage(int from, int to, double loss) {}

  /**
   * The borders of each cluster with the {@code neighbours} that its items reach most cheaply, and
   * with as many whose items reach it most cheaply. Each lists {@code depth} items from either
   * side.
   */
  List<Border> find(int neighbours, int depth) {
    List<List<Passage>> inwards =
        Stream.<List<Passage>>generate(ArrayList::new).limit(placement.width).toList();
    // Whether each pair of clusters is near, or only open to penalised items.
    Map<Long, Boolean> pairs = new TreeMap<>();
    for (int from = 0; from < placement.width; from++) {
      List<Passage> outwards = passages(from);
      for (Passage passage : outwards) {
        inwards.get(passage.to).add(passage);
        if (penalised[from].length > 0) {
          pairs.putIfAbsent(pair(passage), false);
        }
      }
      markNear(outwards, neighbours, pairs);
    }
    inwards.forEach(passages -> markNear(passages, neighbours, pairs));
    List<Border> borders = new ArrayList<>();
    pairs.forEach(
        (pair, near) -> {
          int first = (int) (pair / placement.width);
          int second = (int) (pair % placement.width);
          int[] items =
              Indices.concat(
                  crossers(first, second, near ? depth : 0),
                  crossers(second, first, near ? depth : 0));
          if (items.length > 0) {
            borders.add(new Border(first, second, withoutRepeats(items)));
          }
        });
    return borders;
  }

  private long pair(Passage passage) {
    return (long) Math.max(passage.from, passage.to) * placement.width
        + Math.min(passage.from, passage.to);
  }

  private void markNear(List<Passage> passages, int count, Map<Long, Boolean> pairs) {
    double[] losses = new double[passages.size()];
    for (int place = 0; place < losses.length; place++) {
      losses[place] = passages.get(place).loss;
    }
    for (int place : Selection.smallest(losses, Math.min(count, losses.length))) {
      pairs.put(pair(passages.get(place)), true);
    }
  }

  private List<Passage> passages(int from) {
    run.spend((20 + members[from].length * (6L + placement.limits.count)) * costs.slots);
    double[] least = new double[placement.width];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int item : members[from]) {
      for (int to : costs.list(item)) {
        least[to] = Math.min(least[to], priced(item, to) - paid[item]);
      }
    }
    List<Passage> passages = new ArrayList<>();
    for (int to = 0; to < least.length; to++) {
      if (to != from && least[to] < Double.POSITIVE_INFINITY) {
        passages.add(new Passage(from, to, least[to]));
      }
    }
    return passages;
  }

  /** A cluster's penalised items, and so many that lose least, among those that list the other. */
  private int[] crossers(int from, int to, int depth) {
    int[] able = listing(members[from], to);
    if (able.length <= depth) {
      return able;
    }
    double[] losses = new double[depth == 0 ? 0 : able.length];
    run.spend(20 + losses.length * (6L + placement.limits.count));
    for (int i = 0; i < losses.length; i++) {
      losses[i] = priced(able[i], to) - paid[able[i]];
    }
    return Indices.concat(
        listing(penalised[from], to), Indices.pick(able, Selection.smallest(losses, depth)));
  }

  private int[] listing(int[] items, int cluster) {
    return costs.listsAll()
        ? items
        : Arrays.stream(items).filter(item -> costs.slot(item, cluster) >= 0).toArray();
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
