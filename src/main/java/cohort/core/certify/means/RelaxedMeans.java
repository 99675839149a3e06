package cohort.core.certify.means;

import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Resource;
import cohort.core.space.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What all bounds for means know of a request. Its rows may be the items of {@link MergedRows}.
 *
 * @param space the rows under squared distances
 * @param weights what each row's cost is multiplied by
 * @param clusters how many clusters there may be
 * @param total the one total that is limited
 * @param outliers how many rows may stay out
 * @param uses how many times over a row may count, though at most once in each cluster
 * @param openingCost what each cluster adds to the cost
 */
public record RelaxedMeans(
    Vectors space,
    double[] weights,
    ClusterCount clusters,
    BoundedTotal total,
    int outliers,
    double uses,
    double openingCost) {
  /** Loads are compared in decimal, so their limits are widened by this share of their total. */
  private static final double LOAD_MARGIN = 1e-12;

  /** The model's rows, each by itself, under one of its limits. */
  public static RelaxedMeans of(Model model) {
    int rows = model.rows();
    BoundedTotal total =
        limited(model).map(RelaxedMeans::total).orElseGet(() -> BoundedTotal.free(rows));
    Points points =
        model.primitives().payment() instanceof Payment.Expected expected
            ? model.points().weightedBy(expected.probabilities())
            : model.points();
    int most = Math.min(rows, model.clusters().most());
    double uses =
        model.primitives().payment() instanceof Payment.Borrowing weak
            ? Math.min(model.clusters().most(), weak.overlapRule().mostUses())
            : 1;
    if (uses > 1) {
      most = model.clusters().most();
    }
    if (total.least() > 0) {
      most = (int) Math.min(most, Math.floor(uses * total.sum() / total.least() + 1e-6));
    }
    return new RelaxedMeans(
        model.vectors(),
        IntStream.range(0, rows).mapToDouble(points::weight).toArray(),
        new ClusterCount(Math.min(most, model.clusters().least()), most),
        total,
        model.primitives().outliers(),
        uses,
        model.points().openingCosts()[0]);
  }

  /** The limit that is kept: the size, or else the first load. */
  static Optional<Resource> limited(Model model) {
    return model.primitives().resources().stream()
        .filter(resource -> !(resource.amounts() instanceof Amounts.Members))
        .min(Comparator.comparing(resource -> !resource.isSize()));
  }

  /** Of a list of limits, this allows whatever any entry does. */
  static BoundedTotal total(Resource resource) {
    Amounts amounts = resource.amounts();
    double sum = amounts.total().doubleValue();
    double margin = amounts.countsRows() ? 0 : LOAD_MARGIN * sum;
    return new BoundedTotal(
        IntStream.range(0, amounts.rows()).mapToDouble(amounts::of).toArray(),
        resource.hasMinimum() ? Math.max(0, resource.least().smallest().doubleValue() - margin) : 0,
        Math.min(sum, resource.most().largest().doubleValue()) + margin);
  }

  int rows() {
    return weights.length;
  }

  double weight() {
    return Arrays.stream(weights).sum();
  }

  boolean allWeigh() {
    return Arrays.stream(weights).allMatch(weight -> weight > 0);
  }

  /** The least that an allowed number of clusters can pay, if each pays this much. */
  double ofClusters(double each) {
    return each * (each < 0 ? clusters.most() : clusters.least());
  }

  /** Whether every row lies in exactly one cluster. */
  boolean isPartition() {
    return outliers == 0 && uses == 1;
  }

  /** About the work of one distance. */
  long distanceWork() {
    long[] cells = {0};
    int probes = Math.min(rows(), 32);
    for (int probe = 0; probe < probes; probe++) {
      space.visit((int) ((long) probe * rows() / probes), (column, value) -> cells[0]++);
    }
    long each = cells[0] / probes;
    // Sparse rows are merged cell by cell, while full ones run through vector instructions.
    return 2 + (each < space.columns() ? 8 * each : each / 2);
  }
}
