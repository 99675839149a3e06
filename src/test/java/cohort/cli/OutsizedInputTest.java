package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Maps;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is too deep, too varied or too large is refused for that very cause. */
class OutsizedInputTest {
  private static final int DEPTH = 20_000;

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheFiles() throws Exception {
    String lists = "[".repeat(DEPTH) + "]".repeat(DEPTH);
    String shape = "GEOMETRYCOLLECTION(".repeat(DEPTH) + "POINT(1 2)" + ")".repeat(DEPTH);
    Files.writeString(
        folder.resolve("deep.csv"), "x,WKT\n1," + shape + "\n2,POINT(1 2)\n3,POINT(3 4)\n");
    Files.writeString(
        folder.resolve("deep.geojson"),
        Maps.collection(List.of(Maps.square("'a':" + lists, 0, 0))));
    Files.writeString(folder.resolve("deep.json"), "{\"centres\":" + lists + "}");
    Files.writeString(
        folder.resolve("many.csv"),
        IntStream.range(0, 20_002)
            .mapToObj(row -> row % 7 + ",k" + row / 2 + "\n")
            .collect(Collectors.joining("", "x,c\n", "")));
    Files.writeString(folder.resolve("large.csv"), "x,y\n" + "1000001,2000002\n".repeat(400_000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cluster @deep.csv -N 1 -contiguous nearby|Row 1 has a geometry that is nested",
        "cluster @deep.csv -N 1 -o @out.geojson|Line 2 has a geometry that is nested",
        "inspect @deep.geojson|nested more than 255 levels",
        "assign @deep.json @many.csv|nested more than 255 levels",
        "cluster @many.csv -N 2 -columns x,c|limit of 10000 categories",
        "cluster @many.csv -N 2 -columns x,c -stream|limit of 10000 categories",
        "cluster @many.csv -N 2 -nominal c|limit of 10000 categories"
      })
  void theRefusalHasTheTrueCause(String command, String cause) throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(result.status()).isEqualTo(4);
  }

  @Test
  void noReportOffersToMakeTooManyCategories() throws Exception {
    assertThat(Typed.cohort(folder, "cluster @many.csv -N 1 -search none -certify off").out())
        .contains("limit of 10000 categories")
        .doesNotContain("-nominal makes");
  }

  @ParameterizedTest
  @CsvSource({"anonymize -o -, false", "cluster -N 2 -together y, false", "cluster -N 2, true"})
  void aTableBeyondTheHeapIsRefusedWhileItIsRead(String command, boolean streams) throws Exception {
    String words = "-Xmx32m weka.commands.Main " + command + " -header yes";
    List<String> all = new ArrayList<>(List.of(words.split(" ")));
    all.add(folder.resolve("large.csv").toString());
    Processes.Result result =
        Processes.java(Map.of(), System.getProperty("java.class.path"), all.toArray(String[]::new));
    assertThat(result.err()).contains("By line", "JAVA_OPTS=-Xmx");
    assertThat(result.err().contains("-stream")).isEqualTo(streams);
    assertThat(result.status()).isOne();
  }
}
