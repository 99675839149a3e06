package cohort.io;

import cohort.constraint.Neighbours;
import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;

/**
 * Reads neighbours in the GAL format. Its first line is the number of units, or a 0, that number, a
 * layer and a key column. Each unit then has a line with its name and its number of neighbours, and
 * a line with their names.
 */
final class GalFile {
  private final String name;
  private final List<String> lines;
  private final List<Neighbours.Pair> pairs = new ArrayList<>();
  private final Set<String> units = new LinkedHashSet<>();

  /** How many lines have been read. */
  private int read;

  private GalFile(String name, List<String> lines) {
    this.name = name;
    this.lines = lines;
  }

  static Neighbours read(Input input, String name) throws IOException {
    String text = TextFile.of(input, Optional.empty()).read(IOUtils::toString);
    return new GalFile(name, text.lines().map(String::strip).toList()).parse();
  }

  /** The words of the next line that has any; none at the end. */
  private List<String> next() {
    while (read < lines.size()) {
      if (!lines.get(read++).isEmpty()) {
        return List.of(lines.get(read - 1).split("\\s+"));
      }
    }
    return List.of();
  }

  private Neighbours parse() {
    List<String> header = next();
    int count =
        header.stream()
            .skip(header.size() > 1 ? 1 : 0)
            .findFirst()
            .flatMap(Numbers::whole)
            .filter(number -> number > 0 && (header.size() == 1 || header.get(0).equals("0")))
            .orElseThrow(
                () ->
                    new BadData(
                        "The first line is no GAL header, such as '0 85 layer key' or '85'; correct"
                            + " it."));
    for (List<String> words = next(); !words.isEmpty(); words = next()) {
      readUnit(words);
    }
    if (units.size() != count) {
      throw new BadData(
          "The header announces %s, but %s follow; check that the file is whole.",
          Numbers.count(count, "unit"), units.size());
    }
    for (Neighbours.Pair pair : pairs) {
      if (!units.contains(pair.second())) {
        throw new BadData(
            "There is no unit '%s', which %s names as a neighbour; correct it.",
            pair.second(), pair.place());
      }
    }
    return new Neighbours.Listed(
        name,
        List.copyOf(pairs),
        header.size() > 3 ? Optional.of(header.get(header.size() - 1)) : Optional.empty(),
        count,
        naming());
  }

  /** Units stand in the order of the rows, so row numbers would count up. */
  private Neighbours.Naming naming() {
    if (countsFrom(0)) {
      return Neighbours.Naming.FROM_ZERO;
    }
    return countsFrom(1) ? Neighbours.Naming.USUAL : Neighbours.Naming.BY_IDENTIFIER;
  }

  private boolean countsFrom(int first) {
    return IntStream.range(first, first + units.size())
        .mapToObj(String::valueOf)
        .toList()
        .equals(List.copyOf(units));
  }

  private void readUnit(List<String> words) {
    int count = words.size() == 2 ? Numbers.whole(words.get(1)).orElse(-1) : -1;
    if (count < 0) {
      throw new BadData("Line %s should be a unit and its number of neighbours; correct it.", read);
    }
    String unit = words.get(0);
    if (!units.add(unit)) {
      throw new BadData("Line %s lists the unit '%s' a second time; keep one.", read, unit);
    }
    // A unit is paired with itself, so that one without neighbours is looked up too.
    add(unit, unit);
    List<String> others = count == 0 ? List.of() : next();
    if (others.size() != count) {
      throw new BadData(
          "Line %s should list the %s of '%s', but lists %s; correct it.",
          read, Numbers.count(count, "neighbour"), unit, others.size());
    }
    others.forEach(other -> add(unit, other));
  }

  private void add(String unit, String other) {
    pairs.add(new Neighbours.Pair(unit, other, "line " + read + " of " + name));
  }
}
