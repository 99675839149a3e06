package cohort.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.nanvl;
import static org.apache.spark.sql.functions.posexplode;
import static org.apache.spark.sql.functions.pow;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.var_pop;

import cohort.anonymity.Part;
import cohort.core.model.BadData;
import cohort.core.work.Indices;
import cohort.pipeline.Grouping.Spread;
import cohort.settings.Aggregate;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * How the chosen columns vary in the whole table, and where that puts a row.
 *
 * @param least each column's least number
 */
record Scales(ReleaseTerms terms, double[] least, Part.Whole whole) implements Serializable {
  /** Spark adds in no fixed order, and the last digits of a sum must not steer the search. */
  private static final MathContext STEADY_DIGITS = new MathContext(4);

  /** How far below the least number a missing one lies, as in the loss that the groups lower. */
  private static final double MISSING_GAP = 2;

  static Scales of(ReleaseTerms terms, Dataset<Row> rows, long count) {
    int columns = terms.chosen().length;
    double[] least = new double[columns];
    Spread[] spreads = new Spread[columns];
    int[] numbers = IntStream.range(0, columns).filter(terms::isNumber).toArray();
    if (numbers.length > 0) {
      Row all =
          rows.select(
                  Arrays.stream(numbers)
                      .mapToObj(column -> moments(Columns.at(terms.chosen()[column])))
                      .toArray(Column[]::new))
              .first();
      for (int i = 0; i < numbers.length; i++) {
        Row moments = all.getStruct(i);
        least[numbers[i]] = moments.isNullAt(1) ? 0 : moments.getDouble(1);
        spreads[numbers[i]] = spread(moments, count, terms.name(numbers[i]));
      }
    }
    int[] categories =
        IntStream.range(0, columns).filter(column -> !terms.isNumber(column)).toArray();
    if (categories.length > 0) {
      for (Row pairs : equalPairs(rows, Indices.pick(terms.chosen(), categories))) {
        double differing = 1 - pairs.getDouble(1) / count / count;
        // Beyond 100 million rows, rounding could hide the one row that differs.
        spreads[categories[pairs.getInt(0)]] =
            new Spread(1, steady(Math.max(differing, 1.0 / count)));
      }
    }
    return new Scales(
        terms,
        least,
        new Part.Whole(count, List.of(spreads), Tails.of(terms, rows), terms.weights()));
  }

  List<Spread> spreads() {
    return whole.spreads();
  }

  private static Column moments(Column cells) {
    Column present = nanvl(cells.cast(DataTypes.DoubleType), lit(null));
    return struct(count(present), min(present), max(present), var_pop(present));
  }

  private static Spread spread(Row moments, long count, String name) {
    if (moments.getLong(0) == 0) {
      return new Spread(1, 0);
    }
    double width = moments.getDouble(2) - moments.getDouble(1);
    double variance = moments.getDouble(3) / count * (double) moments.getLong(0);
    if (!Double.isFinite(width) || !Double.isFinite(variance)) {
      throw new BadData(
          "The column '%s' has an infinite number, or numbers too far apart to compute with; make"
              + " it null, or give them in a larger unit.",
          name);
    }
    return width == 0 ? new Spread(1, 0) : new Spread(width, steady(variance / width / width));
  }

  /** For each of these columns, its place among them and how many pairs of rows agree in it. */
  private static List<Row> equalPairs(Dataset<Row> rows, int[] places) {
    Column[] texts =
        Arrays.stream(places)
            .mapToObj(
                place -> coalesce(trim(Columns.at(place).cast(DataTypes.StringType)), lit("")))
            .toArray(Column[]::new);
    return rows.select(posexplode(array(texts)))
        .groupBy("pos", "col")
        .count()
        .groupBy("pos")
        .agg(sum(pow(col("count"), 2)))
        .collectAsList();
  }

  private static double steady(double value) {
    return BigDecimal.valueOf(value).round(STEADY_DIGITS).doubleValue();
  }

  /**
   * A row's numbers in the units of the loss, and for each category a number that stands for it.
   */
  double[] point(Row row) {
    double[] point = new double[least.length];
    Arrays.setAll(
        point,
        column ->
            terms.isNumber(column)
                ? scaled(terms.number(row, column), column)
                : terms.category(row, column).hashCode());
    return point;
  }

  private double scaled(double number, int column) {
    if (Double.isNaN(number)) {
      return -MISSING_GAP * Math.sqrt(terms.weights().get(column));
    }
    return (number - least[column]) / spreads().get(column).width() * Math.sqrt(weight(column));
  }

  /** What the loss multiplies a column's squared differences by. */
  double weight(int column) {
    double variance = spreads().get(column).variance();
    double weight = terms.weights().get(column);
    if (terms.aggregate() == Aggregate.RANGE) {
      // The loss of a range grows with a difference, and not with its square.
      return weight * weight;
    }
    return variance == 0 ? weight : weight / variance;
  }
}
