package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnonymityTest {
  private static final Dataset VISITS =
      Dataset.ofRows(5)
          .withCategories(
              "name", "Anna Meyer", "Ben Smith", "Clara Rossi", "David Novak", "Eva Dubois")
          .withNumbers("age", 30, 31, 60, 64, 120)
          .withCategories("status", "ill", "well", "ill", "well", "well");

  @Test
  void aReleaseInMemoryHasRangesAndNoNames() {
    AnonymousTable release =
        Anonymity.ofSize(2)
            .identifiers("name")
            .ranges()
            .sensitive("status")
            .distinct(2)
            .outliers(1)
            .apply(VISITS);
    assertThat(release.sourceRows()).containsExactly(0, 1, 2, 3);
    assertThat(release.dataset().categories("age")).containsExactly("[*, 35]", "[55, 65]");
    assertThat(release.dataset().categories("name")).isEmpty();
    assertThat(release.text(2, "status")).isEqualTo("ill");
    assertThat(release.smallestClass()).isEqualTo(2);
  }

  @Test
  void mediansAreNumbers() {
    assertThat(
            Anonymity.ofSize(5)
                .person("name")
                .columns("age")
                .medians()
                .apply(VISITS)
                .number(0, "age"))
        .isEqualTo(62);
  }

  @Test
  void aFileIsCopiedInItsStyle(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("in.csv"), "age;pay\n1;$2\n3;$4\n");
    Anonymity.ofSize(2).onePersonPerRow().copy(source, folder.resolve("out.csv"));
    assertThat(folder.resolve("out.csv")).hasContent("age;pay\n2;$3\n2;$3\n");
    assertThatThrownBy(() -> Anonymity.ofSize(2).copy(source, source))
        .hasMessageContaining("would overwrite");
  }

  @Test
  void refusalsUseTheApisWords() {
    assertThatThrownBy(() -> Anonymity.ofSize(2).apply(VISITS))
        .hasMessageContainingAll("person(column)", "onePersonPerRow()");
    assertThatThrownBy(() -> Anonymity.ofSize(6).onePersonPerRow().apply(VISITS))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("lower the minimum size");
    assertThatThrownBy(() -> Anonymity.ofSize(2).distinct(2).apply(VISITS))
        .hasMessageContaining("sensitive(\"diagnosis\").distinct(2)");
  }
}
