package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the outputs say of alike groups, against figures worked out from the table. */
class BalanceTest {
  /** The pins make the groups. Only one of them has any y. */
  private static final String PINNED =
      """
      x,y,kind,team
      1,5,<b>,A
      3,,<b>,A
      2,7,<b>,A
      10,,<b>,B
      10,,c,B
      16,,,B
      """;

  @TempDir Path folder;

  private String report(String table, String options) throws Exception {
    Files.writeString(folder.resolve("t.csv"), table);
    Processes.Result result = Typed.cohort(folder, "cluster @t.csv " + options);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().replaceAll("\\s+", " ");
  }

  private JsonObject json() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  @Test
  void everyOutputHasTheColumnsFiguresAndNoCentres() throws Exception {
    String report =
        report(PINNED, "-N 2 -objective alike -pin team -json @r.json -report @p.html -o @o.xlsx");
    assertThat(report)
        .containsSubsequence(
            "mean x 7.00 2.00 12.00 10 ",
            "spread of x 5.42 0.82 2.83 2 ",
            "mean y 6.00 6.00 none 0 ",
            "kind = <b> 66.7% 100.0% 33.3% 67 points",
            "kind = (missing) 16.7% 0.0% 33.3% 33 points",
            "Proof and method Cost:")
        .doesNotContain("Centres", "Distance", "above the best");

    JsonObject spread = json().getAsJsonArray("balance").get(1).getAsJsonObject();
    assertThat(spread.get("statistic").getAsString()).isEqualTo("spread");
    assertThat(spread.get("largestDifference").getAsDouble())
        .isCloseTo(Math.sqrt(8) - Math.sqrt(2.0 / 3), within(1e-12));
    assertThat(json().getAsJsonArray("balance").get(2).getAsJsonObject().get("byCluster"))
        .hasToString("[6.0,null]");

    assertThat(Files.readString(folder.resolve("p.html")))
        .contains("differ most in mean x: from 2.00 to 12.00", "kind = &lt;b&gt;")
        .doesNotContain("<b>", "centre");

    try (Workbook book = WorkbookFactory.create(Files.newInputStream(folder.resolve("o.xlsx")))) {
      List<String> headings = new ArrayList<>();
      book.getSheetAt(1).getRow(0).forEach(cell -> headings.add(cell.getStringCellValue()));
      assertThat(headings).contains("spread y", "percent kind = c");
      assertThat(book.getSheetAt(1).getRow(2).getCell(headings.indexOf("mean x")))
          .hasToString("12.0");
    }
  }

  @Test
  void wholeCountsProveAResultOptimal() throws Exception {
    // Too many rows to enumerate. The totals are 52 and 53 at best, and the variance is 65 / 4.
    assertThat(
            report(
                "x\n1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n14\n",
                "-N 2 -objective alike-means -json @r.json"))
        .contains("the result is optimal, as proved by whole counts");
    assertThat(json().get("lowerBound").getAsDouble()).isCloseTo(2.0 / 455, within(1e-12));
  }

  @Test
  void manyGroupsAndValuesLeaveRoomForEveryColumn() throws Exception {
    String table =
        IntStream.range(0, 320)
            .mapToObj(row -> "v" + row % 50 + "," + row + "\n")
            .collect(Collectors.joining("", "kind,x\n", ""));
    assertThat(report(table, "-N 32 -objective alike -columns kind,x -search none"))
        .contains("40 of 52 figures", "Lowest group Highest group", "mean x 159.5")
        .contains("The first 30 of 32 groups");
  }
}
