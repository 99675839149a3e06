package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that a test gets from {@code cohort inspect} is run, as a shell reads it. */
@DisabledOnOs(OS.WINDOWS)
class SuggestedCommandsTest {
  @TempDir Path folder;
  private String report = "";

  private List<String> suggested(Path table, String... options) throws Exception {
    Path json = folder.resolve("report.json");
    List<String> words = new ArrayList<>(List.of("inspect", table.toString(), "-json", "" + json));
    words.addAll(List.of(options));
    Processes.Result result = Typed.cohort(words.toArray(String[]::new));
    assertThat(result.status()).as(result.err()).isZero();
    report = result.out();
    JsonObject fields = JsonParser.parseString(Files.readString(json)).getAsJsonObject();
    List<String> commands =
        fields.getAsJsonArray("commands").asList().stream().map(JsonElement::getAsString).toList();
    for (int place = 0; place < commands.size(); place++) {
      String purpose = fields.getAsJsonArray("purposes").get(place).getAsString();
      String pasted = "  # " + purpose + "\n  " + commands.get(place) + "\n";
      assertThat(report).contains(pasted);
      run(pasted);
    }
    return commands;
  }

  private void run(String pasted) throws Exception {
    String script = "cohort() { printf '%s\\n' \"$@\"; }\n" + pasted;
    Path file = Files.writeString(folder.resolve("script"), script);
    List<String> words =
        new ArrayList<>(
            List.of(Processes.run(Map.of(), List.of("sh", file.toString())).out().split("\n")));
    for (int place = 1; place < words.size(); place++) {
      if (words.get(place - 1).matches("-o|-report")) {
        words.set(place, folder.resolve(words.get(place)).toString());
      }
    }
    if (words.get(0).equals("cluster")) {
      words.addAll(List.of("-search", "quick", "-certify", "off"));
    }
    Processes.Result result = Typed.cohort(words.toArray(String[]::new));
    assertThat(result.status()).as("%s%s", pasted, result.err()).isZero();
  }

