package cohort.explorer;

import cohort.weka.CohortClusterer;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;

/** Each cluster's size, or its load, against its bounds. */
final class SizeChart {
  private SizeChart() {}

  static JFreeChart of(Finding finding) {
    CohortClusterer clusterer = finding.clusterer();
    String unit = finding.loadName();
    DefaultXYDataset sizes = new DefaultXYDataset();
    add(sizes, unit, clusterer.getClusterLoads());
    XYBarRenderer bars = new XYBarRenderer();
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    bars.setSeriesPaint(0, Color.LIGHT_GRAY);
    bars.setSeriesVisibleInLegend(0, false);

    DefaultXYDataset bounds = new DefaultXYDataset();
    add(bounds, "Minimum", clusterer.getMinimumSizes());
    add(bounds, "Maximum", clusterer.getMaximumSizes());
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    marks.setSeriesShape(0, ShapeUtils.createUpTriangle(5));
    marks.setSeriesPaint(0, Palette.colour(0));
    marks.setSeriesShape(1, ShapeUtils.createDownTriangle(5));
    marks.setSeriesPaint(1, Palette.colour(5));

    NumberAxis clusters = new NumberAxis("Cluster");
    clusters.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    clusters.setRange(-0.6, clusterer.numberOfClusters() - 0.4);
    XYPlot plot = new XYPlot(new XYBarDataset(sizes, 0.7), clusters, new NumberAxis(unit), bars);
    plot.setDataset(1, bounds);
    plot.setRenderer(1, marks);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    return Palette.chart("Sizes against bounds", plot);
  }

  private static void add(DefaultXYDataset chart, String name, double[] values) {
    int[] clusters =
        IntStream.range(0, values.length)
            .filter(cluster -> Double.isFinite(values[cluster]))
            .toArray();
    if (clusters.length > 0) {
      chart.addSeries(
          name,
          new double[][] {
            Arrays.stream(clusters).asDoubleStream().toArray(),
            Arrays.stream(clusters).mapToDouble(cluster -> values[cluster]).toArray()
          });
    }
  }
}
