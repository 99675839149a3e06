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
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
  /** A model as format 1 saves it. If it no longer opens, mend the code and never this text. */
  private static final String FORMAT_1 =
      """
      {"class":"cohort.spark.ConstrainedClusteringModel","timestamp":0,"sparkVersion":"4.1.4",\
      "uid":"constrainedClustering_1","paramMap":{"predictionCol":"shard"},\
      "defaultParamMap":{"featuresCol":"features","predictionCol":"prediction"},"cohortFormat":1,\
      "fitted":{"distance":"euclidean","centres":[[0.5],[9.0]],"positions":[[0.5],[9.0]],\
      "sizes":[2,5000000000],"cost":0.5}}\
      """;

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
        .setMinSize(7)
        .write()
        .overwrite()
        .save(folder + "/stage");
    Microaggregation loaded = Microaggregation.load(folder + "/stage").copy(ParamMap.empty());
    assertThat(loaded.getInputCols()).containsExactly("a", "b,c");
    assertThat(loaded.getMinSize()).isEqualTo(7);
  }

  @Test
  void theFirstFormatOpensAndOthersAreRefused() throws IOException {
    String path = saved("first", FORMAT_1);
    ConstrainedClusteringModel model = ConstrainedClusteringModel.load(path);
    assertThat(model.predict(Vectors.dense(new double[] {6}))).isEqualTo(1);
    assertThat(model.clusterSizes()).containsExactly(2, 5_000_000_000L);
    assertThat(model.getPredictionCol()).isEqualTo("shard");

    String later = saved("later", FORMAT_1.replace("Format\":1", "Format\":2"));
    String cut = saved("cut", FORMAT_1.substring(0, 200));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConstrainedClusteringModel.load(later))
        .withMessageContaining("use a newer Cohort");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConstrainedClusteringModel.load(cut))
        .withMessageContaining("is damaged");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConstrainedClustering.load(path))
        .withMessageContaining("load it with its own class");
  }

  private String saved(String name, String json) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(name + "/metadata")).resolve("part-0"), json);
    return folder.resolve(name).toString();
  }
}
