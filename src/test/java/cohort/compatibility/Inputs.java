package cohort.compatibility;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** The records of the releases, and the cases and made-up tables that they were made from. */
final class Inputs {
  static final Path RELEASES = Path.of("src/test/resources/compatibility/releases");

  private static final Path FOLDER = RELEASES.resolveSibling("inputs");

  private Inputs() {}

  /** The folder of each recorded release. */
  static List<Path> releases() throws IOException {
    return filesIn(RELEASES, "");
  }

  static List<Path> filesIn(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** The lines of a list of cases, without its comments. */
  static List<String> cases(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .filter(line -> !line.startsWith("#"))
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

  /** The file that a command reads: a stored one, or else those training columns as CSV. */
  static Path file(String input, Path scratch) throws Exception {
    if (input.contains(".")) {
      return FOLDER.resolve(input);
    }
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
