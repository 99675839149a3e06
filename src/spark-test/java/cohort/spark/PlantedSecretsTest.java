package cohort.spark;

import static cohort.spark.Cluster.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.md5;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/**
 * Releases seeded visits in many parts, and recounts by the released cells and the source alone.
 * The visits come in the order of their patients' names, and every secret has the same word in it.
 */
class PlantedSecretsTest {
  private static final String SECRET = "Secret";
  private static final int RARE_PAY = 1_234_567;
  private static final StructType SCHEMA =
      StructType.fromDDL(
          "name string, card string, note string, age int, town string, pay int, key int");

  /** {@code key} stays raw, and tells the recount which visit a released row is. */
  private record Visit(String name, String card, int age, String town, int pay, int key) {
    Row row() {
      return RowFactory.create(name, card, SECRET + key, age, town, pay, key);
    }
  }

  private final List<Visit> visits = new ArrayList<>();
  private int minimum;

  /** Two people share each card. The first two have a rare town and a rare pay, in many rows. */
  private Dataset<Row> draw(long seed) {
    Random random = new Random(seed);
    minimum = 3 + random.nextInt(2);
    visits.clear();
    for (int person = 0; person < 40; person++) {
      int age = 20 + random.nextInt(30);
      String town = person == 0 ? SECRET + "ville" : random.nextBoolean() ? "Bern" : "Lyon";
      int pay = person == 1 ? RARE_PAY : 40_000 + 1_000 * random.nextInt(9);
      int count = person < 2 ? 22 : 1 + random.nextInt(3);
      for (int visit = 0; visit < count; visit++) {
        int key = visits.size() * 89 % 211;
        visits.add(
            new Visit(
                SECRET + (100 + person), SECRET + person / 2, age + visit / 2, town, pay, key));
      }
    }
    return spark().createDataFrame(visits.stream().map(Visit::row).toList(), SCHEMA);
  }

  private Microaggregation request() {
    return new Microaggregation()
        .setInputCols("age", "town", "pay")
        .setMinSize(minimum)
        .setMaxPartSize(20);
  }

  @Test
  void everyRuleHoldsForEachColumnOfPeople() {
    List<String> aggregates = List.of("range", "median");
    for (int seed = 0; seed < aggregates.size(); seed++) {
      Dataset<Row> table = draw(seed);
      Dataset<Row> release =
          request()
              .setIdentifierCols("name", "card")
              .setKeepCols("key")
              .setAggregate(aggregates.get(seed))
              .transform(table);
      List<Row> released = release.collectAsList();
      assertThat(released).hasSameSizeAs(visits).isSortedAccordingTo(byAllCells());
      assertThat(released.toString()).doesNotContain(SECRET, "" + RARE_PAY);
      released.stream()
          .collect(Collectors.groupingBy(row -> Arrays.asList(row.get(3), row.get(4), row.get(5))))
          .values()
          .forEach(this::recount);
    }
  }

  @Test
  void neitherBlankedCellsNorTheOrderOfRowsChangeTheRelease() {
    Dataset<Row> table = draw(3);
    Dataset<Row> renamed =
        table
            .withColumn("name", md5(col("name")))
            .withColumn("note", md5(col("note")))
            .withColumn("key", col("key").multiply(-1))
            .repartition(3);
    // Without the key and the pay, many rows of different people look the same.
    Microaggregation request = request().setPersonCol("name").setInputCols("age", "town");
    String coalescing = "spark.sql.adaptive.coalescePartitions.enabled";
    spark().conf().set(coalescing, false);
    try {
      Dataset<Row> release = request.transform(table);
      assertThat(release.javaRDD().getNumPartitions()).isGreaterThan(1);
      assertThat(release.collectAsList())
          .isSortedAccordingTo(byAllCells())
          .isEqualTo(request.transform(renamed).collectAsList());
    } finally {
      spark().conf().unset(coalescing);
    }
  }

  private static Comparator<Row> byAllCells() {
    Comparator<Object> cells =
        Comparator.nullsLast(
            (one, other) ->
                one instanceof Number number
                    ? Double.compare(number.doubleValue(), ((Number) other).doubleValue())
                    : one.toString().compareTo(other.toString()));
    Comparator<Row> rows = (one, other) -> 0;
    for (String name : SCHEMA.fieldNames()) {
      rows = rows.thenComparing(row -> row.<Object>getAs(name), cells);
    }
    return rows;
  }

  /** The people among the visits that pass a test, by the column that sees the fewest. */
  private long people(Predicate<Visit> test) {
    return Math.min(
        visits.stream().filter(test).map(Visit::name).distinct().count(),
        visits.stream().filter(test).map(Visit::card).distinct().count());
  }

  private void recount(List<Row> alike) {
    List<Integer> keys = alike.stream().map(row -> row.<Integer>getAs("key")).toList();
    List<Visit> own = visits.stream().filter(visit -> keys.contains(visit.key())).toList();
    assertThat(people(own::contains)).isGreaterThanOrEqualTo(minimum);
    checkRange(alike.get(0).getAs("age"), own, Visit::age);
    checkRange(alike.get(0).getAs("pay"), own, Visit::pay);
  }

  /**
   * An end is open just where too few people lie beyond it, and is never the group's rare value.
   */
  private void checkRange(Object shown, List<Visit> own, ToIntFunction<Visit> column) {
    if (!(shown instanceof String range)) {
      return;
    }
    String[] ends = range.replaceAll("[\\[\\]]", "").split(", ", -1);
    for (int sign : new int[] {-1, 1}) {
      String end = ends[sign < 0 ? 0 : ends.length - 1];
      int furthest =
          own.stream().mapToInt(visit -> sign * column.applyAsInt(visit)).max().orElseThrow();
      boolean extreme = people(visit -> sign * column.applyAsInt(visit) >= furthest) < minimum;
      assertThat(end.equals("*")).as(range).isEqualTo(extreme);
      if (!extreme) {
        boolean rare = people(visit -> sign * column.applyAsInt(visit) == furthest) < minimum;
        assertThat(sign * Integer.parseInt(end))
            .as(range)
            .isGreaterThanOrEqualTo(rare ? furthest + 1 : furthest);
      }
    }
  }
}
