package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The general search among so many clusters that it uses candidate lists and neighbourhoods. The
 * rows are planted in fours that overlap and keep every rule, so their cost is one to beat.
 */
class ManyClustersTest {
  private static final int CLUSTERS = 72;

  @TempDir Path folder;
  private double squares;
  private double lengths;

  @BeforeEach
  void plant() throws Exception {
    Random random = new Random(3);
    StringBuilder table = new StringBuilder("x,y,sex,kg,pair,school,side\n");
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      double x = 0;
      double y = 0;
      for (int member = 0; member < 4; member++) {
        double dx = member == 0 ? 0 : Math.rint(100 * random.nextDouble(-1, 1)) / 100;
        double dy = member == 0 ? 0 : Math.rint(100 * random.nextDouble(-1, 1)) / 100;
        x += dx;
        y += dy;
        squares += dx * dx + dy * dy;
        lengths += Math.hypot(dx, dy);
        table.append(
            String.format(
                Locale.ROOT,
                "%.2f,%.2f,%s,%d,%s,s%d,%s%n",
                1.5 * (cluster % 9) + dx,
                1.5 * (cluster / 9) + dy,
                member % 2 == 0 ? "f" : "m",
                1 + member,
                member < 2 ? "p" + cluster : "",
                cluster / 3 * 4 + member,
                cluster < CLUSTERS / 2 ? "south" : "north"));
      }
      squares -= (x * x + y * y) / 4;
    }
    Files.writeString(folder.resolve("t.csv"), table);
  }

  private JsonObject cluster(String options) throws Exception {
    Processes.Result result =
        Typed.cohort(
            folder,
            "cluster @t.csv -columns x,y -scale none -certify off -json @r.json " + options);
    assertThat(result.status()).as(result.err()).isZero();
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-equal-sizes -share sex=f:50%:50% -together pair -apart school",
        "-load kg:9:11 -outliers 3 -objective median -max-radius 1.5",
      })
  void theSearchBeatsThePlantedClusters(String rules) throws Exception {
    assertThat(cluster("-N 72 " + rules).get("cost").getAsDouble())
        .isLessThan(rules.contains("median") ? lengths : squares);
  }

  @Test
  void theListsWidenWhereRowsMustComeFromAfar() throws Exception {
    JsonObject result = cluster("-N 72 -equal-sizes -share side=north:50%:50% -search quick");
    assertThat(result.getAsJsonArray("clusters")).hasSize(CLUSTERS);
  }

  @Test
  void aRuleThatDoesNotBindCostsNothing() throws Exception {
    Files.writeString(folder.resolve("far.csv"), "a,b,link\n1,288,apart\n");
    assertThat(
            cluster("-N 72 -equal-sizes -search quick -links @far.csv").get("cost").getAsDouble())
        .isCloseTo(
            cluster("-N 72 -equal-sizes -search quick").get("cost").getAsDouble(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N 72 -equal-sizes",
        "-N 9 -load kg::82 -objective median",
        "-max-radius 2",
        "-N 9 -objective radius",
        "-N 9 -equal-sizes -contiguous nearby"
      })
  void aTimeLimitGivesAValidResultOrSaysThatThereIsNoneYet(String rules) throws Exception {
    for (String seconds : new String[] {"1e-9", "0.03", "0.2"}) {
      Processes.Result result =
          Typed.cohort(
              folder,
              "cluster @t.csv -columns x,y -scale none -search thorough -time-limit "
                  + seconds
                  + " "
                  + rules);
      if (result.status() != 0 || seconds.equals("1e-9")) {
        assertThat(result.err()).contains("No valid clustering was found yet", "not proved");
      } else {
        assertThat(result.out()).contains("all hold");
      }
    }
  }
}
