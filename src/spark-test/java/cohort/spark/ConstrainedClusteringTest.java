package cohort.spark;

import static cohort.spark.Cluster.cached;
import static cohort.spark.Cluster.spark;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cohort.settings.Options;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

class ConstrainedClusteringTest {
  private static final ConstrainedClustering EQUAL =
      new ConstrainedClustering().setK(7).setEqualSizes(true);

  /** 30,005 rows are seven times 4,286, and three more. */
  private static final List<Long> EQUAL_SIZES =
      List.of(4286L, 4286L, 4286L, 4286L, 4287L, 4287L, 4287L);

  private static List<Row> sql(Dataset<Row> labelled, String query) {
    labelled.createOrReplaceTempView("labelled");
    return spark().sql(query).collectAsList();
  }

  private static List<Long> sizes(Dataset<Row> labelled) {
    return sql(labelled, "select count(*) from labelled group by prediction").stream()
        .map(row -> row.getLong(0))
        .sorted()
        .toList();
  }

  private static Map<Integer, Integer> labels(Dataset<Row> labelled) {
    return labelled.select("id", "prediction").collectAsList().stream()
        .collect(Collectors.toMap(row -> row.getInt(0), row -> row.getInt(1)));
  }

  @Test
  void sizesAreExactAndLabelsSurviveFailedTasksAndLostPartitions() {
    Dataset<Row> calm = EQUAL.assign(Customers.table());
    assertThat(sizes(calm)).isEqualTo(EQUAL_SIZES);
    assertThat(cached()).isEmpty();

    LongAccumulator computed = spark().sparkContext().longAccumulator();
    Dataset<Row> troubled =
        Customers.table(
            rows -> {
              if (TaskContext.getPartitionId() == 2 && TaskContext.get().attemptNumber() == 0) {
                throw new IllegalStateException("This task fails once, as the test intends.");
              }
              computed.add(1);
              Collections.shuffle(rows);
              return rows.iterator();
            });
    Saboteur saboteur = new Saboteur();
    spark().sparkContext().addSparkListener(saboteur);
    Dataset<Row> labelled = EQUAL.assign(troubled);
    spark().sparkContext().removeSparkListener(saboteur);

    assertThat(saboteur.failures).as("tasks that failed").hasValueGreaterThan(1);
    assertThat(computed.value())
        .as("partitions computed")
        .isGreaterThan(Customers.PARTITIONS.length);
    assertThat(sizes(labelled)).isEqualTo(EQUAL_SIZES);
    assertThat(labels(labelled)).isEqualTo(labels(calm));
  }

  /** Empties the cache after the second job, as the loss of all executors would. */
  private static final class Saboteur extends SparkListener {
    final AtomicInteger failures = new AtomicInteger();
    private int jobs;

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      failures.addAndGet(end.taskInfo().failed() ? 1 : 0);
    }

