package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.NumberStyle;
import cohort.settings.AnonymityOptions;
import cohort.settings.OptionValues;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseFileTest {
  @TempDir Path folder;

  private Releases.Output run(String table, String options) throws Exception {
    return new Releases(folder).run(table, options);
  }

  @Test
  void theReportBeginsWithTheRawColumns() throws Exception {
    String table = "age,id,mail,note\n1,7,a@b.org,=x\n2,8,c@b.org,-y z\n3,9,d@b.org,z\n";
    assertThat(run(table, "-columns age -identifiers id -keep note").words())
        .containsSubsequence("Raw: note", "Blanked: id", "Blanked: mail", "Replaced: age")
        .contains("2 cells gained a leading apostrophe");
  }

  @Test
  void theMinimumCountsPeople() throws Exception {
    String table = "who,age\na,30\nA,30\na,30\nb,50\nb,50\nb,50\n";
    assertThat(run(table, "-min-size 2 -columns age").lines())
        .contains(",30")
        .doesNotContain(",40");
    assertThat(run(table, "-min-size 2 -person-attribute who").lines())
        .doesNotContain(",30", ",50");
  }

  @ParameterizedTest
  @CsvSource({"hiv,HIV.,Hiv", "'',NA,unknown"})
  void spellingsAndBlanksAreNoVariety(String second, String third, String fourth) throws Exception {
    String table =
        "age,diagnosis\n30,HIV\n31,%s\n32,%s\n33,%s\n60,flu\n61,cold\n62,flu\n63,cold\n"
            .formatted(second, third, fourth);
    for (String rule : List.of("-distinct 2", "-diversity 2")) {
      List<String> lines = run(table, "-min-size 2 -group-attribute diagnosis " + rule).lines();
      String age = lines.get(1).split(",")[0];
      assertThat(lines).containsAnyOf(age + ",flu", age + ",cold");
    }
  }

  @Test
  void aSuppressedRowLeavesNoTraceInTheRowsTheHeaderOrTheFigures() throws Exception {
    String table = "pay,job\n10,clerk\n11,clerk\n987654,pope\n12,clerk\n";
    Releases.Output output =
        new Releases(folder).run(table, "-columns pay -keep job -outliers 1", "out.arff");
    assertThat(output.lines())
        .contains("@attribute job {clerk}")
        .endsWith("11,clerk", "11,clerk", "11,clerk");
    assertThat(output.words()).contains("Suppressed: 1 row", "pay 0 -0.82");
  }

  @Test
  void anArffCopyHasNoWeightsCommentsOrUnusedCategories() throws Exception {
    String table =
        "% Anna is row 1\n@relation ward7\n@attribute size {small,medium,large,huge}\n@data\n"
            + "large,{1.1}\nsmall,{1.2}\nlarge,{1.3}\nsmall,{1.4}\n";
    assertThat(new Releases(folder).run(table, "-min-size 2", "out.arff").lines())
        .containsExactly(
            "@relation anonymous",
            "",
            "@attribute size {large,small}",
            "",
            "@data",
            "large",
            "large",
            "small",
            "small");
  }

  @Test
  void theReportGivesHowFarTheTextbookFiguresMoved() throws Exception {
    // The deviation goes from 5.099 to 5, and the correlation from 0.923 to 1.
    assertThat(run("x,y\n0,2\n2,0\n10,12\n12,10\n", "-min-size 2").words())
        .contains("x 0 -0.099", "x, y +0.077");
  }

  @Test
  void cellsThatWritingWouldMergeFailTheAudit() {
    Table table =
        Table.ofTexts(2, Map.of("s", List.of("flu", "cold")))
            .with("age", Column.Kind.NUMBER, List.of(), new double[] {1, 2});
    Map<String, String> options =
        Map.of(
            "person-attribute", "none", "min-size", "2", "group-attribute", "s", "distinct", "2");
    Release release =
        Release.of(
            Source.typed(
                table, table.columns().stream().map(Declaration::of).toList(), OptionalInt.empty()),
            Terms.of(new OptionValues(AnonymityOptions.ALL, options)));
    assertThat(release.audit((column, cell) -> cell, NumberStyle.POINT).smallestClass())
        .isEqualTo(2);
    assertThatThrownBy(() -> release.audit((column, cell) -> "same", NumberStyle.POINT))
        .hasMessageContaining("fails its audit");
  }
}
