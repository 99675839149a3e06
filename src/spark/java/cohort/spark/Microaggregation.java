package cohort.spark;

import com.google.gson.JsonObject;
import org.apache.spark.ml.Transformer;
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
 * Makes a DataFrame k-anonymous. Rows form groups with a minimum of people, and in the chosen
 * columns every row shows its group's values. Any other column is blanked, unless it is named to be
 * kept.
 *
 * <pre>{@code
 * Dataset<Row> release =
 *     new Microaggregation()
 *         .setPersonCol("patient")
 *         .setInputCols("age", "town")
 *         .setKeepCols("diagnosis")
 *         .setMinSize(5)
 *         .transform(visits);
 * }</pre>
 *
 * <p>The rows are cut into compact parts, and each part is grouped in the memory of one task.
 */
public final class Microaggregation extends Transformer implements MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;

  public Microaggregation() {
    this(Identifiable.randomUID("microaggregation"));
  }

  public Microaggregation(String uid) {
    this.uid = uid;
    setDefault(inputCols(), new String[0]);
    setDefault(columnWeights(), "");
    setDefault(identifierCols(), new String[0]);
    setDefault(personCol(), "");
    setDefault(keepCols(), new String[0]);
    setDefault(minSize(), 3);
    setDefault(aggregate(), "mean");
    setDefault(maxPartSize(), 100_000);
    setDefault(seed(), 10L);
  }

  @Override
  public String uid() {
    return uid;
  }

  public StringArrayParam inputCols() {
    return new StringArrayParam(
        this,
        "inputCols",
        "The numbers, strings and booleans that could identify someone in combination. By default"
            + " all columns that no other Param names.");
  }

  public String[] getInputCols() {
    return getOrDefault(inputCols()).clone();
  }

  public Microaggregation setInputCols(String... value) {
    set(inputCols(), value.clone());
    return this;
  }

  public Param<String> columnWeights() {
    return new Param<>(
        this,
        "columnWeights",
        "What multiplies the losses of some of inputCols, such as age=10,town=0.5.");
  }

  public String getColumnWeights() {
    return getOrDefault(columnWeights());
  }

  public Microaggregation setColumnWeights(String value) {
    set(columnWeights(), value);
    return this;
  }

  public StringArrayParam identifierCols() {
    return new StringArrayParam(
        this,
        "identifierCols",
        "Columns to blank. Without personCol, each of them counts as people.");
  }

  public String[] getIdentifierCols() {
    return getOrDefault(identifierCols()).clone();
  }

  public Microaggregation setIdentifierCols(String... value) {
    set(identifierCols(), value.clone());
    return this;
  }

  public Param<String> personCol() {
    return new Param<>(
        this,
        "personCol",
        "The column that says whom a row is about, or none if every row is another person.");
  }

  public String getPersonCol() {
    return getOrDefault(personCol());
  }

  public Microaggregation setPersonCol(String value) {
    set(personCol(), value);
    return this;
  }

  public StringArrayParam keepCols() {
    return new StringArrayParam(this, "keepCols", "Columns to release raw.");
  }

  public String[] getKeepCols() {
    return getOrDefault(keepCols()).clone();
  }

  public Microaggregation setKeepCols(String... value) {
    set(keepCols(), value.clone());
    return this;
  }

  public IntParam minSize() {
    return new IntParam(
        this,
        "minSize",
        "How many people share each released combination, at least 1.",
        ParamValidators.gtEq(1));
  }

  public int getMinSize() {
    return (int) getOrDefault(minSize());
  }

  public Microaggregation setMinSize(int value) {
    set(minSize(), value);
    return this;
  }

  public Param<String> aggregate() {
    return new Param<>(this, "aggregate", "What a group shows: mean, median or range.");
  }

  public String getAggregate() {
    return getOrDefault(aggregate());
  }

  public Microaggregation setAggregate(String value) {
    set(aggregate(), value);
    return this;
  }

  public IntParam maxPartSize() {
    return new IntParam(
        this,
        "maxPartSize",
        "The most rows that a task groups at once, if they hold enough people; at least twice"
            + " minSize. Larger parts lose less and need more memory.",
        ParamValidators.gtEq(2));
  }

  public int getMaxPartSize() {
    return (int) getOrDefault(maxPartSize());
  }

  public Microaggregation setMaxPartSize(int value) {
    set(maxPartSize(), value);
    return this;
  }

  public LongParam seed() {
    return new LongParam(this, "seed", "The seed of the search.");
  }

  public long getSeed() {
    return (long) getOrDefault(seed());
  }

  public Microaggregation setSeed(long value) {
    set(seed(), value);
    return this;
  }

  /**
   * Releases the rows, sorted by all their released cells. Unlike most transformers this one does
   * its work at once, because it recounts every combination before it returns. Nothing is cached,
   * and an action on the result does not repeat the search.
   *
   * @throws IllegalArgumentException if the Params do not fit the table
   */
  @Override
  public Dataset<Row> transform(Dataset<?> rows) {
    return Refusals.worded(
        () -> new SplitRelease(terms(rows.schema()), Columns.numbered(rows)).release());
  }

  /** Means and medians are doubles, and ranges are strings. Other columns keep their types. */
  @Override
  public StructType transformSchema(StructType schema) {
    return Refusals.worded(() -> terms(schema).released());
  }

  private ReleaseTerms terms(StructType schema) {
    return ReleaseTerms.of(this, schema);
  }

  @Override
  public Microaggregation copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public MLWriter write() {
    return Saved.writer(this, new JsonObject());
  }

  /** The reader of what {@link #write} saved. */
  public static MLReader<Microaggregation> read() {
    return Saved.reader(Microaggregation.class, (uid, fitted) -> new Microaggregation(uid));
  }

  /** Loads what {@link #save} wrote. */
  public static Microaggregation load(String path) {
    return read().load(path);
  }
}
