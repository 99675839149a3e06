package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.settings.Scheme;
import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.ConverterUtils;

/**
 * Models that earlier builds saved. Never write these files again: add a folder for a new format.
 */
class SavedFixturesTest {
  @ParameterizedTest
  @EnumSource(Scheme.class)
  void aSavedModelGivesTheLabelsThatItGaveThen(Scheme scheme) throws Exception {
    Path folder = Path.of("src/test/resources/models/format-1");
    CohortClusterer model =
        (CohortClusterer)
            SerializationHelper.read(folder.resolve(scheme.className() + ".model").toString());
    List<String> labels = new ArrayList<>();
    for (Instance row : ConverterUtils.DataSource.read("datasets/iris.arff")) {
      labels.add(String.valueOf(model.clusterInstance(row)));
    }
    assertThat(String.join("", labels))
        .isEqualTo(Files.readString(folder.resolve(scheme.className() + ".labels")).strip());
    assertThat(model.getMinSize()).isEqualTo("35");
    assertThat(Arrays.stream(model.getClusterSizes()).min().orElseThrow())
        .isGreaterThanOrEqualTo(35);
    assertThat(model.toString()).contains(scheme.className(), "Cost");
  }

  /** The model was trained on these rows before they were rounded, with the group as the class. */
  @Test
  void aModelOfFormatTwoKnowsRoundedRowsByTheirClass() throws Exception {
    Path folder = Path.of("src/test/resources/models/format-2");
    CohortClusterer model =
        (CohortClusterer)
            SerializationHelper.read(folder.resolve("PrivateFairKCenter.model").toString());
    Instances rows = Tables.read(folder.resolve("rows.arff"));
    String expected = Files.readString(folder.resolve("PrivateFairKCenter.labels")).strip();
    for (int row = rows.size() - 1; row >= 0; row--) {
      assertThat(model.clusterInstance(rows.get(row))).isEqualTo(expected.charAt(row) - '0');
    }
    rows.forEach(row -> row.setMissing(1));
    for (int row = 0; row < rows.size(); row++) {
      assertThat(model.clusterInstance(rows.get(row))).isEqualTo(expected.charAt(row) - '0');
    }
  }
}
