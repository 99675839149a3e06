package cohort;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit of one kilobyte on every file, or the device /dev/full, stands in for a full disk. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
  private static final String ELKI =
      "elki -dbc.in datasets/diabetes.arff -dbc.parser ArffParser -algorithm BoundedKMeans"
          + " -cohort.search none -evaluator NoAutomaticEvaluation";
  private static final String FILTER =
      "weka Microaggregate -person-attribute none -i datasets/iris.arff";

  @TempDir Path folder;

  /** The launcher must not find anything to build while the limit is on. */
  @BeforeAll
  static void build() throws Exception {
    assertThat(Processes.cohort("cluster -h").status()).isZero();
  }

  private Processes.Result shell(String script) throws Exception {
    return Processes.run(Map.of("DIR", folder.toString()), List.of("bash", "-c", script));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cluster datasets/iris.arff BoundedKMeans -o $DIR/old.txt",
        "cluster datasets/iris.arff BoundedKMeans -json $DIR/old.txt",
        "cluster datasets/iris.arff ConstrainedKService -stream -o $DIR/old.txt",
        "anonymize datasets/iris.arff -person-attribute none -o $DIR/old.txt",
        FILTER + " -o $DIR/old.txt",
        FILTER + " -b -r datasets/iris.arff -o /dev/null -s $DIR/old.txt",
        "weka BoundedKMeans -t datasets/iris.arff -d $DIR/old.txt",
        ELKI + " -out.silentoverwrite -out $DIR/old.txt",
        ELKI + " -resulthandler ClusteringVectorDumper -clustering.output $DIR/old.txt"
      })
  void aCutFileIsAnErrorAndTheOldOneIsKept(String command) throws Exception {
    Path old = Files.writeString(folder.resolve("old.txt"), "kept");
    Processes.Result result = shell("ulimit -f 1; ./cohort " + command);
    assertThat(result.err()).contains("Cannot write the file '" + old + "'").hasLineCount(1);
    assertThat(result.status()).isOne();
    assertThat(old).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("old.txt");
  }

  @Test
  void elkisFolderIsReplacedOnlyWhenAllItsFilesAreComplete() throws Exception {
    Path old = Files.writeString(folder.resolve("cluster_0.txt"), "kept");
    String command = "./cohort " + ELKI + " -out $DIR -out.silentoverwrite";
    Processes.Result result = shell("ulimit -f 1; " + command);
    assertThat(result.err()).contains("Cannot write the file '" + folder).hasLineCount(1);
    assertThat(result.status()).isOne();
    assertThat(old).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("cluster_0.txt");
    assertThat(shell(command).status()).isZero();
    assertThat(folder.toFile().list())
        .containsOnly("cluster_0.txt", "cluster_1.txt", "Cohort report.txt", "Settings.txt");
    assertThat(old).content().startsWith("# Cluster");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cluster datasets/iris.arff BoundedKMeans",
        "weka BoundedKMeans -t datasets/iris.arff",
        FILTER,
        ELKI
      })
  void lostStandardOutputIsAnError(String command) throws Exception {
    Processes.Result result = shell("./cohort " + command + " >/dev/full");
    assertThat(result.err()).contains("Cannot write to standard output").hasLineCount(1);
    assertThat(result.status()).isOne();
  }

  @Test
  void aReaderThatStopsEarlyIsNoError() throws Exception {
    Processes.Result result = shell("set -o pipefail; ./cohort " + FILTER + " | true");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
  }

  @Test
  void aRunThatSavesNoModelKeepsTheOldOne() throws Exception {
    Path old = Files.writeString(folder.resolve("old.model"), "kept");
    assertThat(shell("./cohort weka BoundedKMeans -t datasets/iris.arff -p 0 -d " + old).status())
        .isNotZero();
    assertThat(old).hasContent("kept");
  }

  @Test
  void noNativeLibraryIsUnpacked() throws Exception {
    Processes.Result result =
        shell(
            "ulimit -f 8; JAVA_OPTS=\"-Djava.io.tmpdir=$DIR -verbose:class\" ./cohort weka"
                + " PrincipalComponents -i datasets/iris.arff -c last | grep -o"
                + " 'fommil[.a-zA-Z0-9]*'");
    assertThat(result.out()).contains("F2jARPACK", "F2jLAPACK").doesNotContain("JniLoader");
    assertThat(result.err()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }
}
