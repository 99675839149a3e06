package cohort.report.charts;

import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;

/** Percentages as level bars, each with its figure beside it. */
public final class PercentChart {
  private PercentChart() {}

  /**
   * The last series has the main colour.
   *
   * @param categories what the bars stand for
   * @param series for each series by name, the percent of each category; all have the same ones
   */
  public static JFreeChart of(
      String title, String categories, Map<String, Map<String, Double>> series) {
    DefaultCategoryDataset percents = new DefaultCategoryDataset();
    BarRenderer bars = new BarRenderer();
    series.forEach(
        (name, values) -> {
          int index = percents.getRowCount();
          bars.setSeriesPaint(index, Palette.colour(series.size() - 1 - index));
          // Between the bars of several series, a figure for each that is absent would be clutter.
          values.forEach(
              (category, value) ->
                  percents.addValue(
                      value == 0 && series.size() > 1 ? null : value, name, new Key(0, category)));
        });
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0);
    bars.setMaximumBarWidth(0.1);
    bars.setDefaultSeriesVisibleInLegend(series.size() > 1);
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelFont(Palette.TEXT.deriveFont(11f));
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator("{2}%", Palette.format("0.##")));
    bars.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    NumberAxis percent = Palette.percentAxis("");
    double highest =
        series.values().stream().flatMap(values -> values.values().stream()).reduce(0.0, Math::max);
    // The room on the right is for the figures.
    percent.setRange(0, highest > 0 ? 1.09 * highest : 1);
    CategoryAxis names = Palette.styled(new CategoryAxis(categories));
    names.setMaximumCategoryLabelWidthRatio(0.3f);
    names.setLowerMargin(0.02);
    names.setUpperMargin(0.02);
    CategoryPlot plot = new CategoryPlot(percents, names, percent, bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinesVisible(false);
    return Palette.chart(title, plot);
  }
}
