package cohort.cli.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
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
    "Microaggregate, datasets/iris.arff, -min-size 7 -c last",
    "Microaggregate, datasets/depots.arff, -decimal 2",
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
    assertThatThrownBy(() -> run("Microaggregate", "-i datasets/iris.arff " + options))
        .hasMessageContaining(cause);
    assertThat(kept).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept");
  }
}
