package cohort.report.charts;

import cohort.core.work.Indices;
import cohort.maps.Geometries;
import cohort.maps.Outlines;
import cohort.maps.Touching;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Polygons merged into one area for each cluster, with no more detail than a picture shows. */
final class ClusterAreas {
  /** More polygons take long to merge and are too small to see, so they are drawn as points. */
  static final int MOST_POLYGONS = 20_000;

  /** With more polygons, their own borders would cover the colours. */
  private static final int MOST_WITH_BORDERS = 3_000;

  /** Corners in one layer. Each takes about 12 bytes of a page, and outlines are drawn twice. */
  private static final int MOST_CORNERS = 35_000;

  /** Detail below this share of the map's width is less than a pixel. */
  private static final double FINEST = 1 / 2500.0;

  /** A piece with this share of the area has room for a number. */
  private static final double LEAST_NUMBERED = 1 / 150.0;

  /** Around more pieces than this, a full line would turn the map black. */
  private static final int MOST_BOLD = 200;

  /** A point among polygons is a disc, whose radius is this share of the map's width. */
  private static final double DOT = 1 / 200.0;

  private final List<Geometry> units;
  private final SortedMap<Integer, Geometry> outlines = new TreeMap<>();
  private final Envelope extent = new Envelope();

  /** The plane and the labels have an entry for each polygon. Outliers have the label -1. */
  ClusterAreas(List<Geometry> polygons, Plane plane, int[] labels) {
    for (int unit = 0; unit < labels.length; unit++) {
      Geometry polygon = polygons.get(unit);
      if (Geometries.isInDegrees(polygon)) {
        turnTowards(polygon, plane.across().values()[unit]);
      }
      extent.expandToInclude(polygon.getEnvelopeInternal());
    }
    double radius = DOT * extent.maxExtent();
    units =
        polygons.stream()
            .map(unit -> unit instanceof Polygonal ? unit : unit.buffer(radius))
            .toList();
    Map<Integer, List<Geometry>> members = new TreeMap<>();
    for (int unit = 0; unit < labels.length; unit++) {
      members.computeIfAbsent(labels[unit], cluster -> new ArrayList<>()).add(units.get(unit));
    }
    members.forEach((cluster, own) -> outlines.put(cluster, Outlines.of(own)));
  }

  /** Whether most of the shapes are polygons. */
  static boolean suit(List<Geometry> shapes) {
    return 2 * shapes.stream().filter(Polygonal.class::isInstance).count() > shapes.size();
  }

  /** Moves each part by whole turns of the Earth to where the map has the polygon's middle. */
  private static void turnTowards(Geometry polygon, double longitude) {
    for (int index = 0; index < polygon.getNumGeometries(); index++) {
      Geometry part = polygon.getGeometryN(index);
      double turns = Math.rint((longitude - part.getEnvelopeInternal().centre().x) / 360);
      part.apply(AffineTransformation.translationInstance(360 * turns, 0));
    }
    polygon.geometryChanged();
  }

  Envelope extent() {
    return extent;
  }

  /** Whether the clusters lie in so many small pieces that points would show them better. */
  boolean areScattered() {
    return units.size() > MOST_WITH_BORDERS && pieces() > MOST_WITH_BORDERS;
  }

  private int pieces() {
    return outlines.values().stream().mapToInt(Geometry::getNumGeometries).sum();
  }

  /** A spot inside each cluster's largest piece, and after it inside each other that has room. */
  List<ClusterLabels.Spot> insides() {
    double least = LEAST_NUMBERED * outlines.values().stream().mapToDouble(Geometry::getArea).sum();
    List<ClusterLabels.Spot> spots = new ArrayList<>();
    outlines
        .tailMap(0)
        .forEach(
            (cluster, outline) -> {
              int[] bySize =
                  Indices.sortedBy(
                      outline.getNumGeometries(), piece -> -outline.getGeometryN(piece).getArea());
              for (int piece : bySize) {
                if (piece == bySize[0] || outline.getGeometryN(piece).getArea() >= least) {
                  Coordinate inside =
                      outline.getGeometryN(piece).getInteriorPoint().getCoordinate();
                  spots.add(new ClusterLabels.Spot(cluster, inside.x, inside.y));
                }
              }
            });
    return spots;
  }

  /** The pairs of clusters that share a border. */
  List<int[]> touching() {
    int[] clusters = outlines.keySet().stream().mapToInt(cluster -> cluster).toArray();
    return Touching.pairs(List.copyOf(outlines.values()), () -> {}).stream()
        .map(pair -> Indices.pick(clusters, pair))
        .toList();
  }

  /** Each row's own area; none if they are too many to show. */
  List<Path2D> unitPaths() {
    return units.size() <= MOST_WITH_BORDERS ? paths(units) : List.of();
  }

  /** Draws the areas behind the plot's marks. */
  void addTo(XYPlot plot, int[] styles, List<Path2D> unitPaths) {
    List<Path2D> areas = paths(List.copyOf(outlines.values()));
    Map<Color, Path2D> byColour = new LinkedHashMap<>();
    int index = 0;
    for (int cluster : outlines.keySet()) {
      Color colour = cluster < 0 ? Color.WHITE : Palette.tint(styles[cluster]);
      byColour.computeIfAbsent(colour, key -> newPath()).append(areas.get(index++), false);
    }
    List<XYShapeAnnotation> layers = new ArrayList<>();
    byColour.forEach((colour, area) -> layers.add(new XYShapeAnnotation(area, null, null, colour)));
    if (!unitPaths.isEmpty()) {
      layers.add(new XYShapeAnnotation(joined(unitPaths), new BasicStroke(0.5f), Color.WHITE));
    }
    BasicStroke line = pieces() <= MOST_BOLD ? Palette.LINE : new BasicStroke(0.4f);
    layers.add(new XYShapeAnnotation(joined(areas), line, Palette.INK));
    layers.forEach(layer -> plot.getRenderer().addAnnotation(layer, Layer.BACKGROUND));
  }

  /** A path for each shape, all simplified just enough to keep within the corners allowed. */
  private List<Path2D> paths(List<Geometry> shapes) {
    for (double tolerance = FINEST * extent.maxExtent(); ; tolerance *= 1.5) {
      List<Path2D> paths = new ArrayList<>();
      int corners = 0;
      for (Geometry shape : shapes) {
        Path2D path = newPath();
        for (Object ring : LinearComponentExtracter.getLines(shape, true)) {
          corners +=
              append(
                  path,
                  DouglasPeuckerSimplifier.simplify((LineString) ring, tolerance).getCoordinates());
        }
        paths.add(path);
      }
      if (corners <= MOST_CORNERS) {
        return paths;
      }
    }
  }

  /** Adds a closed ring, unless it has shrunk to a line. Returns the number of corners added. */
  static int append(Path2D path, Coordinate[] corners) {
    if (corners.length < 4) {
      return 0;
    }
    path.moveTo(corners[0].x, corners[0].y);
    for (int corner = 1; corner < corners.length - 1; corner++) {
      path.lineTo(corners[corner].x, corners[corner].y);
    }
    path.closePath();
    return corners.length - 1;
  }

  private static Path2D joined(List<Path2D> paths) {
    Path2D all = newPath();
    paths.forEach(path -> all.append(path, false));
    return all;
  }

  /** Under this rule a ring inside another is a hole, whichever way it runs. */
  private static Path2D newPath() {
    return new Path2D.Double(Path2D.WIND_EVEN_ODD);
  }
}
