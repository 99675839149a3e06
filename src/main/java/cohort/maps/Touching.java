package cohort.maps;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the polygons that share a border. A shared corner is not enough.
 *
 * <p>Maps are rounded, simplified and drawn by hand, so two sides of one border seldom agree
 * exactly. Polygons therefore touch if they have an edge in common, if their edges run close to
 * each other for far longer than they are apart, or if they overlap by more than a corner's worth.
 */
public final class Touching {
  /** Edges are close within this share of the smaller polygon's width, the root of its area. */
  private static final double CLOSE = 5e-4;

  /** Coordinates with few decimals widen that to their last digit, but to no more than this. */
  private static final double MOST_FOR_ROUNDING = 0.01;

  /**
   * Edges at a corner are close for about as long as they are apart; at a border, this many times.
   */
  private static final double LONG = 20;

  /** A border too short for that still counts if its sides are this many times closer. */
  private static final double CLOSER = 100;

  private record Edge(int polygon, LineSegment line) {}

  /** What is known of two polygons so far. */
  private static final class Contact {
    double closeLength;
    double closerLength;
    boolean sharesEdge;
    boolean crosses;
  }

  private final List<Geometry> polygons;
  private final double[] tolerances;

  private Touching(List<Geometry> polygons) {
    this.polygons = polygons;
    tolerances = tolerances(polygons);
  }

  /** For each polygon, how near an edge must be to count as close. */
  static double[] tolerances(List<Geometry> polygons) {
    double lastDigit = lastDigit(polygons);
    return polygons.stream()
        .mapToDouble(polygon -> Math.sqrt(polygon.getArea()))
        .map(width -> Math.max(CLOSE * width, Math.min(1.5 * lastDigit, MOST_FOR_ROUNDING * width)))
        .toArray();
  }

  /** The places of the polygons that touch, each pair once. All must be valid. */
  public static List<int[]> pairs(List<Geometry> polygons, Runnable checkStop) {
    List<Geometry> all = new ArrayList<>(polygons);
    int[] eastern = atEasternEdge(polygons);
    // A copy one turn further west meets what lies across the date line.
    Arrays.stream(eastern).forEach(polygon -> all.add(DateLine.turned(polygons.get(polygon), -1)));
    int[] originals = Indices.concat(Indices.upTo(polygons.size()), eastern);
    return new Touching(all)
        .find(checkStop).stream()
            .map(pair -> Arrays.stream(pair).map(end -> originals[end]).sorted().boxed().toList())
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .distinct()
            .map(pair -> new int[] {pair.get(0), pair.get(1)})
            .toList();
  }

  /** The polygons that come within a degree of a map's western end by going round the Earth. */
  private static int[] atEasternEdge(List<Geometry> polygons) {
    Envelope extent = new Envelope();
    polygons.forEach(polygon -> extent.expandToInclude(polygon.getEnvelopeInternal()));
    double edge = extent.getMinX() + 359;
    if (extent.getMaxX() < edge || !polygons.stream().allMatch(Geometries::isInDegrees)) {
      return new int[0];
    }
    return IntStream.range(0, polygons.size())
        .filter(polygon -> polygons.get(polygon).getEnvelopeInternal().getMaxX() >= edge)
        .toArray();
  }

  /**
   * The last decimal place in use, if that is from the fourth to the seventh, as after rounding.
   */
  private static double lastDigit(List<Geometry> polygons) {
    double scale = 1;
    for (Geometry polygon : polygons) {
      for (Coordinate point : polygon.getCoordinates()) {
        while (scale < 1e8 && !(isWhole(point.x * scale) && isWhole(point.y * scale))) {
          scale *= 10;
        }
      }
    }
    return scale >= 1e4 && scale < 1e8 ? 1 / scale : 0;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < 1e-5;
  }

  private List<int[]> find(Runnable checkStop) {
    HPRtree index = new HPRtree();
    for (int polygon = 0; polygon < polygons.size(); polygon++) {
      checkStop.run();
      edges(polygon).forEach(edge -> index.insert(new Envelope(edge.line.p0, edge.line.p1), edge));
    }
    List<int[]> pairs = new ArrayList<>();
    for (int polygon = 0; polygon < polygons.size(); polygon++) {
      Map<Integer, Contact> contacts = new TreeMap<>();
      for (Edge edge : edges(polygon)) {
        checkStop.run();
        Envelope around = new Envelope(edge.line.p0, edge.line.p1);
        around.expandBy(tolerances[polygon]);
        index.query(around, other -> compare(edge, (Edge) other, contacts));
      }
      for (Map.Entry<Integer, Contact> contact : contacts.entrySet()) {
        checkStop.run();
        if (touch(polygon, contact.getKey(), contact.getValue())) {
          pairs.add(new int[] {polygon, contact.getKey()});
        }
      }
    }
    return pairs;
  }

  private List<Edge> edges(int polygon) {
    List<Edge> edges = new ArrayList<>();
    Geometry rings = polygons.get(polygon).getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        if (!points[i].equals2D(points[i - 1])) {
          edges.add(new Edge(polygon, new LineSegment(points[i - 1], points[i])));
        }
      }
    }
    return edges;
  }

  private void compare(Edge own, Edge other, Map<Integer, Contact> contacts) {
    if (other.polygon <= own.polygon) {
      return;
    }
    Contact contact = contacts.computeIfAbsent(other.polygon, polygon -> new Contact());
    double tolerance = Math.min(tolerances[own.polygon], tolerances[other.polygon]);
    contact.sharesEdge |= own.line.equalsTopo(other.line);
    contact.closeLength += lengthWithin(own.line, other.line, tolerance);
    contact.closerLength += lengthWithin(own.line, other.line, tolerance / CLOSER);
    contact.crosses |= straddles(own.line, other.line) || straddles(other.line, own.line);
  }

  /** Whether the ends of one edge lie on different sides of the other's line. */
  private static boolean straddles(LineSegment line, LineSegment edge) {
    return line.orientationIndex(edge.p0) * line.orientationIndex(edge.p1) < 0;
  }

  /** For what length of one edge the other runs beside it, at most so far away. */
  private static double lengthWithin(LineSegment edge, LineSegment other, double tolerance) {
    double length = edge.getLength();
    double start = length * edge.projectionFactor(other.p0);
    double end = length * edge.projectionFactor(other.p1);
    double offset = edge.distancePerpendicularOriented(other.p0);
    double drift = edge.distancePerpendicularOriented(other.p1) - offset;
    if (drift == 0 && Math.abs(offset) > tolerance) {
      return 0;
    }
    // The shares of the way along the other edge at which it enters and leaves the strip.
    double enters = drift == 0 ? 0 : Math.max(0, Math.min(1, (-tolerance - offset) / drift));
    double leaves = drift == 0 ? 1 : Math.max(0, Math.min(1, (tolerance - offset) / drift));
    return Math.abs(
        Math.max(0, Math.min(length, start + enters * (end - start)))
            - Math.max(0, Math.min(length, start + leaves * (end - start))));
  }

  private boolean touch(int first, int second, Contact contact) {
    double tolerance = Math.min(tolerances[first], tolerances[second]);
    double needed = LONG * tolerance;
    if (contact.sharesEdge
        || contact.closeLength > needed
        || contact.closerLength > needed / CLOSER) {
      return true;
    }
    if (!contact.crosses) {
      return false;
    }
    Geometry overlap =
        OverlayNGRobust.overlay(polygons.get(first), polygons.get(second), OverlayNG.INTERSECTION);
    return overlap.getArea() > 0 && overlap.getEnvelopeInternal().getDiameter() > 2 * needed;
  }
}
