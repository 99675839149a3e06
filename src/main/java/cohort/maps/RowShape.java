package cohort.maps;

import cohort.core.model.BadData;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * One row's geometry, read from well-known text.
 *
 * @param written as the text has it, with its rings closed
 * @param valid what is measured: polygons, or else points, or nothing
 * @param isRepaired whether the text was faulty or a collection
 */
public record RowShape(Geometry written, Geometry valid, boolean isRepaired) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** JTS reads brackets by recursion. Several polygons need three levels. */
  private static final int DEEPEST = 50;

  /**
   * A blank text is an empty geometry.
   *
   * @param owner a text or a {@link Message} that starts a refusal, as "Feature 3" does
   */
  public static RowShape read(String text, Object owner) {
    checkDepth(text, owner);
    String wkt = text.isBlank() ? "POINT EMPTY" : text;
    WKTReader reader = new WKTReader(FACTORY);
    Geometry written;
    boolean hadOpenRings = false;
    try {
      try {
        written = reader.read(wkt);
      } catch (IllegalArgumentException openRing) {
        // The reader does not tell whether it has closed a ring, and the report counts that.
        hadOpenRings = true;
        reader.setFixStructure(true);
        written = reader.read(wkt);
      }
    } catch (ParseException | IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", "");
      throw new BadData(
          "%s has a geometry that cannot be read (%s); correct it, or export the map again.",
          owner, reason.substring(0, Math.min(reason.length(), 100)));
    }
    Geometry valid = written.isEmpty() ? written : repair(written, owner);
    if (!Arrays.stream(written.getCoordinates()).allMatch(Coordinate::isValid)) {
      // JSON has no way to write such a coordinate again.
      return new RowShape(valid, valid, !valid.isEmpty());
    }
    return new RowShape(written, valid, hadOpenRings || !valid.equalsExact(written));
  }

  /** Of a collection the polygons count, or else the points. */
  private static Geometry repair(Geometry written, Object owner) {
    List<Polygon> polygons = Geometries.parts(written, Polygon.class);
    List<Point> points = Geometries.parts(written, Point.class);
    if (polygons.isEmpty() && points.isEmpty()) {
      throw Geometries.otherType(owner, written.getGeometryType());
    }
    List<Polygon> unwrapped = polygons.stream().map(DateLine::unwrapped).toList();
    Geometry chosen = FACTORY.buildGeometry(polygons.isEmpty() ? points : unwrapped);
    boolean jumps = !unwrapped.equals(polygons);
    if (!jumps && chosen.isValid()) {
      boolean isPlain = !written.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
      return isPlain && written.getNumGeometries() == chosen.getNumGeometries() ? written : chosen;
    }
    Geometry fixed = GeometryFixer.fix(chosen);
    if (fixed.isEmpty()) {
      // A polygon that rounding has left without an area still says where its row lies.
      Coordinate[] corners =
          Arrays.stream(chosen.getCoordinates())
              .filter(Coordinate::isValid)
              .toArray(Coordinate[]::new);
      fixed = FACTORY.createMultiPointFromCoords(corners).getCentroid();
    }
    return jumps ? DateLine.cut(fixed) : fixed;
  }

  private static void checkDepth(String text, Object owner) {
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
}
