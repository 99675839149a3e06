package cohort.cli.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.cli.AnonymizeCommand;
import cohort.cli.ClusterCommand;
import cohort.core.model.Refusal;
import cohort.testing.Tables;
import cohort.weka.FunctionDistance;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;
import weka.core.Utils;

class CommandsTest {
  @TempDir Path folder;

  private String[] words(String text, String options) throws Exception {
    Files.writeString(folder.resolve("in.csv"), text);
    return Utils.splitOptions(("@in.csv " + options).replace("@", folder + "/"));
  }

  private static String run(String[] words) throws Exception {
    return ClusterCommand.run(words, FunctionDistance::new);
  }

  private List<String> cluster(String text, String options) throws Exception {
    run(words(text, options + " -o @out.csv"));
    return Files.readAllLines(folder.resolve("out.csv"));
  }

  private List<String> anonymize(String text, String options) throws Exception {
    AnonymizeCommand.run(words(text, options + " -person-attribute none -o @out.csv"));
    return Files.readAllLines(folder.resolve("out.csv"));
  }

  @Test
  void cellsComeBackAsTheyWereAndFormulasStayText() throws Exception {
    assertThat(
            cluster(
                "name;x\n=1+1;-1,50\n\"a;b\";0010\n@cmd;NA\nO'Neil;900\n",
                "PrivateFairKCenter -N 1 -outliers 1"))
        .containsExactly(
            "name;x;cluster", "'=1+1;-1,50;0", "\"a;b\";0010;0", "'@cmd;NA;0", "O'Neil;900;");
  }

  @Test
  void weakBoundsAddTheSecondClusterAndItsShare() throws Exception {
    assertThat(
            cluster(
                "x\n0\n1\n2\n98\n99\n100\n",
                "WeakLowerBoundKMeans -N 2 -min-size 4 -objective median"))
        .containsExactly(
            "x,second_cluster,second_share,cluster",
            "0,,,0",
            "1,,,0",
            "2,1,1,0",
            "98,0,1,1",
            "99,,,1",
            "100,,,1");
  }

  @Test
  void aRowThatTwoClustersBorrowShowsBoth() throws Exception {
    assertThat(
            cluster(
                "x,y\n0,0\n9,0\n9,0\n-9,0\n-9,0\n0,9\n0,9\n",
                "WeakLowerBoundKMeans -N 3 -min-size 3 -overlap any" + Tables.UNSCALED))
        .startsWith("x,y,second_cluster,second_share,cluster_3,share_3,cluster")
        .anyMatch(line -> line.matches("0,0,[012],1,[012],1,[012]"));
  }

  @Test
  void theOutputsNameChoosesItsFormatAndLongNumbersKeepTheirDigits() throws Exception {
    String text = "id\tx\n1234567890123456789\t1.5\n01234\t2.5\n";
    assertThat(cluster(text, "BoundedKMeans -N 1")).startsWith("id,x,cluster");
    run(words(text, "BoundedKMeans -N 1 -o @out.arff"));
    assertThat(folder.resolve("out.arff"))
        .content()
        .contains("1234567890123456789,1.5,0", "01234,2.5,0");
  }

  @Test
  void anArffCopyKeepsTheKindsOfTheColumns() throws Exception {
    run(
        words(
            "sex,land,born,name\n"
                + "f,NA,2000-01-02,Ada\n"
                + "\" m \",DE,,Bo\n"
                + "NA,,2001-01-02,Cy\n"
                + "f,NA,NA,Di\n",
            "LUKMedian -N 1 -nominal land -o @out.arff"));
    Instances copy = Tables.read(folder.resolve("out.arff"));
    assertThat(copy.toString())
        .contains("sex {f,m}", "land {NA,DE}", "born date yyyy-MM-dd", "name string");
    assertThat(copy.stream().map(Object::toString))
        .containsExactly(
            "f,NA,2000-01-02,Ada,0", "m,DE,?,Bo,0", "?,?,2001-01-02,Cy,0", "f,NA,?,Di,0");
  }

