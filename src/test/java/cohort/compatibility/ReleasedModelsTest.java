package cohort.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.Clusterer;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;

/** A model that a release saved opens whole. Never write these files again. */
class ReleasedModelsTest {
  static List<Path> records() throws IOException {
    List<Path> records = new ArrayList<>();
    for (Path release : Inputs.releases()) {
      records.addAll(Inputs.filesIn(release.resolve("models"), ".json"));
    }
    return records;
  }

  static List<Path> format1Records() throws IOException {
    return Inputs.filesIn(ModelCase.FORMAT_1, ".json");
  }

  private static Path beside(Path record, String ending) {
    return record.resolveSibling(ModelCase.nameOf(record) + ending);
  }

  private static Object open(Path record) throws Exception {
    return SerializationHelper.read(beside(record, ".model").toString());
  }

  @ParameterizedTest
  @MethodSource("records")
  void aModelAnswersAsItDidWhenItWasSaved(Path record) throws Exception {
    ModelCase saved = ModelCase.named(ModelCase.nameOf(record));
    assertThat(Facts.read(record).brokenBy(saved.describe(open(record)))).isEmpty();
  }

  /** Weka copies a model by saving it, so what a migration restores must survive that too. */
  @ParameterizedTest
  @MethodSource("records")
  void aModelStaysWholeWhenItIsSavedAgain(Path record) throws Exception {
    ModelCase saved = ModelCase.named(ModelCase.nameOf(record));
    Object copy = new SerializedObject(open(record)).getObject();
    assertThat(Facts.read(record).brokenBy(saved.describe(copy))).isEmpty();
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
