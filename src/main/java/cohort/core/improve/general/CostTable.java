package cohort.core.improve.general;

import cohort.core.assign.Costs;
import cohort.core.assign.general.ItemCosts;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Payment;
import cohort.core.work.Blocks;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the items' costs in step with the centres. Only the columns of moved centres are measured.
 */
final class CostTable {
  final ItemCosts costs;

  private final GeneralModel general;
  private final Centring.Reach reach;
  private final int clusters;
  private final Run run;

  /** The centre that each column was measured for, or null after the column has been changed. */
  private final @Nullable Centre[] measured;

  CostTable(GeneralModel general, int clusters, double reach, Run run) {
    this.general = general;
    this.clusters = clusters;
    this.reach = general.within(reach, row -> 0);
    this.run = run;
    costs =
        new ItemCosts(
            general.items.count(),
            general.limits.outliers() > 0 ? clusters + 1 : clusters,
            this.reach.isLimited());
    measured = new Centre[clusters];
  }

  /** Makes the table hold what the items pay for their distances to these centres. */
  @SuppressWarnings("ReferenceEquality") // A centre that has not moved is the same object.
  void measure(List<Centre> centres) {
    int[] stale =
        IntStream.range(0, clusters)
            .filter(cluster -> measured[cluster] != centres.get(cluster))
            .toArray();
    if (stale.length == 0) {
      return;
    }
    Costs distances = general.centring.costs(Arrays.stream(stale).mapToObj(centres::get).toList());
    int rows = general.model.rows();
    double[] column = new double[Math.min(Blocks.SIZE, rows)];
    for (int block = 0; block < Blocks.count(rows); block++) {
      Costs.Batch batch = distances.block(block);
      run.spend(100 + Blocks.length(block, rows) * (4 + 4L * stale.length));
      for (int place = 0; place < stale.length; place++) {
        batch.inCluster(place, column);
        enter(block, stale[place], centres.get(stale[place]).site(), column);
      }
    }
    Arrays.stream(stale).forEach(cluster -> measured[cluster] = centres.get(cluster));
  }

  private void enter(int block, int cluster, int site, double[] column) {
    for (int i = 0; i < Blocks.length(block, general.model.rows()); i++) {
      int row = block * Blocks.SIZE + i;
      int item = general.items.of(row);
      boolean first = general.items.leads(row);
      costs.setCost(
          item, cluster, (first ? 0 : costs.cost(item, cluster)) + general.weight(row) * column[i]);
      if (reach.isLimited()) {
        costs.setBeyond(
            item,
            cluster,
            Math.max(
                first ? 0 : costs.beyond(item, cluster),
                (float) reach.beyond(row, site, column[i])));
      }
    }
  }

  /**
   * Adds to what each row pays in a cluster, for each unit of its weight, until the next measuring.
   */
  void add(int cluster, double[] extra) {
    for (int row = 0; row < extra.length; row++) {
      int item = general.items.of(row);
      costs.setCost(item, cluster, costs.cost(item, cluster) + general.weight(row) * extra[row]);
    }
    measured[cluster] = null;
  }

  /** Adds what rows pay for leaving their targets, when those are paired with these clusters. */
  void chargeTargets(Payment.Targets targets, int[] rowLabels, List<Centre> centres) {
    int[] homes = SemiSupervised.homes(targets, rowLabels, Centre.sites(centres), run);
    double charge = targets.strayCharge();
    for (int row = 0; row < rowLabels.length; row++) {
      for (int cluster = 0; cluster < clusters && targets.ofRow()[row] >= 0; cluster++) {
        int item = general.items.of(row);
        costs.setCost(
            item,
            cluster,
            costs.cost(item, cluster) + (homes[targets.ofRow()[row]] == cluster ? 0 : charge));
      }
    }
    Arrays.fill(measured, null);
  }

  /**
   * Allows for the shift of the means, as Hartigan's method does: a cluster's mean moves towards an
   * item that joins it, and has moved towards those that it holds. This is exact for one move.
   */
  void allowForShifts(double[] spreads, int[] labels) {
    double[] weights = new double[clusters + 1];
    for (int item = 0; item < labels.length; item++) {
      weights[labels[item]] += general.weights[item];
    }
    run.spend(2L * labels.length * clusters);
    for (int item = 0; item < labels.length; item++) {
      for (int cluster = 0; cluster < clusters; cluster++) {
        double other =
            weights[cluster]
                + (labels[item] == cluster ? -general.weights[item] : general.weights[item]);
        // The last item of a cluster is its mean, and saves nothing by leaving.
        double factor = other > 1e-9 * weights[cluster] ? weights[cluster] / other : 0;
        costs.setCost(
            item,
            cluster,
            spreads[item] + factor * Math.max(0, costs.cost(item, cluster) - spreads[item]));
      }
    }
    Arrays.fill(measured, null);
  }
}
