package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.constraint.Tally;
import cohort.core.model.Vocabulary;
import cohort.data.Column;
import cohort.data.DenseCells;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.report.charts.LimitChart;
import cohort.report.charts.RowChart;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

/** Where the charts put their marks. */
class ChartsTest {
  private static JFreeChart chart(List<String> names, double[][] rows, int clusters) {
    List<Column> columns =
        IntStream.range(0, names.size())
            .mapToObj(index -> Column.numeric(index, names.get(index)))
            .toList();
    Table table = new Table(columns, new DenseCells(rows, names.size()), Optional.empty());
    Measurement measured =
        Measurement.of(table, Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.NONE), Map.of());
    Settings settings =
        new Settings(
            Scheme.CONSTRAINED_CLUSTERER,
            Map.of("N", "" + clusters, "search", "quick", "certify", "off"));
    Outcome outcome = Pipeline.run(settings.problem(names), table, measured.space(), stage -> {});
    return RowChart.of(outcome, measured, Vocabulary.COMMAND).orElseThrow();
  }

  @Test
  void rowsInATiltedPlaneKeepTheirDistancesOnThePrincipalAxes() {
    Random random = new Random(1);
    double[][] rows = new double[30][];
    for (int row = 0; row < rows.length; row++) {
      double s = 5 * random.nextGaussian();
      double t = random.nextGaussian();
      rows[row] = new double[] {7 + 3 * s + t, s - t, 2 * t - 40, s};
    }
    XYPlot plot = chart(List.of("a", "b", "c", "d"), rows, 1).getXYPlot();
    XYDataset marks = plot.getDataset();
    for (int row = 1; row < rows.length; row++) {
      double[] own = rows[row];
      double squared =
          IntStream.range(0, 4)
              .mapToDouble(column -> Math.pow(own[column] - rows[0][column], 2))
              .sum();
      assertThat(
              Math.hypot(
                  marks.getXValue(0, row) - marks.getXValue(0, 0),
                  marks.getYValue(0, row) - marks.getYValue(0, 0)))
          .isCloseTo(Math.sqrt(squared), within(1e-8));
    }
    assertThat(plot.getDomainAxis().getLabel()).endsWith("most from a");
  }

  @Test
  void aSampleOfManyRowsKeepsASmallCluster() {
    Random random = new Random(1);
    double[][] rows = new double[40_000][];
    Arrays.setAll(
        rows, row -> new double[] {random.nextDouble() + (row < 3 ? 1e4 : 0), random.nextDouble()});
    JFreeChart chart = chart(List.of("a", "b"), rows, 2);
    XYDataset marks = chart.getXYPlot().getDataset();
    assertThat(Math.min(marks.getItemCount(0), marks.getItemCount(1))).isEqualTo(3);
    assertThat(Math.max(marks.getItemCount(0), marks.getItemCount(1))).isBetween(7_500, 8_500);
    assertThat(chart.getTitle().getText()).contains("of the 40,000 rows");
  }

  @Test
  void placesOnBothSidesOfTheDateLineLieSideBySide() {
    double[][] rows = {{-17, 178}, {-16, 179}, {-18, -179}};
    XYPlot plot = chart(List.of("lat", "lon"), rows, 1).getXYPlot();
    assertThat(plot.getDomainAxis().getRange().getLength()).isBetween(3.0, 4.0);
  }

  @Test
  void aChartOfManyClustersHasTheirLeastAndGreatestValues() {
    List<Tally.Value> values =
        IntStream.range(0, 5_000)
            .mapToObj(cluster -> new Tally.Value(cluster * 7 % 5_000, 0, 6_000))
            .toList();
    XYPlot plot =
        LimitChart.of(
                new Tally("the size", Tally.Measure.SIZE, values, true, false, List.of()),
                List.of())
            .getXYPlot();
    XYDataset dots = plot.getDataset(1);
    assertThat(dots.getItemCount(0)).isEqualTo(100);
    assertThat(List.of(dots.getYValue(0, 0), dots.getYValue(0, 99))).containsExactly(0.0, 4_999.0);
    assertThat(plot.getRangeAxis().getRange().contains(6_000)).isTrue();
  }
}