  @Test
  void numbersThatMayBeCodesGetAWarning() throws Exception {
    String text =
        IntStream.range(0, 12)
            .mapToObj(
                row -> "%s,0%s,0.%s5,+49171%s\n".formatted(row, 1067 * (row % 3), row, row * 7))
            .collect(Collectors.joining("", "id,zip,x,phone\n", ""));
    assertThat(run(words(text, "BoundedKMeans")))
        .containsIgnoringWhitespaces("codes: id, zip, phone. If so,", "with -ignore");
    assertThat(run(words(text, "BoundedKMeans -ignore id,phone -nominal zip")))
        .doesNotContain("Warning");
  }

  @Test
  void openingCostsOnScaledDistancesGetAWarning() throws Exception {
    String command = "LUKMedian -N 0 -opening-cost 5";
    assertThat(run(words("x\n1\n50\n", command))).contains("scaled distances");
    assertThat(run(words("x\n1\n50\n", command + Tables.UNSCALED))).doesNotContain("Warning");
  }

  @Test
  void aColumnOfCategoriesMayBeEmpty() throws Exception {
    assertThat(cluster("x,y\n1,\n2,\n", "LUKMedian -N 1 -nominal y"))
        .containsExactly("x,y,cluster", "1,,0", "2,,0");
  }

  @Test
  void aColumnThatIsNotAnonymisedMayHoldAnything() throws Exception {
    assertThat(
            anonymize(
                "invoice,x\n536365,1\n536366,2\nC536379,3\n",
                "-min-size 3 -columns x -keep invoice"))
        .containsExactly("invoice,x", "536365,2", "536366,2", "C536379,2");
  }

  @Test
  void rowsWithoutLoadDoNotCountAgainstTheMaximum() throws Exception {
    assertThat(
            run(words("x,w\n1,1\n2,0\n3,0\n8,1\n9,0\n", "LUKMedian -load-attribute w -max-size 1")))
        .contains("all hold");
  }

