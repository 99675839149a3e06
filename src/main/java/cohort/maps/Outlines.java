package cohort.maps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Merges the features of a region into one shape. */
public final class Outlines {
  private Outlines() {}

  /**
   * The outline of features in degrees, cut at the antimeridian. It is the union of the polygons
   * with any points outside them, or the convex hull if all are points. There must be one.
   */
  public static Geometry onGlobe(List<Geometry> features) {
    GeometryFactory factory = features.get(0).getFactory();
    List<Point> points = Geometries.parts(factory.buildGeometry(features), Point.class);
    List<Geometry> polygons =
        features.stream().filter(Polygonal.class::isInstance).map(DateLine::cut).toList();
    if (polygons.isEmpty()) {
      return DateLine.cut(DateLine.gathered(factory.buildGeometry(points)).convexHull());
    }
    Geometry union = of(polygons);
    List<Geometry> outside = points.stream().map(DateLine::cut).filter(union::disjoint).toList();
    return outside.isEmpty()
        ? union
        : factory.buildGeometry(Stream.concat(Stream.of(union), outside.stream()).toList());
  }

  /** The union of polygons in the plane. There must be one. */
  public static Geometry of(List<Geometry> features) {
    Geometry union = OverlayNGRobust.union(features);
    if (rings(union) == 1) {
      return union;
    }
    // Borders that do not agree exactly leave slivers, which growing and shrinking again closes.
    double width = Arrays.stream(Touching.tolerances(features)).average().orElseThrow();
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    Geometry closed = BufferOp.bufferOp(BufferOp.bufferOp(union, width, sharp), -width, sharp);
    return !closed.isEmpty() && rings(closed) < rings(union) ? closed : union;
  }

  private static int rings(Geometry polygons) {
    return polygons.getBoundary().getNumGeometries();
  }
}
