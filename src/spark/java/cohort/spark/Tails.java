package cohort.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.posexplode;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.udf;

import cohort.anonymity.Part.Extremes;
import cohort.settings.Aggregate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;

/**
 * Finds the whole table's m-th most extreme people, beyond whom a range is open. A part's own would
 * open a range at each of its borders.
 *
 * <p>Each column has two sides, its numbers and their negatives, so that every extreme is a least.
 */
final class Tails {
  private Tails() {}

  /** For each chosen column, its extremes; infinite if it shows no ranges of numbers. */
  static List<Extremes> of(ReleaseTerms terms, Dataset<Row> rows) {
    double[] bounds = new double[2 * terms.chosen().length];
    Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
    if (terms.aggregate() == Aggregate.RANGE) {
      UDF1<Row, double[]> sides = row -> sides(terms, row);
      Column exploded =
          posexplode(
              udf(sides, DataTypes.createArrayType(DataTypes.DoubleType, false))
                  .apply(Columns.chosen(terms)));
      Dataset<Row> values = rows.select(col("*"), exploded).where(not(isnan(col("col"))));
      Dataset<Row> nearest =
          new Persons(terms)
              .columns().stream()
                  .map(person -> values.groupBy(col("pos"), person).agg(min("col").as("col")))
                  .map(ofPeople -> leastOf(ofPeople, terms.minSize()))
                  .reduce(Dataset::union)
                  .orElseGet(() -> leastOf(values, terms.minSize()));
      nearest
          .groupBy("pos")
          .agg(max("col"))
          .collectAsList()
          .forEach(side -> bounds[side.getInt(0)] = side.getDouble(1));
    }
    return IntStream.range(0, terms.chosen().length)
        .mapToObj(column -> new Extremes(bounds[2 * column], -bounds[2 * column + 1]))
        .toList();
  }

  private static double[] sides(ReleaseTerms terms, Row row) {
    double[] sides = new double[2 * terms.chosen().length];
    for (int column = 0; column < terms.chosen().length; column++) {
      sides[2 * column] = terms.isNumber(column) ? terms.number(row, column) : Double.NaN;
      sides[2 * column + 1] = -sides[2 * column];
    }
    return sides;
  }

  /** So many of each side's least values. */
  private static Dataset<Row> leastOf(Dataset<Row> values, int count) {
    return values
        .select(
            col("pos"),
            col("col"),
            row_number().over(Window.partitionBy("pos").orderBy("col")).as("rank"))
        .where(col("rank").leq(count));
  }
}
