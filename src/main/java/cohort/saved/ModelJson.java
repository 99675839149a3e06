package cohort.saved;

import cohort.data.Column;
import cohort.data.Metric;
import cohort.data.Ruler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a model file, as Gson writes and reads them. Saved files rely on these names and on
 * the words for distances, so none of them may change without a new version of the format.
 *
 * @param order the Minkowski distance's, and absent for any other
 * @param categoryWeights one for each column of categories, or absent if all are 1. Since version 2
 */
record ModelJson(
    String writtenBy,
    String scheme,
    List<String> options,
    String distance,
    @Nullable Double order,
    List<Axis> columns,
    double @Nullable [] categoryWeights,
    List<Centre> centres) {

  private static final String CHEBYSHEV = "chebyshev";
  private static final String MINKOWSKI = "minkowski";

  /** A place on the globe is a point of the unit sphere. */
  private static final int GLOBE_COORDINATES = 3;

  /** A column that counts. One of numbers has no categories. See {@link Ruler} for the rest. */
  record Axis(
      String name, @Nullable List<String> categories, double fill, double offset, double unit) {}

  record Centre(@Nullable String name, double[] position) {}

  static ModelJson of(CentreModel model) {
    Ruler ruler = model.ruler();
    List<Axis> axes = new ArrayList<>();
    for (Column column : model.columns()) {
      int axis = column.index();
      axes.add(
          new Axis(
              column.name(),
              column.nominal() ? column.values() : null,
              ruler.fills()[axis],
              ruler.offsets()[axis],
              ruler.units()[axis]));
    }
    double order = model.order().orElse(Double.NaN);
    return new ModelJson(
        model.origin().version(),
        model.origin().scheme(),
        model.origin().options(),
        Double.isNaN(order) ? word(ruler.kind()) : Double.isFinite(order) ? MINKOWSKI : CHEBYSHEV,
        Double.isFinite(order) ? order : null,
        axes,
        ruler.mismatches().length == 0 ? null : ruler.mismatches(),
        IntStream.range(0, model.centres().length)
            .mapToObj(cluster -> new Centre(model.names().get(cluster), model.centres()[cluster]))
            .toList());
  }

  private static String word(Metric.Kind kind) {
    return switch (kind) {
      case EUCLIDEAN -> "euclidean";
      case MANHATTAN -> "manhattan";
      case COSINE -> "cosine";
      case GREAT_CIRCLE -> "great-circle";
    };
  }

  /** Throws {@link IllegalArgumentException} with the reason if the fields do not fit together. */
  CentreModel toModel() {
    require(writtenBy != null && scheme != null && options != null, "it lacks its origin");
    require(columns != null && !columns.isEmpty(), "it has no columns");
    require(centres != null && !centres.isEmpty(), "it has no centres");
    Metric.Kind kind = kind();
    List<Column> read = readColumns();
    boolean onGlobe = kind == Metric.Kind.GREAT_CIRCLE;
    require(!onGlobe || read.size() == 2, "its places do not have two columns");
    Map<Integer, String> names = new HashMap<>();
    double[][] positions = new double[centres.size()][];
    for (int cluster = 0; cluster < positions.length; cluster++) {
      Centre centre = centres.get(cluster);
      require(
          centre != null
              && centre.position != null
              && centre.position.length == (onGlobe ? GLOBE_COORDINATES : read.size()),
          "a centre does not fit its columns");
      positions[cluster] = centre.position;
      if (centre.name != null) {
        names.put(cluster, centre.name);
      }
    }
    return new CentreModel(
        new CentreModel.Origin(writtenBy, scheme, options),
        read,
        CentreModel.ruler(
            kind,
            read,
            columns.stream().mapToDouble(Axis::fill).toArray(),
            columns.stream().mapToDouble(Axis::offset).toArray(),
            columns.stream().mapToDouble(Axis::unit).toArray(),
            mismatches(read)),
        minkowskiOrder(),
        positions,
        names);
  }

  private double[] mismatches(List<Column> read) {
    if (categoryWeights == null) {
      return new double[0];
    }
    require(
        categoryWeights.length == read.stream().filter(Column::nominal).count(),
        "its weights do not fit its categories");
    return categoryWeights;
  }

  /** The oldest version of the format that holds it, so that older releases open what they can. */
  int version() {
    return categoryWeights == null ? 1 : 2;
  }

  private Metric.Kind kind() {
    for (Metric.Kind kind : Metric.Kind.values()) {
      if (word(kind).equals(distance)) {
        return kind;
      }
    }
    require(minkowskiOrder().isPresent(), "its distance is unknown");
    return Metric.Kind.EUCLIDEAN;
  }

  private OptionalDouble minkowskiOrder() {
    if (CHEBYSHEV.equals(distance)) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    return MINKOWSKI.equals(distance) && order != null
        ? OptionalDouble.of(order)
        : OptionalDouble.empty();
  }

  private List<Column> readColumns() {
    List<Column> read = new ArrayList<>();
    for (Axis axis : columns) {
      require(axis != null && axis.name != null, "a column has no name");
      if (axis.categories == null) {
        require(
            read.isEmpty() || !read.get(read.size() - 1).nominal(),
            "its numbers do not come before its categories");
        read.add(Column.numeric(read.size(), axis.name));
      } else {
        require(!axis.categories.contains(null), "a category has no name");
        read.add(new Column(read.size(), axis.name, Column.Kind.CATEGORY, axis.categories));
      }
    }
    return read;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
