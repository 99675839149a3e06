package cohort.passes;

import cohort.core.assign.general.ItemCosts;
import cohort.core.assign.general.LinearLimits;
import cohort.core.assign.general.Penalties;
import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Pricing;
import cohort.core.assign.general.Repair;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Allocates bundles under any limits with the general assigner, which moves only whole items. So
 * the bundles are cut into pieces, and prices are found at which those nearly fit. Then most rows
 * are held where they are, and finer pieces are cut from those whose cluster is most in doubt,
 * until the pieces are single rows and a repair can meet the limits exactly. This is a heuristic.
 */
final class Pieces {
  private static final int FIRST_PIECES_PER_CLUSTER = 100;
  private static final int LEAST_FIRST_PIECES = 4_000;

  /** Each cut is this many times finer than the one before. */
  private static final int FINER = 8;

  /** A cut misses a limit by a few pieces, and the next one needs enough to make up for them. */
  private static final int SPARE_PIECES_PER_CLUSTER = 160;

  /** One border must not take all of a cluster's spare pieces. */
  private static final int MOST_PIECES_OF_A_PART = 40;

  /** Prices that work bring every total within so many pieces of its limits. */
  private static final int NEAR = 10;

  private static final int FIRST_SWEEPS = 120;
  private static final int LATER_SWEEPS = 30;

  /**
   * The prices have settled when so many sweeps in a row change the cost by less than this share.
   */
  private static final int CALM_SWEEPS = 3;

  private static final double SETTLED = 1e-4;

  private static final int REPAIR_ROUNDS = 400;

  /** The prices have left little to gain, so the repair stops soon after the limits hold. */
  private static final int REPAIR_PATIENCE = 3;

  private final List<Bundle> bundles;
  private final LinearForms forms;
  private final Run run;

  /** What each cluster holds besides the bundles, by cluster and then by form. */
  private final double[][] others;

  /** Whether the loads are means of several rows, so that they cannot meet a limit exactly. */
  private final boolean meanLoads;

  private PricedCentres priced;
  private List<Allocation.Part> parts = List.of();
  private double costOfExcess;

  private Pieces(
      List<Bundle> bundles, PricedCentres priced, LinearForms forms, double[][] others, Run run) {
    this.bundles = bundles;
    this.priced = priced;
    this.forms = forms;
    this.others = others;
    this.run = run;
    meanLoads = bundles.stream().anyMatch(bundle -> bundle.rows() > 1);
  }

  static Allocation allocate(
      List<Bundle> bundles,
      PricedCentres priced,
      LinearForms forms,
      Allocation.Precision precision,
      Run run) {
    Pieces pieces =
        new Pieces(bundles, priced, forms, new double[priced.width()][forms.count()], run);
    long rows = bundles.stream().mapToLong(Bundle::rows).sum();
    long size = 1 + rows / Math.max(LEAST_FIRST_PIECES, FIRST_PIECES_PER_CLUSTER * priced.width());
    pieces.settle(pieces.cutAll(size), List.of(), size, FIRST_SWEEPS);
    // Only the first cut shows all rows, so only its prices are right for the table.
    // If it could not meet a limit, they have run away.
    PricedCentres forTable = pieces.missedBy(NEAR * size).isEmpty() ? pieces.priced : priced;
    boolean exact = precision == Allocation.Precision.EXACT;
    while (exact && size > 1 && !pieces.fits()) {
      size = Math.max(1, size / FINER);
      pieces.settleDoubtful(size);
    }
    double cost = Allocation.cost(bundles, pieces.parts, forTable);
    return exact
        ? new Allocation(forTable, bundles, pieces.parts, cost, pieces.missedBy(0))
        : new Allocation(forTable, bundles, pieces.parts, cost + pieces.costOfExcess, List.of());
  }

  /**
   * Moves single rows until the limits hold, or as nearly as it can, and returns their clusters.
   *
   * @param others the totals of all other rows, by cluster and then by form
   */
  static int[] mend(
      List<Bundle> rows,
      int[] clusters,
      double[][] others,
      PricedCentres priced,
      LinearForms forms,
      Run run) {
    Pieces pieces = new Pieces(rows, priced, forms, others, run);
    List<Allocation.Part> loose =
        IntStream.range(0, clusters.length)
            .mapToObj(row -> new Allocation.Part(row, clusters[row], 1))
            .toList();
    pieces.parts = loose;
    if (!pieces.fits()) {
      pieces.settle(loose, List.of(), 1, LATER_SWEEPS);
    }
    return pieces.parts.stream().mapToInt(Allocation.Part::cluster).toArray();
  }

