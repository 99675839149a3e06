package cohort.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Longitudes jump at the antimeridian, of which JTS, working in the plane, knows nothing. */
final class DateLine {
  /** Reprojection and rounding leave coordinates up to so far beyond the world's edges. */
  static final double HAIR = 1e-3;

  /** An edge that spans more degrees than this is meant to go the short way round. */
  private static final double LONGEST_EDGE = 300;

  private DateLine() {}

  /** A copy that lies so many turns of the Earth further east. */
  static Geometry turned(Geometry geometry, int turns) {
    return AffineTransformation.translationInstance(360.0 * turns, 0).transform(geometry);
  }

  static List<Geometry> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .toList();
  }

  /** The same parts within the narrowest band of longitudes, which may reach beyond 180. */
  static Geometry gathered(Geometry geometry) {
    Envelope extent = geometry.getEnvelopeInternal();
    if (extent.getWidth() <= 180) {
      return geometry;
    }
    List<Geometry> parts = new ArrayList<>(parts(geometry));
    parts.sort(Comparator.comparingDouble(part -> part.getEnvelopeInternal().getMinX()));
    double widestGap = 360 - extent.getWidth();
    double reached = extent.getMinX();
    int westOfGap = 0;
    for (int part = 0; part < parts.size(); part++) {
      Envelope own = parts.get(part).getEnvelopeInternal();
      if (own.getMinX() - reached > Math.max(0, widestGap)) {
        widestGap = own.getMinX() - reached;
        westOfGap = part;
      }
      reached = Math.max(reached, own.getMaxX());
    }
    parts.subList(0, westOfGap).replaceAll(part -> turned(part, 1));
    return geometry.getFactory().buildGeometry(parts);
  }

  /**
   * A polygon whose edges jump across the date line, as one that runs on beyond 180. Any other is
   * returned as it is, such as a belt or a polar cap, which has a jump wherever the map is cut.
   */
  static Polygon unwrapped(Polygon polygon) {
    if (!isWithinWorld(polygon) || longestEdge(polygon) <= LONGEST_EDGE) {
      return polygon;
    }
    Polygon moved = (Polygon) polygon.copy();
    Arrays.stream(moved.getCoordinates()).forEach(point -> point.x += point.x < 0 ? 360 : 0);
    moved.geometryChanged();
    boolean isWhole = longestEdge(moved) < 180 && moved.getEnvelopeInternal().getWidth() > 2 * HAIR;
    return isWhole ? moved : polygon;
  }

  private static double longestEdge(Polygon polygon) {
    Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
    return IntStream.range(1, ring.length)
        .mapToDouble(corner -> Math.abs(ring[corner].x - ring[corner - 1].x))
        .max()
        .orElse(0);
  }

  private static boolean isWithinWorld(Geometry geometry) {
    return new Envelope(-180 - HAIR, 180 + HAIR, -90 - HAIR, 90 + HAIR)
        .covers(geometry.getEnvelopeInternal());
  }

  /** A valid geometry of one dimension, cut so that it lies from -180 to 180 as RFC 7946 asks. */
  static Geometry cut(Geometry geometry) {
    if (geometry.isEmpty() || isWithinWorld(geometry)) {
      return geometry;
    }
    GeometryFactory factory = geometry.getFactory();
    Geometry world = factory.toGeometry(new Envelope(-180, 180, -91, 91));
    List<Geometry> pieces = new ArrayList<>();
    for (int turns = -2; turns <= 1; turns++) {
      parts(OverlayNGRobust.overlay(turned(geometry, turns), world, OverlayNG.INTERSECTION))
          .stream()
          .filter(piece -> !piece.isEmpty() && piece.getDimension() == geometry.getDimension())
          .forEach(pieces::add);
    }
    return OverlayNGRobust.union(pieces, factory);
  }
}
