package cohort.elki;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import elki.KDDTask;
import elki.utilities.optionhandling.ParameterException;
import elki.utilities.optionhandling.parameterization.SerializedParameterization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Utils;

/** Tasks as ELKI's command line builds them, with its input, indexes and writers. */
class WholeRunsTest {
  private static final String WEAK =
      "WeakLowerBoundKMeans -cohort.k 2 -cohort.min-size 4 -cohort.certify off";

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeRows() throws IOException {
    input =
        Files.writeString(
            folder.resolve("rows.txt"), "0 0 a\n1 0 b\n2 0 a\n3 0 b\n20 0 a\n21 0 b\n22 0 a\n");
  }

  /** Runs the algorithms, and returns what the handler wrote to the file that it ends with. */
  private List<String> run(String algorithms, String... handler) throws Exception {
    // ELKI's own dumper cannot create its file.
    Path out = Files.createTempFile(folder, "out", ".txt");
    List<String> words = new ArrayList<>(List.of("-dbc.in", input.toString(), "-algorithm"));
    words.addAll(List.of(Utils.splitOptions(algorithms)));
    words.addAll(List.of("-evaluator", "NoAutomaticEvaluation", "-resulthandler"));
    words.addAll(List.of(handler));
    words.add(out.toString());
    SerializedParameterization options = new SerializedParameterization(words);
    KDDTask task = options.tryInstantiate(KDDTask.class);
    if (options.hasErrors()) {
      throw new IllegalArgumentException(
          options.getErrors().stream()
              .map(ParameterException::getMessage)
              .collect(Collectors.joining("\n")));
    }
    assertThat(options.getRemainingParameters()).isEmpty();
    task.run();
    return Files.readAllLines(out);
  }

  private List<String> labels(String algorithms) throws Exception {
    return run(algorithms, "ClusteringVectorDumper", "-clustering.output").stream()
        .map(line -> line.replaceFirst(" [A-Z].*", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -cohort.overlap any", " -cohort.objective median"})
  void aBorrowedRowIsLabelledWithItsMainCluster(String more) throws Exception {
    assertThat(labels(WEAK + more)).containsExactly("0 0 0 0 1 1 1");
  }

  @Test
  void theWrittenRowsShowWhoBorrowsThem() throws Exception {
    assertThat(run(WEAK, "ResultWriter", "-out"))
        .filteredOn(line -> line.startsWith("ID="))
        .map(line -> line.replaceFirst(".* memberships=", "").strip())
        .containsExactly("0:1.0", "0:1.0", "0:1.0", "0:1.0,1:1.0", "1:1.0", "1:1.0", "1:1.0");
  }

  @Test
  void aPositionChoosesItsColumnThoughAnotherHasTheSameName() throws Exception {
    Files.writeString(input, "x x\n0 0\n1 50\n20 0\n21 50\n");
    String general = "ConstrainedClusterer -cohort.k 2 -cohort.certify off -cohort.columns ";
    assertThat(labels(general + "1")).containsExactly("0 1 0 1");
    assertThatThrownBy(() -> labels(general + "x")).hasMessageContaining("cannot name 'x'");
  }

  @Test
  void eachAlgorithmTakesItsOwnValues() throws Exception {
    assertThat(
            labels(
                "LUKCenter,BoundedKMeans -cohort.k 1 -cohort.k 2 -cohort.min-size 7"
                    + " -cohort.min-size \"\" -cohort.equal-sizes false -cohort.equal-sizes"))
        .containsExactly("0 0 0 0 0 0 0", "0 0 0 0 1 1 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LUKMedian,BoundedKMeans -cohort.k 3 | -cohort.k, which leaves no value for BoundedKMeans
          LUKMedian,LUKMedian -cohort.k 3 -cohort.k 2 -cohort.equal-sizes | took -cohort.equal-sizes,
          LUKMedian,LUKMedian,LUKCenter -cohort.seed 1 -cohort.seed 2 | no value for LUKCenter
          LUKMedian,LUKCenter -algorithm.distancefunction CosineDistance | took -algorithm.distancefunction
          ConstrainedClusterer,ConstrainedClusterer -cohort.share 0=a:10%: -cohort.share 0=b:10%: | took every -cohort.share
          ConstrainedClusterer -algorithm.distancefunction euclidean -cohort.distance cosine | both say how
          ConstrainedClusterer -cohort.objective radius -cohort.weight-attribute 0 | -cohort.weight-attribute is not used
          """)
  void anOptionThatWouldBeLostIsRefused(String algorithms, String message) {
    assertThatThrownBy(() -> labels(algorithms)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "tree.spatial.kd.MemoryKDTree, MemoryKDTree",
    "distancematrix.PrecomputedDistanceMatrix -matrix.distance CosineDistance,"
        + " PrecomputedDistanceMatrix"
  })
  void anIndexIsSaidToBeUnused(String index, String name) throws Exception {
    assertThat(warnings("LUKMedian")).isEmpty();
    assertThat(warnings("LUKMedian -db.index " + index))
        .singleElement()
        .asString()
        .contains("The index (" + name + ") is not used");
  }

  @Test
  void aCellThatDoesNotCountIsNamedWithoutVerbose() throws Exception {
    Files.writeString(input, "0 site a\n1 client a\n2 both b\n3 client b\n");
    assertThat(
            warnings(
                "PrivateFairKCenter -cohort.k 1 -cohort.site-attribute 0 -cohort.group-attribute"
                    + " 1"))
        .singleElement()
        .asString()
        .contains("Not counted", "-cohort.group-attribute", "row 1");
  }

  private List<String> warnings(String algorithms) throws Exception {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("elki.clustering.constrained." + algorithms.split(" ", 2)[0]);
    log.setFilter(
        entry -> {
          if (entry.getLevel().intValue() == Level.WARNING.intValue()) {
            warnings.add(entry.getMessage());
          }
          return false;
        });
    try {
      labels(algorithms);
    } finally {
      log.setFilter(null);
    }
    return warnings;
  }
}
