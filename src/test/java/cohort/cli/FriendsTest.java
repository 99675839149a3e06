package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that name other rows. The rows lie in two far pairs, which only a rule can mix. */
class FriendsTest {
  @TempDir Path folder;

  /** Both lists have a cell for each row, with semicolons between them. */
  private Processes.Result run(String ids, String named, String options) throws Exception {
    StringBuilder text = new StringBuilder("id,x,named,again\n");
    for (int row = 0; row < 4; row++) {
      String name = named.split(";", -1)[row];
      text.append(String.join(",", ids.split(";", -1)[row], "" + (row / 2 * 10 + row), name, name))
          .append('\n');
    }
    Files.writeString(folder.resolve("rows.csv"), text);
    return Typed.cohort(
        folder, "cluster @rows.csv -N 2 -equal-sizes -columns x -o @out.csv " + options);
  }

  private List<String> labels() throws Exception {
    return Files.readAllLines(folder.resolve("out.csv")).stream()
        .skip(1)
        .map(line -> line.replaceAll(".*,", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b;c;d | c;;; | means",
        "a;b;c;d | \" c \";;; | median",
        "4;3;2;1 | 2;;; | radius",
        "4;3;2;1 | 2.0;;; | squared",
        "1;7;007;07 | 007;;; | alike"
      })
  void aRowJoinsItsFriendUnderEveryObjective(String ids, String named, String objective)
      throws Exception {
    Processes.Result run =
        run(ids, named, "-id-attribute id -friends named,again -objective " + objective);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(labels().get(0)).isEqualTo(labels().get(2));
  }

  @Test
  void aRowLeavesTheOneThatItAvoidsAndARepeatCountsOnce() throws Exception {
    assertThat(run("a;b;c;d", "b;;;", "-id-attribute id -avoids named,again").out())
        .contains("(1 name)");
    assertThat(labels().get(0)).isNotEqualTo(labels().get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b;c;d | ;e;; | -id-attribute id -friends named | Row 2 (b) names 'e' in column 'named'"
            + " (-friends), but no row",
        "1;7;3;4 | 007;;; | -id-attribute id -avoids named | Row 1 (1) names '007' in column"
            + " 'named' (-avoids), but no row",
        "a;b;c;d | ;;c; | -id-attribute id -friends named | which is the row itself",
        "a;b;b;d | b;;; | -id-attribute id -friends named | rows 2 and 3 are both called that",
        "a;b;c;d | b;;; | -friends named | name the column of their names with -id-attribute",
        "a;b;c;d | b;;; | -id-attribute id -avoids named -stream | -avoids cannot be streamed"
      })
  void aNameThatIsNoOtherRowIsRefused(String ids, String named, String options, String cause)
      throws Exception {
    assertThat(run(ids, named, options).err()).contains(cause);
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }
}
