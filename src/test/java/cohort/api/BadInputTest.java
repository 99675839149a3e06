package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cohort.core.model.Infeasible;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Messages give the cause in the API's own terms, and count rows from 0. */
class BadInputTest {
  private static final Cohort TWO = Cohort.kMedian(2);
  private static final Dataset DATA =
      Dataset.of(new double[][] {{1, 1}, {2, 1}, {0, 0}, {95, 1}}, "a", "b");

  private static void assertRefused(ThrowingCallable call, String... parts) {
    assertThatThrownBy(call)
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(parts)
        .message()
        .doesNotContainPattern("(^|[ (])-[a-zA-Z]|LUK|Weka");
  }

  @Test
  void aBadArrayIsRefusedByItsRow() {
    assertRefused(() -> TWO.fit(new double[][] {{1}, null}), "Row 1 is null");
    assertRefused(() -> TWO.fit(new double[][] {{1}, {2}, {3, 4}}), "Row 2 has the length 2");
    assertRefused(() -> TWO.fit(new double[][] {{1 / 0.0}, {2}}), "Row 0", "infinite", "'x0'");
    assertRefused(() -> TWO.fit(new double[0][]), "rows cannot be 0");
    assertRefused(() -> TWO.fit(new double[2][0]), "No column is left");
    assertRefused(() -> DATA.withNumbers("c", 1, 2, 3, -1 / 0.0), "Row 3", "'c'");
    assertRefused(() -> DATA.withNumbers("c", 1), "1 values for 4 rows");
    assertRefused(() -> DATA.withCategories("a", "", "", "", ""), "Two columns are called 'a'");
    assertRefused(() -> Distance.matrix(new double[][] {{0, 1}, {1}}), "Row 1", "length 1");
    assertRefused(() -> Distance.matrix(new double[][] {{0, -1}, {1, 0}}), "Row 0", "to row 1");
  }

  @Test
  void theCoresMessagesCountRowsFromZero() {
    assertRefused(() -> TWO.distance(Distance.cosine()).fit(DATA), "Row 2 is 0");
    assertRefused(() -> TWO.distance(Distance.greatCircle("a", "b")).fit(DATA), "Row 3 has");
    assertRefused(
        () -> TWO.require(Constraint.load("kg").atMost(9)).fit(DATA.withNumbers("kg", -1, 1, 1, 1)),
        "Row 0 has '-1' in column 'kg' (Constraint.load)");
    Distance broken = Distance.of((row, centre) -> row[0] == 95 && centre[0] == 2 ? -1 : 1);
    assertRefused(() -> TWO.distance(broken).fit(DATA), "from row 3 to row 1");
    assertRefused(() -> TWO.require(Constraint.apart(0, 4)).fit(DATA), "names row 4", "0 to 3");
    assertRefused(
        () -> TWO.require(Constraint.pin("A", 1), Constraint.pin("B", 1)).fit(DATA), "Row 1 is");
    Dataset marked = DATA.withCategories("role", "both", "site", "both", "both");
    assertRefused(
        () -> TWO.sites("role").require(Constraint.together(1, 1)).fit(marked),
        "The site in row 1 is paired with itself");
  }

  @Test
  void aBadRequestIsRefusedInTheTermsOfTheApi() {
    assertRefused(() -> Cohort.kMeans(0), "clusters cannot be 0");
    assertRefused(() -> Constraint.size().atMost(2.5), "2.5", "whole numbers");
    assertRefused(() -> Constraint.share("sex", "f", 40, 60), "fraction from 0 to 1");
    assertRefused(() -> Constraint.orderedWeights(1, 2), "Constraint.orderedWeights must not rise");
    assertRefused(() -> Distance.greatCircle("a", "b").standardised(), "cannot be scaled");
    assertRefused(() -> TWO.weights("w").fit(DATA), "Cohort.weights names the column 'w'");
    assertRefused(() -> TWO.distance(Distance.euclidean().on("1")).fit(DATA), "column '1'");
    assertRefused(() -> TWO.equalSizes().atMost().fit(DATA), "do not go together");
    assertRefused(() -> Cohort.kMeans().equalSizes().fit(DATA), "give k");
    assertRefused(
        () -> Cohort.kMeans(2).distance(Distance.manhattan()).fit(DATA), "Cohort.kMedian");
    assertRefused(
        () -> TWO.require(Constraint.fairness("c")).fit(DATA.withNumbers("c", 0.5, 1, 2, 3)),
        "Dataset.withCategories");
  }

  @Test
  void aBadNewRowIsRefused() {
    Clustering result = TWO.distance(Distance.cosine()).fit(new double[][] {{1, 0}, {0, 1}});
    assertRefused(() -> result.predict(new double[] {1}), "length 1", "2 columns");
    assertRefused(() -> result.predict(new double[] {1, 1 / 0.0}), "infinite", "'x1'");
    assertRefused(() -> result.predict(Dataset.of(new double[][] {{1, 1}, {0, 0}})), "Row 1 is 0");
    assertRefused(() -> result.predict(DATA), "column 'x0'");
  }

  @Test
  void anImpossibleRequestHasItsOwnTypeAndNamesItsConstraints() {
    InfeasibleException failure =
        catchThrowableOfType(InfeasibleException.class, () -> TWO.sizes(3, 4).fit(DATA));
    assertThat(failure.isProved()).isTrue();
    assertThat(failure.constraints()).containsExactly("the size");
    assertThat(failure.getMessage()).contains("the minimum size").doesNotContain("-min", "-N");
  }

  private static Object fail(Refusal refusal) {
    return Wording.translating(
        () -> {
          throw refusal;
        });
  }

  @Test
  void aFailedSearchIsNoProofAndListsOfRowsAndUnknownOptionsAreReworded() {
    String text = "In rows %s and 5 more of '%s', 9 rows exceed -max-radius 4.";
    InfeasibleException failure =
        catchThrowableOfType(
            InfeasibleException.class,
            () ->
                fail(
                    Infeasible.notFound(
                        List.of("the radius"), text, Message.rows(2, 7), "row 2 -N")));
    assertThat(failure.isProved()).isFalse();
    assertThat(failure)
        .hasMessage("In rows 2, 7 and 5 more of 'row 2 -N', 9 rows exceed maxRadius 4.");
  }
}
