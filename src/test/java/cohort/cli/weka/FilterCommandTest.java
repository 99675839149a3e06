package cohort.cli.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Utils;
import weka.filters.Filter;

class FilterCommandTest {
  @TempDir Path folder;

  private static Filter filter(String name) throws Exception {
    return Class.forName("weka.filters.unsupervised.attribute." + name)
        .asSubclass(Filter.class)
        .getConstructor()
        .newInstance();
  }

  /** An at sign stands for the test's folder. */
  private String[] words(String options) throws Exception {
    String[] words = Utils.splitOptions(options);
    for (int word = 0; word < words.length; word++) {
      words[word] = words[word].replace("@", folder + "/");
    }
    return words;
  }

  private void run(String name, String options) throws Exception {
    try (RefusedRows refused = RefusedRows.watch()) {
      FilterCommand.run(filter(name), words(options), refused);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Microaggregate, datasets/iris.arff, -person-attribute none -keep class -min-size 7 -c last",
    "Microaggregate, datasets/depots.arff, -identifiers 1 -decimal 2",
    "Remove, datasets/depots.arff, -R 3",
    "Standardize, datasets/iris.arff, -c 2",
    "AddCluster, datasets/depots.arff, -W weka.clusterers.BoundedKMeans"
  })
  void theFilesAreThoseThatWekaWrites(String name, String input, String options) throws Exception {
    String single = options + " -i " + input;
    Filter.filterFile(filter(name), words(single + " -o @weka"));
    run(name, single + " -o @ours");
    assertThat(folder.resolve("ours")).hasSameBinaryContentAs(folder.resolve("weka"));

    String batch = single + " -r " + input;
    Filter.batchFilterFile(filter(name), words(batch + " -o @weka -s @weka2"));
    run(name, batch + " -b -o @ours -s @ours2");
    assertThat(folder.resolve("ours")).hasSameBinaryContentAs(folder.resolve("weka"));
    assertThat(folder.resolve("ours2")).hasSameBinaryContentAs(folder.resolve("weka2"));
  }

  @ParameterizedTest
  @CsvSource({
    "-b -s @kept, second with -r",
    "-b -r datasets/depots.arff -s @kept, formats differ",
    "-b -r datasets/iris.arff -o @new -s @kept -min-size 500, fewer than the minimum",
    "-b -r datasets/iris.arff -o @kept -s @kept, would overwrite",
    "-b -r @kept -s @kept, would overwrite",
    "-o @kept -c 9, -c cannot be '9'",
    "-o @kept -decimal many, -decimal cannot be",
    "-o @kept -bogus, -bogus"
  })
  void aMistakeLeavesTheFilesAlone(String options, String cause) throws Exception {
    Path kept = Files.writeString(folder.resolve("kept"), "old");
    assertThatThrownBy(
            () -> run("Microaggregate", "-person-attribute none -i datasets/iris.arff " + options))
        .hasMessageContaining(cause);
    assertThat(kept).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept");
  }

  /** A slash ends a line of the table. */
  private String release(String name, String table, String options) throws Exception {
    Files.writeString(folder.resolve(name), table.replace('/', '\n') + "\n");
    run("Microaggregate", options + " -person-attribute none -i @" + name + " -o @out");
    return Files.readString(folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in.csv|zip,age/01067,30/01069,31/01067,32/01067,31|-min-size 3|01067,31",
        "in.csv|zip/01067/01067/01067/01069/01069/01069/01067|-header yes -aggregate range|01069",
        "in.csv|dob/01021953/01021953/01021953|-header yes -aggregate range|01021953",
        "in.csv|dob/2020-01-01/2020-01-01/2020-01-05/2020-01-05|-header yes|2020-01-03",
        "in.csv|age;pay/30;$1.000,50/31;$2.000,50/32;$3.000,50|-decimal comma|31,$2000.50",
        "in.csv|Anna Meyer,34/Ben Smith,30/Ute Koch,32|-header no -identifiers 1|?,32",
        "in.arff|@relation r/@attribute zip numeric/@data/01067/01067/01067/01069|-round|01067"
      })
  void codesAndDatesKeepTheirText(String name, String table, String options, String row)
      throws Exception {
    assertThat(release(name, table, options)).contains(row).doesNotContain("Anna");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in.arff|@relation r/@attribute n {x,y}/@data/x/x/y/Qorv/y",
        "in.arff|@relation r/@attribute n numeric/@data/1/2/3/Qorv/4",
        "in.arff|@relation r/@attribute n date yyyy/@data/2001/2002/2003/Qorv",
        "in.csv|age,pay/30,1/31,2/32,3/Qorv,4/33,5",
        "in.csv|Qorv,flu/Zelm,flu/Yuth,flu/Brenk,flu",
        "in.dat|1 1:2/1 1:3/1 1:4/1 1:Qorv"
      })
  void aFaultReleasesNothingAndQuotesNoCell(String name, String table) {
    assertThatThrownBy(() -> release(name, table, ""))
        .isInstanceOf(Refusal.class)
        .hasMessageNotContaining("Qorv");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSecondFileMayHaveOtherCategories() throws Exception {
    Files.writeString(folder.resolve("later.csv"), "age,town\n40,Graz\n");
    assertThat(release("in.csv", "age,town/30,Bern/31,Bern/32,Bern", "-b -r @later.csv -s @later"))
        .doesNotContain("Graz");
    assertThat(folder.resolve("later")).content().contains("31,Bern");
  }
}
