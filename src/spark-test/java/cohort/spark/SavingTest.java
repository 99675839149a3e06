package cohort.spark;

import static cohort.spark.Cluster.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
  @TempDir Path folder;

  @Test
  void aPipelineAndItsModelAreSavedAndLoaded() throws IOException {
    Dataset<Row> table = spark().range(0, 90, 1, 1).selectExpr("id * id / 7 as x", "id % 2 as kg");
    ConstrainedClustering clustering =
        new ConstrainedClustering()
            .setK(3)
            .setEqualSizes(true)
            .setLoads("kg::40")
            .setPredictionCol("shard");
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"x"}).setOutputCol("features"), clustering
    };
    new Pipeline().setStages(stages).save(folder + "/pipeline");
    Pipeline pipeline = Pipeline.load(folder + "/pipeline");
    assertThat(((ConstrainedClustering) pipeline.getStages()[1]).getLoads())
        .containsExactly("kg::40");

    PipelineModel fitted = pipeline.fit(table);
    fitted.save(folder + "/model");
    PipelineModel loaded = PipelineModel.load(folder + "/model").copy(ParamMap.empty());
    ConstrainedClusteringModel before = (ConstrainedClusteringModel) fitted.stages()[1];
    ConstrainedClusteringModel after = (ConstrainedClusteringModel) loaded.stages()[1];
    assertThat(after.uid()).isEqualTo(clustering.uid());
    assertThat(after.clusterSizes()).containsExactly(30, 30, 30);
    assertThat(after.clusterCenters()).isEqualTo(before.clusterCenters());
    assertThat(after.trainingCost()).isEqualTo(before.trainingCost());
    assertThat(loaded.transform(table).select("shard").collectAsList())
        .isEqualTo(fitted.transform(table).select("shard").collectAsList());
  }

  @Test
  void aMicroaggregationIsSavedAndLoaded() throws IOException {
    new Microaggregation()
        .setInputCols("a", "b,c")
        .setPersonCol("who")
        .setKeepCols("d")
        .setMinSize(7)
        .write()
        .overwrite()
        .save(folder + "/stage");
    Microaggregation loaded = Microaggregation.load(folder + "/stage").copy(ParamMap.empty());
    assertThat(loaded.getInputCols()).containsExactly("a", "b,c");
    assertThat(loaded.getPersonCol()).isEqualTo("who");
    assertThat(loaded.getKeepCols()).containsExactly("d");
    assertThat(loaded.getMinSize()).isEqualTo(7);
  }

  @Test
  void aStageThatWasSavedWithoutPeopleAsksForThem() {
    Path saved = Path.of("src/spark-test/releases/0.1.0/microaggregation").toAbsolutePath();
    Microaggregation stage =
        Microaggregation.load(saved.toString()).setInputCols("x").setIdentifierCols();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stage.transform(Observer.table()))
        .withMessageContainingAll("Give personCol", "'name'", "personCol none");
  }

  @Test
  void whatCannotBeOpenedWholeIsRefused() throws IOException {
    Path model = Path.of("src/spark-test/releases/0.1.0/euclidean").toAbsolutePath();
    String json = spark().read().textFile(model + "/metadata").first();
    assertRefused(json.replace("Format\":1", "Format\":2"), "use a newer Cohort");
    assertRefused(json.replace("featuresCol", "colour"), "the Param 'colour'");
    assertRefused(json.substring(0, 200), "is damaged");
    assertRefused(json.replace("\"point\"", "7"), "is damaged");
    assertRefused(json.replace("\"cost\":", "\"cost\":\"low\",\"was\":"), "is damaged");
    assertRefused("", "is damaged");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConstrainedClustering.load(model.toString()))
        .withMessageContaining("load it with its own class");

    String otherDefault = saved(json.replace(":\"prediction\"", ":\"label\""));
    assertThat(ConstrainedClusteringModel.load(otherDefault).getPredictionCol()).isEqualTo("label");
  }

  private void assertRefused(String json, String cause) throws IOException {
    String path = saved(json);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConstrainedClusteringModel.load(path))
        .withMessageContaining(cause);
  }

  private String saved(String json) throws IOException {
    Path stage = Files.createTempDirectory(folder, "stage");
    Files.writeString(Files.createDirectory(stage.resolve("metadata")).resolve("part-0"), json);
    return stage.toString();
  }
}
