package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignCommandTest {
  @TempDir Path folder;

  /** Two groups, which pins name. The columns' ranges are 10 and 1,000. */
  @BeforeEach
  void saveAModel() throws Exception {
    Files.writeString(
        folder.resolve("old.csv"),
        "id,größe,pay,kind,team\n"
            + "1,0,0,a,low\n"
            + "2,2,200,a,\n"
            + "3,8,800,b,\n"
            + "4,10,1000,b,high\n"
            + "5,1,100,a,\n");
    succeed("cluster @old.csv -N 2 -ignore id -pin team -save @model.json -o @old-out.csv");
  }

  private String succeed(String command) throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out().replaceAll("\\s+", " ");
  }

  private List<String> labels(String file) throws Exception {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.replaceFirst(".*[,;]", ""))
        .toList();
  }

  /** The names of the clusters that the rows get. */
  private List<String> assign(String table) throws Exception {
    Files.writeString(folder.resolve("new.csv"), table);
    succeed("assign @model.json @new.csv -o @out.csv");
    String low = labels("old-out.csv").get(0);
    return labels("out.csv").stream().map(label -> label.equals(low) ? "low" : "high").toList();
  }

  /** Without constraints the solver leaves each row at its nearest centre, by code of its own. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-scale standard -columns z,kind,lat",
        "-scale none -ignore lat -objective squared",
        "-objective median -distance manhattan",
        "-objective median -distance cosine",
        "-objective median -distance great-circle",
        "-objective median -A \"weka.core.ChebyshevDistance -R 2-4\"",
        "-objective median -A \"weka.core.MinkowskiDistance -P 3\"",
        "-objective median -A weka.core.GreatCircleDistance",
        "BoundedKMeans -min-size 1 -A \"weka.core.EuclideanDistance -D -R 2-3\"",
        "ConstrainedKService -min-size 1 -stream -ignore lon"
      })
  void theClusteredRowsGetTheirOwnLabelsAgain(String options) throws Exception {
    Random random = new Random(3);
    Stream<String> rows =
        IntStream.range(0, 90)
            .mapToObj(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%s,%.3f,%.3f,%s",
                        row % 11 == 5 ? "NA" : "k" + random.nextInt(3),
                        random.nextDouble(-60, 60),
                        random.nextDouble(-180, 180),
                        row % 7 == 3 ? "" : String.valueOf(random.nextInt(5_000))));
    Files.write(folder.resolve("t.csv"), Stream.concat(Stream.of("kind,lat,lon,z"), rows).toList());
    succeed("cluster @t.csv " + options + " -N 4 -certify off -save @m.json.gz -o @first.csv");
    succeed("assign @m.json.gz @t.csv -o @again.csv");
    assertThat(labels("first.csv")).contains("0", "1", "2", "3");
    assertThat(folder.resolve("again.csv")).hasSameTextualContentAs(folder.resolve("first.csv"));
  }

  @Test
  void columnsGoByNameAndKeepTheOldScaling() throws Exception {
    // Unscaled, pay would decide. Scaled by this file's own ranges, it would count as much.
    assertThat(assign("kind;other;pay;gro\u0308ße\nc;1;400,5;9\nc;x;600,5;1\nc;2;500;2\n"))
        .containsExactly("high", "low", "low");
    assertThat(Files.readAllLines(folder.resolve("out.csv")).get(2)).startsWith("c;x;600,5;1;");
  }

  @Test
  void aCompressedModelOpensWhateverTheCaseOfItsEnding() throws Exception {
    succeed("cluster @old.csv -N 2 -ignore id,team -save @MODEL.JSON.GZ -o @first.csv");
    succeed("assign @MODEL.JSON.GZ @old.csv -o @again.csv");
    assertThat(labels("again.csv")).isEqualTo(labels("first.csv"));
  }

  @Test
  void oneRowIsEnough() throws Exception {
    assertThat(assign("größe,pay,kind\n9,900,b\n")).containsExactly("high");
  }

  @Test
  void theReportCountsGapsAndNewCategoriesAndSaysWhatIsNotCovered() throws Exception {
    assertThat(assign("größe,pay,kind\n,,b\n5,NA,\n9,900,z\n"))
        .containsExactly("high", "low", "high");
    assertThat(succeed("assign @model.json @new.csv -json @report.json"))
        .contains(
            "the constraints do not cover new rows",
            "4 values replaced",
            "column 'kind' has a category that the model does not know in 1 row",
            "(high) 2",
            "(low) 1");
    assertThat(Files.readString(folder.resolve("report.json")).replaceAll("\\s", ""))
        .contains("\"rows\":3", "\"name\":\"high\",\"size\":2");
  }

  @Test
  void categoriesThatLookLikeNumbersStayCategories() throws Exception {
    Files.writeString(folder.resolve("old.csv"), "code,x\n007,1\n007,1\n7,1\n7,1\n");
    succeed("cluster @old.csv -N 2 -nominal code -save @model.json -o @old-out.csv");
    assertThat(assign("code,x\n7,1\n007,1\n")).containsExactly("high", "low");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "größe,wage,kind/1,2,a|needs the column pay",
        "größe,pay,kind/1,2,a/3,lots,b/4,5,a|Line 3 has 'lots' in column 'pay'",
        "größe,pay,kind/1,low,a/3,high,b|Line 2 has 'low' in column 'pay'",
        "größe,pay,kind/1,2,a/3,1e999,b|Line 3 has '1e999'"
      })
  void aTableThatDoesNotFitIsRefusedAndNothingIsWritten(String table, String message)
      throws Exception {
    Files.writeString(folder.resolve("new.csv"), table.replace('/', '\n'));
    Processes.Result result = Typed.cohort(folder, "assign @model.json @new.csv -o @out.csv");
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(4);
    assertThat(folder.toFile().list())
        .containsOnly("old.csv", "old-out.csv", "model.json", "new.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 3|has format 3, and this Cohort reads up to format 2",
        "\"version\": 1,||has no version",
        "cohort-model|report|is no model",
        "\"unit\": 10.0|\"unit\": 20.0|has changed since it was saved",
        "(?s)\"centres.*||cut short",
        "(?s).*||is no model"
      })
  void aModelThatCannotBeTrustedIsRefused(String pattern, String replacement, String message)
      throws Exception {
    Path model = folder.resolve("model.json");
    Files.writeString(
        model,
        Files.readString(model).replaceFirst(pattern, replacement == null ? "" : replacement));
    Processes.Result result = Typed.cohort(folder, "assign @model.json @old.csv");
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(4);
  }

  @Test
  void aModelSurvivesAnotherToolsSpelling() throws Exception {
    Path model = folder.resolve("model.json");
    String compact = JsonParser.parseString(Files.readString(model)).toString();
    Files.writeString(model, "\uFEFF" + compact.replaceAll("\\.0(?=[,}\\]])", "") + "\r\n");
    assertThat(assign("größe,pay,kind\n9,900,b\n0,0,a\n")).containsExactly("high", "low");
  }

  @Test
  void neitherTheModelNorADistanceOfWekasAloneCanBeLost() throws Exception {
    assertThat(Typed.cohort(folder, "assign @model.json @old.csv -json @model.json").err())
        .contains("would overwrite");
    String filtered = "cluster @old.csv LUKMedian -A weka.core.FilteredDistance -save @m.json";
    assertThat(Typed.cohort(folder, filtered).err()).contains("-save cannot hold FilteredDistance");
  }
}
