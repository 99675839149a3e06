package cohort.spark;

import static cohort.spark.Cluster.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * Skewed rows in skewed partitions. A third of them have the same features, and most of the rest
 * lie in one clump. Some vectors are sparse. They are too many for the sample to hold them all.
 */
final class Customers {
  static final int[] PARTITIONS = {20_000, 0, 7_500, 1, 2_000, 504};
  static final int ROWS = Arrays.stream(PARTITIONS).sum();

  private static final StructType SCHEMA =
      StructType.fromDDL("id int, kg int, sex string").add("features", SQLDataTypes.VectorType());

  /** What happens to a partition's rows each time they are computed. */
  interface Mishap extends Serializable {
    Iterator<Row> befall(List<Row> rows);
  }

  private Customers() {}

  static Dataset<Row> table() {
    return table(List::iterator);
  }

  static Dataset<Row> table(Mishap mishap) {
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark().sparkContext())
            .parallelize(IntStream.range(0, PARTITIONS.length).boxed().toList(), PARTITIONS.length)
            .flatMap(part -> mishap.befall(partition(part)));
    // A map can be neither hashed nor sorted.
    return spark().createDataFrame(rows, SCHEMA).selectExpr("*", "map('id', id) as tags");
  }

  private static List<Row> partition(int part) {
    Random random = new Random(part);
    int first = Arrays.stream(PARTITIONS, 0, part).sum();
    List<Row> rows = new ArrayList<>();
    for (int id = first; id < first + PARTITIONS[part]; id++) {
      double clump = 10 * Math.floor(4 * Math.pow(random.nextDouble(), 4));
      Vector features =
          id % 3 == 0
              ? Vectors.sparse(3, new int[] {1}, new double[] {2})
              : Vectors.dense(
                  clump + random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      String sex = random.nextDouble() < (clump == 0 ? 0.6 : 0.2) ? "f" : "m";
      rows.add(RowFactory.create(id, 1 + random.nextInt(9), id % 20 == 1 ? null : sex, features));
    }
    return rows;
  }
}
