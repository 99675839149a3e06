package cohort.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.xxhash64;

import cohort.core.model.Refusal;
import cohort.core.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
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
 * Boxes}, count each box's rows, send neighbouring boxes to one task, release them there in {@link
 * Parts}, and recount the result. Each depends on the rows alone, and not on their order or their
 * partitions.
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
  private final Dataset<Row> rows;

  /** The rows are {@link Columns#numbered}. */
  SplitRelease(ReleaseTerms asked, Dataset<Row> rows) {
    this.asked = asked;
    this.rows = rows;
  }

  Dataset<Row> release() {
    long count = rows.count();
    if (count < asked.minSize()) {
      throw new Refusal(
          "Impossible, because the table has %s rows and minSize is %s; give more rows, or lower"
              + " minSize.",
          count, asked.minSize());
    }
    Scales scales = Scales.of(asked, rows, count);
    Dataset<Row> placed = placed(scales, boxes(scales, count));
    Dataset<Row> release = released(placed, scales);
    recount(release, count);
    return release;
  }

  /** The rows with only the chosen columns filled in, so that Spark need not read the others. */
  private Column chosenCells() {
    Column[] cells = new Column[asked.schema().size()];
    Arrays.fill(cells, lit(0));
    Arrays.stream(asked.chosen()).forEach(place -> cells[place] = Columns.at(place));
    return struct(cells);
  }

  private Column points(Scales scales) {
    UDF1<Row, double[]> point = scales::point;
    return udf(point, DataTypes.createArrayType(DataTypes.DoubleType, false)).apply(chosenCells());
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
        "place", udf(place, type).apply(chosenCells(), Columns.hash(Columns.keys(asked.schema()))));
  }

  private Dataset<Row> released(Dataset<Row> placed, Scales scales) {
    Column box = col("place.box");
    SortedMap<Integer, Long> sizes = new TreeMap<>();
    placed
        .groupBy(box)
        .count()
        .collectAsList()
        .forEach(row -> sizes.put(row.getInt(0), row.getLong(1)));
    if (sizes.values().stream().mapToLong(size -> size).sum() != scales.rows()) {
      throw Refusals.unsteadyInput();
    }
    Tasks tasks = Tasks.of(sizes, asked.minSize(), asked.maxPartSize());
    UDF1<Integer, Integer> taskOf = tasks::of;
    List<Column> order = new ArrayList<>(List.of(box, col("place.along")));
    order.addAll(Columns.keys(asked.schema()));
    StructType released = asked.released();
    JavaRDD<Row> parts =
        Shuffle.to(placed, tasks.rows().length, udf(taskOf, DataTypes.IntegerType).apply(box))
            .sortWithinPartitions(order.toArray(Column[]::new))
            .javaRDD()
            .mapPartitionsWithIndex(
                (task, sorted) -> new Parts(sorted, tasks.rows()[task], scales, released), false);
    return Shuffle.computedOnce(
        rows.sparkSession().createDataFrame(parts, released), tasks.rows().length);
  }

  /** Counts the released combinations, knowing nothing of the groups. */
  private void recount(Dataset<Row> release, long count) {
    Row classes =
        Columns.numbered(release)
            .groupBy(Arrays.stream(asked.chosen()).mapToObj(Columns::at).toArray(Column[]::new))
            .count()
            .agg(min("count"), sum("count"))
            .first();
    Verifier.require(
        !classes.isNullAt(0) && classes.getLong(1) == count, "the release lost or gained rows");
    Verifier.require(classes.getLong(0) >= asked.minSize(), "a released combination is too rare");
  }
}
