package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.Refusal;
import cohort.testing.Tables;
import cohort.weka.CohortClusterer;
import cohort.weka.FunctionDistance;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Utils;

class ClusterCommandTest {
  private static final String FOUR = "id,x\n%s,0\n%s,1\n%s,10\n%s,11\n";

  @TempDir Path folder;

  /** A name that starts with @ is a file in the folder. */
  private JsonObject run(String table, String options) throws Exception {
    Files.writeString(folder.resolve("in.csv"), table);
    String command = "@in.csv " + options + " -json @out.json";
    ClusterCommand.run(
        Utils.splitOptions(command.replace("@", folder + "/")), FunctionDistance::new);
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  private static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static List<String> each(JsonElement array, String field) {
    return array.getAsJsonArray().asList().stream()
        .map(item -> String.valueOf(item.getAsJsonObject().get(field)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BoundedKMeans -N 3 -equal-sizes",
        "BoundedKMeans -A \"weka.core.EuclideanDistance -D -R 1,3 -V\" -do-not-check-capabilities",
        "LUKMedian -N 3 -A weka.core.ManhattanDistance",
        "LUKCenter -N 3 -A \"weka.core.ChebyshevDistance -R 1-3\"",
        "ConstrainedClusterer -N 3 -columns petallength,petalwidth -scale standard"
      })
  void theCommandAgreesWithTheWekaClusterer(String options) throws Exception {
    String quick = options + " -certify off";
    JsonObject json = run(Files.readString(Path.of("datasets/iris.arff")), quick);
    CohortClusterer clusterer = Tables.build(quick, Tables.bundled("iris"));
    assertThat(texts(json.get("options"))).containsExactly(clusterer.getOptions());
    assertThat(json.get("cost").getAsDouble()).isEqualTo(clusterer.getCost());
    assertThat(json.get("report").getAsString()).startsWith(clusterer.toString().strip());
  }

  @Test
  void withoutADistanceFunctionNoHostIsAsked() throws Exception {
    Path table = Files.writeString(folder.resolve("in.csv"), "x\n1\n2\n9\n");
    String report =
        ClusterCommand.run(
            new String[] {table.toString()},
            text -> {
              throw new AssertionError(text);
            });
    assertThat(report).startsWith("ConstrainedClusterer");
  }

  @Test
  void helpListsTheGeneralClassUnlessAnotherIsNamed() throws Exception {
    assertThat(ClusterCommand.run(new String[] {"-h"}, FunctionDistance::new))
        .contains("Options of ConstrainedClusterer", "-links <file>", "-stream");
    assertThat(ClusterCommand.run(new String[] {"LUKMedian", "-h"}, FunctionDistance::new))
        .contains("Options of LUKMedian")
        .doesNotContain("-links");
  }

  @Test
  void columnNumbersAreTheFilesEvenIfOthersAreIgnored() throws Exception {
    JsonObject json =
        run(
            "skip,x,y,w,f,g,h\n9,0,5,1,,a,u\n9,1,0,3,,b,u\n",
            "-N 1 -ignore 1 -columns 2,3 -scale none -weight-attribute 4 -together 5"
                + " -group-attribute 6,7");
    assertThat(String.join(" ", texts(json.get("options"))))
        .contains("-columns x,y", "-weight-attribute w", "-together f", "-group-attribute g,h");
    assertThat(json.get("cost").getAsDouble()).isCloseTo(26 * 0.75, within(1e-9));
  }

  @Test
  void weightsCountOnlyInAClassThatTakesThem() throws Exception {
    String table = "@relation r\n@attribute x real\n@data\n0,{5}\n1\n1\n";
    assertThat(run(table, "LUKMedian -N 1").get("cost").getAsDouble()).isEqualTo(2);
    JsonObject unweighted = run(table, "ConstrainedKService -N 1");
    assertThat(unweighted.get("cost").getAsDouble()).isEqualTo(1);
    assertThat(unweighted.get("report").getAsString()).contains("weights were not used");
  }

  @ParameterizedTest
  @CsvSource({
    "007, 7",
    "1e3, 1000",
    "12345678901234567890, 12345678901234567891",
    "2020-01-02, 2020-1-2",
    "Ann, ann",
    "NA, 5"
  })
  void labelsAndIdentifiersAreComparedAsWritten(String first, String second) throws Exception {
    String alike = FOUR.formatted(first, first, second, second);
    assertThat(each(run(alike, "-N 2 -pin id").get("clusters"), "name"))
        .containsExactlyInAnyOrder('"' + first + '"', '"' + second + '"');
    assertThat(each(run(alike, "-N 2 -together id").get("clusters"), "size"))
        .containsExactly("2.0", "2.0");

    Files.writeString(folder.resolve("links.csv"), first + "," + second + ",apart\n");
    String distinct = FOUR.formatted(first, "1", second, "2");
    JsonObject json = run(distinct, "-N 2 -links @links.csv -id-attribute 1 -o @out.arff");
    assertThat(each(json.get("constraints"), "name")).containsExactly("\"links that are broken\"");
    assertThat(Tables.read(folder.resolve("out.arff")).stream().map(row -> row.stringValue(0)))
        .containsExactly(first, "1", second, "2");
  }

  @Test
  void anAccentIsTheSameHoweverItIsStored() throws Exception {
    String decomposed = "Zoe\u0308";
    Files.writeString(folder.resolve("links.csv"), decomposed + ",1,apart\n");
    assertThatThrownBy(
            () ->
                run(FOUR.formatted("Zoë", decomposed, 1, 2), "-links @links.csv -id-attribute id"))
        .hasMessageContaining("Rows 1 and 2 are both called");
  }

  @Test
  void aLabelThatMayMeanNoneGetsAWarning() throws Exception {
    String report =
        run(FOUR.formatted("NA", "NA", "?", ""), "-N 2 -together id").get("report").getAsString();
    assertThat(report).containsIgnoringWhitespaces("'NA' in column 'id' is a value");
  }

  @Test
  void aColumnOfLabelsMayBeMeasuredToo() throws Exception {
    JsonObject json = run(FOUR.formatted(1, 1, 3, 3), "-N 1 -together id -columns id -scale none");
    assertThat(json.get("cost").getAsDouble()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -stream"})
  void theJsonGivesEachLimitWithItsValues(String mode) throws Exception {
    JsonObject json =
        run("x\n0\n1\n2\n10\n11\n99\n", "ConstrainedKService -N 2 -max-size 3 -outliers 1" + mode);
    assertThat(json.get("constraints"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{name: "the size", measure: "size", binds: true, values: [
                   {cluster: 0, value: 3, minimum: 1, maximum: 3},
                   {cluster: 1, value: 2, minimum: 1, maximum: 3}]},
                 {name: "outliers", measure: "overall", binds: true, values: [
                   {cluster: null, value: 1, minimum: 0, maximum: 1}]}]
                """));
    assertThat(each(json.get("clusters"), "name")).containsExactly("null", "null");
    assertThat(json.get("lowerBoundLeavesOut").isJsonArray()).isTrue();
  }

  @Test
  void streamingFillsInAndScalesAsLoadingDoes() throws Exception {
    String table = "x,y,c,same\n0,5,u,1\n4,,v,1\n,9,v,1\n10,7,,1\n";
    double loaded = run(table, "ConstrainedKService -N 1").get("cost").getAsDouble();
    assertThat(run(table, "ConstrainedKService -N 1 -stream").get("cost").getAsDouble())
        .isCloseTo(loaded, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-links @links.csv -o @links.csv|would overwrite",
        "-links @links.csv -id-attribute id|no row '7', which line 2 of links.csv names",
        "-links @links.csv|rows are numbered from 1 to 4",
        "-links @absent.csv|Cannot read the file",
        "-pin 3|names the column '3'",
        "-together 1,2|takes one column",
        "-columns 1,2 -ignore 1|which -ignore leaves out",
        "-scale none -A weka.core.ChebyshevDistance|give only one of them"
      })
  void aBadRequestIsRefusedAndThePairsStay(String options, String message) throws Exception {
    String pairs = "a,b,link\n7,1,apart\n";
    Path links = Files.writeString(folder.resolve("links.csv"), pairs);
    assertThatThrownBy(() -> run(FOUR.formatted("007", 1, 2, 3), options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
    assertThat(links).hasContent(pairs);
  }

  @Test
  void namesTheLoadInTheTableOfSizes() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("loads.csv"), "x,beds,staff\n0.5,2,1\n1.5,3,1\n8.5,4,2\n9.5,1,1\n");
    String[] words = {file.toString(), "-N", "2", "-load", "beds:5:6", "-load", "staff::3"};
    assertThat(ClusterCommand.run(words, FunctionDistance::new))
        .containsPattern("Cluster +Rows +the load 'beds' +Minimum +Maximum\n +0 +2 +5 +5 +6\n");
  }
}
