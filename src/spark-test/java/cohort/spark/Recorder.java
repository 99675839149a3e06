package cohort.spark;

import static cohort.spark.Cluster.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;

/** Records a release for {@link ReleasesTest}. It is submitted from that release's checkout. */
public final class Recorder {
  private Recorder() {}

  /** Takes the folder to create. */
  public static void main(String[] words) throws IOException {
    Path folder = Path.of(words[0]).toAbsolutePath();
    saveStages(folder);
    savePipelines(folder);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".crc") || file.endsWith("_SUCCESS")) {
          Files.delete(file);
        } else if (Files.isRegularFile(file)) {
          // Spark's names are too long for a checkout on Windows.
          Files.move(file, file.resolveSibling("part-0"));
        }
      }
    }
    Files.write(folder.resolve("stages.txt"), Observer.stages(folder));
    Files.write(folder.resolve("names.txt"), shownSignatures());
    spark().stop();
  }

  private static void saveStages(Path folder) throws IOException {
    new ConstrainedClustering()
        .setK(7)
        .setObjective("median")
        .setDistanceMeasure("manhattan")
        .setMinSize(2)
        .setMaxSize(5_000_000_000L)
        .setEqualSizes(false)
        .setLoads("kg:100:250", "größe::30%")
        .setShares("sex=f:40%:60%")
        .setGroupCols("sex", "town")
        .setGroupMinSize("f=5,m=3")
        .setOutliers(4)
        .setMaxRadius(0.1)
        .setWeightCol("kg")
        .setSeed(-6_000_000_000L)
        .setFeaturesCol("point")
        .setPredictionCol("shard")
        .save(folder + "/estimator");
    new Microaggregation()
        .setInputCols("age", "b,\"c\"")
        .setIdentifierCols("name")
        .setMinSize(7)
        .setAggregate("range")
        .setMaxPartSize(500)
        .setSeed(3)
        .save(folder + "/microaggregation");
    for (String distance : Observer.DISTANCES) {
      new ConstrainedClustering()
          .setK(3)
          .setDistanceMeasure(distance)
          .setObjective(Set.of("euclidean", "cosine").contains(distance) ? "means" : "median")
          .setFeaturesCol("point")
          .fit(Observer.table().selectExpr("array(x, y) as point"))
          .save(folder + "/" + distance);
    }
  }

  private static void savePipelines(Path folder) throws IOException {
    PipelineStage[] stages = {
      new Microaggregation().setIdentifierCols("name").setMinSize(4),
      new VectorAssembler().setInputCols(new String[] {"x", "y"}).setOutputCol("features"),
      new ConstrainedClustering().setK(3).setEqualSizes(true).setPredictionCol("shard")
    };
    Pipeline pipeline = new Pipeline().setStages(stages);
    pipeline.save(folder + "/pipeline");
    pipeline.fit(Observer.table()).save(folder + "/fitted");
  }

  /** The methods that the manual's text names, and the getters and setters of its Params. */
  private static List<String> shownSignatures() throws IOException {
    Set<String> shown =
        Pattern.compile("(?<=`|`model\\.)\\w+(?=[`(])")
            .matcher(Files.readString(Path.of("docs/spark.md")))
            .results()
            .map(MatchResult::group)
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return Observer.signatures(
        name -> shown.contains(name.replaceFirst("^[gs]et", "").toLowerCase(Locale.ROOT)));
  }
}
