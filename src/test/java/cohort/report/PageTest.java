package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages say, read from their files. */
class PageTest {
  private static final String TABLE = "x,kind\n0,a\n1,a\n2,a\n3,b\n100,b\n104,b\n";

  @TempDir Path folder;

  private String page(String table, String command) throws Exception {
    Files.writeString(folder.resolve("t.csv"), table);
    Processes.Result result = Typed.cohort(folder, command + " -report @p.html");
    assertThat(result.status()).as(result.err()).isZero();
    return Files.readString(folder.resolve("p.html"));
  }

  /** The page without its charts and tags, and with a bar after each cell. */
  private static String words(String page) {
    return page.replaceAll("(?s)<(svg|style).*?</\\1>", "")
        .replace("</td>", "|")
        .replace("&nbsp;", " ")
        .replaceAll("<[^>]*>", "");
  }

  @Test
  void theAnswerComesFirstAndTheProfilesAreTheClustersOwn() throws Exception {
    String page =
        page(TABLE, "cluster @t.csv -N 2 -columns x -scale none -objective median -min-size 2");
    assertThat(words(page))
        .containsSubsequence(
            "6 rows in 2 clusters, from t.csv",
            "Every rule holds.",
            "Each cluster has 2 to 4 rows.",
            "1.33 on average, and 4 at most, in the units of x.",
            "the size|2|2 to 4|none|yes|",
            "Minimum size2 rows",
            "Cost8",
            "optimal",
            "seed",
            "To repeat this run")
        .contains("|▼ 1.5|a (75%)|", "|▲ 102.0|b (100%)|", "All|6|1.33|4||35.0|");
  }

