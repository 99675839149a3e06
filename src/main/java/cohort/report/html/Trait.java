package cohort.report.html;

import cohort.data.Column;
import cohort.data.Table;
import cohort.report.Ellipsis;
import cohort.report.Figures;
import cohort.report.html.Html.Cell;
import cohort.report.html.Html.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is typical of some clusters in one column: the mean of a number, or the commonest category.
 *
 * @param cells one for each of the clusters, and a last one for all clustered rows
 * @param contrast the share of the column's variation that lies between the clusters
 */
record Trait(String heading, List<Cell> cells, double contrast) {
  /** A mean stands out from so many standard deviations, which Cohen calls a medium effect. */
  private static final double NOTABLE_DEVIATIONS = 0.5;

  /**
   * A category that is not the commonest overall stands out if its share exceeds that in all rows
   * by this much.
   */
  private static final double NOTABLE_SHARE = 0.2;

  private static final int LONGEST_NAME = 30;
  private static final Cell NO_VALUE = Cell.plain("none");

  /** Describes the first {@code clusters} clusters. A label below 0 is in none. */
  static Trait of(Table table, Column column, int[] labels, int clusters) {
    double[] values = new double[labels.length];
    Arrays.setAll(
        values, row -> labels[row] < 0 ? Double.NaN : table.cells().value(row, column.index()));
    return column.isCoded()
        ? ofCategory(column, values, labels, clusters)
        : ofNumber(column, values, labels, clusters);
  }

  private static Trait ofNumber(Column column, double[] values, int[] labels, int clusters) {
    double[] sums = new double[clusters];
    int[] counts = new int[clusters];
    for (int row = 0; row < values.length; row++) {
      if (Double.isFinite(values[row]) && labels[row] < clusters) {
        sums[labels[row]] += values[row];
        counts[labels[row]]++;
      }
    }
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    double variance =
        Arrays.stream(values)
            .filter(Double::isFinite)
            .map(value -> (value - mean) * (value - mean))
            .average()
            .orElse(0);
    boolean varies = Arrays.stream(values).filter(Double::isFinite).distinct().limit(2).count() > 1;
    double deviation = Math.sqrt(variance);
    List<Cell> cells = new ArrayList<>();
    double between = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      double own = sums[cluster] / counts[cluster];
      double deviations = varies && counts[cluster] > 0 ? (own - mean) / deviation : 0;
      between += counts[cluster] * deviations * deviations;
      Mark side = deviations > 0 ? Mark.HIGH : Mark.LOW;
      cells.add(
          number(own, deviation, Math.abs(deviations) >= NOTABLE_DEVIATIONS ? side : Mark.NONE));
    }
    cells.add(number(mean, deviation, Mark.NONE));
    return new Trait(heading(column), cells, between / Math.max(1, Arrays.stream(counts).sum()));
  }

  private static Cell number(double value, double deviation, Mark mark) {
    return Double.isNaN(value) ? NO_VALUE : new Cell(Figures.beside(value, deviation), mark);
  }

  private static Trait ofCategory(Column column, double[] values, int[] labels, int clusters) {
    int[][] counts = new int[clusters + 1][column.values().size()];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        counts[clusters][(int) values[row]]++;
        if (labels[row] < clusters) {
          counts[labels[row]][(int) values[row]]++;
        }
      }
    }
    double[] overall = shares(counts[clusters]);
    List<Cell> cells = new ArrayList<>();
    double between = 0;
    long rows = 0;
    for (int cluster = 0; cluster <= clusters; cluster++) {
      double[] own = shares(counts[cluster]);
      int size = Arrays.stream(counts[cluster]).sum();
      int commonest = 0;
      for (int value = 0; value < own.length; value++) {
        commonest = own[value] > own[commonest] ? value : commonest;
        between += size * (own[value] - overall[value]) * (own[value] - overall[value]);
      }
      rows += cluster < clusters ? size : 0;
      cells.add(size == 0 ? NO_VALUE : category(column, commonest, own, overall));
    }
    // Gini's impurity is to a category what the variance is to a number.
    double impurity = 1 - Arrays.stream(overall).map(share -> share * share).sum();
    return new Trait(
        heading(column), cells, impurity > 0 ? between / Math.max(1, rows) / impurity : 0);
  }

  private static Cell category(Column column, int value, double[] own, double[] overall) {
    boolean unusual = Arrays.stream(overall).anyMatch(share -> share > overall[value]);
    return new Cell(
        Ellipsis.cut(column.values().get(value), LONGEST_NAME)
            + " ("
            + Math.round(100 * own[value])
            + "%)",
        unusual && own[value] - overall[value] >= NOTABLE_SHARE ? Mark.HIGH : Mark.NONE);
  }

  private static double[] shares(int[] counts) {
    double total = Math.max(1, Arrays.stream(counts).sum());
    return Arrays.stream(counts).mapToDouble(count -> count / total).toArray();
  }

  private static String heading(Column column) {
    return Ellipsis.cut(column.name(), LONGEST_NAME);
  }
}
