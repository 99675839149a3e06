package cohort.spark;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.spark_partition_id;

import java.util.Arrays;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.unsafe.hash.Murmur3_x86_32;

/** Sends rows to chosen partitions, for which Spark has no call before 4.1. */
final class Shuffle {
  /** The seed of Spark's hash partitioning, on which every bucketed table depends too. */
  private static final int SEED = 42;

  private Shuffle() {}

  /** The rows in so many partitions, each row in the one whose number the column gives. */
  static Dataset<Row> to(Dataset<Row> rows, int partitions, Column partition) {
    return rows.repartition(partitions, lit(keys(partitions)).apply(partition));
  }

  /** For each partition, a number that Spark hashes to it. */
  private static int[] keys(int partitions) {
    int[] keys = new int[partitions];
    Arrays.fill(keys, -1);
    for (int key = 0, found = 0; found < partitions; key++) {
      int partition = Math.floorMod(Murmur3_x86_32.hashInt(key, SEED), partitions);
      if (keys[partition] < 0) {
        keys[partition] = key;
        found++;
      }
    }
    return keys;
  }

  /**
   * The same rows in the same order, computed once. They wait in a shuffle's files, which Spark
   * deletes when nothing refers to them. A cache would stay until it is freed, and a Pipeline gives
   * nobody the chance to do that.
   */
  static Dataset<Row> computedOnce(Dataset<Row> rows, int partitions) {
    JavaRDD<Row> kept = to(rows, partitions, spark_partition_id()).javaRDD();
    return rows.sparkSession().createDataFrame(kept, rows.schema());
  }
}
