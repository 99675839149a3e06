package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Maps;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The wards 1 to 4 lie in a chain, and stand in the table as 1, 3, 2, 4. Their connected halves are
 * the rows 0101, and taking the wards for row numbers would give 0011.
 */
class RowIdentifiersTest {
  private static final String CHAIN = "1 1/2/2 2/1 3/3 2/2 4/4 1/3";

  @TempDir Path folder;

  private void write(String name, String lines) throws Exception {
    Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }

  private void writeMap(String name, String property) throws Exception {
    List<String> squares =
        IntStream.rangeClosed(1, 4)
            .mapToObj(ward -> Maps.square("'" + property + "':" + ward, ward, 0))
            .toList();
    write(name, Maps.collection(squares));
  }

  @BeforeEach
  void writeTheWards() throws Exception {
    write("wards.csv", "ward,x/1,0/3,1/2,10/4,11");
    write("ids.csv", "x,POLY_ID,other/0,1,1/1,3,2/10,2,3/11,4,4");
    write("gaps.csv", "x,pupil_id/0,1/1,3/10,4/11,7");
    write("plain.csv", "x/0/1/10/11");
    write("keyed.gal", "0 4 ids POLY_ID/" + CHAIN);
    write("other.gal", "0 4 ids other/" + CHAIN);
    write("bare.gal", "4/" + CHAIN);
    write("shuffled.gal", "4/1 1/2/3 2/2 4/2 2/1 3/4 1/3");
    write("edges.csv", "a,b/1,2/2,3/3,4");
    write("links.csv", "a,b,link/3,4,together");
    writeMap("ward.geojson", "ward");
    writeMap("number.geojson", "number");
  }

  private Processes.Result run(String words) throws Exception {
    return Typed.cohort(
        folder, "cluster " + words + " -N 2 -columns x -equal-sizes -search quick -o @out.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@wards.csv -contiguous @keyed.gal -id-attribute ward | 0101",
        "@wards.csv -contiguous @shuffled.gal -id-attribute ward | 0101",
        "@wards.csv -contiguous @edges.csv -id-attribute ward | 0101",
        "@wards.csv -contiguous @ward.geojson -id-attribute ward | 0101",
        "@wards.csv -links @links.csv -id-attribute ward | 0101",
        "@ids.csv -contiguous @keyed.gal | 0101",
        "@wards.csv -contiguous @edges.csv -ignore ward | 0011",
        "@plain.csv -contiguous @bare.gal | 0011",
        "@plain.csv -contiguous @ward.geojson | 0011",
        "@plain.csv -links @links.csv | 0011"
      })
  void aFileMeetsTheRowsThatItMeans(String words, String labels) throws Exception {
    assertThat(run(words).err()).isEmpty();
    assertThat(
            Files.readAllLines(folder.resolve("out.csv")).stream()
                .skip(1)
                .map(line -> line.substring(line.length() - 1))
                .collect(Collectors.joining()))
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "@wards.csv -contiguous @keyed.gal | 'POLY_ID' | -id-attribute",
        "@ids.csv -contiguous @keyed.gal -ignore POLY_ID | absent or ignored | -id-attribute",
        "@ids.csv -contiguous @keyed.gal -contiguous @other.gal | different columns | one key",
        "@plain.csv -contiguous @shuffled.gal | no row numbers | -id-attribute",
        "@wards.csv -contiguous @bare.gal | column 'ward' | -id-attribute",
        "@wards.csv -contiguous @edges.csv | column 'ward' | -id-attribute",
        "@ids.csv -contiguous @edges.csv | column 'POLY_ID' | -id-attribute",
        "@gaps.csv -links @links.csv | column 'pupil_id' | -id-attribute",
        "@wards.csv -contiguous @ward.geojson | another order | -id-attribute",
        "@wards.csv -contiguous @number.geojson -id-attribute ward | 'number' | one name"
      })
  void identifiersAreNeverTakenForRowNumbers(String words, String cause, String fix)
      throws Exception {
    Processes.Result result = run(words);
    assertThat(result.err()).contains(cause, fix);
    assertThat(result.status()).isEqualTo(4);
  }
}
