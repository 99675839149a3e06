package cohort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cohort.testing.Typed;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal points to an option of reading only where its reader can give that option. */
class ReadingTest {
  @TempDir Path folder;

  private Path write(String name, String lines) throws Exception {
    return Files.writeString(
        folder.resolve(name), lines.replace('/', '\n'), StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y/1,é/2,b | -encoding | save the file as UTF-8.
          x,y/1,2/3,4/5,6,7/8,9 | -delimiter | the delimiter. If the header lacks a name, add it.
          x,y/1,2/3,"4/5,6 | -quote | inside a quoted cell.
          x;y/1,500;a/2,250;b | -decimal | or add a decimal.
          x,y/1,2/3,4/5,6/Total,12 | -nominal | remove every such line.
          """)
  void aTable(String lines, String option, String fix) throws Exception {
    Path file = write("table.csv", lines);
    assertThat(Typed.cohort(folder, "cluster @table.csv -N 1").err()).contains(option);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dataset.read(file))
        .withMessageEndingWith(fix)
        .withMessageNotContaining(option);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,link/1,é,apart | save the file as UTF-8.
          a,b,link/1,2,apart/1,"2,apart | inside a quoted cell.
          """)
  void aFileOfPairs(String lines, String fix) throws Exception {
    write("table.csv", "x/1/2/3");
    Path file = write("pairs.csv", lines);
    assertThat(Typed.cohort(folder, "cluster @table.csv -N 1 -links @pairs.csv").err().strip())
        .endsWith(fix);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraint.links(file))
        .withMessageEndingWith(fix);
  }
}
