package cohort.maps;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * The shapes of a table's rows. They stand in a column as well-known text (WKT), which every door
 * can hold, and in which GIS programs export them to CSV.
 */
public final class Geometries {
  /** The column that a map's geometries become. */
  public static final String COLUMN = "geometry";

  private static final String REPAIR =
      "repair it, for example with Fix Geometries in QGIS or with ogr2ogr -makevalid";

  /** JTS reads brackets by recursion. Several polygons need three levels. */
  private static final int DEEPEST = 50;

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

  /** The checked geometries of some rows. */
  public static List<Geometry> of(Table table, Column column, int[] rows, Runnable checkStop) {
    List<Geometry> geometries = new ArrayList<>();
    for (int row : rows) {
      checkStop.run();
      geometries.add(parse(table.text(row, column), "Row " + (row + 1)));
    }
    return geometries;
  }

  /** The same from the usual column, where all must be polygons. */
  public static List<Geometry> polygons(Table table, int[] rows, Runnable checkStop) {
    Column column =
        column(table)
            .orElseThrow(
                () ->
                    new Refusal(
                        "-contiguous touching needs polygons: a GeoJSON file, or a column called"
                            + " geometry or WKT that holds them as well-known text. For points use"
                            + " -contiguous nearby, or give a file of pairs."));
    List<Geometry> polygons = of(table, column, rows, checkStop);
    for (int i = 0; i < polygons.size(); i++) {
      if (!(polygons.get(i) instanceof Polygonal)) {
        throw new Refusal(
            "Row %s is a point, which has no border to share; use -contiguous nearby.",
            rows[i] + 1);
      }
    }
    return polygons;
  }

  /**
   * A valid point or polygon, or several of one kind.
   *
   * @param owner starts a refusal, as "Feature 3" does
   */
  public static Geometry parse(String text, String owner) {
    checkDepth(text, owner);
    Geometry geometry;
    try {
      geometry = new WKTReader().read(text.isBlank() ? "POINT EMPTY" : text);
    } catch (ParseException | IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", "");
      throw new BadData(
          "%s has an invalid geometry (%s); %s.",
          owner, reason.substring(0, Math.min(reason.length(), 100)), REPAIR);
    }
    if (geometry.isEmpty()) {
      throw new BadData("%s has no geometry; give it one, or remove it.", owner);
    }
    if (!(geometry instanceof Polygonal || geometry instanceof Puntal)) {
      throw otherType(owner, geometry.getGeometryType());
    }
    TopologyValidationError error = new IsValidOp(geometry).getValidationError();
    if (error != null) {
      throw new BadData(
          "%s has an invalid geometry (%s at %s, %s); %s.",
          owner,
          error.getMessage().toLowerCase(Locale.ROOT),
          Numbers.format(error.getCoordinate().x, 10),
          Numbers.format(error.getCoordinate().y, 10),
          REPAIR);
    }
    return geometry;
  }

  private static void checkDepth(String text, String owner) {
    int depth = 0;
    for (int place = 0; place < text.length(); place++) {
      if (text.charAt(place) == ')') {
        depth = Math.max(0, depth - 1);
      } else if (text.charAt(place) == '(' && ++depth > DEEPEST) {
        throw new BadData(
            "%s has a geometry that is nested more than %s levels deep; give it as a point or a"
                + " polygon, or remove it.",
            owner, DEEPEST);
      }
    }
  }

  static BadData otherType(String owner, String type) {
    return new BadData(
        "%s is a %s, and only points and polygons are read; convert or remove it.", owner, type);
  }

  /** Whether all of its coordinates could be a longitude and a latitude. */
  public static boolean isInDegrees(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates()).allMatch(Geometries::isInDegrees);
  }

  private static boolean isInDegrees(Coordinate point) {
    // Reprojection leaves the poles a rounding error beyond 90 degrees.
    return Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90 + 1e-6;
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

  /** The centroid of a geometry in degrees. Its parts may lie on both sides of the date line. */
  public static Coordinate location(Geometry geometry) {
    Geometry joined = geometry;
    if (geometry.getEnvelopeInternal().getWidth() > 180 && geometry.getNumGeometries() > 1) {
      Geometry shifted = geometry.copy();
      Arrays.stream(shifted.getCoordinates()).forEach(point -> point.x += point.x < 0 ? 360 : 0);
      shifted.geometryChanged();
      joined = shifted.getEnvelopeInternal().getWidth() < 180 ? shifted : geometry;
    }
    Coordinate centre = joined.getCentroid().getCoordinate();
    boolean wraps = centre.x > geometry.getEnvelopeInternal().getMaxX() && centre.x > 180;
    return new Coordinate(wraps ? centre.x - 360 : centre.x, Math.max(-90, Math.min(90, centre.y)));
  }
}
