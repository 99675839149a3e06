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
 * @param priced the centres, with the prices that were found
 * @param missed the names of the limits that it breaks, apart from loads that nearly hold
 */
record Allocation(
    PricedCentres priced,
    List<Bundle> bundles,
    List<Part> parts,
    double cost,
    List<String> missed) {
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
   * The cheapest allocation that is found, starting from the given prices. For sizes and outliers
   * alone a flow finds the best one.
   */
  static Allocation of(
      List<Bundle> bundles, PricedCentres priced, LinearForms forms, Precision precision, Run run) {
    PricedCentres start = withOutlierPrice(bundles, priced, forms.outliers());
    return forms.count() == 1
        ? byFlow(bundles, start, forms, run)
        : Pieces.allocate(bundles, start, forms, precision, run);
  }

  /** Staying out costs what the dearest row that must stay in is charged. */
  private static PricedCentres withOutlierPrice(
      List<Bundle> bundles, PricedCentres priced, long outliers) {
    if (outliers == 0) {
      return priced;
    }
    double[] charges = new double[bundles.size()];
    Arrays.fill(charges, Double.POSITIVE_INFINITY);
    for (int bundle = 0; bundle < charges.length; bundle++) {
      for (int cluster = 0; cluster < priced.clusters(); cluster++) {
        charges[bundle] = Math.min(charges[bundle], bundles.get(bundle).charge(priced, cluster));
      }
    }
    double[][] prices = priced.prices().clone();
    prices[priced.clusters()] = new double[prices[0].length];
    prices[priced.clusters()][0] = Math.max(0, dearestToStay(bundles, charges, outliers));
    return priced.with(prices);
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
      List<Bundle> bundles, PricedCentres priced, LinearForms forms, Run run) {
    int clusters = priced.clusters();
    long[] least = new long[priced.width()];
    long[] most = new long[priced.width()];
    Arrays.setAll(least, cluster -> (long) forms.least(0, cluster, clusters));
    Arrays.setAll(most, cluster -> (long) forms.most(0, cluster, clusters));
    Heap.checkPairs(clusters);
    SplitAssigner flow =
        SplitAssigner.solve(
                new BundleCosts(bundles, priced),
                bundle -> bundles.get(bundle).rows(),
                least,
                most,
                Arrays.stream(priced.prices()).mapToDouble(prices -> prices[0]).toArray(),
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
        priced.with(prices), bundles, parts, cost(bundles, parts, priced), List.of());
  }

  static double cost(List<Bundle> bundles, List<Part> parts, PricedCentres priced) {
    return parts.stream()
        .mapToDouble(
            part -> (double) part.rows * bundles.get(part.bundle).paid(priced, part.cluster))
        .sum();
  }

  /** The parts that are not outliers. */
  List<Part> placed() {
    return parts.stream().filter(part -> part.cluster < priced.clusters()).toList();
  }

  /** For each cluster, a length from its centre that none of its rows exceeds. */
  double[] farthest() {
    double[] farthest = new double[priced.clusters()];
    for (Part part : placed()) {
      double length = bundles.get(part.bundle).farthest(priced, part.cluster);
      farthest[part.cluster] = Math.max(farthest[part.cluster], length);
    }
    return farthest;
  }

  /** The clusters' means. Bundles do not know their categories, so those stay as they are. */
  List<Mean> means() {
    List<Mean> means =
        priced.centres().stream()
            .map(centre -> new Mean(centre.position(), priced.rule().geometry().numeric()))
            .toList();
    for (Part part : placed()) {
      Bundle bundle = bundles.get(part.bundle);
      means.get(part.cluster).addNumbers(bundle.position(), (double) part.rows * bundle.weight());
    }
    return means;
  }

  private record BundleCosts(List<Bundle> bundles, PricedCentres priced) implements Costs {
    @Override
    public int rows() {
      return bundles.size();
    }

    @Override
    public int clusters() {
      return priced.width();
    }

    @Override
    public void ofRowsIn(int[] rows, int cluster, double[] out) {
      for (int i = 0; i < rows.length; i++) {
        out[i] = bundles.get(rows[i]).paid(priced, cluster);
      }
    }

    @Override
    public void ofRow(int row, double[] out) {
      for (int cluster = 0; cluster < priced.width(); cluster++) {
        out[cluster] = bundles.get(row).paid(priced, cluster);
      }
    }
  }
}
