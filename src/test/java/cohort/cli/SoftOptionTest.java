package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** -soft in the command, on two far groups of three rows, which the pins and links cut across. */
class SoftOptionTest {
  @TempDir Path folder;

  @BeforeEach
  void writeRows() throws IOException {
    Files.writeString(
        folder.resolve("rows.csv"),
        """
        id,x,rep,role
        a,0,West,both
        b,1,West,both
        c,2,West,both
        d,10,West,both
        e,11,East,both
        f,12,East,site
        """);
  }

  private Processes.Result run(String options) throws Exception {
    return Typed.cohort(
        folder, "cluster @rows.csv -columns x -scale none -json @out.json " + options);
  }

  private JsonObject json(String options) throws Exception {
    Processes.Result run = run(options);
    assertThat(run.status()).as(run.err()).isZero();
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  private double cost(String options) throws Exception {
    return json(options).get("cost").getAsDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,link,weight/a,f,together,3/a,f,apart,2 | true",
        "weight,link,b,a/2,together,f,a/3,apart,f,a | false",
        "a,f,together/a,f,apart,1.5 | false",
        "a;b;link;weight/a;f;together;/a;f;apart;0,5 | true"
      })
  void theHeavierOfTwoLinksIsKept(String lines, boolean together) throws Exception {
    Files.writeString(folder.resolve("links.csv"), lines.replace('/', '\n'));
    assertThat(cost("-N 2 -id-attribute id -links @links.csv -soft links") > 4).isEqualTo(together);
  }

  @Test
  void onlySoftLinksMindABadWeight() throws Exception {
    Files.writeString(folder.resolve("links.csv"), "a,b,link,weight\na,b,together,high\n");
    String links = "-N 2 -id-attribute id -links @links.csv";
    assertThat(cost(links)).isEqualTo(4);
    assertThat(run(links + " -soft links").err())
        .contains("The weight in line 2 of links.csv is no number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-max-size 2 -together id -soft together:1 | 3",
        "-max-size 3 -pin rep -soft pin | 2",
        "-max-size 2 -together rep -soft together | 3"
      })
  void theNumberOfClustersComesFromTheRulesOrThePins(String options, int clusters)
      throws Exception {
    assertThat(json(options).getAsJsonArray("clusters")).hasSize(clusters);
  }

  @Test
  void pricesLetTheOtherSoftRulesBreakAsMuchAsTheyDid() throws Exception {
    // The link moves one row. Without it, that one move is free to bring d to its neighbours.
    Files.writeString(folder.resolve("links.csv"), "1,2,apart\n");
    assertThat(prices("-N 2 -pin rep -links @links.csv -soft pin"))
        .contains("Links: 0 pairs together, 1 apart")
        .containsPattern("(?s)Links.*?Cost without: 4\\s");
  }

  @Test
  void aRadiusThatLeavesRowsOutHasNoPrice() throws Exception {
    assertThat(prices("-N 2 -max-radius 0.5 -max-size 4 -soft max-radius"))
        .contains("Maximum size")
        .doesNotContain("Radius");
  }

  private String prices(String options) throws Exception {
    return run(options + " -prices").out().split("What the constraints cost", -1)[1];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-equal-sizes -pin rep | with -soft pin, the rows moved would come to about 1; with -soft"
            + " size, the rows outside the limits on sizes would come to about 2.",
        "-equal-sizes -pin rep -together rep -soft pin | with together added to -soft, the splits",
        "-max-size 2 -apart rep | with -soft size,apart, the rows outside the limits on sizes"
            + " would come to about 2 and",
        "-max-size 2 | with -soft size, the rows outside the limits on sizes would come to about 2."
      })
  void aRefusalNamesTheRuleToLetBreak(String options, String advice) throws Exception {
    Processes.Result run = run("-N 2 " + options);
    assertThat(run.err()).contains("Impossible, because", advice);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aClassWithoutTheOptionDoesNotPointToIt() throws Exception {
    assertThat(Typed.cohort(folder, "cluster @rows.csv BoundedKMeans -N 2 -max-size 2").err())
        .contains("Impossible, because")
        .doesNotContain("-soft");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-pin rep -soft pins | -soft has no rule 'pins'; choose among links, together",
        "-pin rep -soft pin,pin:2 | -soft pin is given twice",
        "-pin rep -soft pin:10% | The allowance of -soft pin cannot be '10%'; give a plain number",
        "-pin rep -soft pin:-1 | cannot be '-1'",
        "-pin rep -soft size | -soft size names a rule that was not given; add it with -min-size",
        "-objective alike -scale standard -soft max-radius | -soft max-radius cannot be used for"
            + " alike groups",
        "-N 1 -object-attribute rep -max-radius 0.01 -soft max-radius | only its possible places",
        "-N 2 -max-size 4 -soft size -stream | -soft cannot be streamed",
        "-N 2 -site-attribute role -together rep -soft together | names the site in row 6",
        "-max-size 3 -together rep -soft size | how many there should be; give -N"
      })
  void aMistakeGetsItsFix(String options, String message) throws Exception {
    Processes.Result run = Typed.cohort(folder, "cluster @rows.csv -columns x " + options);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"anonymize @rows.csv -o @out.csv", "audit @rows.csv"})
  void privacyRulesAreNeverSoft(String command) throws Exception {
    assertThat(Typed.cohort(folder, command + " -min-size 3 -soft size").err())
        .contains("privacy rules can never be soft");
  }
}
