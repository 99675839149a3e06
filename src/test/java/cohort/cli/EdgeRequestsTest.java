package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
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

/** Small requests at the solver's edges, whose answers can be worked out by hand. */
class EdgeRequestsTest {
  private static final String AT_SITES = "-objective median -scale none -site-attribute role ";

  @TempDir Path folder;

  /** Spaces separate the table's lines. */
  private JsonObject run(String table, String options) throws Exception {
    Files.writeString(folder.resolve("in.csv"), table.replace(' ', '\n') + "\n");
    Processes.Result result = Typed.cohort(folder, "cluster @in.csv -json @out.json " + options);
    assertThat(result.status()).as("%s", result).isZero();
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  private static double cost(JsonObject json) {
    return json.get("cost").getAsDouble();
  }

  private static List<Double> each(JsonObject json, String array, String field) {
    return json.getAsJsonArray(array).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(item -> item.get(field).getAsDouble())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-columns x,y,c -target-attribute c -alpha 1"})
  void meansWithACategoryKeepARadius(String further) throws Exception {
    JsonObject json =
        run(
            "x,y,c 0,4,b 3,4,b 9,9,a 2,1,b 8,2,a 0,9,b 5,2,a 5,0,a 2,5,b 9,6,a 4,4,a 0,0,b 5,9,b",
            "-N 3 -scale none -max-radius 4.3 -equal-sizes " + further);
    assertThat(cost(json)).isLessThan(107.5 + 1e-9);
  }

  @Test
  void oneClusterIsTriedIfTheDefaultOfTwoDoesNotFit() throws Exception {
    JsonObject json =
        run(
            "x,g,role 0,a,both 1,a,client 5,b,both",
            "-objective median -site-attribute role -group-attribute g -fairness exact");
    assertThat(each(json, "clusters", "size")).containsExactly(3.0);
    assertThat(cost(json)).isCloseTo(1.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "-N 3 -min-size 1 -overlap two, 4",
    "-N 3 -min-size 2 -overlap any, 30",
    "-N 3 -fault-tolerance 2, 12",
    "-N 3 -fault-tolerance 2 -stream, 12",
    "'-N 3 -owa-weights 2,1 -stream', 14"
  })
  void sharedRowsFillMoreClustersThanThereAreRows(String options, double optimum) throws Exception {
    JsonObject json = run("x,role 0,client 10,client 1,site 2,site 9,site", AT_SITES + options);
    assertThat(cost(json)).isCloseTo(optimum, within(1e-9));
  }

  /** The last two limits miss a total by its last digit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0.3333333333333333 1,0.6666666666666666 9,1.6666666666666667 | :1.6666666666666667 |"
            + " 0.5",
        "0,0.3333333333333333 1,0.6666666666666666 9,1.6666666666666667 | 0.9999999999999999: |"
            + " 0.5",
        "0,0.1 1,0.1 9,0.29999999999999999 | :0.29999999999999999 | 0.5",
        "0,0.3333333333333333 1,0.6666666666666666 9,0.1 | :0.9999999999999999 | 0.5",
        "0,0.3333333333333333 1,0.6666666666666666 9,0.1 | :0.9999999999999998 | 32",
        "0,0.3333333333333334 1,0.6666666666666667 9,0.1 | :1 | 32"
      })
  void aLoadMayMeetItsLimitToTheLastDigit(String rows, String limits, double optimum)
      throws Exception {
    String options = "-N 2 -scale none -load kg:" + limits;
    assertThat(cost(run("x,kg " + rows, options))).isCloseTo(optimum, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "-N 2 -fault-tolerance 1, 2, 1",
    "-N 3 -fault-tolerance 1, 3, 1",
    "-N 3 -fault-tolerance 1 -stream, 3, 1",
    "-N 3 -fault-tolerance 2, 3, 2",
    "'-N 3 -owa-weights 3,1', 3, 4"
  })
  void tiedSitesAllServe(String options, int clusters, double optimum) throws Exception {
    JsonObject json = run("x,role 0,both 50,site 0,both 0,site 1,client", AT_SITES + options);
    assertThat(each(json, "clusters", "size")).hasSize(clusters).doesNotContain(0.0);
    assertThat(cost(json)).isCloseTo(optimum, within(1e-9));
  }

  @Test
  void theBoundForOrderedWeightsCountsEachOpeningOnce() throws Exception {
    JsonObject json =
        run(
            "x,rent 0,1 0,5 0,9",
            "-N 3 -objective median -owa-weights 2 -opening-cost-attribute rent");
    assertThat(cost(json)).isEqualTo(15);
    assertThat(json.get("lowerBound").getAsDouble()).isBetween(14.9, 15.0);
  }

  @Test
  void tinyDistancesCountBesideThePriceOfLeavingATarget() throws Exception {
    JsonObject json =
        run(
            "x,y,w,t 24e-9,8e-9,1e6,a 38e-9,8e-9,1, 2e-9,48e-9,0,c 17e-9,41e-9,0,c 34e-9,23e-9,1e6,"
                + " 17e-9,12e-9,0, 29e-9,23e-9,1e-6,b",
            "-objective squared -N 4 -scale none -at-most -weight-attribute w -target-attribute t"
                + " -alpha 0.1");
    assertThat(cost(json)).isZero();
    assertThat(json.get("lowerBound").getAsDouble()).isZero();
  }

  /** The row at 101 leaves its target, and the centres are at 1 and 101. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-stream"})
  void aBlendedCostIsGivenByItsParts(String mode) throws Exception {
    JsonObject json =
        run(
            "x,t 0,a 1,a 2,a 100,b 101,a 102,b",
            "-N 2 -objective median -scale none -target-attribute t -alpha 0.25 -report @out.html "
                + mode);
    assertThat(cost(json)).isEqualTo(1.75);
    assertThat(each(json, "costParts", "value")).containsExactly(4.0, 1.0);
    assertThat(each(json, "costParts", "weight")).containsExactly(0.25, 0.75);
    for (String text :
        List.of(json.get("report").getAsString(), Files.readString(folder.resolve("out.html")))) {
      assertThat(text.replaceAll("\\s+", " "))
          .contains("a blend of 0.25 times (the sum of distances")
          .contains("0.25 x 4 (sum of distances) + 0.75 x 1 (rows that leave their target)");
    }
  }

  @Test
  void worseSitesOpenWhereTheBestWouldLeaveOneIdle() throws Exception {
    // Both rows prefer 4 and 6. With 4, -20 and 31 they pay 4 + 20 and 6 + 21.
    String table = "x,role 0,client 10,client 4,site 6,site -20,site 31,site";
    JsonObject json = run(table, AT_SITES + "-N 3 -fault-tolerance 2");
    assertThat(json.getAsJsonArray("clusters")).hasSize(3);
    assertThat(cost(json)).isCloseTo(51, within(1e-9));
  }

  @Test
  void theOneEntryOfAListThatHoldsTheRowsIsFound() throws Exception {
    JsonObject json =
        run("x,kg 0,2 5,2", "-columns x -scale none -N 9 -at-most -load kg::0,0,0,0,0,0,0,0,4");
    assertThat(cost(json)).isCloseTo(12.5, within(1e-9));
  }

  @Test
  void aCoverBySitesIsNoResultForMeans() throws Exception {
    // The row at 10 reaches all, but the mean of all is 8, which is 12 from the last.
    JsonObject json = run("x 0 0 10 10 20", "-scale none -max-radius 10 -search none");
    assertThat(json.getAsJsonArray("clusters")).hasSize(2);
  }

  @Test
  void aRowThatCountsTwiceCannotFillThreeClusters() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "x,role\n0,both\n2,site\n3,site\n");
    Processes.Result result =
        Typed.cohort(folder, "cluster @in.csv " + AT_SITES + "-N 3 -overlap two -min-size 1");
    assertThat(result.err()).contains("Impossible, because exactly 3 clusters need 3 rows");
  }

  @Test
  void targetsInPassesLeaveNoClusterEmpty() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "x,t\n0,a\n1,a\n2,a\n");
    Processes.Result result =
        Typed.cohort(
            folder,
            "cluster @in.csv -N 2 -objective median -target-attribute t -alpha 0.1 -stream -o"
                + " @out.csv");
    assertThat(result.err()).contains("each of 2 centres serves a row");
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }

  @Test
  void openingCostsAreAPartOfTheirOwn() throws Exception {
    JsonObject json =
        run("x,t 0,a 2,a 100,b 102,b", "-N 2 -scale none -target-attribute t -opening-cost 5");
    assertThat(each(json, "costParts", "value")).containsExactly(4.0, 10.0, 0.0);
    assertThat(cost(json)).isEqualTo(7);
  }
}
