package cohort.anonymity;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import cohort.io.HierarchyFile;
import cohort.io.Line;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Builds a hierarchy from its file as ARX reads it, and refuses one that is no tree. An ancestor is
 * known by its path to the root, so a label may stand at several levels. ARX repeats a label to
 * make all lines equally long, so a repeated one counts once.
 */
final class HierarchyReader {
  /** The labels above one, up to the root, and the line that first gave them. */
  private record Above(List<String> path, long line) {}

  /** A label, so many cells into its line. */
  private record Place(int level, String label) {}

  private final Map<Place, Above> places = new LinkedHashMap<>();

  private HierarchyReader() {}

  static Hierarchy read(Path file) {
    try {
      List<Line> lines = HierarchyFile.read(file);
      if (lines.isEmpty()) {
        throw new BadData("It is empty; give a line for each value, from it to the root.");
      }
      boolean rooted =
          lines.stream().map(line -> line.cell(line.cells().length - 1)).distinct().count() == 1;
      HierarchyReader reader = new HierarchyReader();
      lines.forEach(line -> reader.add(line, rooted));
      return reader.tree();
    } catch (Refusal refusal) {
      throw new BadData(
          "In the hierarchy '%s': %s", file, refusal.message().in(Vocabulary.SIDE_FILE));
    } catch (IOException failure) {
      throw new BadData("In the hierarchy '%s': %s", file, String.valueOf(failure.getMessage()));
    }
  }

  private void add(Line line, boolean rooted) {
    List<String> labels = new ArrayList<>(List.of(line.cells()));
    if (labels.size() < 2 || labels.lastIndexOf("") > 0) {
      throw new BadData(
          "Line %s lacks an ancestor; list the value and then each ancestor up to the root, with"
              + " semicolons between them.",
          line.number());
    }
    if (!rooted) {
      labels.add(Hierarchy.ANY);
    }
    for (int level = 0; level < labels.size(); level++) {
      // A value is no ancestor, even if the next label repeats it.
      List<String> path = withoutRepeats(labels.subList(Math.max(1, level), labels.size()));
      Above earlier =
          places.putIfAbsent(new Place(level, labels.get(level)), new Above(path, line.number()));
      if (earlier != null && !earlier.path().equals(path)) {
        throw new BadData(
            "Line %s gives a label another parent than it has in line %s, so this is no tree; give"
                + " it one parent, or rename one of the two.",
            line.number(), earlier.line());
      }
    }
  }

  private static List<String> withoutRepeats(List<String> labels) {
    return IntStream.range(0, labels.size())
        .filter(level -> level == 0 || !labels.get(level).equals(labels.get(level - 1)))
        .mapToObj(labels::get)
        .toList();
  }

  private Hierarchy tree() {
    List<String> labels = new ArrayList<>();
    List<List<String>> parents = new ArrayList<>();
    places.forEach(
        (place, above) -> {
          // An empty first cell is ARX's line for missing values, which lie under the root here.
          if (place.level() == 0 && !place.label().isEmpty()) {
            labels.add(place.label());
            parents.add(above.path());
          }
        });
    int values = labels.size();
    Map<List<String>, Integer> nodes = new HashMap<>();
    for (Above above : places.values()) {
      if (nodes.putIfAbsent(above.path(), labels.size()) == null) {
        labels.add(above.path().get(0));
        parents.add(above.path().subList(1, above.path().size()));
      }
    }
    return Hierarchy.of(
        labels,
        values,
        parents.stream().mapToInt(path -> nodes.getOrDefault(path, Hierarchy.NONE)).toArray());
  }
}
