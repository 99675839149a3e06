package cohort.cli.suggest;

import cohort.core.model.Refusal;
import cohort.core.work.DisjointSets;
import cohort.data.ColumnSummary;
import cohort.data.Globe;
import cohort.io.ColumnProfile.Kind;
import cohort.maps.Geometries;
import cohort.maps.RowShape;
import cohort.maps.Touching;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Where the rows lie: a latitude and a longitude, or two coordinates in a plane. */
record Place(SeenColumn first, SeenColumn second, boolean onGlobe) {
  private static final Pattern EAST = Pattern.compile("x|easting|xcoord");
  private static final Pattern NORTH = Pattern.compile("y|northing|ycoord");

  /** A map's own location is its last two numbers, and is missing where a feature has no shape. */
  static Optional<Place> find(List<SeenColumn> columns, boolean isMap) {
    int count = columns.size();
    if (isMap) {
      return Optional.of(new Place(columns.get(count - 3), columns.get(count - 2), true));
    }
    List<SeenColumn> numbers =
        columns.stream().filter(column -> column.is(Kind.NUMBER) && column.isComplete()).toList();
    return degrees(numbers, Globe.Axis.LATITUDE, 90)
        .flatMap(
            north ->
                degrees(numbers, Globe.Axis.LONGITUDE, 360)
                    .map(east -> new Place(north, east, true)))
        .or(
            () ->
                only(numbers, EAST)
                    .flatMap(east -> only(numbers, NORTH).map(up -> new Place(east, up, false))))
        .filter(place -> place.first.index != place.second.index);
  }

  private static Optional<SeenColumn> degrees(
      List<SeenColumn> numbers, Globe.Axis axis, double limit) {
    return axis.among(numbers.stream().map(column -> column.name).toList()).stream()
        .map(numbers::get)
        .filter(
            column -> {
              ColumnSummary summary = column.profile.summary();
              return Math.max(-summary.min(), summary.max()) <= limit;
            })
        .findFirst();
  }

  /** Several, such as x1, x2 and x3, are features. */
  private static Optional<SeenColumn> only(List<SeenColumn> numbers, Pattern word) {
    List<SeenColumn> named = numbers.stream().filter(column -> column.isNamed(word)).toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** The share of the places' variance that lies between a column's values: 1 is compact. */
  double explainedBy(SeenColumn labels, int[] rows) {
    int[] placed = Arrays.stream(rows).filter(row -> !Double.isNaN(first.number(row))).toArray();
    double within =
        Arrays.stream(placed)
            .boxed()
            .collect(Collectors.groupingBy(labels.cells::get))
            .values()
            .stream()
            .mapToDouble(group -> scatter(group.stream().mapToInt(row -> row).toArray()))
            .sum();
    return 1 - within / scatter(placed);
  }

  private double scatter(int[] rows) {
    return Stream.of(first, second)
        .mapToDouble(
            axis -> {
              double mean = Arrays.stream(rows).mapToDouble(axis::number).average().orElse(0);
              return Arrays.stream(rows)
                  .mapToDouble(row -> axis.number(row) - mean)
                  .map(gap -> gap * gap)
                  .sum();
            })
        .sum();
  }

  /**
   * The values of -contiguous under which the rows' polygons are all connected; none without
   * polygons. By shared borders alone, an island would have to be a territory of its own.
   */
  static List<String> neighbours(List<SeenColumn> columns) {
    List<Geometry> shapes;
    try {
      shapes =
          columns.stream()
              .filter(column -> Geometries.isUsualName(column.name))
              .reduce((earlier, later) -> later)
              .stream()
              .flatMap(column -> column.cells.stream())
              .map(text -> RowShape.read(text, "A row").valid())
              .filter(shape -> !shape.isEmpty())
              .toList();
    } catch (Refusal notWellKnownText) {
      return List.of();
    }
    if (shapes.stream().noneMatch(Polygonal.class::isInstance)) {
      return List.of();
    }
    DisjointSets pieces = new DisjointSets(shapes.size());
    Touching.pairs(shapes, () -> {}).forEach(pair -> pieces.join(pair[0], pair[1]));
    return IntStream.range(0, shapes.size()).map(pieces::root).distinct().count() == 1
        ? List.of("touching")
        : List.of("touching", "nearby");
  }
}
