package cohort.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.cli.ClusterCommand;
import cohort.weka.FunctionDistance;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The general class with -stream. Unused columns shrink the sample to 2,000 of the 4,000 rows. */
class GeneralClassTest {
  private static final int ROWS = 4_000;
  private static final String UNUSED = ",".repeat(100);

  @TempDir Path folder;

  private JsonObject cluster(String options) throws Exception {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("lat,lon,kg,code" + UNUSED);
    for (int row = 0; row < ROWS; row++) {
      int blob = row * 3 / ROWS;
      String code = random.nextInt(4) <= blob ? "1" + ".0".repeat(row % 2) : "2";
      text.append(
          String.format(
              Locale.ROOT,
              "%n%.3f,%.3f,%.1f,%s%s",
              40 + 3 * blob + random.nextGaussian(),
              20 * blob % 30 + 4 * random.nextGaussian(),
              5 * random.nextDouble() + blob,
              code,
              UNUSED));
    }
    Files.writeString(folder.resolve("in.csv"), text);
    List<String> words = new ArrayList<>(List.of(folder.resolve("in.csv").toString()));
    words.addAll(
        List.of(("-N 4 -columns lat,lon -search quick -certify off " + options).split(" ")));
    words.addAll(List.of("-o", folder.resolve("out.csv").toString()));
    words.addAll(List.of("-json", folder.resolve("out.json").toString()));
    ClusterCommand.run(words.toArray(String[]::new), FunctionDistance::new);
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  @Test
  void theWrittenRowsKeepSizesLoadsAndSharesAroundTheirMeans() throws Exception {
    JsonObject result =
        cluster("-scale standard -equal-sizes -load kg::26% -share code=1:45%: -stream");
    assertThat(result.get("report").getAsString()).contains("sample of 2000 rows");
    List<String[]> rows =
        Files.readAllLines(folder.resolve("out.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    double load = rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).sum();
    for (JsonElement cluster : result.getAsJsonArray("clusters")) {
      String label = cluster.getAsJsonObject().get("cluster").getAsString();
      List<String[]> own = rows.stream().filter(row -> row[row.length - 1].equals(label)).toList();
      assertThat(own).hasSize(ROWS / 4);
      assertThat(own.stream().mapToDouble(row -> Double.parseDouble(row[2])).sum())
          .isLessThan(0.26 * load + 1e-6);
      assertThat(own).filteredOn(row -> row[3].startsWith("1")).hasSizeGreaterThanOrEqualTo(450);
      assertThat(cluster.getAsJsonObject().getAsJsonObject("centre").get("lon").getAsDouble())
          .isCloseTo(
              own.stream().mapToDouble(row -> Double.parseDouble(row[1])).average().orElseThrow(),
              within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-scale standard", "-distance cosine", "-distance great-circle -objective median"})
  void everyDistanceCostsWhatItDoesInMemory(String distance) throws Exception {
    double inMemory = cluster("-equal-sizes " + distance).get("cost").getAsDouble();
    assertThat(cluster("-equal-sizes -stream " + distance).get("cost").getAsDouble())
        .isBetween(0.9 * inMemory, 1.03 * inMemory);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-together a", "-pin a", "-contiguous nearby", "-opening-cost 1"})
  void whatNeedsAllRowsIsRefusedBeforeTheFileIsOpened(String option) {
    String[] words = ("absent.csv -N 2 -stream " + option).split(" ");
    assertThatThrownBy(() -> ClusterCommand.run(words, FunctionDistance::new))
        .hasMessageStartingWith(words[4] + " cannot be streamed");
  }
}
