package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cohort score}, and what reports and rows say about rules that break. */
class ScoreCommandTest {
  private static final String REALIGN =
      " -columns latitude -scale none -id-attribute id -N 2 -equal-sizes -pin rep -soft pin -search"
          + " quick";

  @TempDir Path folder;

  @BeforeEach
  void writeAccounts() throws Exception {
    Files.writeString(
        folder.resolve("in.csv"),
        """
        id,latitude,longitude,rep,moved,gappy
        a,0,0,007,1999,x
        b,1,0,007,2001,x
        c,2,0,007,2002,
        d,9,0,007,2003,y
        e,10,0,=B,2004,y
        f,11,0,=B,2005,y
        """);
  }

  private Processes.Result cohort(String command) throws Exception {
    return Typed.cohort(folder, command);
  }

  private JsonObject json() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  @Test
  void aBrokenHardRuleIsListedAndEndsWithThree() throws Exception {
    Processes.Result run =
        cohort(
            "score @in.csv -plan rep -columns latitude -scale none -equal-sizes -json @r.json"
                + " -report @p.html");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "The plan breaks 1 hard rule.",
            "in cluster '007', the size is 4, which is 1 over the maximum of 3")
        .doesNotContain("all hold");
    assertThat(Files.readString(folder.resolve("p.html")))
        .contains("answer bad", "1 over the maximum of 3")
        .doesNotContain("rule holds");
    assertThat(json().get("cost").getAsDouble()).isCloseTo(50.5, within(1e-9));
    JsonObject broken = json().getAsJsonArray("broken").get(0).getAsJsonObject();
    assertThat(broken.get("rule").getAsString()).isEqualTo("size");
    assertThat(broken.get("amount").getAsDouble()).isEqualTo(2);
    assertThat(broken.get("soft").getAsBoolean()).isFalse();
  }

  @Test
  void aPoorPlanIsFarAboveItsBound() throws Exception {
    String score = "score @in.csv -plan rep -columns latitude -scale none -json @r.json";
    assertThat(cohort(score).status()).isZero();
    // The best two clusters cost 2 each.
    assertThat(json().get("lowerBound").getAsDouble()).isBetween(3.9, 4.0);
    Processes.Result soft = cohort(score + " -equal-sizes -soft size");
    assertThat(soft.status()).isZero();
    assertThat(soft.out()).contains("broken: size").doesNotContain("all hold");
  }

  @Test
  void faultsOfThePlanAreNamedWithTheirFix() throws Exception {
    String score = "score @in.csv -columns latitude ";
    assertThat(cohort(score).err()).contains("Give -plan");
    assertThat(cohort(score + "-plan team").err()).contains("-plan", "'team'", "rep");
    assertThat(cohort(score + "-plan gappy").err()).contains("(row 3)", "-outliers 1");
    assertThat(cohort(score + "-plan gappy -outliers 1").status()).isZero();
    Processes.Result three = cohort(score + "-plan rep -N 3");
    assertThat(three.status()).isEqualTo(3);
    assertThat(three.out()).contains("the plan has 2 clusters, where exactly 3 were asked for");
    assertThat(cohort(score + "-plan gappy -outliers 1 -pin rep -id-attribute id").out())
        .contains("1 from 007 to", ": d\n");
  }

  @Test
  void listsArePairedWithTheClustersThatFitThem() throws Exception {
    assertThat(cohort("score @in.csv -plan rep -columns latitude -max-size 2,4").status()).isZero();
    assertThat(cohort("score @in.csv -plan rep -columns latitude -max-size 2,3").status())
        .isEqualTo(3);
  }

  @Test
  void aRealignmentNamesItsMovesAndComparesThePlans() throws Exception {
    Processes.Result run = cohort("cluster @in.csv -o @out.csv -json @r.json" + REALIGN);
    assertThat(run.out()).contains("1 from 007 to =B: d").doesNotContain("all hold");
    assertThat(run.out().replaceAll(" +", " "))
        .contains("Cost 50.5 4\n", "Hard rules broken 1 0\n", "007 4 3\n", "=B 2 3\n");
    JsonObject pins = json().getAsJsonArray("broken").get(0).getAsJsonObject();
    assertThat(pins.getAsJsonArray("where").get(0).toString())
        .contains("\"subject\":\"007\",\"rows\":[4],\"names\":[\"d\"]");
    assertThat(json().getAsJsonObject("before").get("cost").getAsDouble()).isEqualTo(50.5);
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines.get(0)).endsWith("rep,moved_before,gappy,cluster_name,moved,cluster");
    assertThat(lines.get(1)).startsWith("a,0,0,007,1999,x,007,no,");
    assertThat(lines.get(4)).startsWith("d,9,0,007,2003,y,'=B,yes,");
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    for (String ending : List.of("arff", "xlsx", "geojson")) {
      assertThat(cohort("cluster @in.csv -o @out." + ending + REALIGN).err()).isEmpty();
    }
    assertThat(Files.readString(folder.resolve("out.geojson")))
        .contains("\"cluster_name\":\"007\",\"moved\":\"no\"", "\"moved_before\":1999");
    assertThat(Files.readString(folder.resolve("out.arff")))
        .contains("@attribute moved {no,yes}", ",007,no,");
    try (Workbook book = WorkbookFactory.create(folder.resolve("out.xlsx").toFile(), null, true)) {
      assertThat(book.getSheetAt(0).getRow(4).getCell(6).getStringCellValue()).isEqualTo("=B");
      assertThat(book.getSheet("Broken").getRow(1).getCell(3).getStringCellValue())
          .isEqualTo("d moves from 007 to =B");
    }
  }

  @Test
  void theAddedColumnsAreNotMeasured() throws Exception {
    String options = " -ignore id,gappy -N 2 -equal-sizes -pin rep -soft pin -json @r.json";
    cohort("cluster @in.csv -search quick -o @out.csv" + options);
    double cost = json().get("cost").getAsDouble();
    Processes.Result run = cohort("score @out.csv -plan cluster" + options);
    assertThat(run.out()).contains("cluster_name, moved, cluster (named by -plan)");
    assertThat(json().get("cost").getAsDouble()).isCloseTo(cost, within(1e-12));
  }

  /**
   * Three clusters on a line, and five sites with a rent and a capacity, of which one must open.
   */
  @Test
  void theSitesAreThoseOfBruteForce() throws Exception {
    int kept = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int[] x = random.ints(14, 0, 30).toArray();
      int[] rent = random.ints(14, 0, 9).toArray();
      int[] most = random.ints(14, 2, 7).toArray();
      StringBuilder table = new StringBuilder("x,role,rent,most,plan\n");
      for (int row = 0; row < x.length; row++) {
        String role = row < 9 ? "client" : row == 9 ? "required" : "site";
        String plan = row < 9 ? "t" + row % 3 : "";
        table.append("%s,%s,%s,%s,%s\n".formatted(x[row], role, rent[row], most[row], plan));
      }
      Files.writeString(folder.resolve("s.csv"), table);
      boolean radius = seed % 2 == 0;
      double best = bruteForce(x, rent, most, radius);
      Processes.Result run =
          cohort(
              "score @s.csv -plan plan -columns x -scale none -site-attribute role -json @r.json"
                  + " -max-size-attribute most -max-radius 20 -certify off -objective "
                  + (radius ? "radius" : "median -opening-cost-attribute rent"));
      assertThat(run.status()).as("seed %s", seed).isEqualTo(Double.isFinite(best) ? 0 : 3);
      if (Double.isFinite(best)) {
        assertThat(json().get("cost").getAsDouble()).as("seed %s", seed).isEqualTo(best);
        kept++;
      }
    }
    assertThat(kept).isBetween(8, 28);
  }

  private static double bruteForce(int[] x, int[] rent, int[] most, boolean radius) {
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 125; code++) {
      int[] sites = {9 + code % 5, 9 + code / 5 % 5, 9 + code / 25};
      int[] far = IntStream.range(0, 9).map(row -> Math.abs(x[row] - x[sites[row % 3]])).toArray();
      int largest = IntStream.of(far).max().orElseThrow();
      if (IntStream.of(sites).distinct().filter(site -> most[site] >= 3).count() == 3
          && IntStream.of(sites).anyMatch(site -> site == 9)
          && largest <= 20) {
        int sum = IntStream.of(far).sum() + IntStream.of(sites).map(site -> rent[site]).sum();
        best = Math.min(best, radius ? largest : sum);
      }
    }
    return best;
  }
}
