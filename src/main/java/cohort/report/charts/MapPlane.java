package cohort.report.charts;

import cohort.core.model.BadData;
import cohort.data.Column;
import cohort.data.Globe;
import cohort.data.Table;
import cohort.maps.Geometries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Puts rows on a map, by their geometries, their latitudes and longitudes, or their x and y. */
final class MapPlane {
  /** Nearer the poles, a degree of longitude would be drawn too short to show anything. */
  private static final double HIGHEST_LATITUDE = 80;

  private static final String LONGITUDE = "Longitude";

  private MapPlane() {}

  /** Empty if the table does not say where the rows lie. */
  static Optional<Plane> of(Table table, int[] rows) {
    Optional<List<Geometry>> shapes = geometries(table, rows);
    if (shapes.isPresent()) {
      return Optional.of(of(shapes.get()));
    }
    Optional<double[]> norths = degrees(table, Globe.Axis.LATITUDE, 90, rows);
    Optional<double[]> easts = degrees(table, Globe.Axis.LONGITUDE, 360, rows);
    return norths
        .flatMap(up -> easts.map(across -> onGlobe(across, up)))
        .or(() -> inPlane(table, rows));
  }

  /** Columns called x and y are places too, unless a z shows that they are only part of one. */
  private static Optional<Plane> inPlane(Table table, int[] rows) {
    Optional<Column> across = numbers(table, "x");
    Optional<Column> up = numbers(table, "y");
    return across.isPresent() && up.isPresent() && numbers(table, "z").isEmpty()
        ? Optional.of(Plane.ofColumns(table, across.get(), up.get(), rows))
        : Optional.empty();
  }

  private static Optional<Column> numbers(Table table, String name) {
    return table.columns().stream()
        .filter(
            column -> column.kind() == Column.Kind.NUMBER && column.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The middles of shapes, which are in degrees or else projected already. */
  static Plane of(List<Geometry> shapes) {
    boolean degrees = shapes.stream().allMatch(Geometries::isInDegrees);
    List<Coordinate> middles =
        shapes.stream()
            .map(each -> degrees ? Geometries.location(each) : each.getCentroid().getCoordinate())
            .toList();
    double[] across = middles.stream().mapToDouble(Coordinate::getX).toArray();
    double[] up = middles.stream().mapToDouble(Coordinate::getY).toArray();
    return degrees ? onGlobe(across, up) : plane("x", across, "y", up, 1);
  }

  /**
   * Empty if there are none, or if one is empty or unreadable, which is no reason to withhold a
   * result.
   */
  static Optional<List<Geometry>> geometries(Table table, int[] rows) {
    try {
      return Geometries.column(table)
          .map(column -> Geometries.of(table, column, rows, () -> {}))
          .filter(all -> all.stream().noneMatch(Geometry::isEmpty));
    } catch (BadData faulty) {
      return Optional.empty();
    }
  }

  private static Optional<double[]> degrees(Table table, Globe.Axis axis, int most, int[] rows) {
    List<Integer> found = axis.among(table.names());
    if (found.size() != 1 || table.columns().get(found.get(0)).kind() != Column.Kind.NUMBER) {
      return Optional.empty();
    }
    double[] values = table.numbers(table.columns().get(found.get(0)), rows);
    DoubleSummaryStatistics range = range(values);
    return range.getCount() > 0 && range.getMin() >= -most && range.getMax() <= most
        ? Optional.of(values)
        : Optional.empty();
  }

  /** Shapes are true at the middle latitude. */
  private static Plane onGlobe(double[] longitudes, double[] latitudes) {
    DoubleSummaryStatistics range = range(latitudes);
    double middle = Math.min(HIGHEST_LATITUDE, Math.abs(range.getMin() + range.getMax()) / 2);
    return plane(
        LONGITUDE,
        acrossDateLine(longitudes),
        "Latitude",
        latitudes,
        StrictMath.cos(Math.toRadians(middle)));
  }

  /** Places on both sides of the date line are drawn side by side, with the fewer ones moved. */
  private static double[] acrossDateLine(double[] longitudes) {
    boolean mostlyWest =
        2 * Arrays.stream(longitudes).filter(x -> x < 0).count() > longitudes.length;
    DoubleUnaryOperator move = mostlyWest ? x -> x > 0 ? x - 360 : x : x -> x < 0 ? x + 360 : x;
    double[] moved = Arrays.stream(longitudes).map(move).toArray();
    return width(moved) < Math.min(180, width(longitudes)) ? moved : longitudes;
  }

  /** Whether a shape joins places at both ends of a world map, and so would smear across it. */
  static boolean smears(Plane plane, Geometry shape) {
    return LONGITUDE.equals(plane.across().axis().getLabel())
        && shape.getEnvelopeInternal().getWidth() > 180;
  }

  static double width(double[] values) {
    return range(values).getMax() - range(values).getMin();
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
  }

  private static Plane plane(String x, double[] across, String y, double[] up, double stretch) {
    return new Plane(
        "on the map",
        new Plane.Direction(Palette.axis(x), across),
        new Plane.Direction(Palette.axis(y), up),
        stretch);
  }
}
