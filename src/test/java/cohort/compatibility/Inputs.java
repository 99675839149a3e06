package cohort.compatibility;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** The records of the releases, and the cases and made-up tables that they were made from. */
final class Inputs {
  static final Path RELEASES = Path.of("src/test/resources/compatibility/releases");

  private static final Path FOLDER = RELEASES.resolveSibling("inputs");

  private static final Pattern FILE =
      Pattern.compile("(\\w+=|)([\\w.-]+\\.(csv|txt|arff|xlsx|json|geojson|gz|html|model))");

  private Inputs() {}

  /** The folders of the releases that have this file. */
  static List<Path> releasesWith(String name) throws IOException {
    return filesIn(RELEASES, "").stream().filter(each -> Files.exists(each.resolve(name))).toList();
  }

  static List<Path> filesIn(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<String> cases(String name) throws IOException {
    return lines(FOLDER.resolve(name));
  }

  /** The lines of a list, without its comments. */
  static List<String> lines(Path list) throws IOException {
    return Files.readAllLines(list).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  static List<String> fields(String line) {
    return List.of(line.split(" \\| "));
  }

  static Instances arff(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      return new Instances(reader);
    }
  }

  /** Some columns of a table, named with commas between. A star after a name marks the class. */
  static Instances table(String name, String columns) throws Exception {
    Instances all = arff(FOLDER.resolve(name));
    List<String> names = List.of(columns.split(","));
    Reorder pick = new Reorder();
    pick.setAttributeIndicesArray(
        names.stream().mapToInt(each -> all.attribute(each.replace("*", "")).index()).toArray());
    pick.setInputFormat(all);
    Instances picked = Filter.useFilter(all, pick);
    picked.setRelationName(all.relationName());
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).endsWith("*")) {
        picked.setClassIndex(column);
      }
    }
    return picked;
  }

  /**
   * A case's words. Each file without a folder lies in the scratch folder, as a copy if it is an
   * input. So a saved model that needed a file of its training would not find it in a test.
   */
  static List<String> words(String line, Path scratch) throws Exception {
    List<String> words = new ArrayList<>();
    for (String word : Utils.splitOptions(line)) {
      Matcher file = FILE.matcher(word);
      if (word.startsWith("{")) {
        words.add(csv(word.substring(1, word.length() - 1), scratch).toString());
      } else if (file.matches()) {
        Path path = scratch.resolve(file.group(2));
        if (Files.exists(FOLDER.resolve(file.group(2))) && !Files.exists(path)) {
          Files.copy(FOLDER.resolve(file.group(2)), path);
        }
        words.add(file.group(1) + path);
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private static Path csv(String input, Path scratch) throws Exception {
    List<String> lines = new ArrayList<>(List.of(input));
    for (Instance row : table("training.arff", input)) {
      StringJoiner cells = new StringJoiner(",");
      for (int column = 0; column < row.numAttributes(); column++) {
        cells.add(row.toString(column));
      }
      lines.add(cells.toString());
    }
    return Files.write(scratch.resolve("in.csv"), lines);
  }
}
