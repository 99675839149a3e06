package cohort.report.charts;

import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.pipeline.Outcome;
import cohort.report.Balance;
import cohort.report.Balance.Statistic;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * One column of alike groups beside the whole table. A number has a dot at each group's mean and a
 * bar of one spread to either side, on a line and a band that show the same of all rows.
 */
public final class BalanceChart {
  /** More groups are sorted by their mean, and drawn at even steps from first to last. */
  private static final int MOST_DRAWN = 50;

  private static final int MOST_COLUMNS = 8;
  private static final Color BAND = new Color(0xCFE3F1);

  private BalanceChart() {}

  /** The columns that get a chart: those in which the groups differ most, in the table's order. */
  public static List<Column> drawable(Balance balance) {
    return balance.columns().stream()
        .limit(MOST_COLUMNS)
        .sorted(Comparator.comparingInt(Column::index))
        .toList();
  }

  /** The chart of one of the balance's columns. A category has that of its shares. */
  public static JFreeChart of(Outcome outcome, Balance balance, Column column) {
    if (column.nominal()) {
      return ShareChart.of(outcome, column);
    }
    List<Statistic> statistics = balance.of(column);
    Statistic mean = statistics.get(0);
    double[] means = mean.byGroup();
    double[] spreads = statistics.get(1).byGroup();
    boolean sorted = means.length > MOST_DRAWN;
    int[] order =
        Arrays.stream(Indices.sortedBy(means.length, group -> sorted ? means[group] : group))
            .filter(group -> !Double.isNaN(means[group]))
            .toArray();
    int count = Math.min(order.length, MOST_DRAWN);
    double step = order.length > count ? (order.length - 1.0) / (count - 1) : 1;
    YIntervalSeries groups = new YIntervalSeries("Groups");
    Range range = new Range(mean.overall() - mean.deviation(), mean.overall() + mean.deviation());
    for (int drawn = 0; drawn < count; drawn++) {
      int place = (int) Math.round(drawn * step);
      double middle = means[order[place]];
      double spread = spreads[order[place]];
      groups.add(sorted ? place : order[place], middle, middle - spread, middle + spread);
      range = Range.combine(range, new Range(middle - spread, middle + spread));
    }
    NumberAxis across =
        sorted
            ? Palette.wholeAxis("Groups, by rising mean")
            : Palette.clusterAxis("Group", outcome.captions());
    across.setRange(-0.6 * step, means.length - 1 + 0.6 * step);
    YIntervalSeriesCollection bars = new YIntervalSeriesCollection();
    bars.addSeries(groups);
    XYPlot plot = new XYPlot(bars, across, Palette.axis(""), renderer(count));
    if (range.getLength() > 0) {
      plot.getRangeAxis().setRange(Range.expand(range, 0.1, 0.1));
      addAllRows(plot, mean);
    }
    return Palette.chart("Mean and spread of " + Palette.label(column.name()), plot);
  }

  private static XYErrorRenderer renderer(int groups) {
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDrawXError(false);
    bars.setCapLength(groups > 20 ? 3 : 9);
    bars.setSeriesPaint(0, Palette.INK);
    bars.setSeriesShape(0, Palette.shape(0, groups > 20 ? 2.2 : 4));
    bars.setDefaultSeriesVisibleInLegend(false);
    return bars;
  }

  private static void addAllRows(XYPlot plot, Statistic mean) {
    double middle = mean.overall();
    plot.addRangeMarker(
        new IntervalMarker(middle - mean.deviation(), middle + mean.deviation(), BAND),
        Layer.BACKGROUND);
    plot.addRangeMarker(
        new ValueMarker(middle, Palette.colour(0), new BasicStroke(1.4f)), Layer.BACKGROUND);
  }
}
