package cohort.maps;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.data.Column;
import cohort.data.Globe;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygonal;

/**
 * The shapes of a table's rows. They stand in a column as well-known text (WKT), which every door
 * can hold, and in which GIS programs export them to CSV.
 */
public final class Geometries {
  /** The column that a map's geometries become. */
  public static final String COLUMN = "geometry";

  private Geometries() {}

  /** The last column of texts that is named as geometries usually are. */
  public static Optional<Column> column(Table table) {
    return table.columns().stream()
        .filter(column -> column.isCoded() && isUsualName(column.name()))
        .reduce((earlier, later) -> later);
  }

  public static boolean isUsualName(String name) {
    return name.matches("(?i)(geometry|wkt|(the_)?geom)_*");
  }

  /** The valid geometries of some rows, which are empty where a row has none. */
  public static List<Geometry> of(Table table, Column column, int[] rows, Runnable checkStop) {
    return Arrays.stream(rows)
        .mapToObj(row -> shape(table, column, row, checkStop).valid())
        .toList();
  }

  private static RowShape shape(Table table, Column column, int row, Runnable checkStop) {
    checkStop.run();
    return RowShape.read(table.text(row, column), Message.of("Row %s", Message.rows(row)));
  }

  /** The same from the usual column, which must have polygons. Points among them touch nothing. */
  public static List<Geometry> polygons(Table table, int[] rows, Runnable checkStop) {
    return column(table)
        .map(column -> of(table, column, rows, checkStop))
        .filter(all -> all.stream().anyMatch(Polygonal.class::isInstance))
        .orElseThrow(
            () ->
                new Refusal(
                    "-contiguous touching needs polygons: a GeoJSON file, or a column called"
                        + " geometry or WKT that holds them as well-known text. For points use"
                        + " -contiguous nearby, or give a file of pairs."));
  }

  /** The rows whose cell in the usual column, if there is one, has no geometry. */
  public static IntStream empty(Table table, Runnable checkStop) {
    return where(table, shape -> shape.valid().isEmpty(), checkStop);
  }

  /** How many geometries in the usual column need a repair. */
  public static long repaired(Table table, Runnable checkStop) {
    return where(table, RowShape::isRepaired, checkStop).count();
  }

  private static IntStream where(Table table, Predicate<RowShape> test, Runnable checkStop) {
    return column(table).stream()
        .flatMapToInt(
            column ->
                IntStream.range(0, table.rows())
                    .filter(row -> test.test(shape(table, column, row, checkStop))));
  }

  /** The end of a report's line; empty if nothing was repaired. */
  public static String describeRepairs(long count) {
    return count == 0
        ? ""
        : "; " + count + (count == 1 ? " geometry" : " geometries") + " repaired in memory";
  }

  /** The parts of one kind that are not empty, at any depth. */
  static <T extends Geometry> List<T> parts(Geometry geometry, Class<T> kind) {
    List<T> parts = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (kind.isInstance(part) && !part.isEmpty()) {
                parts.add(kind.cast(part));
              }
            });
    return parts;
  }

  static BadData otherType(Object owner, String type) {
    return new BadData(
        "%s is a %s, and only points and polygons are read; convert or remove it.", owner, type);
  }

  /** Whether all of its coordinates could be a longitude and a latitude. */
  public static boolean isInDegrees(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates()).allMatch(Geometries::isInDegrees);
  }

  private static boolean isInDegrees(Coordinate point) {
    return Math.abs(point.x) <= 360 + DateLine.HAIR && Math.abs(point.y) <= 90 + DateLine.HAIR;
  }

  /** Refuses a geometry that has other coordinates. */
  public static void checkDegrees(Geometry geometry, String owner) {
    for (Coordinate point : geometry.getCoordinates()) {
      if (!isInDegrees(point)) {
        boolean swapped = Math.abs(point.x) <= 90 && Math.abs(point.y) <= 180;
        throw new BadData(
            "%s has the coordinates %s, %s, which are no longitude and latitude in degrees; %s.",
            owner,
            Numbers.format(point.x, 10),
            Numbers.format(point.y, 10),
            swapped
                ? "check that latitude and longitude are not swapped"
                : "if the map is projected, convert it, for example with: ogr2ogr -t_srs EPSG:4326"
                    + " new.geojson old.geojson");
      }
    }
  }

  /** The distances between geometries, over the globe if all are in degrees. */
  public static Space centroids(List<Geometry> all) {
    return all.stream().allMatch(Geometries::isInDegrees)
        ? Globe.of(
            all.stream()
                .map(Geometries::location)
                .map(at -> Globe.point(at.y, at.x))
                .toArray(double[][]::new))
        : DenseVectors.euclidean(
            all.stream()
                .map(Geometry::getCentroid)
                .map(at -> new double[] {at.getX(), at.getY()})
                .toArray(double[][]::new));
  }

  /** The centroid of a geometry in degrees. Its parts may lie on both sides of the date line. */
  public static Coordinate location(Geometry geometry) {
    Coordinate centre = DateLine.gathered(geometry).getCentroid().getCoordinate();
    boolean wraps = centre.x > geometry.getEnvelopeInternal().getMaxX() && centre.x > 180;
    return new Coordinate(wraps ? centre.x - 360 : centre.x, Math.max(-90, Math.min(90, centre.y)));
  }
}
