package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prices of constraints, against the runs that a user would type without them. */
class PricesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws Exception {
    Files.writeString(
        folder.resolve("t.csv"),
        "x,kg,sex,band,room\n0,4,f,a,4\n1,1,f,a,4\n2,3,f,b,4\n3,1,m,b,4\n4,2,m,a,4\n19,5,m,b,4\n");
    Files.writeString(folder.resolve("line.csv"), "x,team\n0,a\n1,\n2,\n3,b\n10,a\n20,b\n");
  }

  private JsonObject json(String request) throws Exception {
    Processes.Result result =
        Typed.cohort(folder, "cluster @" + request + " -search quick -certify off -json @r.json");
    assertThat(result.status()).as(result.err()).isZero();
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-N 2 -load kg::8 | -N 2 -ignore kg",
        "-N 2 -load kg::8 -columns x,kg -scale none | -N 2 -columns x,kg -scale none",
        "-N 2 -group-attribute sex,band -group-min-size 1 | -N 2 -ignore sex,band",
        "-N 2 -share sex=f:30%: -together band | -N 2 -ignore sex,band",
        "-max-size 2,2,2 -weight-attribute kg -columns x | -N 3 -weight-attribute kg -columns x",
        "-max-size 3 -columns x | -N 2 -columns x",
        "-N 2 -max-size-attribute room -columns x | -N 2 -objective squared -columns x",
        "-N 2 -outliers 1 -together band -columns x | -N 2 -outliers 1 -columns x",
        "LUKMedian -N 2 -equal-sizes -ignore 2,3,4 | LUKMedian -N 2 -min-size 1 -max-size 6 -ignore"
            + " 2,3,4",
        "LUKCenter -N 2 -min-size 3 -ignore 2,3,4 | LUKCenter -N 2 -min-size 1 -max-size 6 -ignore"
            + " 2,3,4",
        "PrivateFairKCenter -N 2 -group-attribute sex -min-size 3 -ignore 2,4 | PrivateFairKCenter"
            + " -N 2 -min-size 1 -ignore 2,3,4",
        "WeakLowerBoundKMeans -N 2 -min-size 4 -overlap fractional | -N 2",
        "ConstrainedKService -N 2 -group-attribute sex -diversity 2 | ConstrainedKService -N 2"
            + " -ignore sex"
      })
  void withoutAnyConstraintTheDistanceTheObjectiveAndTheNumberStay(String asked, String free)
      throws Exception {
    JsonObject priced = json("t.csv " + asked + " -prices");
    double withoutAny = priced.getAsJsonObject("prices").get("costWithoutAny").getAsDouble();
    assertThat(withoutAny)
        .isCloseTo(json("t.csv " + free).get("cost").getAsDouble(), within(1e-9))
        .isLessThan(priced.get("cost").getAsDouble());
  }

  @Test
  void eachConstraintIsLeftOutInTurn() throws Exception {
    JsonObject priced = json("line.csv -N 2 -scale none -min-size 3 -together team -prices");
    // The pairs {0, 10} and {3, 20} take one of 1 and 2 each; the cheaper way is {0, 1, 10}.
    assertThat(priced.get("cost").getAsDouble()).isCloseTo(182 / 3.0 + 614 / 3.0, within(1e-9));
    JsonArray each = priced.getAsJsonObject("prices").getAsJsonArray("each");
    assertThat(each).hasSize(2);
    assertThat(each.get(0).toString()).contains("Minimum size: 3 rows");
    // Without the minimum: {0, 1, 2, 10} and {3, 20}. Without the teams: {0, 1, 2} and the rest.
    assertThat(each.get(0).getAsJsonObject().get("costWithout").getAsDouble())
        .isCloseTo(62.75 + 144.5, within(1e-9));
    assertThat(each.get(1).getAsJsonObject().get("costWithout").getAsDouble())
        .isCloseTo(2 + 146, within(1e-9));
    assertThat(priced.get("report").getAsString())
        .containsPattern("Adds 28%: +Minimum size: 3 rows. Cost without: 207.25")
        .containsPattern("All of them together. Cost without: 55\\n");
  }

  @Test
  void outliersAreNoConstraintToPriceAndPricesComeOnlyOnRequest() throws Exception {
    assertThat(
            json("line.csv -N 2 -outliers 1 -prices")
                .getAsJsonObject("prices")
                .getAsJsonArray("each"))
        .isEmpty();
    assertThat(json("line.csv -N 2 -min-size 3").has("prices")).isFalse();
  }
}
