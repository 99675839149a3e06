package cohort.report.charts;

import cohort.constraint.Tally;
import cohort.report.Result;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Each cluster's value of one limit, as a dot in the range that is allowed. */
public final class LimitChart {
  /** More clusters are sorted by their value, and drawn at even steps from first to last. */
  private static final int MOST_DRAWN = 100;

  private static final Color ALLOWED = new Color(0xCFE3F1);

  private LimitChart() {}

  /** The limits that have a value for each cluster, and then the sizes if those have no limit. */
  public static List<Tally> drawable(Result result) {
    List<Tally> drawable = new ArrayList<>(result.tallies());
    drawable.removeIf(tally -> tally.measure() == Tally.Measure.OVERALL);
    if (drawable.stream().noneMatch(tally -> tally.measure() == Tally.Measure.SIZE)) {
      List<Tally.Value> free =
          result.clusters().stream()
              .map(each -> new Tally.Value(each.size(), 0, Double.POSITIVE_INFINITY))
              .toList();
      drawable.add(new Tally("the size", Tally.Measure.SIZE, free, true, false, List.of()));
    }
    return drawable;
  }

  /** The chart of one of the {@link #drawable} limits. */
  public static JFreeChart of(Tally tally, List<String> captions) {
    int clusters = tally.values().size();
    List<Tally.Value> values = new ArrayList<>(tally.values());
    boolean sorted = clusters > MOST_DRAWN;
    if (sorted) {
      values.sort(Comparator.comparingDouble(Tally.Value::value));
    }
    int count = Math.min(clusters, MOST_DRAWN);
    double step = sorted ? (clusters - 1.0) / (count - 1) : 1;
    double[] places = IntStream.range(0, count).mapToDouble(each -> each * step).toArray();
    List<Tally.Value> drawn =
        Arrays.stream(places).mapToObj(place -> values.get((int) Math.round(place))).toList();

    NumberAxis across =
        sorted
            ? Palette.wholeAxis("Clusters, from least to most")
            : Palette.clusterAxis("Cluster", captions);
    across.setRange(-0.6 * step, clusters - 1 + 0.6 * step);
    NumberAxis up = axis(tally.measure());
    up.setRange(range(values));
    XYPlot plot = new XYPlot(null, across, up, null);
    boolean limited = values.stream().anyMatch(LimitChart::isLimited);
    if (limited) {
      addAllowed(plot, drawn, step);
    }
    Marks marks = new Marks();
    marks.add(
        "Found",
        places,
        drawn.stream().mapToDouble(Tally.Value::value).toArray(),
        new Marks.Look(Palette.INK, Palette.shape(0, count > 30 ? 2.2 : 4), true),
        limited);
    marks.addTo(plot);
    String name = Palette.label(tally.name());
    return Palette.chart(Character.toUpperCase(name.charAt(0)) + name.substring(1), plot);
  }

  private static boolean isLimited(Tally.Value value) {
    return value.least() > 0 || Double.isFinite(value.most());
  }

  private static NumberAxis axis(Tally.Measure measure) {
    return switch (measure) {
      case SIZE, ROWS, OVERALL -> Palette.wholeAxis("Rows");
      case LOAD -> Palette.axis("Total");
      case PERCENT -> Palette.percentAxis("Share");
      case DISTANCE -> Palette.axis("Distance");
    };
  }

  /**
   * The values and their limits with a margin. It starts at 0 unless all clusters have a minimum.
   */
  private static Range range(List<Tally.Value> values) {
    DoubleSummaryStatistics all =
        values.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.value(), each.least(), each.most()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double width = all.getMax() - all.getMin();
    double margin = width > 0 ? 0.15 * width : Math.max(2, 1e-4 * all.getMax());
    return new Range(
        all.getMin() - (all.getMin() > 0 ? margin : margin / 3), all.getMax() + margin);
  }

  private static void addAllowed(XYPlot plot, List<Tally.Value> values, double step) {
    XYIntervalSeries allowed = new XYIntervalSeries("Allowed");
    double top = plot.getRangeAxis().getUpperBound();
    int first = 0;
    for (int next = 1; next <= values.size(); next++) {
      Tally.Value limits = values.get(first);
      // Neighbours with the same limits share one band.
      if (next == values.size()
          || values.get(next).least() != limits.least()
          || values.get(next).most() != limits.most()) {
        double left = (first - 0.45) * step;
        double most = Math.min(limits.most(), 2 * top);
        // A band that allows one value only would not be drawn at all.
        double widened =
            most > limits.least() ? 0 : plot.getRangeAxis().getRange().getLength() / 100;
        allowed.add(
            left, left, (next - 0.55) * step, most, limits.least() - widened, most + widened);
        first = next;
      }
    }
    XYIntervalSeriesCollection bands = new XYIntervalSeriesCollection();
    bands.addSeries(allowed);
    XYBarRenderer bars = new XYBarRenderer();
    bars.setUseYInterval(true);
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    bars.setSeriesPaint(0, ALLOWED);
    bars.setDrawBarOutline(true);
    bars.setSeriesOutlinePaint(0, Palette.colour(0));
    plot.setDataset(bands);
    plot.setRenderer(bars);
  }
}
