package cohort.stream;

import cohort.core.assign.Costs;
import cohort.core.assign.SpareCosts;
import cohort.core.assign.SplitAssigner;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.io.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The pass before the last under size bounds or outliers. Rows are counted by kind: their best two
 * centres at the sample's prices, and roughly how much they prefer the first. A flow on the kinds
 * then says how many of each go where, so the bounds hold exactly. The dearest rows have kinds of
 * their own. They become the outliers, unless a cluster needs them to reach its minimum.
 */
final class Census implements Fold<Census> {
  private final RoleCells roles;
  private final Function<Line, double[]> costs;
  private final double[] prices;
  private final double typicalCost;
  private final int grades;

  /** For each kind, the total cost at each centre, and last the number of rows. */
  private final Map<Long, double[]> kinds = new HashMap<>();

  private final Top<Line> dearest;

  Census(
      RoleCells roles,
      Function<Line, double[]> costs,
      double[] prices,
      double typicalCost,
      int outliers) {
    this.roles = roles;
    this.costs = costs;
    this.prices = prices;
    this.typicalCost = Math.max(Double.MIN_NORMAL, typicalCost);
    dearest = new Top<>(outliers);
    // The table may grow to the cube of the clusters times the grades; this keeps it within 16 MB.
    grades = (int) Math.min(48, 2e6 / Math.pow(prices.length, 3));
  }

  private double[] priced(double[] own) {
    double[] priced = new double[own.length];
    Arrays.setAll(priced, cluster -> own[cluster] + prices[cluster]);
    return priced;
  }

  private long kind(double[] own, boolean dear) {
    double[] priced = priced(own);
    int best = Selection.least(priced);
    double least = priced[best];
    priced[best] = Double.POSITIVE_INFINITY;
    int second = grades == 0 ? 0 : Selection.least(priced);
    // Twelve doublings of the margin, from a thousandth of a typical cost upwards.
    double place = (Math.log((priced[second] - least) / typicalCost) / Math.log(2) + 10) / 12;
    int grade = (int) Math.max(0, Math.min(grades - 1.0, place * grades));
    return (((long) best * prices.length + second) * 64 + grade) * 2 + (dear ? 1 : 0);
  }

  @Override
  public void add(Line row) {
    if (roles.isClient(row)) {
      double[] own = costs.apply(row);
      double[] priced = priced(own);
      dearest
          .offer(priced[Selection.least(priced)], row.number(), row)
          .ifPresent(
              other -> count(other.number() == row.number() ? own : costs.apply(other), false));
    }
  }

  private void count(double[] own, boolean dear) {
    double[] totals = kinds.computeIfAbsent(kind(own, dear), key -> new double[own.length + 1]);
    for (int cluster = 0; cluster < own.length; cluster++) {
      totals[cluster] += own[cluster];
    }
    totals[own.length]++;
  }

  @Override
  public void merge(Census other) {
    other.kinds.forEach(
        (kind, totals) ->
            kinds.merge(
                kind,
                totals,
                (first, second) ->
                    IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] + second[i])
                        .toArray()));
    dearest.merge(other.dearest).forEach(row -> count(costs.apply(row), false));
  }

  /** Shares out the kinds. The last of the bounds is for the outliers. Call it once. */
  Placer placer(Bounds bounds, Run run) {
    int clusters = prices.length;
    List<Line> dear = dearest.items();
    dear.forEach(row -> count(costs.apply(row), true));
    List<Long> keys = kinds.keySet().stream().sorted().toList();
    List<double[]> totals =
        keys.stream().map(key -> Objects.requireNonNull(kinds.get(key))).toList();
    double[][] means =
        totals.stream()
            .map(
                kind ->
                    Arrays.stream(kind, 0, clusters).map(total -> total / kind[clusters]).toArray())
            .toArray(double[][]::new);
    double[] start =
        WeightedFlow.withOutlierPrice(
            prices,
            Arrays.stream(means)
                .mapToDouble(mean -> Arrays.stream(priced(mean)).min().orElseThrow())
                .toArray(),
            totals.stream().mapToLong(kind -> (long) kind[clusters]).toArray(),
            dear.size());
    SplitAssigner flow =
        SplitAssigner.solve(
                new SpareCosts(Costs.ofTable(means, Indices.upTo(means.length))),
                row -> (long) totals.get(row)[clusters],
                bounds,
                start,
                Double.POSITIVE_INFINITY,
                run)
            .orElseThrow();
    Map<Long, long[]> quotas = new HashMap<>();
    for (int kind = 0; kind < keys.size(); kind++) {
      long[] quota = new long[clusters + 1];
      flow.forEachPart(kind, (cluster, rows, each) -> quota[cluster] = rows);
      quotas.put(keys.get(kind), quota);
    }
    Set<Long> dearLines = dear.stream().map(Line::number).collect(Collectors.toSet());
    return (row, sink) -> {
      double[] own = costs.apply(row);
      long kind = kind(own, dearLines.contains(row.number()));
      int cluster = take(quotas.getOrDefault(kind, new long[clusters + 1]), own);
      sink.accept(row, cluster, cluster < 0 ? 0 : own[cluster]);
    };
  }

  /** If the file has changed, a quota may be overdrawn here; the pass then ends in a refusal. */
  private int take(long[] quota, double[] own) {
    if (quota[own.length] > 0) {
      quota[own.length]--;
      return Memberships.NONE;
    }
    double[] priced = priced(own);
    Arrays.setAll(
        priced, cluster -> quota[cluster] > 0 ? priced[cluster] : Double.POSITIVE_INFINITY);
    int cluster = Selection.least(priced);
    quota[cluster]--;
    return cluster;
  }
}
