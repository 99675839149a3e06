package cohort;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

class LauncherIT {
  private static final String ELKI_IRIS = "elki -dbc.in datasets/iris.arff -dbc.parser ArffParser ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--help|cohort explorer",
        "cluster datasets/iris.arff LUKMedian -N 3|Lower bound",
        "weka LUKMedian -h|-max-size <rows>",
        "weka BoundedKMeans -t datasets/iris.arff -N 3 -equal-sizes|50 ( 33%)",
        "weka AddCluster -W weka.clusterers.LUKMedian -i datasets/iris.arff|cluster2",
        ELKI_IRIS + "-algorithm LUKMedian -h|-cohort.max-size <rows>",
        ELKI_IRIS + "-algorithm LUKMedian|Maximum size: 113 rows"
      })
  void aGoodCommandSucceedsQuietly(String command, String expected) throws Exception {
    Processes.Result result = Processes.cohort(command);
    assertThat(result.out()).contains(expected);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cluster nowhere.csv LUKMedian|nowhere.csv",
        "weka|Name a class",
        "weka Nonsense|no class",
        "weka LUKMedian|No training file",
        "weka LUKMedian -t nowhere.arff|Cannot read",
        "weka LUKMedian -t datasets/iris.arff -N abc|-N cannot be",
        "weka LUKMedian -t datasets/iris.arff -max-size 40|raise -max-size to 75",
        "explorer nowhere.arff|Cannot read",
        ELKI_IRIS + "-algorithm LUKMedian -cohort.minsize 4|-cohort.minsize",
        ELKI_IRIS + "-algorithm LUKMedian -cohort.max-size 40|raise -cohort.max-size to 75"
      })
  void aBadCommandFailsInOneLine(String command, String expected) throws Exception {
    Processes.Result result = Processes.cohort(command);
    assertThat(result.err()).contains(expected).hasLineCount(1);
    assertThat(result.status()).isNotZero();
  }

  @Test
  void aCsvFileThatWekaWouldReadInPartIsRefused(@TempDir Path folder) throws Exception {
    List<String> lines =
        IntStream.rangeClosed(0, 150).mapToObj(row -> "town" + row + "," + row).toList();
    Path file = Files.write(folder.resolve("towns.csv"), lines);
    Processes.Result result = Processes.cohort("weka LUKMedian -t " + file);
    assertThat(result.err()).contains("town101", "cohort cluster").hasLineCount(1);
    assertThat(result.status()).isNotZero();
    Files.write(file, lines.subList(0, 50));
    assertThat(Processes.cohort("weka LUKMedian -t " + file).status()).isZero();
  }

  @Test
  void onlyAFilterThatSucceedsReplacesItsOutput(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("out.arff"), "kept");
    String command =
        "weka Microaggregate -person-attribute none -i datasets/iris.arff -o "
            + file
            + " -min-size ";
    assertThat(Processes.cohort(command + 500).err()).contains("fewer than the minimum");
    assertThat(file).hasContent("kept");
    assertThat(Processes.cohort(command + 50).status()).isZero();
    assertThat(Tables.read(file)).hasSize(150);
    assertThat(folder.toFile().list()).containsExactly("out.arff");
  }

  @Test
  void aRefusedRowFailsTheRunThoughWekaWouldCountItAsUnclustered(@TempDir Path folder)
      throws Exception {
    String header =
        "@relation r\n@attribute name string\n@attribute lat real\n@attribute lon real\n@data\n";
    Path known = Files.writeString(folder.resolve("a.arff"), header + "a,50,8\nb,-30,150\n");
    Path fresh = Files.writeString(folder.resolve("b.arff"), header + "c,-120,8\n");
    String scheme = "weka.clusterers.LUKMedian -A weka.core.GreatCircleDistance";
    for (String command :
        List.of(
            "weka %s -t %s -T %s".formatted(scheme, known, fresh),
            "weka AddCluster -W '%s' -b -i %s -r %s".formatted(scheme, known, fresh))) {
      Processes.Result result = Processes.cohort(command);
      assertThat(result.err()).contains("latitude -120").hasLineCount(1);
      assertThat(result.status()).isOne();
    }
  }

  /** In place of Java, a script prints the file that the Explorer would open. */
  @Test
  void theExplorerReadsACsvFileAsTheCommandDoes(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a class.csv"), "name;mark\nO'Neil;1,5\nRoy;NA\n");
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nfor last; do :; done\nprintf %s \"$last\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    // A build needs the real Java.
    assertThat(Processes.cohort("--version").status()).isZero();
    String opened =
        Processes.run(
                Map.of("JAVA_HOME", folder.toString(), "DISPLAY", "none"),
                List.of("./cohort", "explorer", file.toString()))
            .out();

    AbstractFileLoader loader = ConverterUtils.getLoaderForFile(opened);
    loader.setFile(Path.of(opened).toFile());
    assertThat(loader.getDataSet().attributeToDoubleArray(1)).containsExactly(1.5, Double.NaN);
  }

  @Test
  void namesKeepTheirLettersInAnAsciiLocale(@TempDir Path folder) throws Exception {
    Processes.Result result = Processes.withForeignNames(Path.of("cohort"), folder);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("größe");
  }

  @Test
  void classesComeFromAnArchiveThatIsDroppedSilentlyIfItDoesNotFit() throws Exception {
    List<String> version = List.of("./cohort", "--version");
    assertThat(Processes.run(Map.of("JAVA_OPTS", "-verbose:class"), version).out())
        .contains("cohort.cli.Program source: shared objects file");

    Processes.Result unfit =
        Processes.run(Map.of("JAVA_OPTS", "-XX:ObjectAlignmentInBytes=16"), version);
    assertThat(unfit.out()).startsWith("cohort ").hasLineCount(1);
    assertThat(unfit.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "200, -N 3 -certify off, true",
    "201, -N 3, false",
    "200, -search thorough, false",
    "200, -certify=on, false",
    "200, -objective radius, false",
    "200, -N 2..9, false"
  })
  void onlyABriefRunGoesWithoutTheOptimisingCompiler(
      int lines, String options, boolean brief, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a table.csv"), "1,2\n".repeat(lines));
    String script = ". src/assembly/compilers.sh; compiler_options cluster \"$0\" " + options;

    assertThat(Processes.run(Map.of(), List.of("sh", "-c", script, file.toString())).out())
        .startsWith(brief ? "-XX:TieredStopAtLevel=1" : "-XX:Tier4");
  }

  @Test
  void javaOptionsCountAndTheUsersWekaFolderIsLeftAlone(@TempDir Path home) throws Exception {
    Processes.Result result =
        Processes.run(
            Map.of(
                "JAVA_OPTS",
                "-Duser.home=" + home + " -Xmx77m -XshowSettings:vm",
                "WEKA_HOME",
                home.toString()),
            List.of("./cohort", "weka", "LUKMedian", "-t", "datasets/iris.arff"));
    assertThat(result.status()).isZero();
    assertThat(result.err()).containsPattern("Max. Heap Size: 7[78]");
    assertThat(home).isEmptyDirectory();
  }
}
