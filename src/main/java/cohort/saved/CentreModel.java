package cohort.saved;

import cohort.core.work.Selection;
import cohort.data.Column;
import cohort.data.Metric;
import cohort.data.PlacedCentres;
import cohort.data.Ruler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a clustering leaves for new rows: its centres and how to measure. It knows no constraint.
 *
 * @param columns those that count, in the order of the ruler's axes, which is also their indices'
 * @param order if present, positions are compared by the Minkowski norm of this order and not by
 *     the ruler's own; infinite for Chebyshev's
 * @param names those that pins gave to clusters
 */
public record CentreModel(
    Origin origin,
    List<Column> columns,
    Ruler ruler,
    OptionalDouble order,
    double[][] centres,
    Map<Integer, String> names) {

  /** Where a model came from: Cohort's version, the class and its options. Only people read it. */
  public record Origin(String version, String scheme, List<String> options) {}

  /** Keeps only the columns that count, and numbers them afresh. */
  public static CentreModel of(
      Origin origin, PlacedCentres placed, OptionalDouble order, Map<Integer, String> names) {
    Ruler ruler = placed.ruler();
    Map<Integer, Column> byIndex =
        placed.columns().stream().collect(Collectors.toMap(Column::index, column -> column));
    List<Column> columns = new ArrayList<>();
    Arrays.stream(ruler.columns())
        .mapToObj(byIndex::get)
        .forEach(
            each ->
                columns.add(new Column(columns.size(), each.name(), each.kind(), each.values())));
    return new CentreModel(
        origin,
        columns,
        ruler(
            ruler.kind(),
            columns,
            ruler.fills(),
            ruler.offsets(),
            ruler.units(),
            ruler.mismatches()),
        order,
        placed.positions(),
        names);
  }

  static Ruler ruler(
      Metric.Kind kind,
      List<Column> columns,
      double[] fills,
      double[] offsets,
      double[] units,
      double[] mismatches) {
    int numeric = (int) columns.stream().filter(column -> !column.nominal()).count();
    return new Ruler(
        kind,
        IntStream.range(0, columns.size()).toArray(),
        numeric,
        fills,
        offsets,
        units,
        mismatches);
  }

  /**
   * The cluster whose centre is nearest, or the first of several. A row has a cell for each column:
   * a number, a category's place, -1 for a new category, or NaN if it is missing.
   */
  public int nearest(double[] row) {
    if (order.isEmpty()) {
      return ruler.nearest(row, centres);
    }
    double[] position = ruler.position(row);
    return Selection.least(
        Arrays.stream(centres).mapToDouble(centre -> minkowski(position, centre)).toArray());
  }

  /** Without the root, which changes no order. */
  private double minkowski(double[] position, double[] centre) {
    double power = order.getAsDouble();
    double total = 0;
    for (int axis = 0; axis < position.length; axis++) {
      double gap = Math.abs(position[axis] - centre[axis]);
      gap = axis < ruler.numeric() ? gap : Math.signum(gap);
      total = Double.isInfinite(power) ? Math.max(total, gap) : total + StrictMath.pow(gap, power);
    }
    return total;
  }
}
