package cohort.spark;

import com.google.gson.JsonObject;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Clusters a DataFrame under constraints that must hold, in a few passes over its partitions.
 *
 * <pre>{@code
 * Dataset<Row> shards = new ConstrainedClustering().setK(50).setEqualSizes(true).assign(rows);
 * }</pre>
 *
 * <p>Only {@link #assign} gives labels within the constraints. The model from {@link #fit} gives
 * any row its nearest centre. Both recount the constraints on the cluster before they return, and
 * throw {@link IllegalArgumentException} for bad rows and for limits that were not met.
 */
public final class ConstrainedClustering extends Estimator<ConstrainedClusteringModel>
    implements MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;

  public ConstrainedClustering() {
    this(Identifiable.randomUID("constrainedClustering"));
  }

  public ConstrainedClustering(String uid) {
    this.uid = uid;
    setDefault(k(), 2);
    setDefault(objective(), "means");
    setDefault(distanceMeasure(), "euclidean");
    setDefault(minSize(), 0L);
    setDefault(maxSize(), Long.MAX_VALUE);
    setDefault(equalSizes(), false);
    setDefault(loads(), new String[0]);
    setDefault(shares(), new String[0]);
    setDefault(groupCols(), new String[0]);
    setDefault(groupMinSize(), "");
    setDefault(outliers(), 0L);
    setDefault(maxRadius(), Double.POSITIVE_INFINITY);
    setDefault(timeLimit(), Double.POSITIVE_INFINITY);
    setDefault(weightCol(), "");
    setDefault(seed(), 10L);
    setDefault(featuresCol(), "features");
    setDefault(predictionCol(), "prediction");
  }

  @Override
  public String uid() {
    return uid;
  }

  public IntParam k() {
    return new IntParam(this, "k", "Exactly how many clusters to form.", ParamValidators.gtEq(1));
  }

  public int getK() {
    return (int) getOrDefault(k());
  }

  public ConstrainedClustering setK(int value) {
    set(k(), value);
    return this;
  }

  public Param<String> objective() {
    return new Param<>(this, "objective", "What to make small: means, median, squared or radius.");
  }

  public String getObjective() {
    return getOrDefault(objective());
  }

  public ConstrainedClustering setObjective(String value) {
    set(objective(), value);
    return this;
  }

  public Param<String> distanceMeasure() {
    return new Param<>(
        this, "distanceMeasure", "One of euclidean, manhattan, cosine and great-circle.");
  }

  public String getDistanceMeasure() {
    return getOrDefault(distanceMeasure());
  }

  public ConstrainedClustering setDistanceMeasure(String value) {
    set(distanceMeasure(), value);
    return this;
  }

  public LongParam minSize() {
    return new LongParam(this, "minSize", "The fewest rows in a cluster.", ParamValidators.gtEq(0));
  }

  public long getMinSize() {
    return (long) getOrDefault(minSize());
  }

  public ConstrainedClustering setMinSize(long value) {
    set(minSize(), value);
    return this;
  }

  public LongParam maxSize() {
    return new LongParam(this, "maxSize", "The most rows in a cluster.", ParamValidators.gtEq(1));
  }

  public long getMaxSize() {
    return (long) getOrDefault(maxSize());
  }

  public ConstrainedClustering setMaxSize(long value) {
    set(maxSize(), value);
    return this;
  }

  public BooleanParam equalSizes() {
    return new BooleanParam(this, "equalSizes", "Whether sizes differ by at most one row.");
  }

  public boolean getEqualSizes() {
    return (boolean) getOrDefault(equalSizes());
  }

  public ConstrainedClustering setEqualSizes(boolean value) {
    set(equalSizes(), value);
    return this;
  }

  public StringArrayParam loads() {
    return new StringArrayParam(this, "loads", "Limits on a column's total, such as kg:100:250.");
  }

  public String[] getLoads() {
    return getOrDefault(loads()).clone();
  }

  public ConstrainedClustering setLoads(String... value) {
    set(loads(), value.clone());
    return this;
  }

  public StringArrayParam shares() {
    return new StringArrayParam(
        this, "shares", "Limits on a group's share, such as sex=f:40%:60%.");
  }

  public String[] getShares() {
    return getOrDefault(shares()).clone();
  }

  public ConstrainedClustering setShares(String... value) {
    set(shares(), value.clone());
    return this;
  }

  public StringArrayParam groupCols() {
    return new StringArrayParam(this, "groupCols", "The columns with the groups of groupMinSize.");
  }

  public String[] getGroupCols() {
    return getOrDefault(groupCols()).clone();
  }

  public ConstrainedClustering setGroupCols(String... value) {
    set(groupCols(), value.clone());
    return this;
  }

  public Param<String> groupMinSize() {
    return new Param<>(
        this, "groupMinSize", "The fewest rows of each group, such as 5 or f=5,m=3.");
  }

  public String getGroupMinSize() {
    return getOrDefault(groupMinSize());
  }

  public ConstrainedClustering setGroupMinSize(String value) {
    set(groupMinSize(), value);
    return this;
  }

  public LongParam outliers() {
    return new LongParam(
        this, "outliers", "How many rows may stay in no cluster.", ParamValidators.gtEq(0));
  }

  public long getOutliers() {
    return (long) getOrDefault(outliers());
  }

  public ConstrainedClustering setOutliers(long value) {
    set(outliers(), value);
    return this;
  }

  public DoubleParam maxRadius() {
    return new DoubleParam(
        this, "maxRadius", "How far a row may lie from its centre.", ParamValidators.gtEq(0));
  }

  public double getMaxRadius() {
    return (double) getOrDefault(maxRadius());
  }

  public ConstrainedClustering setMaxRadius(double value) {
    set(maxRadius(), value);
    return this;
  }

  public DoubleParam timeLimit() {
    return new DoubleParam(
        this,
        "timeLimit",
        "The most seconds for each search on the sample.",
        ParamValidators.gt(0));
  }

  public double getTimeLimit() {
    return (double) getOrDefault(timeLimit());
  }

  public ConstrainedClustering setTimeLimit(double value) {
    set(timeLimit(), value);
    return this;
  }

  public Param<String> weightCol() {
    return new Param<>(this, "weightCol", "The column that multiplies each row's cost.");
  }

  public String getWeightCol() {
    return getOrDefault(weightCol());
  }

  public ConstrainedClustering setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  public LongParam seed() {
    return new LongParam(this, "seed", "The seed of the random choices.");
  }

  public long getSeed() {
    return (long) getOrDefault(seed());
  }

  public ConstrainedClustering setSeed(long value) {
    set(seed(), value);
    return this;
  }

  public Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "The column of vectors, or of arrays of numbers.");
  }

  public String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  public ConstrainedClustering setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  public Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "The column to add, with each row's cluster.");
  }

  public String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  public ConstrainedClustering setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /**
   * The rows, each with its cluster from 0, or with -1 for an outlier. Their order within a
   * partition changes. Whenever Spark computes the result it reads the input again and gives the
   * labels that were recounted, or fails if the input is no longer the same.
   */
  public Dataset<Row> assign(Dataset<?> rows) {
    return Refusals.worded(() -> new Fitting(this, rows.schema()).assign(rows));
  }

  /** The centres of a clustering within the constraints. */
  @Override
  public ConstrainedClusteringModel fit(Dataset<?> rows) {
    Centres centres = Refusals.worded(() -> new Fitting(this, rows.schema()).fit(rows));
    return new ConstrainedClusteringModel(uid, centres)
        .setFeaturesCol(getFeaturesCol())
        .setPredictionCol(getPredictionCol())
        .setParent(this);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Refusals.worded(() -> new Fitting(this, schema).labelledSchema());
  }

  @Override
  public ConstrainedClustering copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public MLWriter write() {
    return Saved.writer(this, new JsonObject());
  }

  /** The reader of what {@link #write} saved. */
  public static MLReader<ConstrainedClustering> read() {
    return Saved.reader(ConstrainedClustering.class, (uid, none) -> new ConstrainedClustering(uid));
  }

  /** Loads what {@link #save} wrote. */
  public static ConstrainedClustering load(String path) {
    return read().load(path);
  }
}
