package cohort.stream;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.Outliers;
import cohort.core.assign.SpareCosts;
import cohort.core.assign.SplitAssigner;
import cohort.core.model.Group;
import cohort.core.space.MappedSpace;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.io.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cheapest assignment of a coreset to fixed centres, under the size bounds and outliers of the
 * whole file. A row counts as often as its weight says, and may be divided among clusters.
 */
final class WeightedFlow {
  private final List<Line> centres;
  private final Vectors space;
  private final boolean squared;
  private final Costs costs;
  private final SplitAssigner flow;
  private final double typicalCost;
  private final double[] paid;

  WeightedFlow(Coreset coreset, List<Line> centres, Encoder encoder, StreamBounds limits, Run run) {
    this.centres = centres;
    List<Line> rows = coreset.rows();
    space = encoder.vectors(Stream.concat(rows.stream(), centres.stream()).toList());
    squared = limits.settings().squaresDistances();
    costs =
        Costs.toPoints(
            squared ? MappedSpace.squared(space) : space,
            rows.size(),
            Indices.range(rows.size(), space.size()));
    Costs near = costs.subset(Indices.upTo(coreset.near().size()));
    typicalCost = Assignment.cheapest(near, new double[centres.size()], run).cost() / near.rows();
    double[] prices = roughPrices(near, limits, run);
    Assignment start = Assignment.cheapest(costs, prices, run);
    double[] priced = new double[rows.size()];
    Arrays.setAll(priced, row -> start.rowCosts()[row] + prices[start.labels()[row]]);
    long[] weights = coreset.weights();
    flow =
        SplitAssigner.solve(
                new SpareCosts(costs),
                row -> weights[row],
                limits.withOutliers(centres.size()),
                withOutlierPrice(prices, priced, weights, limits.outliersWith(centres.size())),
                Double.POSITIVE_INFINITY,
                run)
            .orElseThrow();
    paid = new double[rows.size()];
    for (int row = 0; row < paid.length; row++) {
      int payer = row;
      flow.forEachPart(row, (cluster, units, each) -> paid[payer] += units * each);
    }
  }

  /** The prices of the near rows alone, which are quick to find and leave the flow little to do. */
  private static double[] roughPrices(Costs near, StreamBounds limits, Run run) {
    int outliers = limits.outliersAmong(near.rows());
    return (outliers > 0 ? new Outliers(outliers) : Assigner.SIZES)
        .assignBelow(
            near,
            limits.of(near.clusters()).scaled(near.rows(), limits.rows()),
            Hint.none(near.clusters()),
            Double.POSITIVE_INFINITY,
            run)
        .orElseThrow()
        .prices();
  }

  /**
   * The prices with one more, for leaving a row out: what the dearest row that must stay pays at
   * its centre, price included.
   */
  static double[] withOutlierPrice(double[] prices, double[] priced, long[] weights, int outliers) {
    double[] all = Arrays.copyOf(prices, prices.length + 1);
    long dearer = 0;
    for (int row : Indices.sortedBy(priced.length, each -> -priced[each])) {
      all[prices.length] = priced[row];
      dearer += weights[row];
      if (dearer > outliers) {
        break;
      }
    }
    return all;
  }

  List<Line> centres() {
    return centres;
  }

  /** What each row of the coreset would pay at each centre. */
  Costs costs() {
    return costs;
  }

  /** The estimate of what the whole file pays. */
  double cost() {
    return Arrays.stream(paid).sum();
  }

  /** What a near row pays at its nearest centre, on average. */
  double typicalCost() {
    return typicalCost;
  }

  double[] prices() {
    return Arrays.copyOf(flow.prices(), centres.size());
  }

  SampleClusters clusters() {
    List<List<Integer>> rows =
        Stream.<List<Integer>>generate(ArrayList::new).limit(centres.size() + 1L).toList();
    List<List<Long>> amounts =
        Stream.<List<Long>>generate(ArrayList::new).limit(rows.size()).toList();
    for (int row = 0; row < paid.length; row++) {
      int member = row;
      flow.forEachPart(
          row,
          (cluster, units, each) -> {
            rows.get(cluster).add(member);
            amounts.get(cluster).add(units);
          });
    }
    List<Group> members = new ArrayList<>();
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      // The centre joins with no weight, so that a cluster without rows still has a middle.
      rows.get(cluster).add(paid.length + cluster);
      amounts.get(cluster).add(0L);
      members.add(
          new Group(
              rows.get(cluster).stream().mapToInt(row -> row).toArray(),
              amounts.get(cluster).stream().mapToDouble(units -> units).toArray()));
    }
    return new SampleClusters(space, centres, members, squared);
  }
}
