package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Alike groups, and rules with nothing to measure, in the command. */
class AlikeCommandTest {
  private static final String PLACES =
      "x,y,w,role\n0,1,1,both\n1,5,2,both\n2,2,1,both\n7,3,1,both\n";

  @TempDir Path folder;

  /** The labelled rows of a case, each with its cluster last. */
  private List<String[]> labelled(String file, String options) throws Exception {
    Processes.Result run =
        Typed.cohort(
            folder, "cluster src/test/resources/alike/" + file + " -o @out.csv " + options);
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readAllLines(folder.resolve("out.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Collection<Integer> totals(List<String[]> rows, ToIntFunction<String[]> amount) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row[row.length - 1], Collectors.summingInt(amount)))
        .values();
  }

  private static Collection<Integer> counts(List<String[]> rows, int column, String value) {
    return totals(rows, row -> row[column].equals(value) ? 1 : 0);
  }

  @Test
  void totalsAreAsEvenAsTheyCanBe() throws Exception {
    List<String[]> rows = labelled("values.csv", "-N 4 -objective alike-means");
    assertThat(totals(rows, row -> Integer.parseInt(row[0])))
        .containsExactlyInAnyOrder(1057, 1058, 1058, 1058);
  }

  @Test
  void withoutANumberThereAreTwoHalvesWhateverIsMissing() throws Exception {
    List<String[]> rows = labelled("uneven.csv", "-objective alike");
    assertThat(counts(rows, 3, "a")).containsExactly(9, 9);
    assertThat(counts(rows, 3, "b")).containsExactly(7, 7);
  }

  @Test
  void aLimitOnSizesReplacesTheEqualOnes() throws Exception {
    assertThat(totals(labelled("uneven.csv", "-objective alike -max-size 24,8"), row -> 1))
        .containsExactly(24, 8);
  }

  @Test
  void foldsKeepPeopleWholeAndLabelsEven() throws Exception {
    List<String[]> rows =
        labelled("folds.csv", "-N 5 -objective alike -columns label -together person");
    assertThat(totals(rows, row -> 1)).hasSize(5).containsOnly(191, 192);
    assertThat(rows.stream().map(row -> row[0] + "/" + row[3]).distinct().count())
        .isEqualTo(rows.stream().map(row -> row[0]).distinct().count());
    for (String label : List.of("no", "mild", "bad")) {
      double fifth = rows.stream().filter(row -> row[1].equals(label)).count() / 5.0;
      assertThat(counts(rows, 1, label)).allMatch(count -> Math.abs(count - fifth) <= 2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"means", "median", "squared", "radius", "alike", "alike-means"})
  void rulesNeedNothingToMeasure(String objective) throws Exception {
    List<String[]> rows =
        labelled(
            "blocks.csv",
            "-N 3 -equal-sizes -group-attribute group -fairness exact -objective " + objective);
    assertThat(counts(rows, 1, "A")).containsExactly(2, 2, 2);
    assertThat(counts(rows, 1, "B")).containsExactly(2, 2, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-objective alike -max-radius 3 | -max-radius cannot be used for alike groups",
        "-objective alike -site-attribute role | -site-attribute cannot",
        "-objective alike -max-size-attribute w | -max-size-attribute cannot",
        "-objective alike -opening-cost 2 | -opening-cost cannot",
        "-objective alike -opening-cost-attribute w | -opening-cost-attribute cannot",
        "-objective alike -weight-attribute w | -weight-attribute cannot",
        "-objective alike -target-attribute w | -target-attribute cannot",
        "-objective alike -object-attribute w | -object-attribute cannot",
        "-objective alike -min-size 2 -overlap two | -overlap cannot",
        "-objective alike -fault-tolerance 2 | -fault-tolerance cannot",
        "-objective alike -owa-weights 2,1 | -owa-weights cannot",
        "-objective alike-means -distance manhattan | -distance cannot",
        "-objective alike-means -A weka.core.ChebyshevDistance | by no distance",
        "-objective alike -scale none | always standardised",
        "-objective alike -save @model.json | -save cannot",
        "-objective alike -stream | Alike groups cannot be streamed",
        "-objective alike -at-most | one group of all rows",
        "-ignore x,y,role -load w::3 -save @model.json | -save needs a column to measure"
      })
  void whatNeedsACentreOrADistanceIsRefused(String options, String cause) throws Exception {
    Files.writeString(folder.resolve("rows.csv"), PLACES);
    Processes.Result run = Typed.cohort(folder, "cluster @rows.csv -N 2 " + options);
    assertThat(run.err()).contains(cause);
    assertThat(run.status()).isEqualTo(2);
  }
}
