package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Tables;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import weka.core.SerializationHelper;

class SavedBreachesTest {
  @Test
  void theReportNamesWhoMovedAndTheSavedModelDoesNot() throws Exception {
    CohortClusterer built =
        Tables.build(
            "ConstrainedClusterer -N 2 -equal-sizes -id-attribute id -pin team -soft pin",
            Tables.arff(
                "@relation r\n@attribute id string\n@attribute x numeric\n@attribute team {a,b}\n"
                    + "@data\nAda,0,a\nBen,1,a\nCarmen,8,a\nDov,9,b\n"));
    assertThat(built.toString()).contains("Carmen");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    SerializationHelper.write(saved, built);
    assertThat(saved.toString(StandardCharsets.ISO_8859_1)).doesNotContain("Carmen");
  }
}
