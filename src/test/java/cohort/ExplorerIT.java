package cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cohort.testing.ExplorerProbe;
import cohort.testing.Processes;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real Explorer with the installed zip. */
class ExplorerIT {
  @TempDir static Path home;

  @BeforeAll
  static void install() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
    Processes.installPackage(home);
  }

  private static String drive(String... steps) throws Exception {
    Processes.Result result = Processes.probe(home, ExplorerProbe.class, steps);
    assertThat(result.err()).doesNotContain("Exception");
    assertThat(result.status()).isZero();
    return result.out();
  }

  @Test
  void ourTabSavesWhatItsCommandGivesAndKeepsTextAsText(@TempDir Path folder) throws Exception {
    Path data =
        Files.writeString(
            folder.resolve("iris.arff"),
            Files.readString(Path.of("datasets/iris.arff"))
                .replaceFirst("(?i)(@attribute\\s+)sepallength", "$1<html><b>long")
                .replace("Iris-setosa", "=1+1")
                .replace("Iris-virginica", "<html><i>tall"));
    String shown =
        drive(
            "open " + data,
            "tab Cohort",
            "add Load=<html><b>long;30%;36%",
            "add Share=class;<html><i>tall;10;",
            "add Pin=class",
            "remove Pin",
            "tick sepalwidth",
            "add Search=quick",
            "add Certify=off",
            "press Start",
            "wait",
            "set Across=<html><b>long",
            "wait",
            "press Price the constraints",
            "wait",
            "html",
            "save Save rows...=" + folder.resolve("rows"),
            "save Save page...=" + folder.resolve("page.html"),
            "save Save picture...=" + folder.resolve("chart.png"));
    assertThat(shown).contains("Every constraint holds", "Cost without", "Drawn as HTML: 0");
    String command =
        shown.lines().filter(line -> line.startsWith("cohort cluster")).findFirst().orElseThrow();
    assertThat(command)
        .contains("-columns petallength,petalwidth", "tall:10%:")
        .doesNotContain("-pin");
    Path repeated = folder.resolve("repeated.csv");
    Processes.Result run =
        Processes.cohort(
            command.replace("cohort cluster iris.arff", "cluster " + data) + " -o " + repeated);
    assertThat(run.status()).as(run.err()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("rows.csv"));
    assertThat(labels(rows)).hasSize(151).isEqualTo(labels(Files.readAllLines(repeated)));
    assertThat(rows.get(0)).startsWith("<html><b>long,");
    assertThat(rows.get(1)).contains("'=1+1");
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains("<svg", "Cost without", "&lt;html&gt;&lt;b&gt;long")
        .doesNotContain("<b>long", "<i>tall");
    assertThat(ImageIO.read(folder.resolve("chart.png").toFile()).getWidth()).isGreaterThan(500);
  }

  private static List<String> labels(List<String> rows) {
    return rows.stream().map(row -> row.substring(row.lastIndexOf(',') + 1)).toList();
  }

  /** Both panels share one Explorer, whose start takes longer than their runs. */
  @Test
  void ourTabRefusesStopsAndFollowsTheTableAndTheClusterPanelRuns() throws Exception {
    String[] shown =
        drive(
                "open datasets/wards.geojson",
                "tab Cohort",
                "add Maximum size=10",
                "press Start",
                "wait",
                "remove Maximum size",
                "add Load=population;;40%",
                "add Search=quick",
                "add Certify=off",
                "press Start",
                "wait",
                "drop population",
                "wait",
                "press Start",
                "wait",
                "open datasets/credit-g.arff",
                "set Clusters=40",
                "add Fairness",
                "set Group column=job",
                "add Search=thorough",
                "press Start",
                "press Stop",
                "wait",
                "press Start",
                "open datasets/iris.arff",
                "wait",
                "tab Cluster",
                "choose LUKMedian -N 5 -equal-sizes",
                "press Start",
                "wait")
            .split("== Shown");
    assertThat(shown[1]).contains("raise \"Maximum size\" to 15");
    assertThat(shown[2]).contains("3 clusters", "great circle", "Maximum load");
    assertThat(shown[3]).contains("The table has changed").doesNotContain("Maximum load");
    assertThat(shown[4]).contains("\"Load\" has no column");
    assertThat(shown[5]).contains("Stopped");
    assertThat(shown[6]).contains("150 rows").doesNotContain("Stopped");
    assertThat(shown[7]).contains("Lower bound", "30 ( 20%)");
  }
}
