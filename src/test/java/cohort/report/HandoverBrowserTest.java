package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Browser;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lists of members, the marks on the map and the printed pages, as Chromium shows them. */
class HandoverBrowserTest {
  private static final String HOSTILE = "<script>x()</script>&lt;";
  private static final int ACROSS = 20;
  private static final int UP = 12;

  @TempDir static Path folder;

  private static Map<String, Browser.Seen> seen;

  @BeforeAll
  static void openThePages() throws Exception {
    Browser.assumePresent();
    StringBuilder points = new StringBuilder("id,x,y,in3,in60\n");
    StringBuilder squares = new StringBuilder("id,x,y,in60,wkt\n");
    for (int x = 0; x < ACROSS; x++) {
      for (int y = 0; y < UP; y++) {
        String place = id(x, y) + "," + x + "," + y + ",";
        points.append(place + team(3, x, y) + "," + team(60, x, y) + "\n");
        String ring =
            "%1$d %2$d,%3$d %2$d,%3$d %4$d,%1$d %4$d,%1$d %2$d".formatted(x, y, x + 1, y + 1);
        squares.append(place + team(60, x, y) + ",\"POLYGON ((" + ring + "))\"\n");
      }
    }
    Files.writeString(folder.resolve("points.csv"), points);
    Files.writeString(folder.resolve("squares.csv"), squares);
    write("3", "score @points.csv -plan in3 -columns x,y");
    write("60", "score @points.csv -plan in60 -columns x,y");
    write("areas", "score @squares.csv -plan in60 -columns x,y");

    Files.writeString(
        folder.resolve("towns.csv"),
        "id,x,y,depot\na,0,1,P\nb,1,2,P\nc,2,1,P\nd,7,2,P\ne,11,1,Q\nf,30,9,\n");
    Files.writeString(folder.resolve("sites.csv"), "id,x,y\nP,1,0\nQ,10,0\nR,18,0\n");
    write(
        "marks",
        "cluster @towns.csv -sites @sites.csv -N 2 -objective median -scale none -max-radius 4 -pin"
            + " depot -soft max-radius,pin");
    seen = Browser.open(folder, List.of("3.html", "60.html", "areas.html", "marks.html"));
  }

  private static String id(int x, int y) {
    return x == 5 && y == 5 ? HOSTILE : "p" + x + "-" + y;
  }

  /** Three stripes, or sixty blocks of four whose names are in no order. */
  private static String team(int clusters, int x, int y) {
    return "T" + (clusters == 3 ? y / 4 : (x / 2 * 6 + y / 2) * 7 % 60);
  }

  private static void write(String name, String command) throws Exception {
    Processes.Result result =
        Typed.cohort(folder, command + " -id-attribute id -certify off -report @" + name + ".html");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 60})
  void eachClusterListsItsMembers(int clusters) {
    Map<String, List<String>> expected = new HashMap<>();
    for (int x = 0; x < ACROSS; x++) {
      for (int y = 0; y < UP; y++) {
        expected.computeIfAbsent(team(clusters, x, y), name -> new ArrayList<>()).add(id(x, y));
      }
    }
    Browser.Seen page = seen.get(clusters + ".html");
    assertThat(page.members()).isEqualTo(expected);
    assertThat(page.charts().get(0).text().lines()).containsAll(expected.keySet());
    assertThat(page.tags()).doesNotContain("script");
    assertThat(page.overflows()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "60", "areas"})
  void thePointerNamesEachRowAndNeighboursDifferInColour(String name) {
    int clusters = name.equals("3") ? 3 : 60;
    List<Browser.Tip> tips = seen.get(name + ".html").tips();
    assertThat(tips).hasSize(ACROSS * UP);
    for (int x = 0; x < ACROSS; x++) {
      for (int y = 0; y < UP; y++) {
        Browser.Tip tip = tips.get(x * UP + y);
        assertThat(tip.title()).isEqualTo("Row " + id(x, y) + ": " + team(clusters, x, y));
        if (x > 0 && y > 0) {
          Browser.Tip left = tips.get((x - 1) * UP + y);
          Browser.Tip below = tips.get(x * UP + y - 1);
          assertThat(tip.x()).isGreaterThan(left.x());
          assertThat(tip.y()).isLessThan(below.y());
          assertThat(colour(tip).equals(colour(left)))
              .isEqualTo(team(clusters, x, y).equals(team(clusters, x - 1, y)));
          assertThat(colour(tip).equals(colour(below)))
              .isEqualTo(team(clusters, x, y).equals(team(clusters, x, y - 1)));
        }
      }
    }
  }

  private static String colour(Browser.Tip tip) {
    return tip.fills().get(0);
  }

  @Test
  void sitesMovedRowsAndRowsOutOfReachAreMarked() {
    Browser.Seen page = seen.get("marks.html");
    Map<String, Browser.Tip> tips = new HashMap<>();
    page.tips().forEach(tip -> tips.put(tip.title(), tip));
    assertThat(page.tips().stream().filter(Browser.Tip::ringed))
        .containsExactly(tips.get("Row d: Q, moved from P"));
    assertThat(colour(tips.get("Row d: Q, moved from P"))).isEqualTo(colour(tips.get("Row e: Q")));
    assertThat(tips.get("Row f: out of reach").fills()).containsExactly("rgb(0, 0, 0)");
    assertThat(tips.get("Site P: P, site in use").fills()).containsExactly("rgb(0, 0, 0)");
    assertThat(tips.get("Site R: site not used").fills()).isEmpty();
    assertThat(page.charts().get(0).text().lines())
        .contains("P", "Q", "Moved", "Out of reach", "Site in use", "Site not used");
    assertThat(page.members())
        .isEqualTo(
            Map.of(
                "P", List.of("a", "b", "c"),
                "Q", List.of("d moved from P", "e"),
                "Rows out of reach", List.of("f")));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 60})
  void eachFurtherClusterTakesOnePrintedPage(int clusters) throws Exception {
    String page = Files.readString(folder.resolve(clusters + ".html"));
    Files.writeString(
        folder.resolve("one.html"),
        page.substring(0, page.indexOf("<section")) + page.substring(page.lastIndexOf("<section")));
    assertThat(Browser.printedPages(folder, clusters + ".html"))
        .isEqualTo(Browser.printedPages(folder, "one.html") + clusters - 1);
  }
}
