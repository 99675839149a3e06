package cohort.spark;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Metric;
import cohort.data.Ruler;
import java.util.Arrays;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** The column of features: dense or sparse vectors, or arrays of numbers. They are never scaled. */
final class Features {
  /** The squares of larger numbers could overflow when they are added up. */
  private static final double LARGEST = 1e100;

  private Features() {}

  static int find(StructType schema, String name) {
    int place = Columns.find(schema, name, "featuresCol");
    DataType type = schema.apply(place).dataType();
    if (!type.equals(SQLDataTypes.VectorType())
        && !(type instanceof ArrayType array && array.elementType() instanceof NumericType)) {
      throw new Refusal(
          "featuresCol names the column '%s' of %s, but needs vectors of Spark ML or arrays of"
              + " numbers; make them with VectorAssembler.",
          name, Columns.typeOf(schema, place));
    }
    return place;
  }

  /** A schema that has features, with the column of clusters added. */
  static StructType labelled(StructType schema, String featuresCol, String predictionCol) {
    find(schema, featuresCol);
    if (predictionCol.isEmpty()
        || Arrays.stream(schema.fieldNames()).anyMatch(predictionCol::equalsIgnoreCase)) {
      throw new Refusal(
          "predictionCol cannot be '%s'; give a name that no column has yet.", predictionCol);
    }
    return schema.add(predictionCol, DataTypes.IntegerType, false);
  }

  /** A cell's numbers, in an array of their own. */
  static double[] read(@Nullable Object cell) {
    if (cell == null) {
      throw new BadData("A row has null in featuresCol; fill it in, or drop the row.");
    }
    double[] given = cell instanceof Vector vector ? vector.toArray() : numbers((Seq<?>) cell);
    if (given.length == 0) {
      throw new BadData("A row has an empty vector in featuresCol; give it at least one number.");
    }
    double[] values = new double[given.length];
    for (int axis = 0; axis < given.length; axis++) {
      if (!(Math.abs(given[axis]) < LARGEST)) {
        throw new BadData(
            "A row has %s at index %s of featuresCol, which needs finite numbers below 1e100;"
                + " replace it, as Imputer does, or drop the row.",
            Double.isNaN(given[axis]) ? "NaN or null" : given[axis], axis);
      }
      // Spark sorts the two zeros as one, so they must not differ in a checksum.
      values[axis] = given[axis] + 0.0;
    }
    return values;
  }

  private static double[] numbers(Seq<?> cells) {
    double[] numbers = new double[cells.length()];
    Arrays.setAll(
        numbers,
        axis -> cells.apply(axis) instanceof Number number ? number.doubleValue() : Double.NaN);
    return numbers;
  }

  static void checkLength(int length, int expected) {
    if (length != expected) {
      throw new BadData(
          "The vectors in featuresCol differ in length, with %s and %s numbers; give all the same"
              + " length.",
          Math.min(length, expected), Math.max(length, expected));
    }
  }

  /** What puts vectors of this length where their distances are measured. */
  static Ruler ruler(Metric.Kind distance, int length) {
    if (distance == Metric.Kind.GREAT_CIRCLE && length != 2) {
      throw new BadData(
          "The great circle needs a latitude and a longitude in featuresCol, but a row has %s"
              + " numbers; give just those two.",
          length);
    }
    double[] units = new double[length];
    Arrays.fill(units, 1);
    return new Ruler(
        distance,
        Indices.upTo(length),
        length,
        new double[length],
        new double[length],
        units,
        new double[0]);
  }
}