  @Test
  void theCommandOnThePageGivesTheSamePage() throws Exception {
    String first =
        page("x,it's $a b\n0,1\n1,5\n7,2\n9,3\n", "cluster @t.csv -N 2 -columns \"x,it's $a b\"");
    String command =
        Pattern.compile("<pre>cohort (.*)</pre>")
            .matcher(first)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    String words =
        Processes.run(Map.of(), List.of("bash", "-c", "printf '%s\\n' " + command)).out();
    Files.delete(folder.resolve("p.html"));
    Typed.cohort(words.split("\n"));
    assertThat(folder.resolve("p.html")).content().isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;1;2;3;9 | along a",
        "a,b;1,2;2,1;8,9;9,8 | by a and b",
        "a,b,c;5,5,u;5,5,u;5,5,u | principal axes",
        "a,b,c;u,u,u;u,v,u;v,v,u;v,v,v | principal axes",
        "y,w,x;1,2,3;2,1,3;8,9,1 | by x and y",
        "lat,lon,v;-17,179,1;-16,-179,2;,,3;-18,178,4 | on the map",
        "lat,lon;500,1;600,2;700,9 | by lat and lon",
        "a,wkt;1,POINT (1 2);2,POINT (2 1);9,POINT (5 5) | on the map",
        "a,b,wkt;1,1,nothing;2,2,POINT (2 1);9,9,POINT (5 5) | The clusters"
      })
  void thePictureSuitsTheColumns(String table, String title) throws Exception {
    String page =
        page(table.replace(';', '\n') + "\n", "cluster @t.csv -N 2 -search quick -certify off");
    assertThat(page)
        .containsPattern("aria-label=\"[^\"]*" + title)
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aReleaseShowsItsRiskBeforeAndAfterAndNoCell() throws Exception {
    StringBuilder table = new StringBuilder("income,town,illness,note\n");
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < 20; row++) {
      // The first four rows agree in the chosen columns, and the other sixteen are unique.
      int person = Math.max(row, 3);
      List<String> record =
          List.of(
              "" + (710_003 + 977 * person * person),
              "Qtown" + person % 3,
              "Qill" + row % 2,
              "Qnote" + row);
      cells.addAll(record);
      table.append(String.join(",", record)).append('\n');
    }
    String page =
        page(
            table.toString(),
            "anonymize @t.csv -columns income,town -group-attribute illness -distinct 2 -min-size 5"
                + " -aggregate range -keep note -person-attribute none -o @o.csv");
    assertThat(words(page))
        .contains(
            "singled out 16 of 20 rows",
            "Unique rows||16|0|",
            "Mean risk||85%|",
            "smallest class|at least 5|1|5|",
            "own value in illness, note",
            "at least 2 different values of illness");
    assertThat(page.replace(",", "")).doesNotContain(cells);
    assertThat(
            page(table.toString(), "audit @t.csv -columns income,town -group-attribute illness")
                .replace(",", ""))
        .contains("single out 16")
        .doesNotContain(cells);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cluster @t.html -N 2",
        "anonymize @t.html -person-attribute none -o @o.csv",
        "audit @t.html"
      })
  void thePageReplacesNeitherTheInputNorAnotherOutputNorATable(String command) throws Exception {
    Files.writeString(folder.resolve("t.html"), TABLE);
    Files.writeString(folder.resolve("other.csv"), TABLE);
    assertThat(Typed.cohort(folder, command + " -report @t.html").err())
        .contains("would overwrite");
    assertThat(Typed.cohort(folder, command + " -json @p.html -report @p.html").err())
        .contains("would overwrite");
    assertThat(Typed.cohort(folder, command + " -report @other.csv").err())
        .contains("ends in .html");
    assertThat(folder.resolve("t.html")).hasContent(TABLE);
    assertThat(folder.resolve("other.csv")).hasContent(TABLE);
  }

  /** Its borders are noise at every scale, so that only a limit on the corners can shorten them. */
  @Test
  void aDetailedMapStaysSmall() throws Exception {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("v,wkt\n");
    for (int unit = 0; unit < 400; unit++) {
      StringBuilder ring = new StringBuilder();
      for (int corner = 0; corner < 150; corner++) {
        double radius = corner == 0 ? 0.4 : 0.3 + 0.15 * random.nextDouble();
        double angle = 2 * Math.PI * corner / 150;
        ring.append(
            (float) (unit % 20 + radius * Math.cos(angle))
                + " "
                + (float) (unit / 20 + radius * Math.sin(angle))
                + ",");
      }
      table.append(unit + ",\"POLYGON ((" + ring + ring.substring(0, ring.indexOf(",")) + "))\"\n");
    }
    String page = page(table.toString(), "cluster @t.csv -N 400 -search none -certify off");
    assertThat(page)
        .contains("on the map", "The first 200 of 400 clusters")
        .hasSizeBetween(200_000, 1_600_000);
  }

  /** Identifiers of 60 letters would take 6 MB, so their lists are cut. */
  @ParameterizedTest
  @CsvSource({"12,true", "60,false"})
  void aHundredThousandMembersStayUnderFiveMegabytes(int letters, boolean whole) throws Exception {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("id,x,y,rep\n");
    for (int row = 0; row < 100_000; row++) {
      int x = random.nextInt(6_000);
      table.append("é" + "0".repeat(letters - 7) + (100_000 + row) + "," + x + ",");
      table.append(random.nextInt(4_000) + ",rep " + x / 100 + "\n");
    }
    String page = page(table.toString(), "score @t.csv -plan rep -id-attribute id -certify off");
    assertThat(Files.size(folder.resolve("p.html"))).isLessThan(5_000_000);
    int unlisted = 100_000 - (page.split("<li>", -1).length - 1);
    assertThat(unlisted == 0).isEqualTo(whole);
    assertThat(page.contains("the lists end here, " + Figures.count(unlisted, "row") + " short"))
        .isEqualTo(!whole);
  }

  @Test
  void withoutFontsThePageLacksOnlyItsCharts() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs fontconfig");
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Path table = Files.writeString(folder.resolve("t.csv"), TABLE);
    Path page = folder.resolve("p.html");
    Processes.Result result =
        Processes.java(
            Map.of("FONTCONFIG_FILE", noFonts.toString(), "DISPLAY", ""),
            System.getProperty("java.class.path"),
            "-Duser.home=" + folder,
            "weka.commands.Main",
            "cluster",
            table.toString(),
            "-certify",
            "off",
            "-report",
            page.toString());
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("The page has no charts");
    assertThat(page)
        .content()
        .contains("The page has no charts", "Each cluster")
        .doesNotContain("<svg");
  }
}