  /** Every bundle in nearly equal pieces, each in the cluster that charges it least. */
  private List<Allocation.Part> cutAll(long size) {
    List<Allocation.Part> pieces = new ArrayList<>();
    for (int bundle = 0; bundle < bundles.size(); bundle++) {
      int cluster = Selection.least(charges(bundle));
      long rows = bundles.get(bundle).rows();
      for (long left = (rows + size - 1) / size; left > 0; left--) {
        pieces.add(new Allocation.Part(bundle, cluster, rows / left));
        rows -= rows / left;
      }
    }
    return pieces;
  }

  private double[] charges(int bundle) {
    double[] charges = new double[priced.width()];
    Arrays.setAll(charges, cluster -> bundles.get(bundle).charge(priced, cluster));
    return charges;
  }

  /** What a row of a part would lose in its best other cluster. */
  private double margin(Allocation.Part part) {
    double[] charges = charges(part.bundle());
    double own = charges[part.cluster()];
    charges[part.cluster()] = Double.POSITIVE_INFINITY;
    return charges[Selection.least(charges)] - own;
  }

  /** Frees one piece of every part, and more of those with the smallest margins. */
  private void settleDoubtful(long size) {
    List<Allocation.Part> loose = new ArrayList<>();
    List<Allocation.Part> held = new ArrayList<>();
    double[] margins = parts.stream().mapToDouble(this::margin).toArray();
    int[] spare = Indices.filled(priced.width(), SPARE_PIECES_PER_CLUSTER);
    for (int place : Indices.sortedBy(margins.length, each -> margins[each])) {
      Allocation.Part part = parts.get(place);
      long left = part.rows();
      for (int cut = 0; left > 0 && cut < MOST_PIECES_OF_A_PART; cut++) {
        if (cut > 0 && spare[part.cluster()]-- <= 0) {
          break;
        }
        loose.add(new Allocation.Part(part.bundle(), part.cluster(), Math.min(left, size)));
        left -= Math.min(left, size);
      }
      held.add(new Allocation.Part(part.bundle(), part.cluster(), left));
    }
    settle(loose, held, size, LATER_SWEEPS);
  }

  /** Lets the general assigner move the loose pieces, which have at most {@code size} rows. */
  private void settle(
      List<Allocation.Part> loose, List<Allocation.Part> held, long size, int sweeps) {
    int width = priced.width();
    int[] labels = loose.stream().mapToInt(Allocation.Part::cluster).toArray();
    Placement placement = new Placement(limits(loose, totals(held), size), width, labels);
    ItemCosts costs = costs(loose);
    Penalties penalties = new Penalties(placement, costs, 1);
    IntStream.range(0, width).forEach(cluster -> placement.moveTo(cluster, cluster, 0));
    setPrices(penalties);
    findPrices(placement, penalties, costs, sweeps);
    if (size == 1 && placement.violation() > 0) {
      new Repair(placement, costs, penalties, run).run(REPAIR_ROUNDS, REPAIR_PATIENCE);
    }
    List<Allocation.Part> all = new ArrayList<>(held);
    for (int item = 0; item < labels.length; item++) {
      all.add(new Allocation.Part(loose.get(item).bundle(), labels[item], loose.get(item).rows()));
    }
    parts = joined(all);
  }

  /**
   * Sweeps until the prices settle. A small miss that lasts can throw them off again, so it ends at
   * the cheapest state that nearly kept the limits, if there was one.
   */
  private void findPrices(Placement placement, Penalties penalties, ItemCosts costs, int sweeps) {
    Pricing pricing = new Pricing(placement, penalties, run);
    int[] labels = placement.labels();
    int[] best = labels.clone();
    double least = Double.POSITIVE_INFINITY;
    double before = Double.POSITIVE_INFINITY;
    for (int sweep = 0, calm = 0; sweep < sweeps && calm < CALM_SWEEPS; sweep++) {
      pricing.sweep(0);
      boolean near = pricing.adjust();
      double excess = Math.max(0, pricing.costOfExcess());
      double cost = costs.total(labels) + excess;
      if (least == Double.POSITIVE_INFINITY || (near && cost < least)) {
        least = near ? cost : least;
        costOfExcess = excess;
        best = labels.clone();
        priced =
            priced.with(
                IntStream.range(0, priced.width())
                    .mapToObj(cluster -> penalties.prices(cluster).clone())
                    .toArray(double[][]::new));
      }
      calm = near && Math.abs(cost - before) <= SETTLED * cost ? calm + 1 : 0;
      before = cost;
    }
    placement.restore(best);
    setPrices(penalties);
  }

