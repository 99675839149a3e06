package cohort;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.settings.Scheme;
import cohort.testing.ChooserProbe;
import cohort.testing.ElkiRuns;
import cohort.testing.ExperimentProbe;
import cohort.testing.LoaderProbe;
import cohort.testing.OldJavaProbe;
import cohort.testing.Processes;
import cohort.testing.Tables;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import weka.core.Utils;

/** The built zip in each host, in a JVM of its own that lacks the other host. */
class PackageIT {
  @TempDir static Path home;

  @BeforeAll
  static void install() throws Exception {
    Processes.installPackage(home);
  }

  private static Processes.Result weka(String... words) throws Exception {
    return Processes.weka(home, words);
  }

  @Test
  void wekasEditorOffersTheClusterers() throws Exception {
    assertThat(Processes.hostJars("weka")).doesNotContain("elki");
    Processes.Result result =
        Processes.probe(home, ChooserProbe.class, "weka.clusterers.Clusterer");
    assertThat(result.out().lines())
        .contains("weka.clusterers.SimpleKMeans")
        .containsAll(
            Arrays.stream(Scheme.values())
                .map(scheme -> "weka.clusterers." + scheme.className())
                .toList());
  }

  /** The manual's recipe. */
  @Test
  void theExperimenterComparesOurClassesByTheirCost() throws Exception {
    Processes.Result result =
        Processes.probe(
            home,
            ExperimentProbe.class,
            "datasets/iris.arff",
            "ConstrainedClusterer -N 4",
            "ConstrainedClusterer -N 4 -min-size 20",
            "BoundedKMeans -N 4 -equal-sizes");
    assertThat(result.out()).as(result.err()).contains("Offered: true", "Results: 30");
    assertThat(result.err()).doesNotContain("Exception");
    // Only equal sizes cost significantly more, which Weka marks with a v.
    assertThat(result.out()).containsPattern("iris +\\(10\\) +[\\d.]+ \\| +[\\d.]+ +[\\d.]+ v");
  }

  @Test
  void theExplorerOffersOurLoaderAndCsvStaysWithWekasOwn() throws Exception {
    String people = "src/test/resources/workbooks/people";
    assertThat(Processes.probe(home, LoaderProbe.class, people + ".xlsx", people + ".csv").out())
        .contains(
            "read by Cohort (*.xlsx)", "read by Cohort (*.csv)", "TableLoader 24", "CSVLoader 24");
  }

  @ParameterizedTest
  @CsvSource({"1.8, skipped", "16, skipped", "17, loaded"})
  void wekaSkipsThePackageUnderAnOlderJava(String version, String outcome) throws Exception {
    assertThat(Processes.probe(home, OldJavaProbe.class, version).out().lines()).contains(outcome);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void bothHostsGiveTheSameLabels(Scheme scheme) throws Exception {
    String options = " -N 3 -min-size 45";
    String predictions =
        weka(Utils.splitOptions(
                "weka.Run ."
                    + scheme.className()
                    + options
                    + " -t datasets/iris.arff -p 0 -A \"weka.core.EuclideanDistance -D -R 1-4\""))
            .out();
    List<String> labels =
        predictions
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.split(" ")[1])
            .toList();

    Path installed = home.resolve("packages/cohortClustering");
    String jars =
        String.join(
            File.pathSeparator,
            Processes.hostJars("elki"),
            installed.resolve("cohortClustering.jar").toString(),
            installed.resolve("lib") + "/*");
    assertThat(Processes.hostJars("elki")).doesNotContain("weka");
    Processes.Result elki =
        Processes.java(
            Map.of(),
            jars,
            Utils.splitOptions(
                "elki.application.KDDCLIApplication -dbc.in datasets/iris.arff -dbc.parser"
                    + " ArffParser -resulthandler ClusteringVectorDumper -algorithm "
                    + scheme.className()
                    + ElkiRuns.spelt(options)));
    assertThat(labels).hasSize(150);
    assertThat(elki.out()).startsWith(String.join(" ", labels));
  }

  @Test
  void wekasOwnOutputShowsTheConstrainedSizes(@TempDir Path folder) throws Exception {
    String data =
        Files.writeString(
                folder.resolve("copies.arff"),
                Tables.line(5, 0, 5, 1, 5, 9, 5, 10, 5, 2, 5, 8).toString())
            .toString();
    String model = folder.resolve("saved.model").toString();
    String table = "0 4 ( 33%) 1 4 ( 33%) 2 4 ( 33%)";
    assertThat(
            weka("weka.Run", ".BoundedKMeans", "-N", "3", "-equal-sizes", "-t", data, "-d", model)
                .out()
                .replaceAll("\\s+", " "))
        .contains(table);
    assertThat(
            weka("weka.Run", ".BoundedKMeans", "-l", model, "-T", data)
                .out()
                .replaceAll("\\s+", " "))
        .contains(table);
    String listed = weka("weka.Run", ".BoundedKMeans", "-l", model, "-T", data, "-p", "0").out();
    String added =
        weka(
                "weka.Run",
                ".AddCluster",
                "-W",
                "weka.clusterers.LUKMedian -N 3 -equal-sizes",
                "-i",
                data)
            .out();
    for (int cluster = 0; cluster < 3; cluster++) {
      assertThat(Pattern.compile("(?m)^\\d+ " + cluster).matcher(listed).results()).hasSize(4);
      assertThat(Pattern.compile("(?m)^\\d+,cluster" + (cluster + 1)).matcher(added).results())
          .hasSize(4);
    }
  }

  @Test
  void theFileCommandsRunFromTheInstalledPackage(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out.csv");
    weka(
        "weka.Run",
        ".ClusterFile",
        "datasets/iris.arff",
        "BoundedKMeans",
        "-N",
        "3",
        "-equal-sizes",
        "-o",
        out.toString());
    assertThat(Files.readAllLines(out)).filteredOn(line -> line.endsWith(",2")).hasSize(50);
    weka(
        "weka.Run",
        ".AnonymizeFile",
        "datasets/iris.arff",
        "-min-size",
        "150",
        "-person-attribute",
        "none",
        "-o",
        out.toString());
    assertThat(
            Files.readAllLines(out).stream()
                .skip(1)
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .distinct())
        .hasSize(1);
  }
}
