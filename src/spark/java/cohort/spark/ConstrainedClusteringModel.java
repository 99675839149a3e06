package cohort.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import java.util.Arrays;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The centres that {@link ConstrainedClustering} found. It gives each row its nearest centre, which
 * <b>need not keep the constraints</b>, even for the rows that it was fitted to.
 */
public final class ConstrainedClusteringModel extends Model<ConstrainedClusteringModel>
    implements MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final Centres centres;

  ConstrainedClusteringModel(String uid, Centres centres) {
    this.uid = uid;
    this.centres = centres;
    setDefault(featuresCol(), "features");
    setDefault(predictionCol(), "prediction");
  }

  @Override
  public String uid() {
    return uid;
  }

  public Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "The column of vectors, or of arrays of numbers.");
  }

  public String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  public ConstrainedClusteringModel setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  public Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "The column to add, with each row's nearest centre.");
  }

  public String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  public ConstrainedClusteringModel setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** Each cluster's centre: a mean, or under the other objectives one of the rows. */
  public Vector[] clusterCenters() {
    return Arrays.stream(centres.values())
        .map(each -> Vectors.dense(each.clone()))
        .toArray(Vector[]::new);
  }

  /** Each cluster's rows in the clustering within the constraints, without the outliers. */
  public long[] clusterSizes() {
    return centres.sizes().clone();
  }

  /** The objective's value for that clustering. */
  public double trainingCost() {
    return centres.cost();
  }

  /** The nearest centre. */
  public int predict(Vector features) {
    return Refusals.worded(() -> centres.nearest(features));
  }

  /** Adds each row's nearest centre. This is lazy, so a bad vector fails the job that reads it. */
  @Override
  public Dataset<Row> transform(Dataset<?> rows) {
    transformSchema(rows.schema());
    String name = rows.columns()[Features.find(rows.schema(), getFeaturesCol())];
    Centres fitted = centres;

    UDF1<Object, Integer> nearest = cell -> Refusals.worded(() -> fitted.nearest(cell));
    return rows.withColumn(
        getPredictionCol(),
        udf(nearest, DataTypes.IntegerType)
            .asNonNullable()
            .apply(col("`" + name.replace("`", "``") + "`")));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Refusals.worded(() -> Features.labelled(schema, getFeaturesCol(), getPredictionCol()));
  }

  @Override
  public ConstrainedClusteringModel copy(ParamMap extra) {
    return copyValues(new ConstrainedClusteringModel(uid, centres), extra).setParent(parent());
  }

  @Override
  public MLWriter write() {
    return Saved.writer(this, centres.toJson());
  }

  /** The reader of what {@link #write} saved. */
  public static MLReader<ConstrainedClusteringModel> read() {
    return Saved.reader(
        ConstrainedClusteringModel.class,
        (uid, fitted) -> new ConstrainedClusteringModel(uid, Centres.of(fitted)));
  }

  /** Loads what {@link #save} wrote. */
  public static ConstrainedClusteringModel load(String path) {
    return read().load(path);
  }
}