    @Override
    public void onJobEnd(SparkListenerJobEnd end) {
      if (++jobs == 2) {
        cached().forEach(rdd -> SparkEnv.get().blockManager().master().removeRdd(rdd, true));
      }
    }
  }

  @Test
  void allKindsOfLimitHoldAfterAShuffle() {
    Dataset<Row> labelled =
        new ConstrainedClustering()
            .setK(4)
            .setObjective("median")
            .setDistanceMeasure("manhattan")
            .setMinSize(5_000)
            .setMaxSize(9_000)
            .setLoads("kg::42500")
            .setShares("sex=f:40%:60%")
            .setGroupCols("sex")
            .setGroupMinSize("m=2250")
            .setOutliers(10)
            .setWeightCol("kg")
            .assign(Customers.table().repartition(2));
    List<Row> clusters =
        sql(
            labelled,
            "select prediction, count(*), sum(kg), count_if(sex = 'f'), count_if(sex = 'm')"
                + " from labelled group by prediction order by prediction");
    assertThat(clusters).map(row -> row.getInt(0)).containsExactly(-1, 0, 1, 2, 3);
    assertThat(clusters.stream().mapToLong(row -> row.getLong(1)).sum()).isEqualTo(Customers.ROWS);
    assertThat(clusters.get(0).getLong(1)).isLessThanOrEqualTo(10);
    for (Row cluster : clusters.subList(1, 5)) {
      long size = cluster.getLong(1);
      assertThat(size).isBetween(5_000L, 9_000L);
      assertThat(cluster.getLong(2)).isLessThanOrEqualTo(42_500);
      assertThat(100 * cluster.getLong(3)).isBetween(40 * size, 60 * size);
      assertThat(cluster.getLong(4)).isGreaterThanOrEqualTo(2_250);
    }
  }

  @Test
  void theModelDescribesTheAssignmentAndGivesTheNearestCentre() {
    ConstrainedClustering request =
        new ConstrainedClustering().setK(3).setMinSize(80).setMaxRadius(25);
    Dataset<Row> table = Customers.table().where("id % 100 = 0").coalesce(2);
    ConstrainedClusteringModel model = request.fit(table);
    Vector[] centres = model.clusterCenters();
    long[] sizes = new long[3];
    double cost = 0;
    Dataset<Row> both = model.setPredictionCol("nearest").transform(request.assign(table));
    for (Row row : both.select("features", "prediction", "nearest").collectAsList()) {
      double[] squares =
          Arrays.stream(centres)
              .mapToDouble(centre -> Vectors.sqdist(centre, row.getAs(0)))
              .toArray();
      sizes[row.getInt(1)]++;
      cost += squares[row.getInt(1)];
      assertThat(squares[row.getInt(1)]).isLessThanOrEqualTo(25 * 25);
      assertThat(squares[row.getInt(2)])
          .isLessThanOrEqualTo(Arrays.stream(squares).min().orElseThrow() + 1e-9);
    }
    assertThat(cached()).isEmpty();
    assertThat(model.clusterSizes()).isEqualTo(sizes);
    assertThat(model.trainingCost()).isCloseTo(cost, withinPercentage(1e-6));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.predict(Vectors.dense(1, 2)))
        .withMessageContaining("differ in length");
  }

  @Test
  void anglesAndPlacesAreMeasuredAsSuch() {
    ConstrainedClusteringModel angles =
        new ConstrainedClustering()
            .setDistanceMeasure("cosine")
            .fit(points("array(1, 0)", "array(90, 1)", "array(0, 1)", "array(1, 90)"));
    assertThat(angles.trainingCost()).isLessThan(1e-3);
    assertThat(angles.predict(Vectors.dense(0.1, 0)))
        .isEqualTo(angles.predict(Vectors.dense(500, 9)));

    ConstrainedClusteringModel places =
        new ConstrainedClustering()
            .setDistanceMeasure("great-circle")
            .setObjective("radius")
            .fit(points("array(0, 179.5)", "array(0, -179.5)", "array(0, 0.0)"));
    assertThat(places.trainingCost())
        .as("one degree in km")
        .isCloseTo(111.2, withinPercentage(0.1));
    assertThat(places.clusterCenters()).contains(Vectors.dense(0, 0));
  }

  private static Dataset<Row> points(String... cells) {
    return spark().sql("select * from values (" + String.join("), (", cells) + ") as t(features)");
  }

  @Test
  void anInputThatChangesFailsAndIsNeverMislabelled() {
    Dataset<Row> fickle =
        Customers.table(
            rows -> {
              Collections.shuffle(rows);
              return rows.stream().skip(rows.size() / 2).iterator();
            });
    Dataset<Row> labelled =
        new ConstrainedClustering().setEqualSizes(true).assign(fickle.coalesce(1));
    assertThatThrownBy(labelled::first).hasMessageContaining("The input gave other rows");
  }

  @Test
  void badRowsAreRefusedPlainly() {
    ConstrainedClustering plain = new ConstrainedClustering();
    assertRefused(plain, points("array(1)", "null"), "A row has null in featuresCol");
    assertRefused(plain, points("array(1)", "array(1, 2)"), "differ in length, with 1 and 2");
    assertRefused(plain, points("array(1)", "array(1, 2)").coalesce(1), "differ in length");
    assertRefused(plain, points("array(1, double('NaN'))"), "NaN or null at index 1");
    assertRefused(plain, points("array(double('inf'))"), "Infinity at index 0");
    assertRefused(plain, points("array(1)").limit(0), "The input has no rows");
    assertRefused(plain, points("'text'"), "make them with VectorAssembler");
    assertRefused(
        new ConstrainedClustering().setLoads("kg::5"),
        Customers.table().withColumn("kg", expr("if(id = 30000, -1, kg)")),
        "A row has -1");
  }

  @Test
  void badRequestsAreRefusedInTheParamsNames() {
    Dataset<Row> table = Customers.table().coalesce(1);
    assertRefused(new ConstrainedClustering().setMaxSize(10), table, "Impossible", "maxSize");
    assertRefused(
        new ConstrainedClustering().setMinSize(5_000_000_000L), table, "Impossible", "minSize");
    assertRefused(new ConstrainedClustering().setK(9), points("array(1)"), "lower k to 1");
    assertRefused(new ConstrainedClustering().setLoads("kg"), table, "loads cannot be 'kg'");
    assertRefused(new ConstrainedClustering().setLoads("sex::1"), table, "loads", "needs numbers");
    assertRefused(
        new ConstrainedClustering().setWeightCol("w"), table, "weightCol names the column 'w'");
    assertRefused(
        new ConstrainedClustering().setGroupMinSize("2"), table, "groupMinSize", "groupCols");
    assertRefused(
        new ConstrainedClustering().setGroupCols("sex"), table, "not used without groupMinSize");
    assertRefused(
        new ConstrainedClustering().setGroupCols("sex", "id,kg").setGroupMinSize("1"),
        table,
        "groupCols cannot name 'id,kg'");
    assertRefused(
        new ConstrainedClustering().setWeightCol("kg").setObjective("radius"),
        table,
        "weightCol is not used with objective radius");
    assertRefused(new ConstrainedClustering().setWeightCol(" "), table, "weightCol cannot name");
    assertRefused(new ConstrainedClustering().setObjective("alike"), table, "cannot form alike");
    assertRefused(new ConstrainedClustering().setDistanceMeasure("manhattan"), table, "objective");
    assertRefused(
        new ConstrainedClustering().setPredictionCol("KG"), table, "predictionCol cannot be");
  }

  /** No machine finds a clustering in a nanosecond, and each does in an hour. */
  @Test
  void theTimeLimitReachesTheSearch() {
    ConstrainedClustering request = new ConstrainedClustering().setK(7).setEqualSizes(true);
    assertThatIllegalArgumentException().isThrownBy(() -> request.setTimeLimit(0));
    assertRefused(request.setTimeLimit(1e-9), Customers.table(), "timeLimit");
    assertThat(sizes(request.setTimeLimit(3600).assign(Customers.table()))).isEqualTo(EQUAL_SIZES);
  }

  @Test
  void optionsBecomeParamsButTheUsersTextStays() {
    Supplier<Serializable> refused = () -> Options.CLUSTERS.parse("it's -N, row 3");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Refusals.worded(() -> Results.read(Results.of(refused).next(), Long.class)))
        .withMessageStartingWith("k cannot be 'it's -N, row 3'");
  }

  @Test
  void aBugIsCalledOneOnTheDriverAndInATask() {
    Supplier<Serializable> bug =
        () -> {
          throw new IllegalArgumentException("a slip");
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> Refusals.worded(bug))
        .withMessageStartingWith("Internal error");
    assertThatIllegalStateException()
        .isThrownBy(() -> Results.of(bug))
        .withMessageStartingWith("Internal error");
  }

  private static void assertRefused(
      ConstrainedClustering request, Dataset<Row> table, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> request.assign(table))
        .withMessageContainingAll(words)
        .withMessageNotContainingAny(
            " -min", " -max", " -N", " -load", " -group", " -objective", " -distance");
    assertThat(cached()).isEmpty();
  }
}