  private Path table(String header, int rows, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve("Ann's $HOME list.csv"),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private static String cells(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("datasets"))) {
      return files.filter(file -> !file.toString().matches(".*\\.(md|png)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleGetsOneToThreeCommands(Path table) throws Exception {
    assertThat(suggested(table)).hasSizeBetween(1, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"$(echo it's), x2", "-load", "2", "a:b;c=d", "`id` * ~ #", "@file", "%s \\"})
  void aPlanAndAnAmountAreFoundUnderAnyName(String name) throws Exception {
    String quoted = '"' + name + '"';
    IntFunction<String> row =
        at -> cells("k" + at, 47 + at / 20.0, 8 + at * 7 % 10 / 50.0, 1 << (at % 5), "T" + at / 10);
    assertThat(suggested(table("shop,Lat,LNG,sums €," + quoted, 40, row)))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("-id-attribute shop", "great-circle", "-load 'sums €:24%:26%'"),
            second -> assertThat(second).startsWith("cohort score").contains("-plan "),
            third -> assertThat(third).contains("-pin ", "-soft load,pin"));
    assertThat(suggested(table("shop,Lat,LNG," + quoted + ",rep", 40, row)).get(0))
        .contains("-plan rep");
    assertThat(suggested(table(quoted + ",Lat,LNG,sales,rep", 40, row)).get(0))
        .contains("-id-attribute ", "-load sales:");
  }

  @Test
  void namesAloneMakeNeitherAPlaceNorAPlan() throws Exception {
    Path table =
        table(
            "lat,lon,x,y,team",
            40,
            at -> cells(100 + at * 3, at % 7, at * 5, at % 3, "T" + at % 2));
    assertThat(suggested(table)).noneMatch(line -> line.matches(".*(great-circle|-plan|-pin).*"));
  }

  @Test
  void columnsThatNameOtherRowsAreFriendsUnlessTheyHaveASlip() throws Exception {
    Path table =
        table(
            "Kind,Note,1. Wunsch,not with,2. Wunsch",
            24,
            at ->
                cells(
                    "K" + at,
                    at % 5,
                    "K" + (at ^ 1),
                    at == 3 ? "K9" : "",
                    "K" + (at == 5 ? 99 : at ^ 2)));
    assertThat(suggested(table).get(0))
        .contains("-objective alike", "-friends '1. Wunsch' ", "-avoids 'not with'");
    assertThat(report.replaceAll("\\s+", " ")).contains("row 6 has 'K99', which is no other row");
  }

  @Test
  void smallNumbersAreNoFriendsOfNumberedRows() throws Exception {
    Path table =
        table(
            "id,age,marks,friend",
            60,
            at -> cells(at + 1, 9 + at % 5, 1 + (at * 7 + 3) % 60, 1 + (at ^ 1)));
    assertThat(suggested(table).get(0)).contains("-id-attribute id", "-friends friend ");
  }

  @Test
  void presentClassesAreScoredAndGiveTheNumber() throws Exception {
    Path table =
        table(
            "pupil,maths,class",
            30,
            at -> cells("P" + at, at * 7 % 11, "5" + "abc".charAt(at % 3)));
    assertThat(suggested(table).subList(0, 2))
        .satisfiesExactly(
            first -> assertThat(first).contains("-objective alike -N 3", "-ignore class"),
            second -> assertThat(second).startsWith("cohort score").contains("-plan class"));
  }

  @Test
  void sitesAreKnownByTheirMarksAndAllRequiredOnesOpen() throws Exception {
    Path table =
        table(
            "Art,x,y,orders",
            40,
            at ->
                cells(
                    at < 6 ? "Required" : at < 9 ? "site" : "client",
                    at * 7 % 40,
                    at * 11 % 40,
                    at < 9 ? "" : at % 4));
    assertThat(suggested(table).get(0))
        .contains("-site-attribute Art", "-N 6", "-weight-attribute orders");
  }

  @Test
  void onlyAMapWithAnIslandNeedsMoreThanItsBorders() throws Exception {
    assertThat(suggested(Path.of("datasets/wards.geojson")).get(0))
        .contains("-contiguous touching -contiguous nearby", "-load population:");
    String square = "\"POLYGON((%1$s 0,%2$s 0,%2$s 1,%1$s 1,%1$s 0))\"";
    Path strip = table("x,y,WKT", 12, at -> cells(at + 0.5, 0.5, square.formatted(at, at + 1)));
    assertThat(suggested(strip).get(0)).contains("-contiguous touching -N");
  }

  private List<String> visits(String person, IntFunction<String> whom) throws Exception {
    return suggested(
        table(
            "visit no," + person + ",key,age,zip,diagnosis,remark",
            60,
            at ->
                cells(
                    at + 1,
                    whom.apply(at),
                    "Q" + at / 4,
                    20 + at / 3,
                    8000 + at / 30,
                    "illness" + at % 4,
                    "secret" + at)));
  }

  @Test
  void aReleaseCountsEveryColumnThatMayBePeopleAndKeepsNothingRaw() throws Exception {
    assertThat(visits("patient", at -> "P" + at / 3).get(1))
        .startsWith("cohort anonymize")
        .contains("-identifiers patient,key ", "-columns age,zip ");
    assertThat(Files.readString(folder.resolve("release.csv")))
        .contains("[")
        .doesNotContain("P1", "Q1", "illness", "secret");
  }

  @Test
  void noReleaseIsSuggestedWhileItIsUnclearWhomARowIsAbout() throws Exception {
    for (List<String> commands :
        List.of(
            visits("who", at -> "P" + at / 3),
            visits("patient", at -> at == 7 ? "" : "P" + at / 3),
            visits("patient", at -> "P" + at / 20))) {
      assertThat(commands.get(0)).startsWith("cohort audit");
      assertThat(commands).noneMatch(line -> line.startsWith("cohort anonymize"));
    }
  }

  @Test
  void faultyColumnsAreLeftOutAndTheOptionsForReadingKept() throws Exception {
    Path table =
        table(
            "a,net income,year",
            20,
            at -> cells(at * at, at == 4 ? "lots" : at * 3, 2020 + at % 2));
    assertThat(suggested(table, "-nominal", "year"))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).contains("-nominal year", "-ignore 'net income'"));
  }

  @Test
  void aMatrixOfDistancesIsNotClustered() throws Exception {
    Path table = table("id,a,b,c", 3, at -> cells("abc".charAt(at), at, Math.abs(at - 1), 2 - at));
    assertThat(suggested(table)).isEmpty();
    assertThat(report).contains("-distances");
  }
}
