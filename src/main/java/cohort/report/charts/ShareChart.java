package cohort.report.charts;

import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.pipeline.Outcome;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** The groups' shares in each cluster, beside their shares overall, which lines carry across. */
public final class ShareChart {
  private static final int MOST_CLUSTERS = 30;

  private ShareChart() {}

  /** The groups are the values of a column of the outcome's table. The rarest are drawn as one. */
  public static JFreeChart of(Outcome outcome, Column column) {
    Groups groups = outcome.rows().table().groups(column, outcome.rows().clients());
    int[] sizes = groups.sizes();
    int[] bySize = Indices.sortedBy(sizes.length, group -> (double) -sizes[group]);
    int named = Math.min(sizes.length, Palette.COLOURS);
    int[] seriesOfGroup = Indices.filled(sizes.length, named);
    for (int series = 0; series < named; series++) {
      seriesOfGroup[bySize[series]] = series;
    }
    int clusters = outcome.solution().clusters();
    // The first bar is that of all clustered rows.
    double[][] counts = new double[Math.min(clusters, MOST_CLUSTERS) + 1][named + 1];
    int[] labels = outcome.solution().labels();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        counts[0][seriesOfGroup[groups.ofRow()[row]]]++;
      }
      if (labels[row] >= 0 && labels[row] < MOST_CLUSTERS) {
        counts[labels[row] + 1][seriesOfGroup[groups.ofRow()[row]]]++;
      }
    }
    List<String> names = new ArrayList<>();
    Arrays.stream(bySize).limit(named).forEach(group -> names.add(groups.names().get(group)));
    if (named < sizes.length) {
      names.add("(the other " + (sizes.length - named) + ")");
    }
    return Palette.chart(
        "Shares of "
            + Palette.label(column.name())
            + (clusters > MOST_CLUSTERS ? " in the first " + MOST_CLUSTERS + " clusters" : ""),
        plot(names, outcome, counts));
  }

  private static CategoryPlot plot(List<String> names, Outcome outcome, double[][] counts) {
    List<String> captions = outcome.captions();
    DefaultCategoryDataset shares = new DefaultCategoryDataset();
    StackedBarRenderer bars = new StackedBarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setDrawBarOutline(true);
    NumberAxis share = Palette.percentAxis("Share");
    share.setRange(0, 100);
    CategoryAxis across =
        Palette.styled(
            new CategoryAxis(outcome.model().objective().hasCentres() ? "Cluster" : "Group"));
    across.setMaximumCategoryLabelWidthRatio(2);
    if (captions.size() > 6 && captions.stream().anyMatch(each -> each.length() > 4)) {
      across.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
      across.setMaximumCategoryLabelWidthRatio(0.3f);
    }
    across.setLowerMargin(0.01);
    across.setUpperMargin(0.01);
    CategoryPlot plot = new CategoryPlot(shares, across, share, bars);
    plot.setRangeGridlinesVisible(false);
    double below = 0;
    for (int series = 0; series < names.size(); series++) {
      for (int bar = 0; bar < counts.length; bar++) {
        shares.addValue(
            percent(counts[bar], series),
            new Key(series, names.get(series)),
            new Key(bar, bar == 0 ? "All" : captions.get(bar - 1)));
      }
      bars.setSeriesPaint(series, series < Palette.COLOURS ? Palette.tint(series) : Palette.FAINT);
      bars.setSeriesOutlinePaint(series, Color.WHITE);
      if (series > 0) {
        plot.addRangeMarker(new ValueMarker(below, Palette.INK, Palette.LINE));
      }
      below += percent(counts[0], series);
    }
    return plot;
  }

  private static double percent(double[] counts, int series) {
    return 100 * counts[series] / Math.max(1, Arrays.stream(counts).sum());
  }
}