  @Test
  void anArffCopyIsReadByWekaAndJsonByGson() throws Exception {
    run(
        words(
            Files.readString(Path.of("datasets/depots.arff")),
            "LUKMedian -N 3 -site-attribute role -ignore least,most,7 -o @out.arff -json"
                + " @report.json"));
    Instances copy = Tables.read(folder.resolve("out.arff"));
    for (String added : new String[] {"cluster_name", "cluster"}) {
      assertThat(copy.attribute(7).name()).isEqualTo(added);
      assertThat(copy.attributeStats(7).missingCount).isEqualTo(8);
      copy.deleteAttributeAt(7);
    }
    assertThat(copy).hasToString(Tables.bundled("depots").toString());
    JsonObject report =
        JsonParser.parseString(Files.readString(folder.resolve("report.json"))).getAsJsonObject();
    assertThat(
            report.getAsJsonArray("clusters").asList().stream()
                .mapToInt(cluster -> cluster.getAsJsonObject().get("size").getAsInt())
                .sum())
        .isEqualTo(90);
    assertThat(report.get("report").getAsString()).contains("least, most, rent (named by -ignore)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BoundedKMeans -o @in.csv|would overwrite",
        "BoundedKMeans -o @no/out.csv|Cannot write",
        "BoundedKMeans -o @out.xls|end the name in .csv",
        "BoundedKMeans -ignore g, x|no space after the commas",
        "Nonsense|no class",
        "BoundedKMeans -ignore z|names the column 'z'",
        "PrivateFairKCenter -group-attribute g,x|takes one column",
        "BoundedKMeans -stream|only with ConstrainedKService",
        "ConstrainedClusterer -stream -together g|-together cannot be streamed",
        "ConstrainedKService -stream -group-attribute g -chromatic|logarithmic memory",
        "ConstrainedKService -stream -max-size 1|raise -max-size to 2",
        "ConstrainedKService -stream -object-attribute g|sort the file"
      })
  void aBadCommandIsRefused(String options, String message) {
    assertThatThrownBy(() -> run(words("x,g\n1,a\n2,b\n3,a\n4,b\n", options)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  /** More rows than the sample holds, sorted by blob, with a target and objects of two rows. */
  private static String large() {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "x,y,target,object,"
                + IntStream.range(0, 96)
                    .mapToObj(column -> "unused" + column)
                    .collect(Collectors.joining(","))
                + "\n");
    for (int row = 0; row < 5_000; row++) {
      int blob = (int) Math.sqrt(row / 313.0);
      text.append(
          String.format(
              Locale.ROOT,
              "%.3f,%.3f,t%d,o%d%s\n",
              6 * blob + random.nextGaussian(),
              random.nextGaussian(),
              random.nextInt(5) == 0 ? 0 : blob,
              row / 2,
              ",".repeat(96)));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-min-size 1200|1200|5000|0|5|quick",
        "-equal-sizes|1250|1250|0|5|normal",
        "-max-size 1300 -outliers 30 -objective means|1|1300|30|5|quick",
        "-max-size 2000,1000,1000,1000|1000|2000|0|5|quick",
        "-fault-tolerance 2|0|5000|0|4|quick",
        "-target-attribute target -alpha 0.9|0|5000|0|5|normal",
        "-object-attribute object|0|5000|0|4|quick"
      })
  void streamingKeepsTheBoundsInFewPassesAtNearlyTheSameCost(
      String options, int min, int max, int outliers, int passes, String search) throws Exception {
    String command =
        "ConstrainedKService -N 4 -certify off -A \"weka.core.EuclideanDistance -R"
            + " 1,2\" -json @report.json "
            + options;
    Map<String, Long> sizes =
        cluster(large(), command + " -stream -search " + search).stream()
            .skip(1)
            .collect(
                Collectors.groupingBy(
                    line -> line.substring(line.lastIndexOf(',') + 1), Collectors.counting()));
    JsonObject streamed =
        JsonParser.parseString(Files.readString(folder.resolve("report.json"))).getAsJsonObject();
    cluster(large(), command + " -search quick");
    JsonObject inMemory =
        JsonParser.parseString(Files.readString(folder.resolve("report.json"))).getAsJsonObject();

    assertThat(Objects.requireNonNullElse(sizes.remove(""), 0L)).isEqualTo(outliers);
    assertThat(sizes.values()).allMatch(size -> min <= size && size <= max);
    assertThat(streamed.get("report").getAsString())
        .containsPattern("Passes: +" + passes + ";")
        .contains("sample of 2000 rows");
    assertThat(streamed.get("cost").getAsDouble())
        .isBetween(
            0.95 * inMemory.get("cost").getAsDouble(), 1.02 * inMemory.get("cost").getAsDouble());
  }

  @Test
  void anonymizingReplacesOnlyTheChosenColumns() throws Exception {
    assertThat(
            anonymize(
                "x,y,note\n2,1,=a\n20,19,b\n3,2,007\n21,20,\n3,3,e\n",
                "-min-size 2 -columns x,y -keep note"))
        .containsExactly(
            "x,y,note",
            "2.666666666667,2,007",
            "2.666666666667,2,'=a",
            "2.666666666667,2,e",
            "20.5,19.5,b",
            "20.5,19.5,");
  }

  @Test
  void anArffReleaseDeclaresNoCategoryThatWasReplaced() throws Exception {
    AnonymizeCommand.run(
        words("x,town\n1,Rare\n2,Bern\n3,Bern\n4,Bern\n", "-person-attribute none -o @out.arff"));
    assertThat(folder.resolve("out.arff")).content().contains("town {Bern}").doesNotContain("Rare");
  }

  @Test
  void anonymizingWithholdsRareValuesAndAveragesDates() throws Exception {
    assertThat(
            anonymize(
                "name,born,class\nAda,2000-01-01,u\nBo,2000-01-03,v\nCy,2000-01-05,u\n",
                "-keep class"))
        .containsExactly("name,born,class", ",2000-01-03,u", ",2000-01-03,u", ",2000-01-03,v");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-min-size 5|has 4 rows, fewer than the minimum of 5",
        "-min-size 2 -group-attribute g -diversity 2|fills 3 of",
        "-min-size 2 -strata-attribute g,x|takes one column",
        "-min-size 2 -strata-attribute g|the stratum of 'g' that holds"
      })
  void anImpossibleRequestLeavesNoFile(String options, String message) {
    assertThatThrownBy(() -> anonymize("x,g\n1,a\n2,a\n3,a\n4,b\n", "-header yes " + options))
        .hasMessageContaining(message);
    assertThat(folder.resolve("out.csv")).doesNotExist();
  }
}
