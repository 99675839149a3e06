package cohort.spark;

import cohort.constraint.Role;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.passes.Geometry;
import cohort.passes.Passes;
import cohort.passes.Plan;
import cohort.passes.Recount;
import cohort.passes.RoleColumns;
import cohort.pipeline.Problem;
import cohort.settings.Combinations;
import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;

/**
 * One run of a {@link ConstrainedClustering}, whose Params have been checked against a schema.
 *
 * <p>The passes need a partition's rows in the same order every time, which Spark does not promise
 * after a shuffle. So each partition is sorted by its rows' content. What no order can mend, such
 * as a source that changes, a {@link Witness} finds.
 */
final class Fitting {
  /** A clustering that has been recounted. */
  private record Found(Plan plan, Centres centres, Broadcast<long[][]> checksums) {}

  private final Consumer<String> progress;
  private final StructType schema;
  private final StructType labelledSchema;
  private final Problem problem;
  private final Metric.Kind distance;
  private final int features;
  private final List<Column> numbers;
  private final List<Column> labels;

  Fitting(ConstrainedClustering params, StructType schema) {
    this.schema = schema;
    progress = params.log()::info;
    labelledSchema = Features.labelled(schema, params.getFeaturesCol(), params.getPredictionCol());
    features = Features.find(schema, params.getFeaturesCol());
    checkNames(params);
    Settings settings = new Settings(Scheme.CONSTRAINED_CLUSTERER, options(params));
    if (!settings.objective().hasCentres()) {
      throw new Refusal(
          "Spark cannot form alike groups, because it assigns rows to centres and they have none;"
              + " choose another objective, or collect the rows and call Cohort.alike.");
    }
    Combinations.checkWeights(settings);
    problem = settings.problem(List.of(params.getGroupCols()));
    distance = settings.metric().kind();
    RoleColumns roles = RoleColumns.of(problem);
    numbers = roles.numbers().stream().map(role -> numbers(schema, role)).toList();
    labels =
        roles.labels().stream()
            .map(role -> Columns.at(find(schema, role)).cast(DataTypes.StringType))
            .toList();
  }

  /** Refuses columns that nothing would read, and names that an option's text would change. */
  private static void checkNames(ConstrainedClustering params) {
    String[] groupCols = params.getGroupCols();
    if (groupCols.length > 0 && params.getGroupMinSize().isBlank()) {
      throw new Refusal("groupCols is not used without groupMinSize; leave it out, or give both.");
    }
    for (String name : groupCols) {
      if (name.isEmpty()
          || !name.equals(name.strip())
          || (groupCols.length > 1 && name.contains(","))) {
        throw new Refusal(
            "groupCols cannot name '%s'; give the column a name without commas or outer spaces.",
            name);
      }
    }
    if (!params.getWeightCol().equals(params.getWeightCol().strip())) {
      throw new Refusal(
          "weightCol cannot name '%s'; give the column a name without outer spaces.",
          params.getWeightCol());
    }
  }

  /** The Params as the command's options, so that both mean and check the same. */
  private static Map<String, String> options(ConstrainedClustering params) {
    Map<Option<?>, Object> values = new HashMap<>();
    values.put(GeneralOptions.CLUSTERS, params.getK());
    values.put(GeneralOptions.OBJECTIVE, params.getObjective());
    values.put(GeneralOptions.DISTANCE, params.getDistanceMeasure());
    values.put(GeneralOptions.MIN_SIZE, params.getMinSize() == 0 ? "" : params.getMinSize());
    values.put(
        GeneralOptions.MAX_SIZE, params.getMaxSize() == Long.MAX_VALUE ? "" : params.getMaxSize());
    values.put(Options.EQUAL_SIZES, params.getEqualSizes());
    values.put(ConstraintOptions.LOAD, String.join(Option.BETWEEN_VALUES, params.getLoads()));
    values.put(ConstraintOptions.SHARE, String.join(Option.BETWEEN_VALUES, params.getShares()));
    values.put(GeneralOptions.GROUP_COLUMNS, String.join(",", params.getGroupCols()));
    values.put(Options.GROUP_MIN_SIZE, params.getGroupMinSize());
    values.put(GeneralOptions.OUTLIERS, params.getOutliers());
    values.put(
        ConstraintOptions.MAX_RADIUS,
        Double.isInfinite(params.getMaxRadius()) ? "" : params.getMaxRadius());
    values.put(GeneralOptions.WEIGHT_COLUMN, params.getWeightCol());
    values.put(
        Options.TIME_LIMIT, Double.isInfinite(params.getTimeLimit()) ? "" : params.getTimeLimit());
    values.put(Options.SEED, Long.hashCode(params.getSeed()));
    Map<String, String> texts = new HashMap<>();
    values.forEach((option, value) -> texts.put(option.name(), value.toString()));
    return texts;
  }

