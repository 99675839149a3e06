package cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cohort.api.Cohort;
import cohort.api.Constraint;
import cohort.api.Dataset;
import cohort.core.model.Refusal;
import cohort.explorer.form.Captions;
import cohort.settings.Options;
import cohort.testing.ElkiRuns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each door words options and rows in its own way, but not a user's text that looks like them. */
class UsersTextTest {
  private static final double[][] ROWS = {{0}, {1}, {2}, {90}};
  private static final String TEXT = "it's -N 3, in row 3 of -objective means at 5%s";

  @ParameterizedTest
  @ValueSource(strings = {TEXT, "row 3", "-min-size"})
  void inTheJavaApi(String name) {
    Dataset data = Dataset.of(ROWS).withNumbers(name, 1, 1, 9, 1);
    Cohort two = Cohort.kMeans(2);
    assertThatThrownBy(() -> two.require(Constraint.load(name).atMost(7)).fit(data))
        .hasMessageContainingAll("row 2 has a load of 9", "the maximum of the load '" + name + "'");
    assertThatThrownBy(() -> two.weights("w").fit(data)).hasMessageContaining("x0, " + name + ".");
    assertThat(two.require(Constraint.outliers(1)).fit(data).report())
        .contains("1, in rows 3", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, "row 3", "-min-size"})
  void inElki(String value) {
    String command = "LUKMedian -cohort.k \"" + value + "\"";
    assertThatThrownBy(() -> ElkiRuns.run(command, ElkiRuns.database(ROWS)))
        .hasMessageContaining("-cohort.k cannot be '" + value + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, "row 3", "-min-size"})
  void inTheCommandAndTheExplorer(String value) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> Options.CLUSTERS.parse(value));
    assertThat(refusal.getMessage()).startsWith("-N cannot be '" + value + "'");
    assertThat(Captions.inForm(refusal.message()))
        .startsWith("\"Clusters\" cannot be '" + value + "'");
  }
}
