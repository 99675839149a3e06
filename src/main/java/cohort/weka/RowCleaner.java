package cohort.weka;

import cohort.data.Ruler;
import java.util.Arrays;
import java.util.Set;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.SparseInstance;

/**
 * Readies a row for one of Weka's distance functions. {@code fills} replaces missing values, and is
 * NaN where they stay. The {@code blanked} columns are not measured; a constant there adds no
 * distance.
 */
record RowCleaner(double[] fills, int[] blanked) {
  static RowCleaner of(int columns, Ruler ruler, Set<Integer> unread) {
    double[] fills = new double[columns];
    Arrays.fill(fills, Double.NaN);
    for (int axis = 0; axis < ruler.columns().length; axis++) {
      fills[ruler.columns()[axis]] = ruler.fills()[axis];
    }
    return new RowCleaner(fills, unread.stream().mapToInt(column -> column).sorted().toArray());
  }

  private double[] filled(Instance row) {
    double[] values = row.toDoubleArray();
    for (int column = 0; column < values.length; column++) {
      if (Double.isNaN(values[column])) {
        values[column] = fills[column];
      }
    }
    return values;
  }

  Instance clean(Instance row) {
    double[] values = filled(row);
    for (int column : blanked) {
      values[column] = 0;
    }
    Instance cleaned =
        row instanceof SparseInstance
            ? new SparseInstance(1, values)
            : new DenseInstance(1, values);
    cleaned.setDataset(row.dataset());
    return cleaned;
  }
}
