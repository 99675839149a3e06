package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.BadData;
import cohort.settings.HostDistance;
import cohort.weka.LoadedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of a file's columns are measured, which are only copied, and how a copy is read back. */
class UsedColumnsTest {
  @TempDir Path folder;

  private String[] words(String line) {
    return line.replace("@", folder + "/").strip().split(" +");
  }

  private String cluster(String table, String options) throws Exception {
    Files.writeString(folder.resolve("in.csv"), table.replace('/', '\n'));
    return ClusterCommand.run(
        words("@in.csv -N 2 -o @out.csv " + options), text -> HostDistance.USUAL);
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-stream"})
  void namesThatRepeatAreMeasuredOnlyIfChosen(String mode) throws Exception {
    String visits =
        IntStream.range(0, 124)
            .mapToObj(row -> "Qorv" + row % 31 + "," + row * 7 % 50)
            .collect(Collectors.joining("/", "name,cost/", ""));
    assertThat(cluster(visits, "-save @m.json " + mode) + text("m.json")).doesNotContain("Qorv");
    assertThat(LoadedFile.read(folder.resolve("in.csv"), "").attribute("name").isString()).isTrue();
    cluster(visits, "-save @m.json -columns name,cost " + mode);
    assertThat(text("m.json")).contains("Qorv30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-stream"})
  void aColumnThatIsOnlyCopiedIsNeverJudged(String mode) throws Exception {
    String table = "house;day;area;x/4;2023-02-30;1.200;1/12a;2023-01-01;950;2/inf;;7;8/5;;8;9";
    assertThat(cluster(table, "-columns x " + mode)).doesNotContain("Warning");
    assertThat(text("out.csv")).contains("4;2023-02-30;1.200;1;", "12a;", "inf;");
    assertThatThrownBy(() -> cluster(table, "-columns x,house " + mode))
        .hasMessageContaining("column 'house'");
    assertThatThrownBy(() -> cluster(table, "-columns x,area " + mode))
        .hasMessageContaining("-decimal");
  }

  @Test
  void aCopyIsReadBackToTheSameValues() throws Exception {
    cluster("=x,rh/1,-ve/2,+ve/3,-ve/7,+ve/8,''=a/9,''=a", "-save @m.json");
    assertThat(text("out.csv")).startsWith("'=x,rh").contains("1,'-ve", "8,''=a");
    assertThat(text("m.json")).contains("\"-ve\"");
    assertThat(AssignCommand.run(words("@m.json @out.csv"))).doesNotContain("does not know");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town,a,b,c/a,0,4,5/b,4,0,3/c,6,3,0",
        "0,4,5,2/4,0,3,7/5,3,0,9/2,7,9,0",
        ",a,b,c/a,0,,/b,4,0,/c,5,3,0",
        "11,12,13/0,4,5/4,0,3/5,3,0"
      })
  void aMatrixOfDistancesIsNotTakenForFeatures(String table) throws Exception {
    assertThatThrownBy(() -> cluster(table, ""))
        .isInstanceOf(BadData.class)
        .hasMessageContaining("matrix of distances");
    cluster(table, "-columns 2,3");
    assertThat(text("out.csv")).contains("cluster");
  }
}
