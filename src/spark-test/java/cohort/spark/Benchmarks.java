package cohort.spark;

import static cohort.spark.Cluster.spark;

import cohort.api.Anonymity;
import cohort.api.Cohort;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Cohort on Spark against MLlib and against Cohort in memory. The arguments are a factor for all
 * numbers of rows, and the names of the benchmarks to run, by default all.
 */
public final class Benchmarks {
  private static final int COLUMNS = 8;
  private static final int CLUSTERS = 50;
  private static final int PARTITIONS = 4;
  private static final int GROUP = 5;

  /** Gaussian blobs of unit variance in a box of side 20, whose sizes differ up to tenfold. */
  private static final double[][] BLOBS = new double[CLUSTERS][];

  private static final double[] SHARE_UP_TO = new double[CLUSTERS];

  static {
    Random random = new Random(1);
    Arrays.setAll(BLOBS, blob -> random.doubles(COLUMNS, 0, 20).toArray());
    Arrays.setAll(SHARE_UP_TO, blob -> Math.pow(10, random.nextDouble()));
    Arrays.parallelPrefix(SHARE_UP_TO, Double::sum);
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    double scale = arguments.length == 0 ? 1 : Double.parseDouble(arguments[0]);
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("mllib", () -> againstMllib((int) (5e6 * scale)));
    all.put("cost", () -> againstMemory((int) (1e6 * scale)));
    all.put("rows", () -> tenTimesTheRows((int) (1e6 * scale)));
    all.put("anonymity", () -> anonymity((int) (5e5 * scale), (int) (1e5 * Math.min(1, scale))));
    List<String> names = Arrays.stream(arguments).skip(1).toList();
    if (!all.keySet().containsAll(names)) {
      throw new IllegalArgumentException("The benchmarks are " + all.keySet() + ".");
    }
    try (SparkSession session = spark()) {
      print(
          "Spark %s on %s, driver heap %d MB",
          session.version(),
          session.sparkContext().master(),
          Runtime.getRuntime().maxMemory() >> 20);
      (names.isEmpty() ? all.keySet() : names).forEach(name -> all.get(name).run());
    }
  }

  /** One of that many rows. Sorted and shuffled tables draw from the same distribution. */
  private static double[] point(long row, long rows, boolean sorted) {
    SplittableRandom random = new SplittableRandom(row).split();
    double draw = (sorted ? (row + 0.5) / rows : random.nextDouble()) * SHARE_UP_TO[CLUSTERS - 1];
    int blob = 0;
    while (SHARE_UP_TO[blob] < draw) {
      blob++;
    }
    return Arrays.stream(BLOBS[blob]).map(centre -> centre + random.nextGaussian()).toArray();
  }

  private static double[][] points(int rows, boolean sorted) {
    return IntStream.range(0, rows)
        .mapToObj(row -> point(row, rows, sorted))
        .toArray(double[][]::new);
  }

  /** The rows, cached, so that no time goes into making them. */
  private static Dataset<Row> table(int rows, boolean sorted) {
    JavaRDD<Row> made =
        spark()
            .range(0, rows, 1, PARTITIONS)
            .javaRDD()
            .map(row -> RowFactory.create(Vectors.dense(point(row, rows, sorted))));
    Dataset<Row> table =
        spark()
            .createDataFrame(made, new StructType().add("features", SQLDataTypes.VectorType()))
            .persist();
    table.count();
    return table;
  }

  private static int least(int rows) {
    return (int) Math.ceil(0.9 * rows / CLUSTERS);
  }

  private static int most(int rows) {
    return (int) (1.1 * rows / CLUSTERS);
  }

  private static ConstrainedClustering bounded(int rows) {
    return new ConstrainedClustering()
        .setK(CLUSTERS)
        .setMinSize(least(rows))
        .setMaxSize(most(rows));
  }

  /** The seconds from the table to its labels, counted by Spark SQL. */
  private static double cohortSeconds(Dataset<Row> table, int rows) {
    long start = System.nanoTime();
    LongSummaryStatistics sizes = sizes(bounded(rows).assign(table));
    if (sizes.getMin() < least(rows) || sizes.getMax() > most(rows) || sizes.getSum() != rows) {
      throw new IllegalStateException("The sizes break their limits: " + sizes);
    }
    return secondsSince(start);
  }

  private static LongSummaryStatistics sizes(Dataset<Row> labelled) {
    return labelled.groupBy("prediction").count().collectAsList().stream()
        .mapToLong(row -> row.getLong(1))
        .summaryStatistics();
  }

  /** Both programs run once on a few rows, so that neither pays for starting the executors. */
  private static void warmUp() {
    int rows = 30_000;
    Dataset<Row> table = table(rows, false);
    sizes(new KMeans().setK(CLUSTERS).fit(table).transform(table));
    cohortSeconds(table, rows);
    table.unpersist(true);
  }

