package cohort.report;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.constraint.Breach;
import cohort.core.model.Message;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.testing.Typed;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reports claim about a cost, and about the amount that a wish breaks. */
class ProofTextTest {
  @TempDir Path folder;

  private static BrokenRule eightMoved(double allowance, double least) {
    Breach all = new Breach(8, "", List.of(), List.of(), List.of(), Message.NONE);
    return new BrokenRule("pin", true, "the rows moved", allowance, least, List.of(all));
  }

  private static String proof(double cost, double bound, BrokenRule... broken) {
    Solution.LowerBound proved = new Solution.LowerBound(bound, Proof.LAGRANGIAN, List.of());
    return ProofText.of(
        new Result(
            "",
            new Result.Facts(List.of(), List.of(), List.of(), List.of()),
            0,
            0,
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            Result.ALL_HOLD,
            List.of(broken),
            new Result.Cost(cost, 0, List.of(), proved),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 8       | 8; this is the fewest possible (proved)      | true",
        "0 | 6.99999 | 8; at least 6.999 must break                 | false",
        "0 | 0       | 8; fewer may be possible                     | false",
        "0 | NaN     | 8; fewer may be possible                     | false",
        "9 | 0       | 8, within the allowance of 9                 | true"
      })
  void aResultIsOptimalOnlyIfItsWishesAreSettled(
      double allowance, double least, String words, boolean optimal) {
    BrokenRule wish = eightMoved(allowance, least);
    assertThat(wish.summary()).isEqualTo("the rows moved: " + words);
    assertThat(proof(5, 5, wish).contains("optimal")).isEqualTo(optimal);
  }

  @Test
  void aLooseBoundStatesNoPercentage() {
    assertThat(proof(109.95, 100)).contains("at most 10% above the best");
    assertThat(List.of(proof(111, 100), proof(330, 100), proof(1, 0)))
        .allMatch(text -> text.startsWith("No close proof was found, which says nothing against"))
        .noneMatch(text -> text.contains("%"));
  }

  @Test
  void aTinyGapIsRoundedUpToOneMillionth() {
    assertThat(proof(1 + 3e-8, 1)).contains("at most 0.0001% above");
    assertThat(ProofText.percent(2.51e-6)).isEqualTo("0.00026%");
  }

  /** One rep has 12 of 16 rows and may keep 8. */
  @Test
  void theFewestMovesAreProvedUnlessProofsAreOff() throws Exception {
    StringBuilder table = new StringBuilder("x,rep\n");
    for (int row = 0; row < 16; row++) {
      table.append(row).append(row < 12 ? ",a\n" : ",b\n");
    }
    Files.writeString(folder.resolve("t.csv"), table);
    String command =
        "cluster @t.csv -N 2 -max-size 8 -pin rep -soft pin -objective median -search quick -json"
            + " @r.json -report @p.html";

    assertThat(Typed.cohort(folder, command).out()).contains("4; this is the fewest possible");
    assertThat(folder.resolve("p.html")).content().contains("the fewest possible (proved)");
    assertThat(bound().getAsDouble()).isEqualTo(4);

    assertThat(Typed.cohort(folder, command + " -certify off").out()).doesNotContain("fewest");
    assertThat(bound().isJsonNull()).isTrue();
  }

  private JsonElement bound() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("r.json")))
        .getAsJsonObject()
        .getAsJsonArray("broken")
        .get(0)
        .getAsJsonObject()
        .get("lowerBound");
  }
}
