package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four towns are served from A and B for 5 + 6 + 20 + 21, where A and C would cost 16. */
class NamedSitesTest {
  private static final String MEDIAN = " -objective median -id-attribute id -search quick";
  private static final String FILES = " -sites @s.csv -distances @d.csv";
  private static final String LINES =
      "from,to,minutes;p,A,5;q,A,6;r,A,30;q,B,25;r,B,20;s,B,21;r,C,2;s,C,3";

  @TempDir Path folder;

  private void write(String name, String lines) throws Exception {
    Files.writeString(folder.resolve(name), lines.replace(';', '\n') + "\n");
  }

  @BeforeEach
  void writeTables() throws Exception {
    write("t.csv", "id,now,bad,half;p,A,A,;q,A,A,;r,B,B,B;s,B,A,");
    write("s.csv", "id,room;A,70;B,70;C,70");
    write("d.csv", LINES);
  }

  private String text(String command) throws Exception {
    var run = Typed.cohort(folder, command + MEDIAN);
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  private JsonObject json(String command) throws Exception {
    var run = Typed.cohort(folder, command + MEDIAN + " -json -");
    assertThat(run.out()).as(run.err()).startsWith("{");
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private double cost(String command) throws Exception {
    return json(command).get("cost").getAsDouble();
  }

  private List<String> written(int column) throws Exception {
    return Files.readAllLines(folder.resolve("o.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1)[column])
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "score @t.csv -plan now -sites @s.csv",
    "score @t.csv -plan now",
    "cluster @t.csv -N 2 -pin now -sites @s.csv",
    "cluster @t.csv -N 2 -pin half -sites @s.csv",
    "cluster @t.csv -pin now -soft pin -sites @s.csv"
  })
  void aLabelThatIsASitesIdentifierMeansThatSite(String request) throws Exception {
    assertThat(text(request + " -distances @d.csv -o @o.csv"))
        .contains("Cost: 52 ", "means that site as the centre");
    assertThat(written(4)).containsExactly("A", "A", "B", "B");
  }

  @Test
  void theSitesOwnCellsComeFirst() throws Exception {
    write("s.csv", "id,now;A,A;B,;C,B");
    assertThat(cost("cluster @t.csv -N 2 -pin now" + FILES)).isEqualTo(16);
  }

  @Test
  void cohortsOwnNumbersMeanNoSite() throws Exception {
    write("t.csv", "id,now,cluster;p,0,0;q,0,0;r,1,1;s,1,1");
    write("s.csv", "id;0;1;2");
    write("d.csv", LINES.replace('A', '0').replace('B', '1').replace('C', '2'));
    assertThat(cost("score @t.csv -plan now" + FILES)).isEqualTo(52);
    assertThat(cost("score @t.csv -plan cluster" + FILES)).isEqualTo(16);
    assertThat(cost("cluster @t.csv -N 2 -pin cluster -o @o.csv" + FILES)).isEqualTo(16);
    assertThat(cost("score @o.csv -plan cluster_name" + FILES)).isEqualTo(16);
  }

  @Test
  void everyClusteredRowHasANameOfItsOwnCluster() throws Exception {
    write("t.csv", "id,x,rep;a,0,cluster 2;b,1,cluster 2;c,10,;d,11,;e,12,;f,30,");
    text("cluster @t.csv -N 3 -pin rep -o @o.csv");
    assertThat(written(3))
        .containsExactly(
            "cluster 2", "cluster 2", "cluster 1", "cluster 1", "cluster 1", "cluster 2 (2)");
    Typed.cohort(folder, "cluster @t.csv -N 3 -pin rep -columns x -o @o.csv");
    assertThat(written(3).stream().distinct())
        .containsExactly("cluster 2", "cluster 1", "cluster 2 (2)");
  }

  @Test
  void aPairThatTheTableLacksCostsNothingAndIsNamed() throws Exception {
    String lacking = "s has no distance to A, so the cost leaves it out";
    assertThat(text("score @t.csv -plan bad -max-radius 25" + FILES))
        .contains("Cost: 31 ", lacking, "their centre 0 1 0 broken")
        .doesNotContain(" 240 ", "above the best");
    assertThat(text("cluster @t.csv -pin bad -soft pin" + FILES))
        .contains("Cost 31 52", "Before: " + lacking)
        .doesNotContain("that are broken");
  }

  @Test
  void aNameThatIsLeftOverGoesToTheClusterWithoutOne() throws Exception {
    write("t.csv", "id,x,team,rep;a,0,u,Ann;b,1,u,Ann;c,2,u,New;d,10,,;e,11,,");
    text("cluster @t.csv -N 2 -together team -pin rep -soft pin -o @o.csv");
    assertThat(written(4)).containsExactly("Ann", "Ann", "Ann", "New", "New");
  }

  @Test
  void theAnnealingEndsOnTheBestCentresForItsLabels() throws Exception {
    // A ring's best centre is the row in its middle, which is far from all of the ring's rows.
    StringBuilder rows = new StringBuilder("id,x,y,rep");
    Random random = new Random(1);
    for (int row = 0; row < 300; row++) {
      double radius = row % 2 == 0 ? 100 : 60 * random.nextDouble();
      double angle = 2 * Math.PI * random.nextDouble();
      rows.append(";r" + row + "," + radius * Math.cos(angle) + "," + radius * Math.sin(angle));
      rows.append(row % 2 == 0 || row == 1 ? ",Ann" : ",Bob");
    }
    write("t.csv", rows.toString());
    String rules = " -scale none -equal-sizes -pin rep -soft pin -certify off";
    JsonObject found = json("cluster @t.csv -o @o.csv" + rules);
    assertThat(written(4).stream().distinct()).containsExactly("Ann", "Bob");
    assertThat(found.get("cost").getAsDouble())
        .isLessThan(cost("score @o.csv -plan cluster_name" + rules) + 1e-6);
  }

  @Test
  void theColumnThatMarksSitesShowsNowhere() throws Exception {
    String shown =
        text("cluster @t.csv -N 2 -report @p.html" + FILES)
            + json("cluster @t.csv -N 2" + FILES)
            + Files.readString(folder.resolve("p.html"));
    assertThat(shown)
        .contains("Centre is site A 0 2 5.5 6 1 C 1 2 2.5 3 3")
        .doesNotContain("0marks", "\0", "row 7");
    assertThat(text("cluster @t.csv -N 2 -opening-cost-attribute Rom" + FILES))
        .contains("which the table does not have; choose one of id, now, bad, half, room.")
        .doesNotContain("evaluation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "d.csv | from,to,km;A,p,1;B,q,1 | -N 2 | The distances in d.csv look reversed",
        "s.csv | id;A;B | -N 2 | no 'C' in column 'id' of s.csv",
        "s.csv | id;A;B;C;B | -N 2 | called 'B' in column 'id' of s.csv",
        "t.csv | id;p;p;r;s | -N 2 | called 'p' in column 'id' of t.csv",
        "o.csv | id | -N 2 -max-radius 4 | rows 'p', 'q'; raise -max-radius to at least 6,",
        "o.csv | id | -N 2 -max-radius 1 | to at least 6, or add sites. Less cannot do",
        "o.csv | id | -N 1 | keeps the pairs that have a distance. Raise -N, add entries"
      })
  void aRefusalNamesItsFileOrItsRows(String file, String lines, String options, String cause)
      throws Exception {
    write(file, lines);
    assertThat(text("cluster @t.csv " + options + FILES)).contains(cause);
  }

  @Test
  void defaultEqualSizesSayHowToLiftThem() throws Exception {
    write("t.csv", "x,team;1,u;2,u;3,v;4,v;5,w;6,w");
    assertThat(Typed.cohort(folder, "cluster @t.csv -N 2 -objective alike -together team").err())
        .contains("give -min-size or -max-size");
  }
}
