package cohort.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.xxhash64;

import cohort.core.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The jobs of one {@link Microaggregation}. They learn the columns' scales, cut space into {@link
 * Boxes}, count each box's rows and people, send neighbouring boxes to one task, release them there
 * in {@link Parts}, and recount and sort the result. Each depends on the rows alone, and not on
 * their order, their partitions or their blanked cells.
 */
final class SplitRelease {
  /** With so many sampled rows in a box, its size is known to about 3%. */
  private static final double SAMPLED_PER_BOX = 1_000;

  /**
   * One task holds the sample. This allows it about 100 MB, with ten numbers a point as overhead.
   */
  private static final double SAMPLED_NUMBERS = 1e7;

  /** Boxes are planned smaller than a part may be, which leaves room for the sample's error. */
  private static final double FILL = 0.9;

  private final ReleaseTerms asked;
  private final Persons persons;
  private final Dataset<Row> rows;

  /** The rows are {@link Columns#numbered}. */
  SplitRelease(ReleaseTerms asked, Dataset<Row> rows) {
    this.asked = asked;
    persons = new Persons(asked);
    this.rows = persons.attached(rows);
  }

  Dataset<Row> release() {
    long count = persons.countRows(rows);
    Scales scales = Scales.of(asked, rows, count);
    Dataset<Row> placed = placed(scales, boxes(scales, count));
    Dataset<Row> release = released(placed, scales);
    recount(release, count);
    return sorted(release);
  }

  /** {@link Columns#keys} for the columns that are not blanked. */
  private List<Column> keys(StructType schema) {
    return Arrays.stream(asked.visible()).mapToObj(Columns.keys(schema)::get).toList();
  }

  private Column points(Scales scales) {
    UDF1<Row, double[]> point = scales::point;
    return udf(point, DataTypes.createArrayType(DataTypes.DoubleType, false))
        .apply(Columns.chosen(asked));
  }

  /**
   * Grows the tree on an executor. A sample by hash takes all equal rows or none, so it is drawn
   * from the different points, each with a chance in proportion to its rows.
   */
  private byte[] boxes(Scales scales, long count) {
    double boxRows = count <= asked.maxPartSize() ? 2.0 * count : FILL * asked.maxPartSize();
    double affordable = SAMPLED_NUMBERS / (scales.spreads().size() + 10);
    double stride = Math.max(1, Math.max(boxRows / SAMPLED_PER_BOX, count / affordable));
    Column draw = pmod(xxhash64(col("point")), lit(1L << 52)).divide(1L << 52);
    return rows.groupBy(points(scales).as("point"))
        .count()
        .where(draw.multiply(stride).lt(col("count")))
        .repartition(1)
        .javaRDD()
        .mapPartitions(
            drawn -> {
              List<Boxes.Sampled> sample = new ArrayList<>();
              drawn.forEachRemaining(
                  row ->
                      sample.add(
                          new Boxes.Sampled(
                              row.<Double>getList(0).stream().mapToDouble(value -> value).toArray(),
                              Math.max((double) row.getLong(1), stride))));
              return List.of(Bytes.of(new Boxes(sample, scales, boxRows))).iterator();
            })
        .first();
  }

  /** The rows, with their {@link Boxes.Place} in a further column. */
  private Dataset<Row> placed(Scales scales, byte[] tree) {
    Boxes boxes = Bytes.read(tree, Boxes.class);
    UDF2<Row, Long, Row> place =
        (cells, hash) -> {
          Boxes.Place found = boxes.place(scales.point(cells), hash);
          return RowFactory.create(found.box(), found.along());
        };
    StructType type =
        new StructType().add("box", DataTypes.IntegerType).add("along", DataTypes.DoubleType);
    return rows.withColumn(
        "place", udf(place, type).apply(Columns.chosen(asked), Columns.hash(keys(asked.schema()))));
  }

  private Tasks tasks(Dataset<Row> placed, long count) {
    SortedMap<Integer, Long> sizes = new TreeMap<>();
    Set<Integer> populous = new HashSet<>();
    for (Row box :
        placed.groupBy("place.box").agg(count(lit(1)), persons.headcount()).collectAsList()) {
      sizes.put(box.getInt(0), box.getLong(1));
      if (box.getLong(2) >= asked.minSize()) {
        populous.add(box.getInt(0));
      }
    }
    if (sizes.values().stream().mapToLong(size -> size).sum() != count) {
      throw Refusals.unsteadyInput();
    }
    return Tasks.of(sizes, populous, asked.maxPartSize());
  }

  /** The released rows, {@link Columns#numbered} and with their persons still attached. */
  private Dataset<Row> released(Dataset<Row> placed, Scales scales) {
    Tasks tasks = tasks(placed, scales.whole().rows());
    UDF1<Integer, Integer> taskOf = tasks::of;
    Column box = col("place.box");
    List<Column> order = new ArrayList<>(List.of(box, col("place.along")));
    order.addAll(keys(asked.schema()));
    order.addAll(persons.tieBreaks(keys(asked.schema())));
    Dataset<Row> ranked = placed.withColumn("order", struct(order.toArray(Column[]::new)));
    StructType schema = persons.schema();
    JavaRDD<Row> parts =
        Shuffle.to(ranked, tasks.rows().length, udf(taskOf, DataTypes.IntegerType).apply(box))
            .sortWithinPartitions("order")
            .drop("order")
            .javaRDD()
            .mapPartitionsWithIndex(
                (task, sorted) -> new Parts(sorted, tasks.rows()[task], scales, schema), false);
    // The last sort cuts its partitions at sampled places, which must not follow the true values.
    return Shuffle.computedOnce(
        Columns.numbered(rows.sparkSession().createDataFrame(parts, schema))
            .sortWithinPartitions(releasedOrder()),
        tasks.rows().length);
  }

  private Column[] releasedOrder() {
    return keys(asked.released()).stream().map(Column::asc_nulls_last).toArray(Column[]::new);
  }

  /** Counts the people behind each released combination, knowing nothing of the groups. */
  private void recount(Dataset<Row> release, long count) {
    Row classes =
        release
            .groupBy(Arrays.stream(asked.chosen()).mapToObj(Columns::at).toArray(Column[]::new))
            .agg(persons.headcount().as("people"), count(lit(1)).as("rows"))
            .agg(min("people"), sum("rows"))
            .first();
    Verifier.require(
        !classes.isNullAt(0) && classes.getLong(1) == count, "the release lost or gained rows");
    Verifier.require(classes.getLong(0) >= asked.minSize(), "a released combination is too rare");
  }

  /** Drops the persons and sorts. Rows that tie look the same, so their order tells nothing. */
  private Dataset<Row> sorted(Dataset<Row> release) {
    Column[] cells =
        IntStream.range(0, asked.schema().size()).mapToObj(Columns::at).toArray(Column[]::new);
    return rows.sparkSession()
        .createDataFrame(release.select(cells).sort(releasedOrder()).javaRDD(), asked.released());
  }
}
