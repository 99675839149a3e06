package cohort.weka;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Tables;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.core.Utils;

/** A saved model holds nothing that it does not measure, and still knows its whole table. */
class SavedModelTest {
  private static final String DEPOTS = "datasets/depots.arff";

  @TempDir Path folder;

  /** Every text starts with Qorv, and the unmeasured pay is the same in every row. */
  private static Instances people(double pay) throws Exception {
    StringBuilder text =
        new StringBuilder(
            "@relation Qorv\n@attribute lat real\n@attribute lon real\n@attribute name string\n"
                + "@attribute pay real\n@attribute family {Qorva,Qorvb,Qorvc,Qorvd}\n@data\n");
    for (int row = 0; row < 12; row++) {
      text.append("%s,%s,Qorv%s,%s,Qorv%c\n".formatted(row, row % 5, row, pay, 'a' + row % 4));
    }
    return Tables.arff(text.toString());
  }

  private static String saved(CohortClusterer built) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, built);
    return bytes.toString(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LUKMedian -A \"weka.core.EuclideanDistance -R 1,2\"",
        "LUKMedian -A \"weka.core.ChebyshevDistance -R 1,2\"",
        "LUKCenter -A weka.core.GreatCircleDistance",
        "ConstrainedClusterer -columns lat,lon -objective median -together family",
        "ConstrainedClusterer -columns lat,lon -apart name",
        "ConstrainedClusterer -columns lat,lon -objective median -target-attribute family",
        "ConstrainedKService -object-attribute family -A \"weka.core.EuclideanDistance -R 1,2\"",
        "ConstrainedClusterer -columns lat,lon -objective radius -outliers 1 -contiguous nearby"
      })
  void itHoldsNoUnmeasuredValueAndNoKeyOfARow(String scheme) throws Exception {
    Instances data = people(1234.5);
    String saved = saved(Tables.build(scheme + " -N 2", data));
    assertThat(saved)
        .doesNotContain("Qorv")
        .isEqualTo(saved(Tables.build(scheme + " -N 2", people(77))));
    for (long word : Fingerprint.ofRows(data, Fingerprint.NO_COLUMN)) {
      assertThat(saved)
          .doesNotContain(new String(ByteBuffer.allocate(8).putLong(word).array(), ISO_8859_1));
    }
  }

  private List<String> printed(CohortClusterer built, boolean onACommandLine) throws Exception {
    String model = folder.resolve("saved.model").toString();
    SerializationHelper.write(model, built);
    String[] words = {"-l", model, "-T", DEPOTS, "-p", "1"};
    return TestFile.during(
            onACommandLine ? words : new String[0],
            () -> ClusterEvaluation.evaluateClusterer(Tables.clusterer("LUKMedian"), words))
        .lines()
        .toList();
  }

  @Test
  void theCommandLineGivesTheTrainingLabelsWithNamesAndUnclusteredRows() throws Exception {
    Instances depots = Tables.bundled("depots");
    CohortClusterer built =
        Tables.build("LUKMedian -N 3 -equal-sizes -site-attribute role", depots);
    int[] labels = built.getAssignments();
    assertThat(labels).contains(-1);
    assertThat(printed(built, true))
        .isEqualTo(
            IntStream.range(0, labels.length)
                .mapToObj(
                    row ->
                        "%s %s (%s)"
                            .formatted(
                                row,
                                labels[row] < 0 ? "Unclustered" : labels[row],
                                depots.get(row).toString(0)))
                .toList());
  }

  @Test
  void aBatchGivesTheTrainingLabelsAndNoWrongName() throws Exception {
    CohortClusterer built =
        Tables.build("BoundedKMeans -N 7 -equal-sizes", Tables.bundled("depots"));
    int[] labels = built.getAssignments();
    assertThat(printed(built, false))
        .startsWith(
            IntStream.range(0, labels.length - 1)
                .mapToObj(row -> row + " " + labels[row] + " (?)")
                .toArray(String[]::new));
  }

  @Test
  void anotherTableOfTheSameSizeIsNew() throws Exception {
    CohortClusterer built =
        Tables.build("BoundedKMeans -N 2 -equal-sizes", Tables.line(0, 1, 2, 90));
    CohortClusterer loaded = (CohortClusterer) new SerializedObject(built).getObject();
    Instances other = Tables.line(0, 1, 2, 91);
    int[] labels = built.getAssignments();
    assertThat(labels[2]).isNotEqualTo(labels[0]);
    assertThat(loaded.clusterInstance(other.get(2))).isEqualTo(labels[0]);
    assertThat(Utils.maxIndex(loaded.distributionsForInstances(other)[2])).isEqualTo(labels[0]);
    assertThat(loaded.clusterInstance(Tables.line(0, 1, 2, 90).get(2))).isEqualTo(labels[2]);
  }
}
