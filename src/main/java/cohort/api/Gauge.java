package cohort.api;

import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.core.work.Selection;
import cohort.data.Column;
import cohort.data.HostSpace;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Where a {@link Distance} gets its numbers, for the training rows and for new ones. */
sealed interface Gauge {
  Measurement measure(Table table, Metric metric, Problem problem);

  /** Finds the nearest centre for the values that {@link Clustering#predict} takes. */
  ToIntFunction<double[]> nearest(Measurement measured, Outcome outcome);

  /** Puts the values of the columns that count in their places in a row of the table. */
  private static double[] tableRow(double[] values, List<Column> columns, int width) {
    if (values.length != columns.size()) {
      throw Arguments.bad(
          "The row has the length %s, but %s columns count; give a value for each of columns().",
          values.length, columns.size());
    }
    double[] row = new double[width];
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i])) {
        throw Arguments.bad(
            "The row has an infinite value in column '%s'; replace it with a number or NaN.",
            columns.get(i).name());
      }
      row[columns.get(i).index()] = values[i];
    }
    return row;
  }

  /** One of Cohort's own metrics. */
  record BuiltIn() implements Gauge {
    @Override
    public Measurement measure(Table table, Metric metric, Problem problem) {
      return problem.measure(table, metric, problem.roleColumns(table));
    }

    @Override
    public ToIntFunction<double[]> nearest(Measurement measured, Outcome outcome) {
      Ruler ruler = measured.ruler();
      List<Column> columns = measured.columns();
      int width = measured.table().columns().size();
      double[][] centres = measured.positions(outcome.centreRows(), outcome.means());
      return values -> ruler.nearest(tableRow(values, columns, width), centres);
    }
  }

  /** The caller's function. It is handed copies, so that it cannot change the rows. */
  record Function(ToDoubleBiFunction<double[], double[]> function) implements Gauge {
    @Override
    public Measurement measure(Table table, Metric metric, Problem problem) {
      return Measurement.hosted(
          table,
          metric,
          problem.roleColumns(table),
          "your own function",
          coordinates -> {
            Vectors rows = Measurement.requireColumns(coordinates).vectors(Norm.EUCLIDEAN);
            return new HostSpace(
                rows.size(),
                false,
                (from, to) -> function.applyAsDouble(rows.position(from), rows.position(to)));
          });
    }

    @Override
    public ToIntFunction<double[]> nearest(Measurement measured, Outcome outcome) {
      Ruler ruler = measured.ruler();
      List<Column> columns = measured.columns();
      int width = measured.table().columns().size();
      double[][] centres = measured.positions(outcome.centreRows(), outcome.means());
      return values -> {
        double[] position = ruler.position(tableRow(values, columns, width));
        synchronized (centres) {
          return Selection.least(
              Arrays.stream(centres).mapToDouble(centre -> between(position, centre)).toArray());
        }
      };
    }

    private double between(double[] position, double[] centre) {
      double distance = function.applyAsDouble(position.clone(), centre.clone());
      Arguments.amount(distance, "The distance from the row to a centre");
      return distance;
    }
  }

  /** Stored distances. A new row is known by its distances to the training rows. */
  record Matrix(Space space) implements Gauge {
    static void check(double @Nullable [] distances, int size, String row) {
      if (distances == null || distances.length != size) {
        throw Arguments.bad(
            "%s %s; give it a distance to each of the %s rows.",
            row, distances == null ? "is null" : "has the length " + distances.length, size);
      }
      for (int other = 0; other < size; other++) {
        if (!(distances[other] >= 0 && distances[other] < 1e140)) {
          throw Arguments.bad(
              "%s has the distance %s to row %s; give a number from 0 to 1e140.",
              row, distances[other], other);
        }
      }
    }

    @Override
    public Measurement measure(Table table, Metric metric, Problem problem) {
      if (table.rows() != space.size()) {
        throw Arguments.bad(
            "The matrix has %s rows, but the data has %s; give both the same rows.",
            space.size(), table.rows());
      }
      Map<Integer, String> setAside = new HashMap<>(problem.roleColumns(table));
      table
          .columns()
          .forEach(column -> setAside.putIfAbsent(column.index(), "the matrix has the distances"));
      return Measurement.hosted(table, metric, setAside, "a matrix", coordinates -> space);
    }

    @Override
    public ToIntFunction<double[]> nearest(Measurement measured, Outcome outcome) {
      int[] centres = outcome.centreRows();
      int size = space.size();
      return distances -> {
        check(distances, size, "The row");
        return Selection.least(Arrays.stream(centres).mapToDouble(row -> distances[row]).toArray());
      };
    }
  }
}
