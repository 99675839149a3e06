package cohort.report.charts;

import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Measurement;
import cohort.data.Ruler;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jfree.chart.axis.NumberAxis;

/**
 * The two directions in which some rows spread most, with the columns filled in and scaled as the
 * distance has them. A category counts as one column for each of its values.
 */
final class PrincipalPlane {
  /** The work grows with the square of the features, so only those that spread most are kept. */
  private static final int MOST_FEATURES = 150;

  /** Rarer values of a category hardly turn the axes, and there may be thousands. */
  private static final int MOST_VALUES = 30;

  /** With this for a value and 0 for the others, different values are 1 apart. */
  private static final double PRESENT = Math.sqrt(0.5);

  /** Rows of categories alone coincide, and are moved by up to this share of the picture. */
  private static final double JITTER = 0.012;

  /** Each row's deviation from the mean, and the sum of their squares. */
  private record Feature(String name, double[] deviations, double spread) {}

  private final PriorityQueue<Feature> widest =
      new PriorityQueue<>(Comparator.comparingDouble(Feature::spread));
  private double wholeSpread;

  private PrincipalPlane() {}

  /** The measurement must have at least two columns. */
  static Plane of(Measurement measured, int[] rows) {
    PrincipalPlane axes = new PrincipalPlane();
    Ruler ruler = measured.ruler();
    Table table = measured.table();
    for (int axis = 0; axis < ruler.columns().length; axis++) {
      Column column = table.columns().get(ruler.columns()[axis]);
      double[] values = new double[rows.length];
      for (int row = 0; row < rows.length; row++) {
        values[row] = ruler.coordinate(axis, table.cells().value(rows[row], column.index()));
      }
      if (column.nominal()) {
        axes.addCategory(column, values);
      } else {
        axes.add(column.name(), values);
      }
    }
    return axes.plane(rows.length, ruler.numeric() == 0);
  }

  private void addCategory(Column column, double[] cells) {
    Arrays.stream(cells)
        .boxed()
        .collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
        .limit(MOST_VALUES)
        .mapToDouble(Map.Entry::getKey)
        .forEach(
            value ->
                add(
                    column.name(),
                    Arrays.stream(cells).map(cell -> cell == value ? PRESENT : 0).toArray()));
  }

  private void add(String name, double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    Arrays.setAll(values, row -> values[row] - mean);
    double spread = Arrays.stream(values).map(value -> value * value).sum();
    wholeSpread += spread;
    widest.add(new Feature(name, values, spread));
    if (widest.size() > MOST_FEATURES) {
      widest.remove();
    }
  }

  private Plane plane(int rows, boolean jitter) {
    List<Feature> features = new ArrayList<>(widest);
    DMatrixRMaj data =
        new DMatrixRMaj(features.stream().map(Feature::deviations).toArray(double[][]::new));
    DMatrixRMaj products = new DMatrixRMaj(features.size(), features.size());
    CommonOps_DDRM.multOuter(data, products);
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(features.size(), true, true);
    if (!eigen.decompose(products)) {
      throw new IllegalStateException("The principal axes did not converge.");
    }
    int[] order = Indices.sortedBy(features.size(), each -> -eigen.getEigenvalue(each).real);
    List<Plane.Direction> directions = new ArrayList<>();
    for (String rank : List.of("First", "Second")) {
      int each = order[directions.size()];
      DMatrixRMaj weights = eigen.getEigenVector(each);
      double[] values = CommonOps_DDRM.multTransA(data, weights, new DMatrixRMaj(rows, 1)).data;
      double share =
          wholeSpread > 0 ? Math.max(0, eigen.getEigenvalue(each).real) / wholeSpread : 0;
      NumberAxis axis =
          Palette.axis(
              "%s axis, %s%% of the spread; most from %s"
                  .formatted(rank, Math.round(100 * share), heaviest(features, weights)));
      // The numbers along a principal axis mean nothing to a reader.
      axis.setTickLabelsVisible(false);
      axis.setTickMarksVisible(false);
      Plane.Direction direction = new Plane.Direction(axis, values);
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      directions.add(
          jitter
              ? direction.jittered(JITTER * (range.getMax() - range.getMin()), each)
              : direction);
    }
    return new Plane("on the two principal axes", directions.get(0), directions.get(1), Double.NaN);
  }

  /** The column that weighs most in a direction. */
  private static String heaviest(List<Feature> features, DMatrixRMaj weights) {
    Map<String, Double> byColumn = new TreeMap<>();
    for (int each = 0; each < features.size(); each++) {
      byColumn.merge(features.get(each).name, weights.get(each) * weights.get(each), Double::sum);
    }
    return Palette.shortened(
        Collections.max(byColumn.entrySet(), Map.Entry.comparingByValue()).getKey(), 22);
  }
}
