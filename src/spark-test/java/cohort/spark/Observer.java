package cohort.spark;

import static cohort.spark.Cluster.spark;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a program can see of a build, one fact a line. A later build may only add lines. */
final class Observer {
  static final List<String> DISTANCES = List.of("euclidean", "manhattan", "cosine", "great-circle");

  /** The distances disagree about which centre is nearest to these. */
  private static final double[][] PROBES = {
    {1, 1}, {1, 9}, {2, 0.1}, {25, 95}, {75, -40}, {35, 60}, {5, -175}, {-30, 100}, {85, 150}
  };

  private final List<String> facts = new ArrayList<>();

  private Observer() {}

  /** Three tight clumps of four rows, so that no better search can change an answer. */
  static Dataset<Row> table() {
    return spark()
        .range(0, 12, 1, 1)
        .selectExpr(
            "concat('p', id) as name",
            "array(10, 70, 20)[int(id % 3)] + id div 3 as x",
            "array(10, 20, 170)[int(id % 3)] + id div 6 as y");
  }

  /** The public constructors, and the public methods that have one of the names. */
  static List<String> signatures(Predicate<String> names) {
    List<String> found = new ArrayList<>();
    for (Class<?> type :
        List.of(
            ConstrainedClustering.class,
            ConstrainedClusteringModel.class,
            Microaggregation.class)) {
      Arrays.stream(type.getConstructors())
          .filter(constructor -> constructor.getParameterCount() == 0)
          .forEach(constructor -> found.add(constructor.toString()));
      Arrays.stream(type.getMethods())
          .filter(method -> names.test(method.getName()) && !method.isBridge())
          .filter(method -> method.getDeclaringClass() == type || method.getName().equals("save"))
          .forEach(method -> found.add(signature(type, method)));
    }
    return found.stream().sorted().toList();
  }

  private static String signature(Class<?> type, Method method) {
    return method
        .toGenericString()
        .replace(method.getDeclaringClass().getName() + ".", type.getSimpleName() + ".")
        .replaceAll("\\b(default|final) |\\b(java|org)(\\.[a-z]+)+\\.", "");
  }

  /** The Params and the answers of the stages that {@link Recorder} saved in a folder. */
  static List<String> stages(Path folder) {
    Observer observer = new Observer();
    observer.add("estimator", ConstrainedClustering.load(folder + "/estimator"));
    observer.add("microaggregation", Microaggregation.load(folder + "/microaggregation"));
    for (String distance : DISTANCES) {
      observer.add(distance, ConstrainedClusteringModel.load(folder + "/" + distance));
    }
    Pipeline pipeline = Pipeline.load(folder + "/pipeline");
    observer.add("pipeline", pipeline.getStages()[0], pipeline.getStages()[2]);
    Vector[] centres =
        ((ConstrainedClusteringModel) pipeline.fit(table()).stages()[2]).clusterCenters();
    Stream.of(centres).forEach(centre -> observer.facts.add("pipeline finds " + centre));
    PipelineModel fitted = PipelineModel.load(folder + "/fitted");
    observer.add("fitted", fitted.stages()[0], fitted.stages()[2]);
    for (Row row :
        fitted.transform(table()).groupBy("name", "x", "y", "shard").count().collectAsList()) {
      observer.facts.add("fitted gives " + row);
    }
    return observer.facts;
  }

  private void add(String name, PipelineStage... stages) {
    for (PipelineStage stage : stages) {
      String subject = name + " " + stage.uid() + " ";
      for (Param<?> each : stage.params()) {
        Param<Object> param = stage.getParam(each.name());
        facts.add(
            subject
                + param.name()
                + (stage.isSet(param) ? " is " : " defaults to ")
                + param.jsonEncode(stage.getOrDefault(param)));
      }
      if (stage instanceof ConstrainedClusteringModel model) {
        facts.add(subject + "has centres " + Arrays.toString(model.clusterCenters()));
        facts.add(subject + "has sizes " + Arrays.toString(model.clusterSizes()));
        facts.add(subject + "costs " + model.trainingCost());
        facts.add(
            subject
                + "predicts "
                + Stream.of(PROBES).map(Vectors::dense).map(model::predict).toList());
      }
    }
  }
}
