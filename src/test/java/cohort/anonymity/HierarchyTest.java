package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HierarchyTest {
  private static final String TOWNS =
      "Bern;Swiss;Europe;*\nChur;Swiss;Europe;*\nGraz;Austrian;Europe;*\nLima;America;America;*\n";
  private static final String OPTIONS =
      "-min-size 2 -aggregate range -hierarchy town=@h.csv -header yes";

  @TempDir Path folder;

  private Releases.Output release(String hierarchy, String table) throws Exception {
    Files.writeString(folder.resolve("h.csv"), hierarchy);
    return new Releases(folder).run(table, OPTIONS);
  }

  @Test
  void aGroupShowsItsLowestCommonAncestorAndLosesItsShareOfTheValues() throws Exception {
    Releases.Output output = release(TOWNS, "town\nBern\nLima\nChur\nLima\n");
    assertThat(output.lines()).containsExactly("town", "Lima", "Lima", "Swiss", "Swiss");
    assertThat(output.words()).contains("Loss: 25%");
  }

  @ParameterizedTest
  @CsvSource({
    "Bern;Swiss/Thun;Swiss/Graz;Austria, Bern/Thun, Swiss",
    "Bern;Swiss/Thun;Swiss/Graz;Austria, Bern/Graz, *",
    "Bern;Swiss;*/Graz;Austria, Bern/Graz, *",
    "Bern;Bern;Swiss;*/Thun;Bern;Swiss;*, Bern/Thun, Bern",
    "Graz;Other;Austria;*/Linz;Upper;Other;*, Graz/Linz, *",
    "Graz;Other;Austria;*/Wels;Other;Austria;*/Linz;Upper;Other;*, Graz/Wels, Other"
  })
  void aRootMayBeLeftOutAndALabelMayStandAtTwoLevels(String lines, String towns, String shown)
      throws Exception {
    assertThat(release(lines.replace('/', '\n'), "town\n" + towns.replace('/', '\n')).lines())
        .containsExactly("town", shown, shown);
  }

  @Test
  void anotherEncodingIsRefusedWithAWayOutThatNeedsNoOption() throws Exception {
    Path file = Files.write(folder.resolve("old.csv"), "Bern;*\nZürich;*".getBytes("windows-1252"));
    assertThatThrownBy(() -> HierarchyReader.read(file))
        .hasMessageContaining("Line 2 is not UTF-8 text; save the file as UTF-8.");
  }

  @Test
  void everySavedFormOfAHierarchyGivesTheSameRelease() throws Exception {
    for (String form :
        List.of(
            TOWNS.replace(';', ','),
            TOWNS.replace(';', '\t'),
            "\uFEFF" + TOWNS.replace("\n", "\r\n\r\n"),
            TOWNS.replace("America;America;*", "America;*;").replace(";", " ; "),
            TOWNS + "Bern;Swiss;Europe;*\n")) {
      assertThat(release(form, "town\nBern\nGraz\n").lines())
          .containsExactly("town", "Europe", "Europe");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Bern;Swiss;*/Chur;Swiss;*|Line 4 has a value in column 'town' that its hierarchy lacks",
        "Bern;Swiss;*/Graz;Swiss;all|Line 2 gives a label another parent",
        "Bern;Swiss;*/Graz;Austrian;*/Bern;Austrian;*|Line 3 gives a label another parent than it"
            + " has in line 1",
        "Bern;Swiss;Europe;*/Graz;Swiss;*|Line 2 gives a label another parent than it has in line"
            + " 1",
        "Bern;*/Graz|Line 2 lacks an ancestor"
      })
  void aFaultIsRefusedByItsLine(String lines, String message) {
    assertThatThrownBy(() -> release(lines.replace('/', '\n'), "town\nBern\n\nGraz\n"))
        .hasMessageContaining(message)
        .hasMessageNotContainingAny("Bern", "Graz");
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }
}
