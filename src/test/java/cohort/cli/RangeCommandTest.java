package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangeCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTable() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "x\n0\n1\n2\n3\n4\n10\n11\n30\n31\n");
  }

  private JsonObject json() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  private List<JsonObject> runs() throws Exception {
    return json().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-min-size 2 -max-size 5", "-equal-sizes", "LUKMedian", "-at-most -min-size 3"})
  void eachNumberGivesWhatItGivesAlone(String options) throws Exception {
    assertThat(
            Typed.cohort(
                    folder, "cluster @t.csv " + options + " -N 1..5 -search quick -json @r.json")
                .status())
        .isZero();
    assertThat(json().get("options").toString()).contains("\"-N\",\"1..5\"");
    List<JsonObject> runs = runs();
    assertThat(runs).extracting(run -> run.get("number").getAsInt()).containsExactly(1, 2, 3, 4, 5);
    for (JsonObject run : runs) {
      Processes.Result alone =
          Typed.cohort(
              folder,
              "cluster @t.csv "
                  + options
                  + " -N "
                  + run.get("number")
                  + " -search quick -json @r.json");
      if (alone.status() == 0) {
        assertThat(run.get("status").getAsString()).isEqualTo("solved");
        assertThat(run.get("clusters").getAsInt())
            .isEqualTo(json().getAsJsonArray("clusters").size());
        for (String field : List.of("cost", "lowerBound", "gap")) {
          assertThat(run.get(field)).isEqualTo(json().get(field));
        }
      } else {
        assertThat(run.get("status").getAsString()).isEqualTo("impossible");
        assertThat(run.get("cost").isJsonNull()).isTrue();
        assertThat(alone.err()).contains(run.get("reason").getAsString());
      }
    }
  }

  @Test
  void aFailedSearchIsNotCalledImpossible() throws Exception {
    // Two of the three heavy rows must share a cluster, which no relaxation notices.
    Files.writeString(
        folder.resolve("g.csv"), "x,kg\n" + "0,1\n".repeat(11) + "1,13\n2,14\n3,14\n");
    Processes.Result result =
        Typed.cohort(
            folder,
            "cluster @g.csv -N 1..3 -min-size 7 -max-size 7 -load kg::26 -json"
                + " @r.json -report @r.html");
    assertThat(runs())
        .extracting(run -> run.get("status").getAsString())
        .containsExactly("impossible", "not-found", "impossible");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("-N 2 is not proved impossible");
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("proved impossible with 1, 3.", "With 2 the search found nothing");
  }

  @Test
  void aRangeThatIsImpossibleThroughoutFailsWithTheReasons() throws Exception {
    Processes.Result result = Typed.cohort(folder, "cluster @t.csv -N 4..6 -min-size 3");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("Impossible", "-N 4: ", "-N 6: ");
  }

  /** The table does not exist, so these are refused before anything is read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-N 5..2 | the smaller first",
        "-N 0..2 | the smaller first",
        "-N 2.. | the smaller first",
        "-N 2...5 | the smaller first",
        "-N 1..2000000000 | at most 200 numbers",
        "-N 2..3 -o @o.csv | -o needs one clustering",
        "-N 2..3 -save @m.json | -save needs one clustering",
        "-N 2..3 -outlines @o.geojson | -outlines needs one clustering",
        "-N 2..3 -prices | -prices needs one clustering",
        "ConstrainedKService -N 2..3 -stream | cannot be streamed",
        "ConstrainedKService -N 2 -stream -prices | cannot be streamed"
      })
  void whatCannotGoWithARangeIsRefused(String options, String cause) throws Exception {
    Processes.Result result = Typed.cohort(folder, "cluster @absent.csv " + options);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }
}
