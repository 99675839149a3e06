package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Browser;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of page as Chromium shows it, from a table whose names and cells are markup. */
class BrowserTest {
  private static final String NUMBER = "<img src=a.png>";
  private static final String CATEGORY = "</text></svg><b>&lt;";
  private static final String VALUE = "<script>x()</script>";
  private static final String OTHER_VALUE = "\"><i>é'&amp;";
  private static final String QUICK = " -search quick -certify off";

  @TempDir static Path folder;
  private static final List<String> PAGES = new ArrayList<>();
  private static Map<String, Browser.Seen> seen;

  @BeforeAll
  static void openThePages() throws Exception {
    Browser.assumePresent();
    StringBuilder table = new StringBuilder(NUMBER + ",b,c," + CATEGORY + "\n");
    Random random = new Random(1);
    for (int row = 0; row < 60; row++) {
      String value = row % 2 == 0 ? VALUE : '"' + OTHER_VALUE.replace("\"", "\"\"") + '"';
      table.append(
          random.nextInt(90) + "," + random.nextInt(9) + "," + row % 7 + "," + value + "\n");
    }
    Files.writeString(folder.resolve("t.csv"), table);
    write("axes", "cluster @t.csv -N 3 -group-attribute 4 -fairness proportional -prices" + QUICK);
    write("columns", "cluster @t.csv -N 3 -columns 4,1 -min-size 15" + QUICK);
    write("map", "cluster datasets/wards.geojson -N 4 -load population:20%:" + QUICK);
    write("range", "cluster @t.csv -N 2..5 -min-size 15 -search quick");
    write("stream", "cluster @t.csv ConstrainedKService -N 3 -min-size 15 -stream -search quick");
    write(
        "release",
        "anonymize @t.csv -person-attribute none -min-size 5 -group-attribute 4 -distinct 2 -o"
            + " @release.csv");
    write("audit", "audit @t.csv -columns 1,2 -group-attribute 4");
    Files.writeString(folder.resolve("unescaped.html"), NUMBER);
    PAGES.add("unescaped.html");
    seen = Browser.open(folder, PAGES);
  }

  private static void write(String name, String command) throws Exception {
    Processes.Result result = Typed.cohort(folder, command + " -report @" + name + ".html");
    assertThat(result.status()).as(result.err()).isZero();
    PAGES.add(name + ".html");
  }

  @ParameterizedTest
  @CsvSource({
    "axes,5,principal axes",
    "columns,2,The clusters by",
    "map,3,on the map",
    "range,1,Proved impossible",
    "stream,2,The centres",
    "release,2,Before",
    "audit,1,classes of each size"
  })
  void theChartsAreDrawnAndNothingIsLoaded(String name, int charts, String inFirst)
      throws Exception {
    Browser.Seen page = seen.get(name + ".html");
    assertThat(page.charts())
        .hasSize(charts)
        .allMatch(chart -> chart.height() > 200 && chart.marks() > 0);
    assertThat(page.charts().get(0).text()).contains(inFirst);
    assertThat(page.requests()).isEmpty();
    assertThat(page.tags())
        .doesNotContain("img", "script", "b", "i", "link", "a", "iframe", "image");
    assertThat(page.overflows()).isFalse();
    assertThat(page.text()).contains("To repeat this run", name + ".html");
    assertThat(Files.readString(folder.resolve(name + ".html")))
        .contains("default-src 'none'")
        .doesNotContainPattern("url\\((?!#)|@import");
  }

  @Test
  void markupShowsAsText() {
    for (String name : List.of("axes", "columns", "range", "stream", "release", "audit")) {
      assertThat(seen.get(name + ".html").text()).as(name).contains(NUMBER, CATEGORY);
    }
    assertThat(seen.get("axes.html").text()).contains(VALUE, OTHER_VALUE);
    String inChart = seen.get("columns.html").charts().get(0).text().replace("\u2060", "");
    assertThat(inChart).contains(NUMBER, CATEGORY, VALUE, OTHER_VALUE);
  }

  @Test
  void theProbeNoticesMarkupThatIsNotEscaped() {
    assertThat(seen.get("unescaped.html").tags()).contains("img");
    assertThat(seen.get("unescaped.html").requests()).singleElement().asString().endsWith("/a.png");
  }
}
