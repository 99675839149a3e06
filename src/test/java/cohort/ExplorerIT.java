package cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cohort.settings.Scheme;
import cohort.testing.EditorProbe;
import cohort.testing.ExplorerProbe;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    return drive(ExplorerProbe.class, steps);
  }

  private static String drive(Class<?> probe, String... steps) throws Exception {
    Processes.Result result = Processes.probe(home, probe, steps);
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
    assertThat(shown).contains("Every rule holds", "Cost without", "Drawn as HTML: 0");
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

  /** The manual's classes. Leaves pictures in target/jobs, like the next two tests. */
  @Test
  void theExplorerSavesThePageOfTheCommand(@TempDir Path folder) throws Exception {
    String shown =
        drive(
            "open datasets/players.csv",
            "tab Cohort",
            "set Clusters=3",
            "set Objective=alike",
            "add Together=family",
            "add Id column=player",
            "press Start",
            "wait",
            "shot " + picture("classes"),
            "save Save page...=" + folder.resolve("tab.html"));
    assertThat(shown).contains("3 ", "-objective alike", "-together family");
    Typed.cohort(
        folder,
        "cluster datasets/players.csv -N 3 -objective alike -together family -id-attribute player"
            + " -report @command.html");
    assertThat(chartsAndTables(folder.resolve("tab.html")))
        .isNotEmpty()
        .isEqualTo(chartsAndTables(folder.resolve("command.html")));
  }

  private static List<String> chartsAndTables(Path page) throws IOException {
    return Pattern.compile("(?s)<(svg|table)\\b.*?</\\1>")
        .matcher(Files.readString(page))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static Path picture(String name) throws IOException {
    return Files.createDirectories(Path.of("target/jobs")).resolve(name + ".png");
  }

  /** The manual's territories. */
  @Test
  void theWorkbenchHasTheTabAndSavesItsMap(@TempDir Path folder) throws Exception {
    Path map = folder.resolve("map.png");
    drive(
        "workbench",
        "open datasets/areas.csv",
        "tab Cohort",
        "set Clusters=6",
        "add Load=clients;16%;17.5%",
        "add Contiguous=nearby",
        "add Id column=area",
        "add Search=quick",
        "press Start",
        "wait",
        "shot " + picture("territories"),
        "save Save rows...=" + folder.resolve("rows.csv"),
        "save Save picture...=" + map);
    Files.copy(map, picture("map"), StandardCopyOption.REPLACE_EXISTING);
    Map<String, Integer> clients =
        Files.readAllLines(folder.resolve("rows.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .collect(
                Collectors.toMap(
                    row -> row[row.length - 1], row -> Integer.valueOf(row[3]), Integer::sum));
    double all = clients.values().stream().mapToInt(total -> total).sum();
    assertThat(clients.values())
        .hasSize(6)
        .allSatisfy(total -> assertThat(total / all).isBetween(0.16, 0.175));
    BufferedImage drawn = ImageIO.read(map.toFile());
    assertThat(drawn.getWidth()).isGreaterThan(1500);
    int[] pixels =
        drawn.getRGB(0, 0, drawn.getWidth(), drawn.getHeight(), null, 0, drawn.getWidth());
    assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(20);
  }

  @Test
  void theFilterShowsItsLossAndKeepsItOutOfTheTable(@TempDir Path folder) throws Exception {
    String options = " -identifiers patient -keep diagnosis -min-size 5 -aggregate range";
    String[] shown =
        drive(
                "open datasets/patients.csv",
                "choose filters.unsupervised.attribute.Microaggregate" + options,
                "apply",
                "shot " + picture("filter"))
            .split("== Shown");
    String loss =
        Typed.cohort(folder, "anonymize datasets/patients.csv -o @release.csv" + options)
            .out()
            .replaceFirst("(?s).*?Loss: +([\\d.]+%).*", "$1");
    assertThat(shown[1])
        .contains("Information loss: " + loss)
        .doesNotContain("H349523", "arthritis");
    assertThat(shown[2]).contains("@relation anonymous-weka").doesNotContain(loss, "H349523");
  }

  /** Leaves a picture of each editor in target/editors. */
  @Test
  void everyEditorFitsASmallScreenAndAsksOnceAboutWrongText() throws Exception {
    List<String> classes = new ArrayList<>(List.of("Microaggregate", "TableLoader"));
    Arrays.stream(Scheme.values()).map(Scheme::className).forEach(classes::add);
    Path pictures = Files.createDirectories(Path.of("target/editors"));
    List<String> steps = new ArrayList<>();
    for (String name : classes) {
      steps.addAll(List.of("edit " + name, "measure " + pictures.resolve(name + ".png"), "Cancel"));
    }
    steps.addAll(
        List.of(
            "edit ConstrainedClusterer",
            "type load=kg:1:9\nvolume::30%",
            "type minSize=12x",
            "type maxSize=40%",
            "OK",
            "measure " + pictures.resolve("message.png"),
            "type minSize=13",
            "Use these values",
            "options",
            "edit FilteredClusterer",
            "nest clusterer=LUKMedian",
            "measure " + pictures.resolve("nested.png"),
            "type numClusters=7",
            "type minSize=5x",
            "OK",
            "Keep the old values",
            "OK",
            "options",
            "edit TableLoader",
            "type skip=2x",
            "OK",
            "type skip=2",
            "Use these values",
            "edit Microaggregate",
            "type minSize=9",
            "Cancel",
            "options"));
    List<String> lines = drive(EditorProbe.class, steps.toArray(String[]::new)).lines().toList();

    List<String> sizes = lines.stream().filter(line -> line.startsWith("Size")).toList();
    assertThat(sizes).hasSize(classes.size() + 2);
    for (String size : sizes) {
      String[] words = size.split(" ");
      assertThat(Integer.parseInt(words[1])).isLessThanOrEqualTo(1366);
      // A title bar and a task bar need the rest.
      assertThat(Integer.parseInt(words[2])).isLessThanOrEqualTo(768 - 70);
      assertThat(size).endsWith("buttons in reach: true, scrolls: false");
    }
    assertThat(lines.stream().filter(line -> line.startsWith("Message")))
        .satisfiesExactly(
            first -> assertThat(first).contains("-min-size cannot be '12x'"),
            second -> assertThat(second).contains("-min-size cannot be '5x'"),
            third -> assertThat(third).contains("-skip", "2x"));
    assertThat(lines.stream().filter(line -> line.startsWith("Options")))
        .satisfiesExactly(
            general ->
                assertThat(general)
                    .contains("-min-size 13 -max-size ", "40", "-load kg:1:9 -load ", "volume::30"),
            nested -> assertThat(nested).contains("LUKMedian -- -N 7").doesNotContain("-min-size"),
            loader -> assertThat(loader).endsWith("-skip 2"),
            cancelled -> assertThat(cancelled).contains("-min-size 3"));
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
