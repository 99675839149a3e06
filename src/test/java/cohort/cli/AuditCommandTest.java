package cohort.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.testing.Maps;
import cohort.testing.Processes;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditCommandTest {
  private static final String RELEASE =
      """
      age,zip,who,disease,dose
      "[30, 39]",476**,Quintus,gastritis,1
      "[30, 39]",476**,quintus,Gastritis.,2
      "[30, 39]",476**,Rosalind,bronchitis,3
      47,*,Severin,gastritis,4
      47,*,Tabitha,GASTRITIS,5
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private JsonObject audit(Path file, String options) throws IOException {
    Path json = folder.resolve("audit.json");
    Verdict verdict =
        AuditCommand.run(
            Stream.concat(
                    Stream.of(file.toString(), "-json", json.toString()),
                    Stream.of(options.split(" ")))
                .toArray(String[]::new));
    JsonObject result = JsonParser.parseString(Files.readString(json)).getAsJsonObject();
    assertThat(result.get("passed").getAsBoolean()).isEqualTo(verdict.passed());
    assertThat(result.get("report").getAsString()).isEqualTo(verdict.report());
    return result;
  }

  private static JsonObject firstSensitive(JsonObject result) {
    return result.getAsJsonArray("sensitive").get(0).getAsJsonObject();
  }

  @Test
  void measuresATableOfRangesAndStars() throws IOException {
    JsonObject result = audit(file(RELEASE), "-columns age,zip -group-attribute disease");
    assertThat(result.get("passed").getAsBoolean()).isTrue();
    assertThat(result.get("smallestClass").getAsInt()).isEqualTo(2);
    assertThat(result.get("uniqueRows").getAsInt()).isZero();
    assertThat(result.get("highestRisk").getAsDouble()).isEqualTo(0.5);
    assertThat(result.get("meanRisk").getAsDouble()).isEqualTo(0.4);
    assertThat(firstSensitive(result).get("distinct").getAsInt()).isEqualTo(1);
    assertThat(firstSensitive(result).get("closeness").getAsDouble()).isEqualTo(0.2);
    assertThat(result.get("report").getAsString())
        .contains("2-anonymous", "Not audited:  who, dose", "single value in 1 class");
  }

  @ParameterizedTest
  @CsvSource({
    "-min-size 2, true",
    "-min-size 3, false",
    "-min-size 40%, true",
    "-min-size 41%, false",
    "-distinct 2, false",
    "-diversity 1, true",
    "-diversity 2, false",
    "-closeness 0.2, true",
    "-closeness 0.19, false"
  })
  void theVerdictFollowsTheRequirementAndQuotesNoCell(String option, boolean passes)
      throws IOException {
    JsonObject result = audit(file(RELEASE), "-columns age,zip -group-attribute disease " + option);
    assertThat(result.get("passed").getAsBoolean()).isEqualTo(passes);
    assertThat(result.get("firstLinesAtRisk").toString()).endsWith(passes ? "[]" : "5,6]");
    assertThat(result.toString().toLowerCase(Locale.ROOT))
        .doesNotContain("gastritis", "bronchitis", "quintus", "476*", "[30");
  }

  @Test
  void withoutColumnsAllOthersCountAndAPersonCountsOnce() throws IOException {
    JsonObject result = audit(file(RELEASE), "-group-attribute disease,dose -person-attribute who");
    assertThat(result.get("columns").toString()).isEqualTo("[\"age\",\"zip\"]");
    assertThat(result.get("meanRisk").getAsDouble()).isEqualTo(0.5);
    assertThat(result.get("report").getAsString()).contains("no other option names", "2 people");
  }

  @Test
  void nominalTakesTheOrderFromNumbers() throws IOException {
    String options = "-columns age -group-attribute dose";
    assertThat(firstSensitive(audit(file(RELEASE), options)).get("closeness").getAsDouble())
        .isEqualTo(0.375);
    assertThat(
            firstSensitive(audit(file(RELEASE), options + " -nominal dose"))
                .get("closeness")
                .getAsDouble())
        .isEqualTo(0.6);
  }

  @Test
  void noColumnIsRefusedForItsKind() throws IOException {
    JsonObject result =
        audit(file("town,n\na,1\na,1\nb,inf\nb,inf\nc,x\nc,x\nd,2\n"), "-header yes");
    assertThat(result.get("rows").getAsInt()).isEqualTo(7);
    assertThat(result.get("firstLinesAtRisk").toString()).isEqualTo("[8]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --,--,-- | Line 2 has nothing but dashes
          Subtotal,30,70 | Line 2 starts with a word for a total
          """)
  void aLineThatIsNoRecordIsRefused(String line, String message) throws IOException {
    Path table = file("town,age,weight\n" + line + "\na,30,70\nb,40,80\nb,40,\nb,50,75\n");
    assertThatThrownBy(() -> audit(table, "-columns town,age")).hasMessageContaining(message);
  }

  @Test
  void aBlankedColumnIsNotSaidToIdentifyAnyone() throws IOException {
    Path table = file("name,age,town\n,30,\n,30,a\n");
    assertThat(audit(table, "-columns age").get("report").getAsString())
        .contains("Not audited:  town;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*;*", "[30, 39];476**", "[30, 40[;*", "30-39;>=400", "*;<500"})
  void aGeneralisedFirstRowAboveNumbersIsNoHeader(String row) throws IOException {
    Path file = file("age;zip\n" + row + "\n" + "47;501\n52;502\n".repeat(3) + row + "\n");
    JsonObject result = audit(file, "");
    assertThat(result.get("rows").getAsInt()).isEqualTo(8);
    assertThat(result.get(row.equals("*;*") ? "suppressedRows" : "smallestClass").getAsInt())
        .isEqualTo(2);
  }

  @Test
  void readsCompressedArff() throws IOException {
    Path file = folder.resolve("table.arff.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          "@relation r\n@attribute a string\n@attribute b numeric\n@data\n'x y',?\n'x y',?\nz,1\n"
              .getBytes(UTF_8));
    }
    assertThat(audit(file, "-min-size 2").get("firstLinesAtRisk").toString()).isEqualTo("[7]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-distinct 2|-group-attribute",
        "-diversity 2|-group-attribute",
        "-closeness 0.2|-group-attribute",
        "-group-attribute dose -closeness 20|from 0 to 1",
        "-min-size 2.5|whole number",
        "-columns age,dose -group-attribute dose|named by two",
        "-group-attribute 1,2,3,4,5|every column",
        "-columns height|does not have",
        "-person-attribute who,zip|one column",
        "-o out.csv|writes no table",
        "-header|needs a value",
        "-k 3|no option -k"
      })
  void aBadRequestIsRefused(String options, String message) {
    assertThatThrownBy(() -> audit(file(RELEASE), options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,age\nAnn,30\nBo,31\nCy,32\nDi,33,Secret\n",
        "Secret,flu\nAnn,gout\nBo,gout\n",
        "@relation r\n@attribute a string\n@data\nAnn\n{Secret 1}\n"
      })
  void aFaultyFileIsRefusedWithoutQuotingIt(String text) {
    assertThatThrownBy(() -> audit(file(text), ""))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("Secret");
  }

  @Test
  void theJsonNeverReplacesTheTable() throws IOException {
    String table = file(RELEASE).toString();
    assertThatThrownBy(() -> AuditCommand.run(new String[] {table, "-json", table}))
        .isInstanceOf(Refusal.class);
    assertThat(Path.of(table)).hasContent(RELEASE);
  }

  @Test
  void aRowOfStarsIsSuppressedThoughItsSensitiveCellStays() throws IOException {
    JsonObject result =
        audit(
            file("age,sex,disease\n30,f,flu\n30,f,gout\n*,*,flu\n"),
            "-group-attribute disease -min-size 2 -distinct 2");
    assertThat(result.get("passed").getAsBoolean()).isTrue();
    assertThat(result.get("rows").getAsInt()).isEqualTo(3);
    assertThat(result.get("suppressedRows").getAsInt()).isEqualTo(1);
    assertThat(result.get("meanRisk").getAsDouble()).isEqualTo(0.5);
    assertThat(firstSensitive(result).get("closeness").getAsDouble()).isEqualTo(1.0 / 6);
    assertThat(result.get("report").getAsString()).contains("1 row is suppressed");
  }

  @Test
  void aBlankedPersonColumnIsRefused() {
    assertThatThrownBy(() -> audit(file("who,age\n,1\n,1\n"), "-person-attribute who"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("blank in every row");
  }

  @Test
  void aFailedTableEndsWekaRunWithStatusThree() throws Exception {
    Processes.Result result =
        Processes.java(
            Map.of("WEKA_HOME", folder.resolve("home").toString()),
            System.getProperty("java.class.path"),
            "-Dweka.packageManager.offline=true",
            "weka.Run",
            "-no-scan",
            "-no-load",
            "weka.commands.AuditFile",
            file(RELEASE).toString(),
            "-min-size",
            "2");
    assertThat(result.out()).as(result.err()).contains("Failed");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void saysThatItTakesNoMaps() throws IOException {
    Path map = Files.writeString(folder.resolve("u.geojson"), Maps.collection(Maps.horseshoe()));
    assertThatThrownBy(() -> AuditCommand.run(new String[] {map.toString()}))
        .isInstanceOf(BadData.class)
        .hasMessageContainingAll("u.geojson' is a map", "neither audited nor anonymised", "as CSV");
  }
}
