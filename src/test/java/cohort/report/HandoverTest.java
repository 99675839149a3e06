package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The answer in plain words, the clusters' names, and the lists of members. */
class HandoverTest {
  private static final String REALIGN =
      "cluster @t.csv -N 2 -columns latitude,longitude -objective median -equal-sizes -pin rep"
          + " -soft pin";

  @TempDir Path folder;

  /** Along the equator, where a degree is 111.2 km. */
  @BeforeEach
  void writeTheTable() throws Exception {
    Files.writeString(
        folder.resolve("t.csv"),
        """
        name,latitude,longitude,rep,people
        Qa,0,0,West,1
        =SUM(Qb),0,1,West,1
        Qc,0,2,West,1
        Qd,0,8,West,1
        Qe,0,10,East,1
        Qf,0,11,East,5
        """);
  }

  private String report(String command) throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().replaceAll("\\s+", " ");
  }

  private XSSFWorkbook workbook() throws Exception {
    return new XSSFWorkbook(Files.newInputStream(folder.resolve("o.xlsx")));
  }

  @Test
  void theAnswerComesFirstInKilometresAndTheMethodLast() throws Exception {
    assertThat(report(REALIGN + " -distance great-circle"))
        .containsSubsequence(
            "6 rows in 2 clusters Every hard rule holds",
            "Rows moved: 1; this is the fewest possible (proved).",
            "The clusters are West, East. Each cluster has 3 rows.",
            "is 92.7 km on average, and 222 km at most.",
            "Before, it was 185 km on average",
            "Mean km Longest km",
            "West 0 3 3 3 74.1 111",
            "Lower bound:",
            "seed");
  }

  @Test
  void scaledColumnsGiveNeitherADistanceNorACostUpFront() throws Exception {
    String report = report(REALIGN);
    assertThat(report.substring(0, report.indexOf("What breaks")))
        .contains("Rows moved: 1")
        .doesNotContainIgnoringCase("distance")
        .doesNotContainIgnoringCase("cost");
  }

  @Test
  void coverageAndTheMeanGoByTheWeights() throws Exception {
    assertThat(
            report(
                "cluster @t.csv -N 1 -columns longitude -scale none -objective median"
                    + " -weight-attribute people -max-radius 3 -soft max-radius"))
        .contains(
            "3 of 6 rows in 1 cluster",
            "3 of the 6 rows are out of reach. Their total of 'people' is 3 (30%); this is the"
                + " least possible (proved).",
            "0.571 on average, and 3 at most, in the units of longitude.");
  }

  @Test
  void aKeptWishIsNotListedAsBreaking() throws Exception {
    assertThat(report("cluster @t.csv -N 2 -pin rep -soft pin"))
        .contains("Every rule holds.", "Wishes, all met")
        .doesNotContain("What breaks");
  }

  @Test
  void aNewTerritoryIsNotNamedAfterARow() throws Exception {
    assertThat(
            report("cluster @t.csv -N 3 -objective median -id-attribute name -pin rep -soft pin"))
        .contains("The clusters are West, East, cluster 2.");
  }

  @Test
  void sitesGoByTheirOwnColumnOfNames() throws Exception {
    Files.writeString(
        folder.resolve("s.csv"),
        "kind,depot,latitude,longitude\nhub,Far,50,50\nhub,Left,0,1\nhub,Right,0,10\n");
    String command = "cluster @t.csv -N 2 -objective median -distance great-circle -sites @s.csv";
    assertThat(report(command + " -id-attribute name")).contains("The clusters are Left, Right.");
    assertThat(report(command)).doesNotContain("Left");
  }

  @Test
  void theTextOfAReleaseOpensWithItsAnswer() throws Exception {
    assertThat(
            report("anonymize @t.csv -identifiers name -columns longitude -min-size 3 -o @o.csv"))
        .containsSubsequence(
            "An anonymous table of 6 rows Every combination of longitude is shared by at least 3"
                + " people",
            "singled out 6 of 6 rows",
            "Asked");
  }

  @Test
  void aWorkbookPrintsEachClusterOnItsOwnPage() throws Exception {
    report(REALIGN + " -id-attribute name -o @o.xlsx");
    try (XSSFWorkbook workbook = workbook()) {
      Sheet sheet = workbook.getSheet("Members");
      List<String> lines = new ArrayList<>();
      for (Row row : sheet) {
        List<String> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(cell.getCellType() + ":" + cell));
        lines.add(String.join("|", cells).replace("STRING:", ""));
      }
      assertThat(lines)
          .containsExactly(
              "cluster|member|note",
              "West|Qa",
              "West|=SUM(Qb)",
              "West|Qc",
              "East|Qd|moved from West",
              "East|Qe",
              "East|Qf");
      assertThat(sheet.getRowBreaks()).containsExactly(3);
      assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("1:1");
    }
  }

  @Test
  void withoutIdentifiersNobodyIsNamed() throws Exception {
    assertThat(report(REALIGN + " -o @o.xlsx -report @p.html")).doesNotContain("Qd");
    assertThat(folder.resolve("p.html"))
        .content()
        .contains("<title>Row 4: East, moved from West</title>")
        .doesNotContainPattern("Q[a-f]\\b|<li>");
    try (XSSFWorkbook workbook = workbook()) {
      assertThat(workbook.getSheet("Members")).isNull();
      assertThat(workbook.getSheet("Broken").getRow(1).getCell(3))
          .hasToString("row 4 moves from West to East");
    }
  }

  @Test
  void sitesWithoutCoordinatesStillNameTheirClustersOnTheMap() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "id,x,y\na,0,0\nb,1,1\nc,8,8\nd,9,9\n");
    Files.writeString(
        folder.resolve("m.csv"),
        "from,to,minutes\na,Low,2\nb,Low,4\nc,High,6\nd,High,8\nd,Far,50\n");
    assertThat(
            report(
                "cluster @t.csv -N 2 -objective median -id-attribute id -distances @m.csv -report"
                    + " @p.html"))
        .contains("2 of the 3 sites are used", "5 minutes on average, and 8 minutes at most");
    String map = Files.readString(folder.resolve("p.html")).split("</svg>", -1)[0];
    // Once in the legend, and once on the cluster.
    assertThat(map.split(">High</text>", -1)).hasSize(3);
    assertThat(map).doesNotContain(">Site");
  }
}