  private static int find(StructType schema, Role role) {
    return Columns.find(schema, role.column(), role.option());
  }

  private static Column numbers(StructType schema, Role role) {
    int place = find(schema, role);
    if (!(schema.apply(place).dataType() instanceof NumericType)) {
      throw new Refusal(
          "%s names the column '%s' of %s, but needs numbers; cast it.",
          Message.of(role.option()), role.column(), Columns.typeOf(schema, place));
    }
    return Columns.at(place).cast(DataTypes.DoubleType);
  }

  StructType labelledSchema() {
    return labelledSchema;
  }

  Centres fit(Dataset<?> rows) {
    Found found = solve(ordered(rows, List.of(Columns.at(features)), List.of()), layout(0, 1));
    found.checksums.destroy();
    return found.centres;
  }

  Dataset<Row> assign(Dataset<?> rows) {
    List<Column> all = IntStream.range(0, schema.size()).mapToObj(Columns::at).toList();
    JavaRDD<Row> ordered = ordered(rows, all, Columns.keys(schema));
    RowLayout layout = layout(features, all.size());
    Found found = solve(ordered, layout);
    Broadcast<long[][]> checksums = found.checksums;
    Broadcast<byte[]> plan =
        JavaSparkContext.fromSparkContext(ordered.context()).broadcast(Bytes.of(found.plan));
    JavaRDD<Row> labelled =
        ordered.mapPartitionsWithIndex(
            (part, some) ->
                new LabelledRows(
                    some,
                    layout,
                    new Witness(part, checksums.value()[part]),
                    Bytes.read(plan.value(), Plan.class).labeller()),
            false);
    return rows.sparkSession().createDataFrame(labelled, labelledSchema);
  }

  private RowLayout layout(int placeOfFeatures, int kept) {
    return new RowLayout(distance, placeOfFeatures, kept, numbers.size(), labels.size());
  }

  /**
   * The kept columns and then the roles. Being one RDD, it keeps its partitions, which a DataFrame
   * would plan anew for every query. A hash comes first in the order because it compares quickly.
   *
   * @param ties what orders the rows that the passes cannot tell apart
   */
  private JavaRDD<Row> ordered(Dataset<?> rows, List<Column> kept, List<Column> ties) {
    List<Column> read = join(List.of(Columns.at(features)), numbers, labels);
    return Columns.numbered(rows)
        .sortWithinPartitions(join(List.of(Columns.hash(read)), read, ties).toArray(Column[]::new))
        .select(join(kept, numbers, labels).toArray(Column[]::new))
        .javaRDD();
  }

  private static List<Column> join(List<Column> first, List<Column> second, List<Column> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }

  private Found solve(JavaRDD<Row> ordered, RowLayout layout) {
    try (Partitions source = new Partitions(ordered, layout)) {
      int axes = distance == Metric.Kind.GREAT_CIRCLE ? 3 : source.length();
      Plan plan = Passes.run(problem, new Geometry(distance, axes), source, progress);
      Recount.Result recount = source.fold("recounting", plan.check()).recount().result();
      Ruler ruler = Features.ruler(distance, source.length());
      return new Found(plan, Centres.of(plan, recount, ruler), source.checksums());
    }
  }
}
