package cohort.passes;

import cohort.core.assign.Costs;
import cohort.core.assign.SplitAssigner;
import cohort.core.model.Heap;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How many rows of each bundle go to each cluster.
 *
 * @param tariff the centres, with the prices that were found
 * @param missed the names of the limits that it breaks, apart from loads that nearly hold
 */
record Allocation(
    Tariff tariff, List<Bundle> bundles, List<Part> parts, double cost, List<String> missed) {
  /** So many rows of a bundle are in a cluster. */
  record Part(int bundle, int cluster, long rows) {}

  /** How closely the limits must be kept. */
  enum Precision {
    /** Well enough to learn the prices and the cost. */
    ROUGH,
    /** To the row. */
    EXACT
  }

  /**
   * The cheapest allocation that is found, starting from the tariff's prices. For sizes and
   * outliers alone a flow finds the best one.
   */
  static Allocation of(
      List<Bundle> bundles, Tariff tariff, LinearForms forms, Precision precision, Run run) {
    Tariff start = withOutlierPrice(bundles, tariff, forms.outliers());
    return forms.count() == 1
        ? byFlow(bundles, start, forms, run)
        : Pieces.allocate(bundles, start, forms, precision, run);
  }

  /** Staying out costs what the dearest row that must stay in is charged. */
  private static Tariff withOutlierPrice(List<Bundle> bundles, Tariff tariff, long outliers) {
    if (outliers == 0) {
      return tariff;
    }
    double[] charges = new double[bundles.size()];
    Arrays.fill(charges, Double.POSITIVE_INFINITY);
    for (int bundle = 0; bundle < charges.length; bundle++) {
      for (int cluster = 0; cluster < tariff.clusters(); cluster++) {
        charges[bundle] = Math.min(charges[bundle], bundles.get(bundle).charge(tariff, cluster));
      }
    }
    double[][] prices = tariff.prices().clone();
    prices[tariff.clusters()] = new double[prices[0].length];
    prices[tariff.clusters()][0] = Math.max(0, dearestToStay(bundles, charges, outliers));
    return tariff.with(prices);
  }

  /** The largest of the bundles' charges that is left when so many rows stay out. */
  static double dearestToStay(List<Bundle> bundles, double[] charges, long outliers) {
    long dearer = 0;
    for (int bundle : Indices.sortedBy(charges.length, each -> -charges[each])) {
      dearer += bundles.get(bundle).rows();
      if (dearer > outliers) {
        return charges[bundle];
      }
    }
    return 0;
  }

  private static Allocation byFlow(
      List<Bundle> bundles, Tariff tariff, LinearForms forms, Run run) {
    int clusters = tariff.clusters();
    long[] least = new long[tariff.width()];
    long[] most = new long[tariff.width()];
    Arrays.setAll(least, cluster -> (long) forms.least(0, cluster, clusters));
    Arrays.setAll(most, cluster -> (long) forms.most(0, cluster, clusters));
    Heap.checkPairs(clusters);
    SplitAssigner flow =
        SplitAssigner.solve(
                new BundleCosts(bundles, tariff),
                bundle -> bundles.get(bundle).rows(),
                least,
                most,
                Arrays.stream(tariff.prices()).mapToDouble(prices -> prices[0]).toArray(),
                Double.POSITIVE_INFINITY,
                run)
            .orElseThrow();
    List<Part> parts = new ArrayList<>();
    for (int each = 0; each < bundles.size(); each++) {
      int bundle = each;
      flow.forEachPart(bundle, (cluster, rows, paid) -> parts.add(new Part(bundle, cluster, rows)));
    }
    double[][] prices =
        Arrays.stream(flow.prices())
            .mapToObj(price -> new double[] {price})
            .toArray(double[][]::new);
    return new Allocation(
        tariff.with(prices), bundles, parts, cost(bundles, parts, tariff), List.of());
  }

  static double cost(List<Bundle> bundles, List<Part> parts, Tariff tariff) {
    return parts.stream()
        .mapToDouble(
            part -> (double) part.rows * bundles.get(part.bundle).paid(tariff, part.cluster))
        .sum();
  }

  /** The parts that are not outliers. */
  List<Part> placed() {
    return parts.stream().filter(part -> part.cluster < tariff.clusters()).toList();
  }

  /** For each cluster, a length from its centre that none of its rows exceeds. */
  double[] farthest() {
    double[] farthest = new double[tariff.clusters()];
    for (Part part : placed()) {
      double length = bundles.get(part.bundle).farthest(tariff, part.cluster);
      farthest[part.cluster] = Math.max(farthest[part.cluster], length);
    }
    return farthest;
  }

  /** The clusters' means. Bundles do not know their categories, so those stay as they are. */
  List<Mean> means() {
    List<Mean> means =
        tariff.centres().stream()
            .map(centre -> new Mean(centre.position(), tariff.rule().geometry().numeric()))
            .toList();
    for (Part part : placed()) {
      Bundle bundle = bundles.get(part.bundle);
      means.get(part.cluster).addNumbers(bundle.position(), (double) part.rows * bundle.weight());
    }
    return means;
  }

  private record BundleCosts(List<Bundle> bundles, Tariff tariff) implements Costs {
    @Override
    public int rows() {
      return bundles.size();
    }

    @Override
    public int clusters() {
      return tariff.width();
    }

    @Override
    public void ofRowsIn(int[] rows, int cluster, double[] out) {
      for (int i = 0; i < rows.length; i++) {
        out[i] = bundles.get(rows[i]).paid(tariff, cluster);
      }
    }

    @Override
    public void ofRow(int row, double[] out) {
      for (int cluster = 0; cluster < tariff.width(); cluster++) {
        out[cluster] = bundles.get(row).paid(tariff, cluster);
      }
    }
  }
}
