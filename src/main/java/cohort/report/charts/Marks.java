package cohort.report.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/**
 * Series of points. Each is drawn as one path, which in an SVG takes a third of the room of an
 * element for every point.
 */
final class Marks extends XYLineAndShapeRenderer {
  private static final long serialVersionUID = 1L;

  private static final double LEGEND_SIZE = 9;

  private final DefaultXYDataset points = new DefaultXYDataset();

  private final List<String> names = new ArrayList<>();

  /** How a series looks. Its shape is filled, or else drawn as a line. */
  record Look(Color colour, Shape shape, boolean filled) {}

  Marks() {
    super(false, true);
    setDrawOutlines(true);
    // Users' names need not differ from ours, so they cannot be the keys of the series.
    setLegendItemLabelGenerator((dataset, series) -> names.get(series));
  }

  /** Adds a series, unless it is empty. */
  void add(String name, double[] across, double[] up, Look look, boolean inLegend) {
    if (across.length > 0) {
      int series = points.getSeriesCount();
      setSeriesPaint(series, look.colour);
      setSeriesShape(series, look.shape);
      // The marks of a crowded chart are too small to be told apart in its legend.
      double times = LEGEND_SIZE / Math.max(1, look.shape.getBounds2D().getWidth());
      setLegendShape(
          series,
          AffineTransform.getScaleInstance(times, times).createTransformedShape(look.shape));
      setSeriesShapesFilled(series, look.filled);
      setSeriesVisibleInLegend(series, inLegend);
      names.add(name);
      points.addSeries(series, new double[][] {across, up});
    }
  }

  /** Makes the series the plot's top layer, with the later ones over the earlier. */
  void addTo(XYPlot plot) {
    int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(layer, points);
    plot.setRenderer(layer, this);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  @Override
  public void drawItem(
      Graphics2D canvas,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis across,
      ValueAxis up,
      XYDataset dataset,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    if (!isItemPass(pass) || item != state.getFirstItemIndex()) {
      return;
    }
    Path2D all = new Path2D.Double();
    Shape shape = getItemShape(series, item);
    for (int point = 0; point < dataset.getItemCount(series); point++) {
      double x =
          across.valueToJava2D(dataset.getXValue(series, point), area, plot.getDomainAxisEdge());
      double y = up.valueToJava2D(dataset.getYValue(series, point), area, plot.getRangeAxisEdge());
      // A missing value is NaN, which lies in no area.
      if (area.contains(x, y)) {
        all.append(shape.getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
      }
    }
    canvas.setPaint(getItemPaint(series, item));
    if (getItemShapeFilled(series, item)) {
      canvas.fill(all);
    } else {
      canvas.setStroke(Palette.LINE);
      canvas.draw(all);
    }
  }
}
