package cohort.spark;

import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.hex;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;

import cohort.anonymity.audit.Audit;
import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Whom the rows of a release are about. Until the recount, the table's columns are followed by one
 * for each that names people, in which all spellings of a name are one text.
 */
record Persons(ReleaseTerms terms) {
  /** The {@link Columns#numbered} rows with their persons, and without the blanked cells. */
  Dataset<Row> attached(Dataset<Row> rows) {
    Stream<Column> persons = Arrays.stream(terms.people()).mapToObj(this::person);
    Column[] cells = Columns.only(terms.visible(), terms.schema().size());
    return Columns.numbered(
        rows.select(Stream.concat(Stream.of(cells), persons).toArray(Column[]::new)));
  }

  private Column person(int place) {
    UDF1<String, String> person = cell -> cell == null ? "" : Audit.person(cell);
    // Bytes, such as a digest of the name, need not be text in any encoding.
    Column text =
        terms.schema().apply(place).dataType().equals(DataTypes.BinaryType)
            ? hex(Columns.at(place))
            : Columns.at(place).cast(DataTypes.StringType);
    return udf(person, DataTypes.StringType).apply(text);
  }

  /** The schema of the release, with the persons attached. */
  StructType schema() {
    StructType schema = terms.released();
    for (int place : terms.people()) {
      schema = schema.add(terms.schema().apply(place).name(), DataTypes.StringType);
    }
    return schema;
  }

  private IntStream places() {
    return IntStream.range(0, terms.people().length).map(column -> terms.schema().size() + column);
  }

  List<Column> columns() {
    return places().mapToObj(Columns::at).toList();
  }

  /** For each column that names people, the persons of some rows. */
  List<List<String>> of(List<Row> rows) {
    return places()
        .mapToObj(place -> rows.stream().map(row -> row.getString(place)).toList())
        .toList();
  }

  /** An aggregate: how many people the rows are about, by the column that sees the fewest. */
  Column headcount() {
    return columns().stream()
        .map(person -> count_distinct(person))
        .reduce(count(lit(1)), (one, other) -> least(one, other));
  }

  /**
   * Counts the rows.
   *
   * @throws Refusal if one names nobody, or the people are too few for a group
   */
  long countRows(Dataset<Row> rows) {
    Column[] ofColumns =
        columns().stream()
            .flatMap(person -> Stream.of(count_if(person.equalTo("")), count_distinct(person)))
            .toArray(Column[]::new);
    Row counts = rows.agg(count(lit(1)), ofColumns).first();
    requireMinimum(counts.getLong(0), "rows");
    for (int column = 0; column < terms.people().length; column++) {
      String name = terms.schema().apply(terms.people()[column]).name();
      long unnamed = counts.getLong(1 + 2 * column);
      if (unnamed > 0) {
        throw new BadData(
            "The column '%s' names no person in %s of the rows; fill in those cells, or remove the"
                + " rows. If another column says whom the rows are about, give it as personCol.",
            name, unnamed);
      }
      requireMinimum(counts.getLong(2 + 2 * column), "people in the column '" + name + "'");
    }
    return counts.getLong(0);
  }

  private void requireMinimum(long count, String what) {
    if (count < terms.minSize()) {
      throw new Refusal(
          "Impossible, because the table has %s %s and minSize is %s; give the rows of more people,"
              + " or lower minSize.",
          count, what, terms.minSize());
    }
  }

  /**
   * Orders rows that tie in the keys by what else their persons have in the table, so that no name
   * steers the search. Names decide only between people who have the same rows, and are thus
   * interchangeable.
   */
  List<Column> tieBreaks(List<Column> keys) {
    // Spark's hash skips a null, and would not see which column has it.
    Column hash = Columns.hash(keys.stream().flatMap(key -> Stream.of(key, key.isNull())).toList());
    Column total = sum(hash.cast(DataTypes.createDecimalType(20, 0)));
    List<Column> order = new ArrayList<>();
    columns().forEach(person -> order.add(total.over(Window.partitionBy(person))));
    order.addAll(columns());
    return order;
  }
}
