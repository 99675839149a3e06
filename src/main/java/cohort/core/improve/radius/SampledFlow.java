package cohort.core.improve.radius;

import cohort.core.assign.Costs;
import cohort.core.assign.groups.GroupFlow;
import cohort.core.assign.groups.SizeSearch;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The least total distance within a radius, estimated for a large table. Each sampled row stands
 * for a stretch of its group, so the groups keep their totals and every limit applies unchanged.
 * The flow on the sample gives cluster sizes and prices that are nearly right for all rows.
 */
final class SampledFlow {
  private final SiteProblem problem;
  private final Mix mix;
  private final RadiusSolution layout;
  private final Bounds bounds;
  private final Run run;
  private final GroupFlow flow;

  SampledFlow(SiteProblem problem, Mix mix, RadiusSolution layout, Run run) {
    this.problem = problem;
    this.mix = mix;
    this.layout = layout;
    this.run = run;
    bounds = problem.sites().bounds().pick(layout.sites());
    int stride = Math.max(1, problem.rows() / RadiusBudgets.rowsForPrices(layout.sites().length));
    // The place in each stretch varies, so that periodic data is sampled evenly.
    SplittableRandom places = new SplittableRandom(problem.rows());
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder weights = IntStream.builder();
    for (int[] group : Indices.groups(mix.groups().ofRow(), mix.groups().count())) {
      for (int first = 0; first < group.length; first += stride) {
        int length = Math.min(stride, group.length - first);
        rows.add(group[first + places.nextInt(length)]);
        weights.add(length);
      }
    }
    int[] sample = rows.build().toArray();
    flow =
        new GroupFlow(
            mix,
            layout.within(problem.costsAt(layout.sites()).subset(sample), problem.rows()),
            Indices.pick(mix.groups().ofRow(), sample),
            weights.build().toArray(),
            problem.outliers(),
            run);
  }

  /** The flow for the layout's own sizes, or for any if the limits do not depend on them. */
  GroupFlow.Result atSizes() {
    return SizeSearch.at(flow, bounds, layout.sizes()).orElseThrow();
  }

  /** The flow for the best sizes that are found. */
  GroupFlow.Result atBestSizes() {
    double[] start = Arrays.stream(layout.sizes()).asDoubleStream().toArray();
    return SizeSearch.cheapest(flow, bounds, start, Double.POSITIVE_INFINITY)
        .orElseGet(this::atSizes);
  }

  /**
   * Puts each row where distance plus price is least within the radius, and leaves out those that
   * pay the most. This takes one pass, and keeps the limits only roughly.
   */
  Memberships roughClusters() {
    GroupFlow.Result result = atSizes();
    double[][] prices = new double[mix.groups().count()][];
    Arrays.setAll(prices, group -> flow.pricesFor(result, group));
    int[] labels = Indices.filled(problem.rows(), Memberships.NONE);
    double[] paid = new double[problem.rows()];
    Arrays.fill(paid, Double.POSITIVE_INFINITY);
    Costs distances = problem.costsAt(layout.sites());
    run.spend(distances.passWork());
    run.workers()
        .forEach(
            Blocks.count(labels.length),
            distances.passWork(),
            block -> place(distances, block, prices, labels, paid));
    double most = Selection.valueAt(paid, paid.length - 1 - problem.outliers());
    Arrays.setAll(labels, row -> paid[row] <= most ? labels[row] : Memberships.NONE);
    return Memberships.of(layout.sites().length, labels);
  }

  private void place(Costs distances, int block, double[][] prices, int[] labels, double[] paid) {
    Costs.Batch batch = distances.block(block);
    int[] groupOfRow = mix.groups().ofRow();
    double[] column = new double[Blocks.length(block, labels.length)];
    for (int cluster = 0; cluster < distances.clusters(); cluster++) {
      batch.inCluster(cluster, column);
      for (int i = 0; i < column.length; i++) {
        int row = block * Blocks.SIZE + i;
        double priced = column[i] + prices[groupOfRow[row]][cluster];
        if (priced < paid[row] && column[i] <= layout.radius()) {
          paid[row] = priced;
          labels[row] = cluster;
        }
      }
    }
  }
}
