package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Column weights in the command, against copies of a column, which weigh as much together. */
class ColumnWeightsTest {
  @TempDir Path folder;

  private String run(String command) throws Exception {
    Processes.Result run = Typed.cohort(folder, command);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private double cost(String request) throws Exception {
    run("cluster " + request + " -json @out.json");
    return JsonParser.parseString(Files.readString(folder.resolve("out.json")))
        .getAsJsonObject()
        .get("cost")
        .getAsDouble();
  }

  private void write(String file, int rows) throws Exception {
    Random random = new Random(rows);
    StringBuilder text = new StringBuilder("x,x2,y,kind,kind2,kind3\n");
    for (int row = 0; row < rows; row++) {
      String x = (1 + random.nextInt(999)) + ",";
      String kind = "," + "abc".charAt(random.nextInt(3));
      text.append(x.repeat(2)).append(1 + random.nextInt(999)).append(kind.repeat(3)).append('\n');
    }
    Files.writeString(folder.resolve(file), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-stream",
        "-objective median -distance manhattan",
        "-objective radius",
        "-objective alike"
      })
  void aWeightCountsLikeCopiesOfItsColumn(String options) throws Exception {
    write("rows.csv", 10);
    String request = "@rows.csv -N 2 -equal-sizes " + options;
    // By its number, the column must still be found once others are ignored.
    assertThat(cost(request + " -ignore x2,kind2,kind3 -column-weights x=2,4=3"))
        .isCloseTo(cost(request), within(1e-9));
  }

  @Test
  void underTheCosineTooAndZeroLeavesAColumnOut() throws Exception {
    write("rows.csv", 10);
    String request = "@rows.csv -N 2 -distance cosine";
    assertThat(cost(request + " -column-weights x=2,x2=0")).isCloseTo(cost(request), within(1e-9));
  }

  @Test
  void aSavedModelKeepsTheWeights() throws Exception {
    write("rows.csv", 10);
    write("new.csv", 200);
    String request = "cluster @rows.csv -N 2 -objective median -scale standard ";
    run(request + "-save @copies.json");
    run(request + "-columns x,y,kind -column-weights x=2,kind=3 -save @weights.json");
    run("assign @copies.json @new.csv -o @copies.csv");
    run("assign @weights.json @new.csv -o @weights.csv");
    assertThat(folder.resolve("weights.csv")).hasSameTextualContentAs(folder.resolve("copies.csv"));
  }

  @Test
  void theWeightFourDoublesAColumnAfterScaling() throws Exception {
    Path file = Path.of("src/test/resources/alike/weighted.csv");
    List<double[]> rows =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    for (int column = 0; column < 5; column++) {
      int own = column;
      double mean = rows.stream().mapToDouble(row -> row[own]).average().orElseThrow();
      double variance =
          rows.stream().mapToDouble(row -> Math.pow(row[own] - mean, 2)).average().orElseThrow();
      rows.forEach(row -> row[own] *= (own < 2 ? 2 : 1) / Math.sqrt(variance));
    }
    Files.writeString(
        folder.resolve("doubled.csv"),
        rows.stream()
            .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", ""))
            .collect(Collectors.joining("\n", "x,y,a,b,c\n", "\n")));
    assertThat(cost(file + " -N 3 -scale standard -column-weights x=4,y=4"))
        .isCloseTo(cost("@doubled.csv -N 3 -scale none"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cluster | x=-1 | the column 'x' the weight '-1'",
        "cluster | y=2,x=much | the column 'x' the weight 'much'",
        "cluster | x=0,5 | no column with a weight at '5'",
        "cluster | x=2,1=3 | the column 'x' twice",
        "cluster | z=2 | the column 'z', which the table does not have",
        "cluster | y=2 -columns x | the column 'y', which is not measured",
        "cluster | kind=2 -together kind | the column 'kind', which is not measured",
        "cluster | y=2 -ignore y | the column 'y', which -ignore leaves out",
        "cluster | x=2 -columns x,y -distance great-circle | no term for each column",
        "cluster | x=2 -A weka.core.ChebyshevDistance | give only one of them",
        "anonymize | y=2 -columns x -person-attribute none | the column 'y', which is not among"
      })
  void aBadWeightIsRefusedByName(String command, String weights, String cause) throws Exception {
    write("rows.csv", 10);
    Processes.Result run =
        Typed.cohort(folder, command + " @rows.csv -o @out.csv -column-weights " + weights);
    assertThat(run.err()).contains(cause);
    assertThat(run.status()).isEqualTo(2);
  }
}
