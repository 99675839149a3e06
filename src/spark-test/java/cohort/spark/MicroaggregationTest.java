package cohort.spark;

import static cohort.spark.Cluster.spark;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import cohort.api.Anonymity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

class MicroaggregationTest {
  private static final StructType VISITS =
      StructType.fromDDL(
          "n int, age int, `net.income` double, region string, insured boolean, contact string,"
              + " notes map<string,int>");

  /** Of these rows a third look the same, and some cells are missing. */
  private static List<Row> visits(int count) {
    Random random = new Random(count);
    List<Row> rows = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      String contact = "person" + n + "@example.org";
      rows.add(
          n % 3 == 0
              ? RowFactory.create(n, 40, 1000.0, "north", true, contact, Map.of())
              : RowFactory.create(
                  n,
                  n % 50 == 1 ? null : 18 + random.nextInt(70),
                  n % 70 == 1 ? Double.NaN : 1000 * Math.exp(random.nextGaussian()),
                  n % 40 == 1 ? null : List.of("north", "south", "east").get(random.nextInt(3)),
                  random.nextInt(4) > 0,
                  contact,
                  Map.of("visits", n)));
    }
    return rows;
  }

  private static Microaggregation request() {
    return new Microaggregation()
        .setInputCols("age", "net.income", "region", "insured")
        .setPersonCol("none")
        .setKeepCols("n")
        .setMinSize(4)
        .setMaxPartSize(40);
  }

  private static List<Row> byNumber(Dataset<Row> release) {
    List<Row> rows = new ArrayList<>(release.collectAsList());
    rows.sort(Comparator.comparing(row -> row.getInt(0)));
    assertThat(Cluster.cached()).isEmpty();
    return rows;
  }

  private static long rarest(List<Row> rows, int... columns) {
    return Collections.min(
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Arrays.stream(columns).mapToObj(row::get).toList(),
                    Collectors.counting()))
            .values());
  }

  @Test
  void aColumnWithMoreWeightMovesLess() {
    List<Row> visits = visits(120);
    Dataset<Row> table = spark().createDataFrame(visits, VISITS);
    double[] errors = new double[2];
    for (int weighted = 0; weighted < 2; weighted++) {
      for (Row row :
          byNumber(request().setColumnWeights(weighted == 0 ? "" : "age=100").transform(table))) {
        Row source = visits.get(row.getInt(0));
        if (!source.isNullAt(1) && !row.isNullAt(1)) {
          errors[weighted] += Math.pow(row.getDouble(1) - source.getInt(1), 2);
        }
      }
    }
    assertThat(errors[1]).isLessThan(errors[0] / 2);
  }

  @Test
  void rangesHoldEveryRowAndDoNotDependOnThePartitions() {
    List<Row> visits = visits(240);
    Dataset<Row> table = spark().createDataFrame(visits, VISITS);
    Microaggregation ranges = request().setAggregate("range");
    Dataset<Row> release = ranges.transform(table);
    assertThat(release.schema()).isEqualTo(ranges.transformSchema(VISITS));
    List<Row> released = byNumber(release);

    assertThat(released).hasSameSizeAs(visits);
    assertThat(rarest(released, 1, 2, 3, 4)).isGreaterThanOrEqualTo(4);
    for (Row row : released) {
      Row raw = visits.get(row.getInt(0));
      assertThat(row.get(5)).isNull();
      assertThat(row.get(6)).isNull();
      assertThat(row.getString(3)).isIn(raw.getString(3), "*");
      if (!Double.isNaN(raw.getDouble(2)) && !row.getString(2).equals("*")) {
        String[] ends = row.getString(2).replaceAll("[\\[\\]]", "").split(", ");
        assertThat(raw.getDouble(2)).isBetween(end(ends[0], -1), end(ends[ends.length - 1], 1));
      }
    }
    assertThat(byNumber(ranges.transform(table.repartition(3)))).isEqualTo(released);
  }

  private static double end(String text, int side) {
    return text.equals("*") ? side * Double.POSITIVE_INFINITY : Double.parseDouble(text);
  }

  @Test
  void columnsOfAnyTypeAreBlankedOrKeptAndLoseTheirMetadata() {
    Metadata listed = Metadata.fromJson("{\"ml_attr\": {\"vals\": [\"Quentin\"]}}");
    StructType inner = new StructType().add("word", DataTypes.StringType, true, listed);
    StructType schema =
        new StructType()
            .add("age", DataTypes.IntegerType, false, listed)
            .add("digest", DataTypes.BinaryType, false)
            .add("vector", SQLDataTypes.VectorType(), false, listed)
            .add("list", DataTypes.createArrayType(inner), false)
            .add("map", DataTypes.createMapType(DataTypes.StringType, inner), false, listed);
    List<Row> rows = new ArrayList<>();
    for (int n = 0; n < 3; n++) {
      Row word = RowFactory.create("word" + (9 - n));
      byte[] digest = {(byte) (200 + n)};
      rows.add(
          RowFactory.create(30 + n, digest, Vectors.dense(n, 1), List.of(word), Map.of("k", word)));
    }
    Dataset<Row> release =
        new Microaggregation()
            .setPersonCol("DIGEST")
            .setInputCols("age")
            .setKeepCols("map")
            .transform(
                spark()
                    .createDataFrame(rows, schema)
                    .selectExpr("*", "current_date()", "null", "interval 1 day"));
    assertThat(release.schema().json()).doesNotContain("Quentin");
    assertThat(release.toJSON().collectAsList())
        .isEqualTo(
            IntStream.of(7, 8, 9)
                .mapToObj("{\"age\":31.0,\"map\":{\"k\":{\"word\":\"word%d\"}}}"::formatted)
                .toList());
  }

  @Test
  void aPartGrowsUntilItHasEnoughPeople() {
    // Two people fill many parts at both ends, and the only other one lies between them.
    Dataset<Row> table = spark().range(61).selectExpr("sign(id - 30) as who", "id as score");
    List<Row> released =
        new Microaggregation()
            .setPersonCol("who")
            .setMaxPartSize(6)
            .transform(table)
            .collectAsList();
    assertThat(released).hasSize(61).containsOnly(RowFactory.create(null, 30.0));
  }

  @Test
  void partsLoseLittleMoreThanOneTableInMemory() {
    // A part that scaled its own columns would overrate the first, whose two clumps it never mixes.
    Random random = new Random(1);
    double[][] points = new double[200][];
    Arrays.setAll(
        points,
        row ->
            new double[] {
              row % 2 * 100 + random.nextDouble(), random.nextGaussian(), random.nextDouble()
            });
    List<Row> rows =
        IntStream.range(0, points.length)
            .mapToObj(n -> RowFactory.create(n, points[n][0], points[n][1], points[n][2]))
            .toList();
    List<Row> released =
        byNumber(
            new Microaggregation()
                .setPersonCol("none")
                .setKeepCols("n")
                .setMinSize(5)
                .setMaxPartSize(120)
                .transform(
                    spark()
                        .createDataFrame(
                            rows, StructType.fromDDL("n int, x double, y double, z double"))));

    assertThat(rarest(released, 1, 2, 3)).isGreaterThanOrEqualTo(5);
    double loss = 0;
    for (int column = 1; column <= 3; column++) {
      int place = column;
      double mean = rows.stream().mapToDouble(row -> row.getDouble(place)).average().orElseThrow();
      double error = 0;
      double variation = 0;
      for (int n = 0; n < points.length; n++) {
        error += Math.pow(points[n][column - 1] - released.get(n).getDouble(column), 2);
        variation += Math.pow(points[n][column - 1] - mean, 2);
      }
      loss += 100 * error / variation / 3;
    }
    double inMemory =
        Anonymity.ofSize(5)
            .onePersonPerRow()
            .apply(cohort.api.Dataset.of(points, "x", "y", "z"))
            .loss();
    assertThat(loss).isBetween(0.9 * inMemory, 1.1 * inMemory);
  }

  @Test
  void twoStraysJoinACrowdOfIdenticalRows() {
    Dataset<Row> table =
        spark().range(202).selectExpr("if(id < 2, id + 5, 0) as score", "true as member");
    List<Row> released =
        new Microaggregation()
            .setPersonCol("none")
            .setMaxPartSize(30)
            .transform(table)
            .collectAsList();
    assertThat(released).hasSize(202).allMatch(row -> row.getBoolean(1));
    assertThat(rarest(released, 0)).isGreaterThanOrEqualTo(3);
    assertThat(released.stream().mapToDouble(row -> row.getDouble(0)).sum())
        .isCloseTo(11, within(1e-9));
  }

  @Test
  void everyTaskHasAPopulousBoxAndTakesARunOfBoxes() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2_000; trial++) {
      TreeMap<Integer, Long> sizes = new TreeMap<>(Map.of(random.nextInt(20), 5L));
      random
          .ints(random.nextInt(9), 0, 20)
          .forEach(box -> sizes.merge(box, 1L << random.nextInt(5), Long::sum));
      Set<Integer> populous = new HashSet<>(sizes.keySet());
      populous.removeIf(box -> sizes.getOrDefault(box, 0L) < 5);
      Tasks tasks = Tasks.of(sizes, populous, 10);
      long[] counted = new long[tasks.rows().length];
      sizes.forEach((box, rows) -> counted[tasks.of(box)] += rows);
      assertThat(counted).isEqualTo(tasks.rows());
      assertThat(populous.stream().map(tasks::of).distinct()).hasSize(counted.length);
    }
  }

  @Test
  void rowsReachTheirPartitionsAndAreComputedOnce() {
    LongAccumulator computed = spark().sparkContext().longAccumulator();
    Dataset<Row> rows =
        Shuffle.to(spark().range(0, 35, 1, 1).toDF(), 7, expr("int(id % 7)"))
            .filter(
                (FilterFunction<Row>)
                    row -> {
                      computed.add(1);
                      return true;
                    });
    Dataset<Row> kept = Shuffle.computedOnce(rows, 7);
    assertThat(kept.count()).isEqualTo(35);
    assertThat(kept.selectExpr("id % 7 = spark_partition_id()").collectAsList())
        .hasSize(35)
        .allMatch(row -> row.getBoolean(0));
    assertThat(computed.value()).isEqualTo(35);
  }

  @Test
  void badRequestsNameTheirCause() {
    Dataset<Row> table = spark().createDataFrame(visits(9), VISITS);
    assertRefused(request().setMinSize(10), table, "the table has 9 rows and minSize is 10");
    assertRefused(request(), table.limit(0), "the table has 0 rows");
    assertRefused(request().setInputCols("height"), table, "inputCols names the column 'height'");
    assertRefused(request().setAggregate("mode"), table, "aggregate cannot be 'mode'");
    assertRefused(request().setMaxPartSize(7), table, "at least twice minSize");
    assertRefused(request().setInputCols(), table, "'notes' holds map<string,int>");
    assertRefused(request().setPersonCol(""), table, "Give personCol with the column that names");
    assertRefused(
        request().setKeepCols("age"), table, "'age' is named by both inputCols and keepCols");
    assertRefused(
        request().setPersonCol("n"), table, "'n' is named by both personCol and keepCols");
    Microaggregation byContact = request().setPersonCol("").setIdentifierCols("contact");
    assertRefused(
        byContact,
        table.withColumn("contact", expr("array('Ann Lee', 'ANN  LEE', 'ann-lee', 'Bo')[n % 4]")),
        "the table has 2 people in the column 'contact' and minSize is 4");
    assertRefused(
        byContact,
        table.withColumn(
            "contact", expr("case n when 0 then null when 1 then ' ' else contact end")),
        "'contact' names no person in 2 of the rows");
    assertRefused(
        request(),
        table.withColumn("age", lit(Double.POSITIVE_INFINITY)),
        "'age' has an infinite number");
  }

  private static void assertRefused(Microaggregation request, Dataset<Row> table, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> request.transform(table))
        .withMessageContaining(cause)
        .withMessageNotContaining("example.org");
  }
}
