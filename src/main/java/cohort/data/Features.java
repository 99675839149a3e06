package cohort.data;

import cohort.core.model.Heap;
import cohort.core.model.Numbers;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The quantities whose means should be the same in all alike groups. Each adds up to zero over the
 * table. A number gives its standardised value, and for the spread the square of that, standardised
 * again. A category gives one feature for each value, as in a chi-squared statistic: for a value
 * with the share p it is (1 - p) / √p in the rows that have it, and -p / √p in the others. A
 * missing number is 0 in both of its features.
 */
final class Features {
  /** A smaller deviation, as a share of the values' size, is rounding. */
  private static final double CONSTANT = 1e-12;

  private Features() {}

  /** The rows as points. A column's weight multiplies the squares of its features. */
  static Space of(Table table, ColumnChoice choice, boolean spreads) {
    Cells cells = table.cells();
    List<Column> columns = choice.used();
    int[] placed = placed(table);
    Heap.checkTable(
        cells.rows(), columns.stream().mapToInt(column -> column.values().size() + 2).sum());
    List<double[]> features = new ArrayList<>();
    for (Column column : columns) {
      double[] values = new double[placed.length];
      Arrays.setAll(values, i -> cells.value(placed[i], column.index()));
      double factor = choice.metric().stretch(column);
      for (double[] feature :
          column.nominal() ? ofCategory(values, column) : ofNumber(values, spreads)) {
        features.add(Arrays.stream(feature).map(x -> Double.isNaN(x) ? 0 : factor * x).toArray());
      }
    }
    double[][] rows = new double[cells.rows()][Math.max(1, features.size())];
    for (int feature = 0; feature < features.size(); feature++) {
      for (int i = 0; i < placed.length; i++) {
        rows[placed[i]][feature] = features.get(feature)[i];
      }
    }
    return DenseVectors.euclidean(rows);
  }

  /** A map's rows without a geometry join no group, so the groups need not resemble them. */
  private static int[] placed(Table table) {
    BitSet rows = Unplaced.in(table);
    rows.flip(0, table.rows());
    return rows.stream().toArray();
  }

  /** The report's lines on how the columns count. */
  static List<Fact> describe(Coordinates coordinates, ColumnChoice choice) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Columns", Numbers.list(choice.used().stream().map(Column::name).toList())));
    facts.add(
        new Fact(
            "Scaling",
            "each number is standardised, and a category counts by the shares of its values"));
    facts.addAll(choice.metric().weights().describe());
    if (coordinates.missingValues() > 0) {
      facts.add(
          new Fact(
              "Missing",
              Numbers.count(coordinates.missingValues(), "value")
                  + " counted as the column's mean, or as a category of its own"));
    }
    return facts;
  }

  private static List<double[]> ofNumber(double[] values, boolean spreads) {
    double[] z = standardised(values);
    return spreads
        ? List.of(z, standardised(Arrays.stream(z).map(x -> x * x).toArray()))
        : List.of(z);
  }

  /** Missing values stay missing. */
  private static double[] standardised(double[] values) {
    // Dividing by the largest first keeps the squares from overflowing or vanishing.
    double largest = present(values).map(Math::abs).max().orElse(0);
    double[] scaled = Arrays.stream(values).map(x -> largest == 0 ? x : x / largest).toArray();
    double mean = present(scaled).average().orElse(0);
    double deviation =
        Math.sqrt(present(scaled).map(x -> (x - mean) * (x - mean)).average().orElse(0));
    return Arrays.stream(scaled)
        .map(x -> (x - mean) * (deviation > CONSTANT ? 1 / deviation : 0))
        .toArray();
  }

  private static DoubleStream present(double[] values) {
    return Arrays.stream(values).filter(x -> !Double.isNaN(x));
  }

  /** Missing is a value of its own. */
  private static List<double[]> ofCategory(double[] cells, Column column) {
    int missing = column.values().size();
    int[] values =
        Arrays.stream(cells).mapToInt(x -> Double.isNaN(x) ? missing : (int) x).toArray();
    int[] counts = Indices.counts(values, missing + 1);
    List<double[]> features = new ArrayList<>();
    for (int value = 0; value < counts.length; value++) {
      int own = value;
      double share = (double) counts[value] / values.length;
      if (share > 0) {
        features.add(
            Arrays.stream(values)
                .mapToDouble(each -> ((each == own ? 1 : 0) - share) / Math.sqrt(share))
                .toArray());
      }
    }
    return features;
  }
}
