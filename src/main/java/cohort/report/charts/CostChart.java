package cohort.report.charts;

import cohort.report.Comparison;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** The cost and its bound against the number of clusters, with the numbers that failed marked. */
public final class CostChart {
  private static final BasicStroke DASHED =
      new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

  private CostChart() {}

  public static JFreeChart of(Comparison comparison) {
    List<Comparison.Run> runs = comparison.runs();
    DefaultXYDataset curves = new DefaultXYDataset();
    curves.addSeries("Cost", curve(runs, Comparison.Run::cost));
    if (runs.stream().anyMatch(run -> !Double.isNaN(run.bound().value()))) {
      curves.addSeries("Lower bound", curve(runs, run -> run.bound().value()));
    }
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
    lines.setSeriesPaint(0, Palette.colour(0));
    lines.setSeriesShape(0, Palette.shape(0, 4.5));
    lines.setSeriesStroke(0, new BasicStroke(2));
    lines.setSeriesPaint(1, Palette.colour(1));
    lines.setSeriesShape(1, Palette.shape(1, 3));
    lines.setSeriesStroke(1, DASHED);

    NumberAxis across = Palette.wholeAxis("Number of clusters");
    across.setRange(runs.get(0).number() - 0.5, runs.get(runs.size() - 1).number() + 0.5);
    double highest =
        runs.stream().mapToDouble(Comparison.Run::cost).filter(cost -> cost > 0).max().orElse(1);
    NumberAxis up = Palette.axis("Cost");
    up.setRange(0, 1.08 * highest);
    XYPlot plot = new XYPlot(curves, across, up, lines);
    Marks failures = new Marks();
    failures.addTo(plot);
    Shape cross = ShapeUtils.createDiagonalCross(5, 1);
    mark(
        failures,
        runs,
        Comparison.Status.IMPOSSIBLE,
        "Proved impossible",
        new Marks.Look(Palette.INK, cross, true));
    mark(
        failures,
        runs,
        Comparison.Status.NOT_FOUND,
        "None found, but not proved impossible",
        new Marks.Look(Palette.INK, Palette.shape(2, 5.5), false));
    for (Comparison.Run run : runs) {
      if (!run.isSolved()) {
        plot.addDomainMarker(
            new IntervalMarker(run.number() - 0.5, run.number() + 0.5, Palette.FAINT),
            Layer.BACKGROUND);
      }
    }
    return Palette.chart("Cost and lower bound by the number of clusters", plot);
  }

  /** A missing value is NaN, which leaves a gap in the line. */
  private static double[][] curve(
      List<Comparison.Run> runs, ToDoubleFunction<Comparison.Run> value) {
    return new double[][] {
      runs.stream().mapToDouble(Comparison.Run::number).toArray(),
      runs.stream().mapToDouble(value).toArray()
    };
  }

  /** The marks stand half way up, where they cannot be taken for a cost of 0. */
  private static void mark(
      Marks marks,
      List<Comparison.Run> runs,
      Comparison.Status status,
      String name,
      Marks.Look look) {
    double[] numbers =
        runs.stream()
            .filter(run -> run.status() == status)
            .mapToDouble(Comparison.Run::number)
            .toArray();
    double[] heights = new double[numbers.length];
    Arrays.fill(heights, marks.getPlot().getRangeAxis().getRange().getCentralValue());
    marks.add(name, numbers, heights, look, true);
  }
}
