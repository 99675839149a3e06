package cohort.spark;

import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.Table;
import cohort.settings.Aggregate;
import cohort.settings.AnonymityOptions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The Params of a {@link Microaggregation}, checked against a schema. Columns go by their places.
 *
 * @param chosen the columns that show their groups' values
 * @param blanked the columns that become null
 */
record ReleaseTerms(
    StructType schema,
    int[] chosen,
    int[] blanked,
    int minSize,
    Aggregate aggregate,
    int maxPartSize,
    long seed)
    implements Serializable {

  static ReleaseTerms of(Microaggregation params, StructType schema) {
    int[] blanked = find(schema, params.getIdentifierCols(), "identifierCols");
    int[] named = find(schema, params.getInputCols(), "inputCols");
    int[] chosen = without(named.length == 0 ? Indices.upTo(schema.size()) : named, blanked);
    if (chosen.length == 0) {
      throw new Refusal("No column is left to anonymise; name some in inputCols.");
    }
    for (int place : chosen) {
      DataType type = schema.apply(place).dataType();
      if (!(type instanceof NumericType
          || type instanceof StringType
          || type instanceof BooleanType)) {
        throw new Refusal(
            "The column '%s' holds %s, and inputCols takes numbers, strings and booleans; convert"
                + " it, such as a date with year or unix_date, or name it in identifierCols.",
            schema.apply(place).name(), Columns.typeOf(schema, place));
      }
    }
    if (params.getMaxPartSize() < 2L * params.getMinSize()) {
      throw new Refusal(
          "maxPartSize is %s, but must be at least twice minSize; raise it to %s or more.",
          params.getMaxPartSize(), 2L * params.getMinSize());
    }
    return new ReleaseTerms(
        schema,
        chosen,
        blanked,
        params.getMinSize(),
        AnonymityOptions.AGGREGATE.parse(params.getAggregate()),
        params.getMaxPartSize(),
        params.getSeed());
  }

  private static int[] find(StructType schema, String[] names, String param) {
    return Arrays.stream(names)
        .mapToInt(name -> Columns.find(schema, name, param))
        .distinct()
        .sorted()
        .toArray();
  }

  private static int[] without(int[] places, int[] others) {
    return Arrays.stream(places).filter(place -> !contains(others, place)).toArray();
  }

  private static boolean contains(int[] places, int place) {
    return Arrays.stream(places).anyMatch(other -> other == place);
  }

  /** Whether one of the chosen columns, counted among these, holds numbers. */
  boolean isNumber(int column) {
    return schema.apply(chosen[column]).dataType() instanceof NumericType;
  }

  String name(int column) {
    return schema.apply(chosen[column]).name();
  }

  /** The schema of the release. A changed column drops its metadata, which may list its values. */
  StructType released() {
    StructField[] fields = schema.fields().clone();
    for (int place : blanked) {
      fields[place] =
          DataTypes.createStructField(fields[place].name(), fields[place].dataType(), true);
    }
    for (int column = 0; column < chosen.length; column++) {
      fields[chosen[column]] =
          DataTypes.createStructField(name(column), releasedType(column), true);
    }
    return new StructType(fields);
  }

  private DataType releasedType(int column) {
    if (aggregate == Aggregate.RANGE) {
      return DataTypes.StringType;
    }
    if (isNumber(column)) {
      return DataTypes.DoubleType;
    }
    DataType type = schema.apply(chosen[column]).dataType();
    return type instanceof BooleanType ? type : DataTypes.StringType;
  }

  /** A row's number in one of the chosen columns; NaN if it has none. */
  double number(Row row, int column) {
    Object cell = row.get(chosen[column]);
    if (cell instanceof Float single) {
      // Widening would turn 0.1 into 0.10000000149, and a range would show those digits.
      return Double.parseDouble(single.toString());
    }
    return cell == null ? Double.NaN : ((Number) cell).doubleValue() + 0.0;
  }

  /** A row's category in one of the chosen columns; empty if it has none. */
  String category(Row row, int column) {
    Object cell = row.get(chosen[column]);
    return cell == null ? "" : Column.composed(cell.toString().strip());
  }

  /** The chosen columns of some rows. */
  Table table(List<Row> rows) {
    List<Column> columns = new ArrayList<>();
    List<double[]> cells = new ArrayList<>();
    for (int each = 0; each < chosen.length; each++) {
      int column = each;
      Map<String, Integer> codes = new LinkedHashMap<>();
      cells.add(
          rows.stream()
              .mapToDouble(
                  row ->
                      isNumber(column)
                          ? number(row, column)
                          : codes.computeIfAbsent(category(row, column), unseen -> codes.size()))
              .toArray());
      Column.Kind kind = isNumber(column) ? Column.Kind.NUMBER : Column.Kind.CATEGORY;
      columns.add(new Column(column, name(column), kind, List.copyOf(codes.keySet())));
    }
    return new Table(columns, new ColumnCells(rows.size(), cells), Optional.empty());
  }
}