  private void setPrices(Penalties penalties) {
    for (int cluster = 0; cluster < priced.width(); cluster++) {
      System.arraycopy(priced.prices()[cluster], 0, penalties.prices(cluster), 0, forms.count());
    }
  }

  private ItemCosts costs(List<Allocation.Part> pieces) {
    ItemCosts costs = new ItemCosts(pieces.size(), priced.width(), false);
    for (int item = 0; item < pieces.size(); item++) {
      Allocation.Part piece = pieces.get(item);
      for (int cluster = 0; cluster < priced.width(); cluster++) {
        double paid = bundles.get(piece.bundle()).paid(priced, cluster);
        costs.setCost(item, cluster, (double) piece.rows() * paid);
      }
    }
    return costs;
  }

  /** The limits on the pieces, which leave room for what the clusters hold already. */
  private LinearLimits limits(List<Allocation.Part> pieces, double[][] fixed, long size) {
    List<LinearLimits.Limit> limits = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int each = 0; each < forms.count(); each++) {
      int form = each;
      double slack = slack(form, size);
      limits.add(
          new LinearLimits.Limit(
              forms.get(form).label(),
              (cluster, site) ->
                  forms.least(form, cluster, priced.clusters()) - fixed[cluster][form] - slack,
              (cluster, site) ->
                  forms.most(form, cluster, priced.clusters()) - fixed[cluster][form] + slack,
              1,
              forms.get(form).isLoad()));
      columns.add(
          pieces.stream()
              .mapToDouble(
                  piece -> (double) piece.rows() * bundles.get(piece.bundle()).amounts()[form])
              .toArray());
    }
    return new LinearLimits(limits, columns);
  }

  /** A limit that the pieces are too coarse to meet would drive its price up without end. */
  private double slack(int form, long size) {
    boolean coarse = size > 1 || (meanLoads && forms.get(form).isLoad());
    return coarse ? 0.5 * (double) size * forms.get(form).typical() : 0;
  }

  private double[][] totals(List<Allocation.Part> some) {
    double[][] totals = Arrays.stream(others).map(double[]::clone).toArray(double[][]::new);
    for (Allocation.Part part : some) {
      for (int form = 0; form < forms.count(); form++) {
        totals[part.cluster()][form] +=
            (double) part.rows() * bundles.get(part.bundle()).amounts()[form];
      }
    }
    return totals;
  }

  private boolean fits() {
    return missedBy(0).isEmpty();
  }

  /** The names of the limits that a total misses by more than so many typical rows. */
  private List<String> missedBy(long rows) {
    Set<String> missed = new LinkedHashSet<>();
    double[][] totals = totals(parts);
    for (int cluster = 0; cluster < totals.length; cluster++) {
      for (int form = 0; form < forms.count(); form++) {
        double slack = 2 * slack(form, 1) + (double) rows * forms.get(form).typical();
        if (totals[cluster][form] < forms.least(form, cluster, priced.clusters()) - slack
            || totals[cluster][form] > forms.most(form, cluster, priced.clusters()) + slack) {
          missed.add(forms.get(form).label().name());
        }
      }
    }
    return List.copyOf(missed);
  }

  /** One part for each bundle and cluster that have rows in common, in the order of the bundles. */
  private List<Allocation.Part> joined(List<Allocation.Part> pieces) {
    int width = priced.width();
    Map<Long, Long> rows = new TreeMap<>();
    pieces.forEach(
        piece ->
            rows.merge((long) piece.bundle() * width + piece.cluster(), piece.rows(), Long::sum));
    List<Allocation.Part> joined = new ArrayList<>();
    rows.forEach(
        (key, count) -> {
          if (count > 0) {
            joined.add(new Allocation.Part((int) (key / width), (int) (key % width), count));
          }
        });
    return joined;
  }
}
