package cohort.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.xxhash64;

import cohort.core.model.Message;
import cohort.core.model.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Reaches a DataFrame's columns by their places. Names may hold dots, occur twice or clash with
 * those of working columns, so they are looked up once and then set aside.
 */
final class Columns {
  private Columns() {}

  /** The place of the column that a Param names. As in Spark SQL, case need not match. */
  static int find(StructType schema, String name, String param) {
    List<String> names = List.of(schema.fieldNames());
    boolean exact = names.contains(name);
    int[] found =
        IntStream.range(0, names.size())
            .filter(i -> exact ? names.get(i).equals(name) : names.get(i).equalsIgnoreCase(name))
            .toArray();
    if (found.length == 0) {
      throw new Refusal(
          "%s names the column '%s', which is not there; the columns are %s.",
          Message.of(param), name, String.join(", ", names));
    }
    if (found.length > 1) {
      throw new Refusal(
          "%s names the column '%s', of which there are several; rename or drop the others.",
          Message.of(param), name);
    }
    return found[0];
  }

  /** The same rows, with columns that {@link #at} reaches. */
  static Dataset<Row> numbered(Dataset<?> rows) {
    if (rows.isStreaming()) {
      throw new Refusal("A stream has no end to count to; pass each batch, with foreachBatch.");
    }
    return rows.toDF(
        IntStream.range(0, rows.schema().size()).mapToObj(Columns::name).toArray(String[]::new));
  }

  static Column at(int place) {
    return col(name(place));
  }

  /** So many columns, of which only some are filled in, so that Spark need not read the others. */
  static Column[] only(int[] places, int columns) {
    Column[] cells = new Column[columns];
    Arrays.fill(cells, lit(0));
    Arrays.stream(places).forEach(place -> cells[place] = at(place));
    return cells;
  }

  /** A row with {@link #only} a release's chosen columns. */
  static Column chosen(ReleaseTerms terms) {
    return struct(only(terms.chosen(), terms.schema().size()));
  }

  private static String name(int place) {
    return "c" + place;
  }

  /**
   * Keys for every column of a {@link #numbered} table, on which rows tie only if they are equal.
   * Maps and the like have no order, and a collation may ignore case, so these go by their text.
   */
  static List<Column> keys(StructType schema) {
    return IntStream.range(0, schema.size())
        .mapToObj(
            place ->
                hasOrder(schema.apply(place).dataType())
                    ? at(place)
                    : at(place).cast(DataTypes.StringType))
        .toList();
  }

  private static boolean hasOrder(DataType type) {
    if (type instanceof ArrayType array) {
      return hasOrder(array.elementType());
    }
    if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields()).map(StructField::dataType).allMatch(Columns::hasOrder);
    }
    return type instanceof NumericType
        || type instanceof DatetimeType
        || type.equals(DataTypes.BinaryType)
        || type.equals(DataTypes.StringType)
        || type.equals(SQLDataTypes.VectorType());
  }

  static Column hash(List<Column> columns) {
    return xxhash64(columns.toArray(Column[]::new));
  }

  /** A column's type, for a message. */
  static String typeOf(StructType schema, int place) {
    return schema.apply(place).dataType().simpleString();
  }
}
