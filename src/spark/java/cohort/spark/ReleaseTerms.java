package cohort.spark;

import cohort.anonymity.Part;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.ColumnWeights;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The Params of a {@link Microaggregation}, checked against a schema. Columns go by their places.
 *
 * @param chosen the columns that show their groups' values
 * @param weights what multiplies the loss of each of them
 * @param people the columns that each say whom a row is about
 * @param kept the columns that stay raw. One that is neither chosen nor kept becomes null
 */
record ReleaseTerms(
    StructType schema,
    int[] chosen,
    List<Double> weights,
    int[] people,
    int[] kept,
    int minSize,
    Aggregate aggregate,
    int maxPartSize,
    long seed)
    implements Serializable {

  static ReleaseTerms of(Microaggregation params, StructType schema) {
    Part.Roles roles =
        Part.roles(
            List.of(schema.fieldNames()),
            find(schema, params.getInputCols(), "inputCols"),
            ColumnWeights.parse(params.getColumnWeights().strip())
                .renamed(name -> schema.apply(Columns.find(schema, name, "columnWeights")).name()),
            find(schema, params.getIdentifierCols(), "identifierCols"),
            person(schema, params.getPersonCol()),
            find(schema, params.getKeepCols(), "keepCols"));
    for (int place : roles.chosen()) {
      DataType type = schema.apply(place).dataType();
      if (!(type instanceof NumericType
          || type instanceof StringType
          || type instanceof BooleanType)) {
        throw new Refusal(
            "The column '%s' holds %s, and inputCols takes numbers, strings and booleans; convert"
                + " it, such as a date with year or unix_date, or name only the other"
                + " columns in inputCols, which blanks it.",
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
        places(roles.chosen()),
        roles.chosen().stream()
            .map(place -> roles.weights().of(schema.apply(place).name()))
            .toList(),
        places(roles.people()),
        places(roles.kept()),
        params.getMinSize(),
        AnonymityOptions.AGGREGATE.parse(params.getAggregate()),
        params.getMaxPartSize(),
        params.getSeed());
  }

  private static List<Integer> find(StructType schema, String[] names, String param) {
    return Arrays.stream(names)
        .map(name -> Columns.find(schema, name, param))
        .distinct()
        .sorted()
        .toList();
  }

  private static Optional<String> person(StructType schema, String given) {
    return Optional.of(given)
        .filter(name -> !name.isEmpty())
        .map(
            name ->
                name.equals(AnonymityOptions.NO_PERSON)
                    ? name
                    : schema.apply(Columns.find(schema, name, "personCol")).name());
  }

  private static int[] places(List<Integer> columns) {
    return columns.stream().mapToInt(place -> place).toArray();
  }

  /** The columns that are not blanked, in the table's order. */
  int[] visible() {
    return IntStream.concat(Arrays.stream(chosen), Arrays.stream(kept)).sorted().toArray();
  }

  /** Whether one of the chosen columns, counted among these, holds numbers. */
  boolean isNumber(int column) {
    return schema.apply(chosen[column]).dataType() instanceof NumericType;
  }

  String name(int column) {
    return schema.apply(chosen[column]).name();
  }

  /** The schema of the release. */
  StructType released() {
    StructField[] fields = ((StructType) bare(schema)).fields();
    for (int place : Indices.upTo(fields.length)) {
      int column = Arrays.binarySearch(chosen, place);
      if (Arrays.binarySearch(kept, place) < 0) {
        DataType type = column < 0 ? fields[place].dataType() : releasedType(column);
        fields[place] = DataTypes.createStructField(fields[place].name(), type, true);
      }
    }
    return new StructType(fields);
  }

  /** A type without metadata at any depth, since that may list a column's values. */
  private static DataType bare(DataType type) {
    if (type instanceof StructType struct) {
      return new StructType(
          Stream.of(struct.fields())
              .map(
                  field ->
                      DataTypes.createStructField(
                          field.name(), bare(field.dataType()), field.nullable()))
              .toArray(StructField[]::new));
    }
    if (type instanceof ArrayType array) {
      return DataTypes.createArrayType(bare(array.elementType()), array.containsNull());
    }
    if (type instanceof MapType map) {
      return DataTypes.createMapType(
          bare(map.keyType()), bare(map.valueType()), map.valueContainsNull());
    }
    return type;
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
