package cohort.report.charts;

import cohort.core.model.Groups;
import cohort.core.model.Vocabulary;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.maps.Geometries;
import cohort.pipeline.Outcome;
import cohort.report.Result;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.ui.Layer;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The rows by cluster, with the clusters named and each {@link RowMark} shown. */
public final class RowChart {
  /** More would only cover each other, slow a window down and swell a page. */
  private static final int MOST_DRAWN = 8_000;

  private static final int MOST_IN_LEGEND = 14;
  private static final int MOST_LABELLED = 100;
  private static final int MOST_OUTLINED = 1_000;

  /** With fewer rows in a cluster on average, a label on it would hide too many of them. */
  private static final int FEW_IN_CLUSTER = 10;

  /** So few rows are drawn large, and labels keep off them. */
  private static final int FEW_ROWS = 300;

  private final DrawnRows drawn;
  private final Plane plane;
  private final ScalePlot plot;
  private final Marks marks = new Marks();

  /** Where each cluster lies: at its centre if that is drawn, and else at the mean of its rows. */
  private final double[] middleAcross;

  private final double[] middleUp;

  private RowChart(DrawnRows drawn, Plane plane) {
    this.drawn = drawn;
    this.plane = plane;
    plot = new ScalePlot(plane);
    marks.addTo(plot);
    middleAcross = middles(drawn, plane.across().values());
    middleUp = middles(drawn, plane.up().values());
  }

  /**
   * The rows, or the centres of a run that kept no rows. It is empty if no column can be drawn, and
   * for alike groups, which lie on top of each other unless they are regions.
   */
  public static Optional<JFreeChart> of(Result result, Vocabulary door) {
    if (result.balance().isPresent()
        && result.labelled().orElseThrow().outcome().model().primitives().adjacency().isEmpty()) {
      return Optional.empty();
    }
    return result
        .labelled()
        .map(rows -> of(rows.outcome(), rows.measured(), door))
        .orElseGet(() -> ofCentres(result));
  }

  /**
   * A map if the table has polygons or places. Otherwise the columns that count in distances: as
   * they are if there are one or two, and else on their principal axes. It is empty if there are
   * none, as when a host supplies the distances.
   */
  public static Optional<JFreeChart> of(Outcome outcome, Measurement measured, Vocabulary door) {
    Table table = measured.table();
    if (table.rows() <= ClusterAreas.MOST_POLYGONS && Geometries.column(table).isPresent()) {
      DrawnRows all = DrawnRows.of(outcome, ClusterAreas.MOST_POLYGONS, door);
      Optional<List<Geometry>> shapes = MapPlane.geometries(table, all.rows());
      if (shapes.isPresent() && ClusterAreas.suit(shapes.get())) {
        Plane map = MapPlane.of(shapes.get());
        ClusterAreas areas = new ClusterAreas(shapes.get(), map, all.labels());
        if (!areas.areScattered()) {
          return Optional.of(new RowChart(all, map).areas(areas));
        }
      }
    }
    DrawnRows drawn = DrawnRows.of(outcome, MOST_DRAWN, door);
    return plane(measured, drawn).map(plane -> new RowChart(drawn, plane).points("clusters"));
  }

  /** The rows in two columns of the outcome's table, which hold numbers or categories. */
  public static JFreeChart of(Outcome outcome, Column across, Column up) {
    DrawnRows drawn = DrawnRows.of(outcome, MOST_DRAWN, Vocabulary.COMMAND);
    Plane plane = Plane.ofColumns(outcome.rows().table(), across, up, drawn.rows());
    return new RowChart(drawn, plane).points("clusters");
  }

