package cohort.maps;

import cohort.data.Globe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * Finds the points that an edge of the Delaunay triangulation joins, which are those whose nearest
 * surroundings border on each other. These neighbours always connect all points.
 */
public final class Delaunay {
  /** Points closer than one step of this grid over their extent are taken as one place. */
  private static final double GRID = 1e9;

  /** Rows at one place or at two are all neighbours, up to this many for each row. */
  private static final int MOST_PARTNERS = 8;

  /** The cosine of an angle that is within a tenth of a degree of straight. */
  private static final double STRAIGHT = -0.999_998_5;

  private Delaunay() {}

  /**
   * For longitudes and latitudes. The stereographic projection keeps circles, and so keeps the
   * triangulation, also across the date line and near a pole.
   */
  public static List<int[]> onGlobe(List<Coordinate> places, Runnable checkStop) {
    double[] middle = new double[3];
    for (Coordinate place : places) {
      double[] point = Globe.point(place.y, place.x);
      Arrays.setAll(middle, axis -> middle[axis] + point[axis]);
    }
    // Rounding keeps the middle the same in any order of the places.
    double east = Math.rint(Math.toDegrees(StrictMath.atan2(middle[1], middle[0])));
    double north =
        Math.rint(
            Math.toDegrees(StrictMath.atan2(middle[2], StrictMath.hypot(middle[0], middle[1]))));
    return inPlane(places.stream().map(place -> projected(place, east, north)).toList(), checkStop);
  }

  private static Coordinate projected(Coordinate place, double east, double north) {
    double across = cos(place.y) * cos(place.x - east);
    double height = Math.max(1e-4, 1 + sin(north) * sin(place.y) + cos(north) * across);
    return new Coordinate(
        cos(place.y) * sin(place.x - east) / height,
        (cos(north) * sin(place.y) - sin(north) * across) / height);
  }

  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }

  /** The places in the list of the points that are neighbours. A pair may occur twice. */
  public static List<int[]> inPlane(List<Coordinate> points, Runnable checkStop) {
    Envelope extent = DelaunayTriangulationBuilder.envelope(points);
    double step = Math.max(Double.MIN_NORMAL, extent.maxExtent() / GRID);
    Map<Coordinate, List<Integer>> rowsAt = new TreeMap<>();
    for (int row = 0; row < points.size(); row++) {
      checkStop.run();
      Coordinate place =
          new Coordinate(
              Math.rint((points.get(row).x - extent.getMinX()) / step),
              Math.rint((points.get(row).y - extent.getMinY()) / step));
      rowsAt.computeIfAbsent(place, key -> new ArrayList<>()).add(row);
    }
    List<int[]> pairs = new ArrayList<>();
    rowsAt.values().stream()
        .filter(rows -> rows.size() > 1)
        .forEach(rows -> join(rows, rows, pairs));
    if (rowsAt.size() > 1) {
      for (Object found : triangulate(rowsAt.keySet(), checkStop).getPrimaryEdges(false)) {
        checkStop.run();
        QuadEdge edge = (QuadEdge) found;
        if (passes(edge, edge.oNext().dest()) || passes(edge, edge.oPrev().dest())) {
          continue;
        }
        join(
            Objects.requireNonNull(rowsAt.get(edge.orig().getCoordinate())),
            Objects.requireNonNull(rowsAt.get(edge.dest().getCoordinate())),
            pairs);
      }
    }
    return pairs;
  }

  /** JTS's own builder inserts all places in one call, which cannot be stopped. */
  private static QuadEdgeSubdivision triangulate(Set<Coordinate> places, Runnable checkStop) {
    QuadEdgeSubdivision edges =
        new QuadEdgeSubdivision(DelaunayTriangulationBuilder.envelope(places), 0);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(edges);
    for (Coordinate place : places) {
      checkStop.run();
      triangulator.insertSite(new Vertex(place));
    }
    return edges;
  }

  /**
   * Points in a line are never exactly so, and the slivers between them must not let one be
   * skipped.
   */
  private static boolean passes(QuadEdge edge, Vertex third) {
    Coordinate at = third.getCoordinate();
    Vector2D back = Vector2D.create(at, edge.orig().getCoordinate());
    Vector2D on = Vector2D.create(at, edge.dest().getCoordinate());
    return back.dot(on) < STRAIGHT * back.length() * on.length();
  }

  private static void join(List<Integer> first, List<Integer> second, List<int[]> pairs) {
    List<Integer> more = first.size() >= second.size() ? first : second;
    List<Integer> fewer = first.size() >= second.size() ? second : first;
    for (int i = 0; i < more.size(); i++) {
      for (int turn = 0; turn < Math.min(MOST_PARTNERS, fewer.size()); turn++) {
        pairs.add(new int[] {more.get(i), fewer.get((i + turn) % fewer.size())});
      }
    }
  }
}
