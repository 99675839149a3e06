package cohort.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.Clusterer;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;

/** A model that a release saved opens whole. Never write these files again, and excuse none. */
class ReleasedModelsTest {
  static List<ModelCase> models() throws IOException {
    List<ModelCase> models = new ArrayList<>();
    for (Path release : Inputs.releasesWith("models")) {
      models.addAll(ModelCase.all(release));
    }
    return models;
  }

  static List<CentresCase> centres() throws IOException {
    List<CentresCase> centres = new ArrayList<>();
    for (Path release : Inputs.releasesWith("centres")) {
      centres.addAll(CentresCase.all(release));
    }
    return centres;
  }

  static List<Path> format1Records() throws IOException {
    return Inputs.filesIn(ModelCase.FORMAT_1, ".json");
  }

  private static Path beside(Path record, String ending) {
    return record.resolveSibling(record.getFileName().toString().replace(".json", ending));
  }

  private static Object open(Path record) throws Exception {
    return SerializationHelper.read(beside(record, ".model").toString());
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelAnswersAsItDidWhenItWasSaved(ModelCase saved) throws Exception {
    Path record = saved.file(".json");
    assertThat(Facts.read(record).brokenBy(saved.describe(open(record)))).isEmpty();
  }

  /** Weka copies a model by saving it, so what a migration restores must survive that too. */
  @ParameterizedTest
  @MethodSource("models")
  void aModelStaysWholeWhenItIsSavedAgain(ModelCase saved) throws Exception {
    Path record = saved.file(".json");
    Object copy = new SerializedObject(open(record)).getObject();
    assertThat(Facts.read(record).brokenBy(saved.describe(copy))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("centres")
  void assignLabelsRowsAsItDid(CentresCase saved, @TempDir Path scratch) throws Exception {
    assertThat(Facts.read(saved.answers()).brokenBy(saved.describe(scratch))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("format1Records")
  void theOldestModelsAnswerAsTheyDid(Path record) throws Exception {
    assertThat(Facts.read(record).brokenBy(ModelCase.describeFormat1(open(record)))).isEmpty();
    List<Integer> labels = ModelCase.labels((Clusterer) open(record), ModelCase.iris());
    assertThat(labels.stream().map(String::valueOf).collect(joining()))
        .isEqualTo(Files.readString(beside(record, ".labels")).strip());
  }
}
