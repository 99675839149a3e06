package cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import cohort.testing.ExplorerProbe;
import cohort.testing.Processes;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void theClusterPanelRunsOurClusterers() throws Exception {
    assertThat(
            drive(
                "open datasets/iris.arff",
                "tab Cluster",
                "choose LUKMedian -N 5 -equal-sizes",
                "press Start",
                "wait"))
        .contains("Lower bound", "30 ( 20%)");
  }

  @Test
  void ourTabRunsTheGeneralClassWithSeveralGroupColumnsOrALoad() throws Exception {
    assertThat(
            drive(
                "open datasets/credit-g.arff",
                "tab Cohort",
                "choose ConstrainedClusterer -N 2 -group-attribute housing,job -scale standard"
                    + " -search none -certify off",
                "press Start",
                "wait",
                "choose ConstrainedClusterer -N 2 -load credit_amount::55% -distance cosine"
                    + " -search none -certify off",
                "press Start",
                "wait"))
        .contains("in column 'housing'", "in column 'job'", "Maximum load", "1 minus the cosine");
  }

  @Test
  void ourTabRunsSavesRefusesAndStops(@TempDir Path folder) throws Exception {
    Path data =
        Files.writeString(
            folder.resolve("flowers.arff"),
            Files.readString(Path.of("datasets/iris.arff"))
                .replaceFirst("(?i)(@attribute\\s+)sepallength", "$1<html><b>long"));
    Path table = folder.resolve("labelled.csv");
    Path picture = folder.resolve("charts.png");
    String shown =
        drive(
            "open " + data,
            "tab Cohort",
            "choose PrivateFairKCenter -N 3 -min-size 45 -group-attribute class",
            "press Start",
            "wait",
            "html",
            "save Save table...=" + table,
            "save Save picture...=" + picture,
            "choose LUKMedian -max-size 40",
            "press Start",
            "wait",
            "open datasets/credit-g.arff",
            "choose LUKMedian -N 40 -equal-sizes -search thorough",
            "press Start",
            "press Stop",
            "wait");
    String refusal =
        Processes.cohort("weka LUKMedian -t datasets/iris.arff -max-size 40")
            .err()
            .replace("cohort: ", "")
            .strip();
    assertThat(shown)
        .contains("without constraints costs", "Boxes drawn as HTML: 0", refusal, "Stopped.");
    assertThat(Files.readAllLines(table))
        .hasSize(151)
        .first()
        .asString()
        .startsWith("<html><b>long,")
        .endsWith(",cluster");
    assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(500);
  }
}
