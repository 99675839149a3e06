package cohort.elki;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.ElkiRuns;
import elki.database.Database;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlankLabelsTest {
  private static final String ROWS = "0,0,a,f\n0,1,b,m\n9,0,%s,f\n9,1,d,m\n";
  private static final String FAIR = "PrivateFairKCenter -cohort.group-attribute ";

  /** Rows between slashes, with the labels that ELKI would keep between spaces. */
  private static LabelBlock block(String rows) {
    return new LabelBlock(
        Arrays.stream(rows.split("/", -1))
            .map(row -> row.isEmpty() ? List.<String>of() : List.of(row.split(" ", -1)))
            .toList());
  }

  @Test
  void aBlankLabelIsRefusedByRowAndAQuestionMarkIsNot(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("towns.csv"), ROWS.formatted(""));
    Database blank = ElkiRuns.database("-dbc.in", file.toString());
    for (int position = 0; position < 2; position++) {
      String command = FAIR + position;
      assertThatThrownBy(() -> ElkiRuns.run(command, blank))
          .hasMessageContainingAll("Row 3 has 1 label", "-cohort.group-attribute", "write ?");
    }
    Files.writeString(file, ROWS.formatted("?"));
    Database marked = ElkiRuns.database("-dbc.in", file.toString());
    assertThat(ElkiRuns.labels(ElkiRuns.run(FAIR + 1, marked), marked)).containsExactly(0, 0, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "a f/x/b m, 0",
    "a f/x/b m, 1",
    "yes no/yes/no no, 0",
    "site 10 25/site 10/site 5 30, 1",
    "a f x/a x/b m y, 2"
  })
  void aLabelThatMayHaveMovedIsRefused(String rows, int position) {
    assertThatThrownBy(() -> block(rows).column(position, "-x")).hasMessageStartingWith("Row 2 ");
  }

  @ParameterizedTest
  @CsvSource({
    "site//site, 0, site//site",
    "f a/f/m b, 0, f/f/m",
    "f a/f/m b, 1, a//b",
    "site 10 25/client/site 5 30, 0, site/client/site",
    "site 10 25/client/site 5 30, 2, 25//30"
  })
  void blanksThatMoveNothingAreMissingValues(String rows, int position, String cells) {
    assertThat(String.join("/", block(rows).column(position, "-x"))).isEqualTo(cells);
  }
}
