package cohort.core.improve.general;

import cohort.core.assign.Costs;
import cohort.core.assign.general.ItemCosts;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Payment;
import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the items' costs in step with the centres. Only the costs at moved centres are measured.
 * With candidate lists, all items of a cluster list the centres that are nearest to its own.
 */
final class CostTable {
  final ItemCosts costs;

  private final GeneralModel general;
  private final Centring.Reach reach;
  private final int clusters;
  private final int listed;
  private final Run run;

  /** The centre that each cluster was measured for, or null after its costs have been changed. */
  private final @Nullable Centre[] measured;

  /** Each item's cluster when the lists were drawn, which for an outlier is its last real one. */
  private int[] homes = new int[0];

  /** By home: the rows, and the clusters that they list. */
  private int[][] rowsAt = new int[0][];

  private final int[][] lists;

  /**
   * Each item lists up to {@code candidates} clusters. Short lists must be {@link #relist drawn}.
   */
  CostTable(GeneralModel general, int clusters, int candidates, double reach, Run run) {
    this.general = general;
    this.clusters = clusters;
    this.reach = general.within(reach, row -> 0);
    this.run = run;
    listed = Math.min(clusters, candidates);
    int spare = general.limits.outliers() > 0 ? 1 : 0;
    costs =
        new ItemCosts(
            general.items.count(), clusters + spare, listed + spare, this.reach.isLimited());
    measured = new Centre[clusters];
    lists = new int[clusters][];
  }

  /** Draws the lists around the items' clusters. An item without one goes by its nearest centre. */
  void relist(List<Centre> centres, int[] labels) {
    if (costs.listsAll()) {
      return;
    }
    int[] before = homes.length > 0 ? homes : nearest(centres, labels);
    homes = new int[labels.length];
    Arrays.setAll(homes, item -> isReal(labels[item]) ? labels[item] : before[item]);
    rowsAt = Indices.groups(general.items.labelRows(homes, clusters), clusters);
    double[] distances = new double[clusters];
    for (int home = 0; home < clusters; home++) {
      run.spend(6L * clusters);
      for (int other = 0; other < clusters; other++) {
        distances[other] = general.centring.between(centres.get(home), centres.get(other));
      }
      distances[home] = Double.NEGATIVE_INFINITY;
      int[] near = Selection.smallest(distances, listed);
      Arrays.sort(near);
      lists[home] = general.limits.outliers() > 0 ? Indices.concat(near, clusters) : near;
    }
    for (int item = 0; item < homes.length; item++) {
      costs.list(item, lists[homes[item]]);
    }
    Arrays.fill(measured, null);
  }

  private boolean isReal(int label) {
    return label >= 0 && label < clusters;
  }

  private int[] nearest(List<Centre> centres, int[] labels) {
    Costs all = general.centring.costs(centres);
    double[] distances = new double[clusters];
    int[] nearest = new int[labels.length];
    for (int item = 0; item < labels.length; item++) {
      if (!isReal(labels[item])) {
        run.spend(2L * clusters);
        all.ofRow(general.items.rows(item)[0], distances);
        nearest[item] = Selection.least(distances);
      }
    }
    return nearest;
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
    Arrays.stream(stale).forEach(cluster -> measured[cluster] = null);
    if (costs.listsAll()) {
      measureAll(centres, stale);
    } else {
      IntStream.range(0, clusters).forEach(home -> measureListed(centres, home));
    }
    Arrays.stream(stale).forEach(cluster -> measured[cluster] = centres.get(cluster));
  }

  private void measureAll(List<Centre> centres, int[] stale) {
    Costs distances = general.centring.costs(Arrays.stream(stale).mapToObj(centres::get).toList());
    int rows = general.model.rows();
    double[] column = new double[Math.min(Blocks.SIZE, rows)];
    for (int block = 0; block < Blocks.count(rows); block++) {
      Costs.Batch batch = distances.block(block);
      int length = Blocks.length(block, rows);
      run.spend(100 + length * (4 + 4L * stale.length));
      for (int place = 0; place < stale.length; place++) {
        batch.inCluster(place, column);
        int site = centres.get(stale[place]).site();
        for (int i = 0; i < length; i++) {
          enter(block * Blocks.SIZE + i, stale[place], site, column[i]);
        }
      }
    }
  }

  private void measureListed(List<Centre> centres, int home) {
    int[] rows = rowsAt[home];
    Centring.Rows gathered = general.centring.gather(rows);
    double[] column = new double[rows.length];
    for (int slot = 0; slot < listed; slot++) {
      int cluster = lists[home][slot];
      if (measured[cluster] == null) {
        run.spend(10 + 4L * rows.length);
        Centre centre = centres.get(cluster);
        gathered.costsAt(centre, column);
        for (int i = 0; i < rows.length; i++) {
          enter(rows[i], slot, centre.site(), column[i]);
        }
      }
    }
  }

  /** An item's rows must come in rising order. */
  private void enter(int row, int slot, int site, double distance) {
    int item = general.items.of(row);
    boolean first = general.items.leads(row);
    costs.setCost(
        item, slot, (first ? 0 : costs.costAt(item, slot)) + general.weight(row) * distance);
    if (reach.isLimited()) {
      float beyond = (float) reach.beyond(row, site, distance);
      costs.setBeyond(item, slot, first ? beyond : Math.max(costs.beyondAt(item, slot), beyond));
    }
  }

  /**
   * Adds to what each row pays in a cluster, for each unit of its weight, until the next measuring.
   */
  void add(int cluster, double[] extra) {
    for (int row = 0; row < extra.length; row++) {
      int item = general.items.of(row);
      int slot = costs.slot(item, cluster);
      if (slot >= 0) {
        costs.setCost(item, slot, costs.costAt(item, slot) + general.weight(row) * extra[row]);
      }
    }
    measured[cluster] = null;
  }

  /** Adds what rows pay for leaving their targets, when those are paired with these clusters. */
  void chargeTargets(Payment.Targets targets, int[] rowLabels, List<Centre> centres) {
    int[] paired = SemiSupervised.homes(targets, rowLabels, Centre.sites(centres), run);
    double charge = targets.strayCharge();
    for (int row = 0; row < rowLabels.length; row++) {
      int item = general.items.of(row);
      for (int slot = 0; slot < listed && targets.ofRow()[row] >= 0; slot++) {
        boolean strays = paired[targets.ofRow()[row]] != costs.list(item)[slot];
        costs.setCost(item, slot, costs.costAt(item, slot) + (strays ? charge : 0));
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
    run.spend(2L * labels.length * listed);
    for (int item = 0; item < labels.length; item++) {
      int[] list = costs.list(item);
      for (int slot = 0; slot < listed; slot++) {
        int cluster = list[slot];
        double other =
            weights[cluster]
                + (labels[item] == cluster ? -general.weights[item] : general.weights[item]);
        // The last item of a cluster is its mean, and saves nothing by leaving.
        double factor = other > 1e-9 * weights[cluster] ? weights[cluster] / other : 0;
        costs.setCost(
            item,
            slot,
            spreads[item] + factor * Math.max(0, costs.costAt(item, slot) - spreads[item]));
      }
    }
    Arrays.fill(measured, null);
  }
}
