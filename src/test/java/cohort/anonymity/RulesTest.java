package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that make a release safe, each on a table that would leak without it. */
class RulesTest {
  private static final String STAFF =
      """
      name,mail,age,class,pay
      Ada,a@x.org,30,z,7
      Bo,b@x.org,30,y,1
      Cy,,30,z,4
      """;

  @TempDir Path folder;

  private Releases.Output run(String table, String options) throws Exception {
    return new Releases(folder).run(table, options);
  }

  @Test
  void peopleMustBeStated() throws Exception {
    Files.writeString(folder.resolve("t.csv"), STAFF);
    assertThat(Typed.cohort(folder, "anonymize @t.csv -columns age -o @o.csv").err())
        .contains("-person-attribute none", "'name', 'mail'");
    assertThat(folder.resolve("o.csv")).doesNotExist();
  }

  @Test
  void onlyNamedColumnsStayRawAndTheRowsAreSorted() throws Exception {
    assertThat(run(STAFF, "-identifiers name -columns age -keep pay").lines())
        .containsExactly("name,mail,age,class,pay", ",,30,,1", ",,30,,4", ",,30,,7");
    assertThat(run(STAFF, "-identifiers name").lines()).endsWith(",,30,,4", ",,30,,4", ",,30,,4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-identifiers name,mail|Line 4 names no person in column 'mail'",
        "-identifiers name -columns age -keep age|'age' is named by both -columns and -keep",
        "-identifiers name -keep name|'name' is named by both -identifiers and -keep",
        "-person-attribute name -strata-attribute name|both -person-attribute and -strata",
        "-identifiers name -columns age -outliers 100%|leaves none of the 3 rows",
        "-identifiers name,class -columns age|2 people"
      })
  void aDoubtIsRefused(String options, String message) {
    assertThatThrownBy(() -> run(STAFF, options)).hasMessageContaining(message);
  }

  @Test
  void identifiersOnlyBlankOnceThePersonIsGiven() throws Exception {
    assertThat(run(STAFF, "-person-attribute name -identifiers mail -columns age").lines())
        .endsWith(",,30,,");
  }

  @Test
  void aCategoryIsRareByItsPeopleAndItsBlanksAreLost() throws Exception {
    Releases.Output output = run("who,drug\na,x\na,x\na,x\nb,y\nc,z\n", "-identifiers who");
    assertThat(output.lines()).containsOnly("who,drug", ",");
    assertThat(output.words()).contains("Loss: 100%", "5 cells of 'drug'");
  }

  @Test
  void aFrequentVisitorHasOneVoteInAMean() throws Exception {
    String table = "who,pay\n" + "a,900\n".repeat(60) + "b,100\nc,200\n";
    assertThat(run(table, "-person-attribute who").lines()).containsOnly("who,pay", ",400");
  }

  @Test
  void aNoteBelowTheRowsIsNoPerson() {
    assertThatThrownBy(() -> run(STAFF + "Source: our files,,,,\n", "-identifiers name"))
        .hasMessageContaining("Line 5")
        .hasMessageNotContaining("Source");
  }

  @Test
  void aRangeOfCodesLosesTheCodesThatItCovers() throws Exception {
    String table =
        IntStream.range(0, 18)
            .mapToObj(row -> (row < 9 ? 10_115 : 99_075) + row + "\n")
            .collect(Collectors.joining("", "zip\n", ""));
    assertThat(run(table, "-header yes -min-size 9 -aggregate range").words())
        .contains("Loss: 50%");
  }

  @ParameterizedTest
  @CsvSource({"mean", "median", "range"})
  void noFigureHasMoreThanTwoDigitsAndNoneTellsOfTheTopEarner(String aggregate) throws Exception {
    run(
        "age,pay\n30,41000\n35,42000\n41,47000\n44,52000\n52,58000\n55,1234567\n",
        "-aggregate " + aggregate + " -json @r.json");
    String figures = Files.readString(folder.resolve("r.json")).replaceAll("(?s)\"report\".*", "");
    assertThat(figures)
        .containsOnlyOnce("deviationChange")
        .doesNotContainPattern("[1-9][\\d.]*\\d[\\d.]*[1-9]");
  }
}
