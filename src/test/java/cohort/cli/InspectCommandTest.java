package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  private static final String PEOPLE =
      """
      name;born;lat;lon;net income;postcode;team;year;note;bonus
      Ann B;1990-03-02;47,1;8,2;1200,5;0815;red;2020;;
      Bob C;1985-12-30;47,3;8,1;lots;8000;blue;2020;;
      Cy D;;46,9;-7,4;900;3000;;2020;;5
      Di E;2001-01-01;46,2;6,1;;1200;red;2020;;
      """;

  @TempDir Path folder;

  private JsonObject inspect(String name, String text, String... options) throws Exception {
    Path json = folder.resolve("report.json");
    List<String> words = new ArrayList<>(List.of("inspect", "-json", json.toString()));
    words.add(Files.writeString(folder.resolve(name), text).toString());
    words.addAll(List.of(options));
    Processes.Result result = Typed.cohort(words.toArray(String[]::new));
    assertThat(result.err()).isEmpty();
    JsonObject report = JsonParser.parseString(Files.readString(json)).getAsJsonObject();
    assertThat(report.get("report").getAsString()).isEqualTo(result.out());
    return report;
  }

  private static List<String> texts(JsonObject report, String field) {
    return report.getAsJsonArray(field).asList().stream().map(JsonElement::getAsString).toList();
  }

  @Test
  void eachColumnHasItsTypeRangeAndMissingValues() throws Exception {
    assertThat(inspect("people.csv", PEOPLE).get("report").getAsString().replaceAll(" +", " "))
        .contains(
            "separated by semicolons, decimal commas, a header",
            "4 rows of 10 columns",
            "1 name text 0\n",
            "2 born date 1 1985-12-30 to 2001-01-01\n",
            "4 lon number 0 -7.4 to 8.2\n",
            "5 net income faulty 1\n",
            "7 team category 1 2: red, blue\n",
            "9 note empty 4\n");
  }

  @Test
  void aColumnOfRowsToAvoidMayBeMostlyEmpty() throws Exception {
    String pupils = Files.readString(Path.of("datasets/pupils.csv"));
    JsonObject report = inspect("pupils.csv", pupils);
    assertThat(texts(report, "warnings")).isEmpty();
    assertThat(texts(report, "purposes")).noneMatch(text -> text.contains("guessed"));

    JsonObject french = inspect("eleves.csv", pupils.replaceFirst("avoids", "Éviter"));
    assertThat(texts(french, "purposes").get(0)).contains("belongs in -avoids (guessed: Éviter)");
  }

  @Test
  void aPostcodeInTwoWordsIsAudited() throws Exception {
    String table = "age,sex,Post code\n30,f,01067\n41,m,04103\n52,f,01067\n";
    assertThat(texts(inspect("staff.csv", table), "commands"))
        .anyMatch(line -> line.contains(" audit ") && line.contains("age,sex,Post code"));
  }

  @Test
  void whatClusterWouldRefuseOrMisuseIsAWarning() throws Exception {
    assertThat(texts(inspect("people.csv", PEOPLE), "warnings"))
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("Line 3 has 'lots' in column 'net income'"),
            warning -> assertThat(warning).contains("codes: postcode"),
            warning -> assertThat(warning).contains("only one value", "year"),
            warning -> assertThat(warning).contains("missing in most rows", "bonus"));
  }

  @Test
  void theCommandToStartFromLeavesOutColumnsThatAreMostlyEmpty() throws Exception {
    String visits =
        """
        seen,customer,brand,amount,family
        Anna Meyer,Qorv,Zelm,5,
        Anna Meyer,Qorv,Ybrenk,7,f1
        Ben Smith,Vanx,Zelm,2,
        Ben Smith,Vanx,Ybrenk,9,
        """;
    JsonObject report = inspect("visits.csv", visits);
    assertThat(texts(report, "commands").get(0)).contains(" -ignore family ");
  }

  @Test
  void datesAreOrderedByTheirDeclaredForm() throws Exception {
    String arff =
        "@relation r\n@attribute x real\n@attribute day date dd/MM/yyyy\n@data\n"
            + "1,02/03/2001\n2,?\n3,31/12/1999\n4,01/01/2005\n";
    assertThat(inspect("days.arff", arff).get("report").getAsString())
        .contains("31/12/1999 to 01/01/2005");
  }

  @Test
  void aTableOfNamesAloneGetsNoCommand() throws Exception {
    JsonObject report =
        inspect("names.csv", "name,town\nAnn,Bern\nBob,Chur\nCy,Sion\n", "-header", "yes");
    assertThat(texts(report, "commands")).isEmpty();
    assertThat(report.get("report").getAsString()).contains("-nominal");
  }
}