  /** For a result whose rows were not kept. Each centre has a number or a text for each column. */
  private static Optional<JFreeChart> ofCentres(Result result) {
    List<Map<String, Object>> centres =
        result.clusters().stream().map(Result.Cluster::centre).toList();
    Table table = Table.ofTexts(centres.size(), Map.of());
    for (String name : centres.get(0).keySet()) {
      List<Object> cells = centres.stream().map(centre -> centre.getOrDefault(name, "")).toList();
      if (cells.stream().allMatch(Double.class::isInstance)) {
        double[] numbers = cells.stream().mapToDouble(Double.class::cast).toArray();
        table = table.with(name, Column.Kind.NUMBER, List.of(), numbers);
      } else {
        Groups values = Groups.of(cells.stream().map(String::valueOf).toList());
        double[] codes = Arrays.stream(values.ofRow()).asDoubleStream().toArray();
        table = table.with(name, Column.Kind.CATEGORY, values.names(), codes);
      }
    }
    Measurement measured =
        Measurement.of(table, Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.RANGE), Map.of());
    DrawnRows drawn = DrawnRows.ofCentres(result.captions(), MOST_DRAWN);
    return plane(measured, drawn).map(plane -> new RowChart(drawn, plane).points("centres"));
  }

  private static Optional<Plane> plane(Measurement measured, DrawnRows drawn) {
    Table table = measured.table();
    List<Column> columns = measured.columns();
    int[] rows = drawn.rows();
    return MapPlane.of(table, rows)
        .or(
            () ->
                switch (columns.size()) {
                  case 0 -> Optional.empty();
                  case 1 ->
                      Optional.of(Plane.ofColumn(table, columns.get(0), rows, drawn.labels()));
                  case 2 ->
                      Optional.of(Plane.ofColumns(table, columns.get(0), columns.get(1), rows));
                  default -> Optional.of(PrincipalPlane.of(measured, rows));
                });
  }

  private static double[] middles(DrawnRows drawn, double[] values) {

    double[] sums = new double[drawn.clusters()];
    int[] counts = new int[sums.length];
    for (int place : drawn.where(label -> label >= 0)) {
      if (!Double.isNaN(values[place])) {
        sums[drawn.labels()[place]] += values[place];
        counts[drawn.labels()[place]]++;
      }
    }
    Arrays.setAll(sums, cluster -> sums[cluster] / counts[cluster]);
    for (int cluster = 0; cluster < drawn.centres().length; cluster++) {
      double own = values[drawn.centres()[cluster]];
      sums[cluster] = Double.isNaN(own) ? sums[cluster] : own;
    }
    return sums;
  }

  private JFreeChart points(String what) {
    int[] styles = ClusterStyles.of(drawn, plane, List::of);
    int count = drawn.rows().length;
    double radius = count <= FEW_ROWS ? 3.6 : count <= 2_000 ? 2.6 : 1.8;
    boolean named = drawn.clusters() <= MOST_IN_LEGEND;
    for (int series = 0; series < (named ? drawn.clusters() : Palette.STYLES); series++) {
      int own = series;
      int style = named ? styles[series] : series;
      add(
          named ? title(series) : "",
          drawn.where(label -> label >= 0 && (named ? label : styles[label]) == own),
          new Marks.Look(Palette.colour(style), Palette.shape(style, radius), true),
          named);
    }
    if (!named && drawn.clusters() <= MOST_OUTLINED && !Double.isNaN(plane.stretch())) {
      outline(styles);
    }
    String sample =
        count < drawn.all()
            ? String.format(Locale.ROOT, ", by a sample of %,d of the %,d rows", count, drawn.all())
            : "";
    List<ClusterLabels.Spot> clear = new ArrayList<>(centreSpots());
    if (count <= Math.max(FEW_ROWS, FEW_IN_CLUSTER * drawn.clusters())) {
      for (int place = 0; place < count; place++) {
        clear.add(
            new ClusterLabels.Spot(
                drawn.labels()[place], plane.across().values()[place], plane.up().values()[place]));
      }
    }
    addMarks(radius, List.of(), new ClusterLabels(drawn.captions(), middles(), clear));
    return Palette.chart("The " + what + " " + plane.view() + sample, plot);
  }

  private String title(int cluster) {
    return Palette.shortened(drawn.titles().get(cluster), 28);
  }

  /** Where the colours repeat on a map, a line around each cluster shows what belongs together. */
  private void outline(int[] styles) {
    double[] across = plane.across().values();
    double[] up = plane.up().values();
    Map<Color, Path2D> hulls = new LinkedHashMap<>();
    for (int cluster = 0; cluster < styles.length; cluster++) {
      int own = cluster;
      Coordinate[] places =
          Arrays.stream(drawn.where(label -> label == own))
              .mapToObj(place -> new Coordinate(across[place], up[place]))
              .filter(Coordinate::isValid)
              .toArray(Coordinate[]::new);
      Geometry hull = new ConvexHull(places, new GeometryFactory()).getConvexHull();
      Path2D path =
          hulls.computeIfAbsent(Palette.colour(styles[cluster]), key -> new Path2D.Double());
      if (!MapPlane.smears(plane, hull)) {
        ClusterAreas.append(path, hull.getCoordinates());
      }
    }
    hulls.forEach(
        (colour, path) ->
            marks.addAnnotation(
                new XYShapeAnnotation(path, new BasicStroke(0.8f), colour), Layer.BACKGROUND));
  }

  private JFreeChart areas(ClusterAreas areas) {
    int[] styles = ClusterStyles.of(drawn, plane, areas::touching);
    List<Path2D> units = areas.unitPaths();
    areas.addTo(plot, styles, units);
    Envelope extent = areas.extent();
    // Two unseen corners give the axes their range, also after a zoom is undone.
    marks.add(
        "Extent",
        new double[] {extent.getMinX(), extent.getMaxX()},
        new double[] {extent.getMinY(), extent.getMaxY()},
        new Marks.Look(Color.WHITE, new Path2D.Double(), true),
        false);
    addMarks(2, units, new ClusterLabels(drawn.captions(), areas.insides(), centreSpots()));
    if (drawn.clusters() <= Palette.COLOURS) {
      LegendItemCollection legend = new LegendItemCollection();
      for (int cluster = 0; cluster < drawn.clusters(); cluster++) {
        legend.add(new LegendItem(title(cluster), Palette.tint(styles[cluster])));
      }
      legend.addAll(plot.getLegendItems());
      plot.setFixedLegendItems(legend);
    }
    return Palette.chart("The clusters " + plane.view(), plot);
  }

  private List<ClusterLabels.Spot> middles() {
    return IntStream.range(0, drawn.clusters())
        .mapToObj(
            cluster -> new ClusterLabels.Spot(cluster, middleAcross[cluster], middleUp[cluster]))
        .toList();
  }

  private List<ClusterLabels.Spot> centreSpots() {
    int[] centres = drawn.centres();
    return middles().stream()
        .filter(spot -> centres.length > 0 && plane.has(centres[spot.cluster()]))
        .toList();
  }

  private void addMarks(double radius, List<Path2D> areas, ClusterLabels labels) {
    drawn.marked().forEach((mark, places) -> add(mark.words, places, mark.look(radius), true));
    if (drawn.clusters() <= MOST_LABELLED) {
      plot.addAnnotation(labels);
    }
    plot.addAnnotation(new RowTips(drawn, plane, radius + 2, areas));
    plot.setRangeGridlinesVisible(false);
  }

  /** The legend lists nothing that cannot be seen, such as sites without coordinates. */
  private void add(String name, int[] all, Marks.Look look, boolean inLegend) {
    int[] places = Arrays.stream(all).filter(plane::has).toArray();
    marks.add(
        name,
        Indices.pick(plane.across().values(), places),
        Indices.pick(plane.up().values(), places),
        look,
        inLegend);
  }
}
