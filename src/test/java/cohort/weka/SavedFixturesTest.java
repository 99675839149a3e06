package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * What format 2 knows of rounded rows, which the records of cohort.compatibility do not show. Never
 * write these files again.
 */
class SavedFixturesTest {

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
