package cohort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class AuditTest {
  private static final Dataset PATIENTS =
      Dataset.ofRows(5)
          .withNumbers("age", 35, 35, 35, Double.NaN, Double.NaN)
          .withCategories("who", "Ann", "ann", "Bo", "Cy", null)
          .withCategories("disease", "flu", "flu", "gout", "flu", "Flu.")
          .withNumbers("dose", 1, 2, 3, 4, 5);

  private final Audit audit = Audit.of(PATIENTS, "age").withSensitive("disease", "dose");

  @Test
  void measuresClassesAndSensitiveColumns() {
    assertThat(audit.classes()).isEqualTo(2);
    assertThat(audit.smallestClass()).isEqualTo(2);
    assertThat(audit.highestRisk()).isEqualTo(0.5);
    assertThat(audit.meanRisk()).isEqualTo(0.4);
    assertThat(audit.sensitive())
        .containsExactly(
            new Audit.Sensitive("disease", 1, 1, 1, 0.2),
            new Audit.Sensitive("dose", 2, 2, 0.5, 0.375));
    assertThat(audit.withPersons("who").uniqueRows()).isEqualTo(2);
  }

  @Test
  void rowsOfStarsAreSuppressed() {
    Dataset table =
        Dataset.ofRows(3)
            .withCategories("age", "<40", "*", "<40")
            .withCategories("sex", "f", "*", "f");
    Audit starred = Audit.of(table, "age", "sex").requireMinSize(2);
    assertThat(starred.suppressedRows()).isEqualTo(1);
    assertThat(starred.passed()).isTrue();
  }

  @Test
  void requirementsAddUpInANewAudit() {
    Audit strict = audit.requireMinSize(3).requireCloseness(0.375).requireDistinct(2);
    assertThat(strict.failures())
        .containsExactly(
            "1 class with 2 rows has fewer than 3 rows.",
            "1 class with 2 rows has fewer than 2 different values of 'disease'.");
    assertThat(strict.failingRows()).containsExactly(3, 4);
    assertThat(strict.report()).contains("Failed", "rows 3, 4").doesNotContain("(-", "gout");
    assertThat(strict.withPersons("who").passed()).isFalse();
    assertThat(audit.requireDiversity(2).passed()).isFalse();
    assertThat(audit.passed()).isTrue();
  }

  @Test
  void aMistakeIsNamedAtTheCallThatMakesIt() {
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.of(PATIENTS));
    assertThatIllegalArgumentException().isThrownBy(() -> audit.requireCloseness(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Audit.of(PATIENTS, "height"))
        .withMessageContaining("height");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> audit.withPersons("age"))
        .withMessageContaining("named twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Audit.of(PATIENTS, "age").requireDistinct(2))
        .withMessageContaining("withSensitive");
  }
}
