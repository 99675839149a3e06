package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces an input or another output, by whichever links they are named. */
@DisabledOnOs(OS.WINDOWS)
class LinkedFilesTest {
  private static final String TABLE = "x,y\n1,2\n2,3\n8,9\n9,7\n";
  private static final String LINKS = "a,b,link\n1,2,together\n";

  @TempDir Path folder;

  @BeforeEach
  void makeTheLinks() throws Exception {
    Path inner = Files.createDirectories(folder.resolve("real/inner"));
    Path table = Files.writeString(folder.resolve("real/t.csv"), TABLE);
    Files.writeString(folder.resolve("real/links.csv"), LINKS);
    Files.createSymbolicLink(folder.resolve("linked"), Path.of("real"));
    Files.createSymbolicLink(folder.resolve("deep"), inner);
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("linked", "out"));
    Files.createLink(folder.resolve("hard.csv"), table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cluster @real/t.csv -json @real/out -save @linked/out",
        "cluster @real/t.csv -json @real/out -save @dangling",
        "cluster @real/t.csv -json @real/out -save @deep/../out",
        "cluster @real/t.csv -o @hard.csv",
        "cluster @real/t.csv -links @real/links.csv -o @linked/links.csv",
        "anonymize @real/t.csv -o @real/out.csv -json @linked/out.csv",
        "audit @real/t.csv -json @real/out.html -report @linked/out.html",
        "inspect @real/t.csv -json @linked/t.csv",
        "weka LUKMedian -t @real/t.csv -d @linked/t.csv",
        "weka LUKMedian -t @real/t.csv -d @real/out -g @linked/out",
        "weka ConstrainedClusterer -t @real/t.csv -links @real/links.csv -d @linked/links.csv",
        "weka weka.classifiers.rules.ZeroR -t @real/t.csv -d @hard.csv",
        "weka Microaggregate -i @real/t.csv -o @hard.csv"
      })
  void twoNamesOfOneFileAreRefused(String command) throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.err()).contains("would overwrite");
    assertThat(result.status()).isNotZero();
    assertThat(folder.resolve("real").toFile().list()).containsOnly("inner", "t.csv", "links.csv");
  }

  @Test
  void aFileThatANestedClassReadsIsAnInputToo() {
    String links = folder + "/real/links.csv";
    String nested = "weka.clusterers.ConstrainedClusterer -links " + links;
    assertThat(
            Typed.cohort(
                    "weka", "AddCluster", "-W", nested, "-i", folder + "/hard.csv", "-o", links)
                .err())
        .contains("would overwrite");
  }

  @Test
  void elkisLabelsNeverReplaceItsInput() throws Exception {
    String words =
        "cohort.cli.elki.ElkiMain -dbc.in @real/t.csv -algorithm LUKMedian -resulthandler"
            + " ClusteringVectorDumper -clustering.output @linked/t.csv";
    Processes.Result result =
        Processes.java(
            Map.of(),
            System.getProperty("java.class.path"),
            words.replace("@", folder + "/").split(" "));
    assertThat(result.err()).contains("would overwrite");
    assertThat(folder.resolve("real/t.csv")).hasContent(TABLE);
  }

  @Test
  void namesThatOnlyLookAlikeAreTwoFiles() throws Exception {
    Typed.cohort(folder, "cluster @real/t.csv -json @out -save @deep/../out");
    assertThat(folder.resolve("out")).content().contains("lowerBound");
    assertThat(folder.resolve("real/out")).content().contains("cohort-model");
  }
}
