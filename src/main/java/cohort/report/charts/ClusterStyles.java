package cohort.report.charts;

import cohort.core.work.Indices;
import cohort.maps.Delaunay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.DegeneracyOrderingIterator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Deals out the palette so that clusters that border on each other in the picture differ in colour.
 *
 * <p>Clusters in one piece form a planar graph, in which the smallest-last order meets each with at
 * most five coloured neighbours, so a colour is always free. Where clusters mingle and none is, the
 * shortest border gives way.
 */
final class ClusterStyles {
  /** A border between areas outweighs any number of rows that are only near each other. */
  private static final double TOUCHING = 1e6;

  private final Graph<Integer, DefaultWeightedEdge> borders =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

  private ClusterStyles() {}

  /**
   * Each cluster's place in the palette.
   *
   * @param touching the pairs of clusters whose areas touch
   */
  static int[] of(DrawnRows drawn, Plane plane, Supplier<List<int[]>> touching) {
    if (drawn.clusters() <= Palette.COLOURS) {
      return Indices.upTo(drawn.clusters());
    }
    ClusterStyles styles = new ClusterStyles();
    IntStream.range(0, drawn.clusters()).forEach(styles.borders::addVertex);
    touching.get().forEach(pair -> styles.join(pair[0], pair[1], TOUCHING));
    double[] across = plane.across().values();
    double[] up = plane.up().values();
    double stretch = Double.isNaN(plane.stretch()) ? extent(up) / extent(across) : plane.stretch();
    int[] places = Arrays.stream(drawn.where(label -> label >= 0)).filter(plane::has).toArray();
    List<Coordinate> points =
        Arrays.stream(places).mapToObj(at -> new Coordinate(stretch * across[at], up[at])).toList();
    int[] labels = Indices.pick(drawn.labels(), places);
    Delaunay.inPlane(points, () -> {})
        .forEach(pair -> styles.join(labels[pair[0]], labels[pair[1]], 1));
    return styles.dealt();
  }

  private static double extent(double[] values) {
    double width = MapPlane.width(values);
    return width > 0 ? width : 1;
  }

  private void join(int first, int second, double weight) {
    if (first != second && first >= 0 && second >= 0) {
      DefaultWeightedEdge known = borders.getEdge(first, second);
      if (known == null) {
        Graphs.addEdge(borders, first, second, weight);
      } else {
        borders.setEdgeWeight(known, borders.getEdgeWeight(known) + weight);
      }
    }
  }

  /** The clusters of one colour take the shapes in turn. */
  private int[] dealt() {
    List<Integer> order = new ArrayList<>();
    new DegeneracyOrderingIterator<>(borders).forEachRemaining(order::add);
    Collections.reverse(order);
    int[] styles = Indices.filled(order.size(), -1);
    int[] uses = new int[Palette.COLOURS];
    for (int cluster : order) {
      double[] clash = new double[Palette.COLOURS];
      for (DefaultWeightedEdge border : borders.edgesOf(cluster)) {
        int style = styles[Graphs.getOppositeVertex(borders, border, cluster)];
        if (style >= 0) {
          clash[style % Palette.COLOURS] += borders.getEdgeWeight(border);
        }
      }
      int colour =
          IntStream.range(0, Palette.COLOURS)
              .boxed()
              .min(
                  Comparator.<Integer>comparingDouble(each -> clash[each])
                      .thenComparingInt(each -> uses[each]))
              .orElseThrow();
      styles[cluster] = (colour + Palette.COLOURS * uses[colour]++) % Palette.STYLES;
    }
    return styles;
  }
}