  private static void againstMllib(int rows) {
    warmUp();
    Dataset<Row> table = table(rows, false);
    long start = System.nanoTime();
    KMeansModel model = new KMeans().setK(CLUSTERS).fit(table);
    LongSummaryStatistics sizes = sizes(model.transform(table));
    double theirs = secondsSince(start);
    Traffic traffic = new Traffic();
    spark().sparkContext().addSparkListener(traffic);
    double ours = cohortSeconds(table, rows);
    spark().sparkContext().removeSparkListener(traffic);
    print(
        "mllib: Cohort made %d passes, in which a partition sent %.1f MB, and at most %.1f MB at"
            + " once",
        traffic.passes.get(), traffic.bytes.get() / 1e6 / PARTITIONS, traffic.largest.get() / 1e6);
    print(
        "mllib: %,d rows labelled in %.1f s within 10%% of even, and by KMeans in %.1f s (%d steps,"
            + " sizes %,d to %,d): %.2f times",
        rows,
        ours,
        theirs,
        model.summary().numIter(),
        sizes.getMin(),
        sizes.getMax(),
        ours / theirs);
    table.unpersist(true);
  }

  /** Counts the passes, and what their tasks return. */
  private static final class Traffic extends SparkListener {
    final AtomicLong passes = new AtomicLong();
    final AtomicLong bytes = new AtomicLong();
    final AtomicLong largest = new AtomicLong();

    @Override
    public void onJobStart(SparkListenerJobStart start) {
      if (start.properties().getProperty("spark.job.description", "").startsWith("Cohort")) {
        passes.incrementAndGet();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      bytes.addAndGet(end.taskMetrics().resultSize());
      largest.accumulateAndGet(end.taskMetrics().resultSize(), Math::max);
    }
  }

  private static void againstMemory(int rows) {
    for (boolean sorted : new boolean[] {false, true}) {
      Dataset<Row> table = table(rows, sorted);
      double ours = bounded(rows).fit(table).trainingCost();
      table.unpersist(true);
      double inMemory =
          Cohort.kMeans(CLUSTERS)
              .sizes(least(rows), most(rows))
              .certify(false)
              .fit(points(rows, sorted))
              .cost();
      print(
          "cost: %,d rows, %s: %.6g against %.6g in memory, %+.2f%%",
          rows,
          sorted ? "sorted by blob" : "shuffled",
          ours,
          inMemory,
          100 * (ours / inMemory - 1));
    }
  }

  private static void tenTimesTheRows(int rows) {
    warmUp();
    double[] seconds = new double[2];
    for (int run = 0; run < 2; run++) {
      int count = run == 0 ? rows : 10 * rows;
      Dataset<Row> table = table(count, false);
      seconds[run] = cohortSeconds(table, count);
      table.unpersist(true);
    }
    print(
        "rows: %,d in %.1f s and ten times as many in %.1f s: %.2f times",
        rows, seconds[0], seconds[1], seconds[1] / seconds[0]);
  }

  private static void anonymity(int rows, int partRows) {
    // Each row has its cells twice, to be released and to stay raw.
    String[] names =
        IntStream.range(0, COLUMNS).mapToObj(column -> "x" + column).toArray(String[]::new);
    StructType schema = new StructType();
    for (String prefix : List.of("", "raw_")) {
      for (String name : names) {
        schema = schema.add(prefix + name, DataTypes.DoubleType);
      }
    }
    JavaRDD<Row> made =
        spark()
            .range(0, rows, 1, PARTITIONS)
            .javaRDD()
            .map(row -> point(row, rows, false))
            .map(
                point ->
                    RowFactory.create(
                        IntStream.range(0, 2 * COLUMNS)
                            .mapToObj(cell -> point[cell % COLUMNS])
                            .toArray()));
    long start = System.nanoTime();
    Dataset<Row> release =
        new Microaggregation()
            .setPersonCol("none")
            .setInputCols(names)
            .setKeepCols(Arrays.stream(names).map("raw_"::concat).toArray(String[]::new))
            .setMinSize(GROUP)
            .setMaxPartSize(partRows)
            .transform(spark().createDataFrame(made, schema));
    double seconds = secondsSince(start);
    String losses =
        Arrays.stream(names)
            .map("avg(pow(%1$s - raw_%1$s, 2)) / var_pop(raw_%1$s)"::formatted)
            .collect(Collectors.joining(" + "));
    double ours = 100 * release.selectExpr(losses).first().getDouble(0) / COLUMNS;
    start = System.nanoTime();
    double inMemory =
        Anonymity.ofSize(GROUP)
            .onePersonPerRow()
            .apply(cohort.api.Dataset.of(points(rows, false), names))
            .loss();
    print(
        "anonymity: %,d rows in parts of up to %,d lose %.4f%% in %.1f s, and in memory %.4f%% in"
            + " %.1f s: %.3f times the loss",
        rows, partRows, ours, seconds, inMemory, secondsSince(start), ours / inMemory);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
