package cohort.io;

import cohort.constraint.Pairs;
import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a file of pairs of rows that belong together or apart. It has the columns a, b and link in
 * any order and among any others; without a header, they are the first three.
 */
public final class PairsFile {
  private final String name;
  private final int first;
  private final int second;
  private final int link;

  private PairsFile(Path path, List<String> columns) {
    name = String.valueOf(path.getFileName());
    first = columns.indexOf("a");
    second = columns.indexOf("b");
    link = columns.indexOf("link");
  }

  /**
   * The pairs, with their rows named as the file writes them. They stand for row numbers until they
   * are given a column of identifiers.
   *
   * @throws Refusal if the file is absent, or a line is no pair
   */
  public static Pairs read(Path path) throws IOException {
    try {
      return new Pairs(
          pairs(path), Optional.empty(), Optional.of(String.valueOf(path.getFileName())));
    } catch (Refusal refusal) {
      throw within(path, refusal);
    }
  }

  /** A refusal that says which file it is about. */
  static BadData within(Path path, Refusal refusal) {
    return new BadData("In the pairs file '%s': %s", path, ReadOptions.outOfReach(refusal));
  }

  private static List<Pairs.Pair> pairs(Path path) throws IOException {
    TableFile file = TableFile.open(path, ReadOptions.DETECTED, PairsLayout::detect);
    List<String> columns =
        file.format().isNamed() ? PairsLayout.words(file.format().names()) : PairsLayout.COLUMNS;
    for (String wanted : PairsLayout.COLUMNS) {
      if (columns.stream().filter(wanted::equals).count() != 1) {
        throw new BadData(
            "The header has %s; it needs each of a, b and link once.", Numbers.list(columns));
      }
    }
    PairsFile reader = new PairsFile(path, columns);
    List<Pairs.Pair> pairs = new ArrayList<>();
    file.readWhole(line -> pairs.add(reader.pair(line)));
    return List.copyOf(pairs);
  }

  static void checkWhole(Line line, int first, int second) {
    if (ColumnProfile.isBlank(line.cell(first)) || ColumnProfile.isBlank(line.cell(second))) {
      throw new BadData("Line %s lacks one of its two rows; complete or remove it.", line.number());
    }
  }

  private Pairs.Pair pair(Line line) {
    String word = line.cell(link);
    if (!PairsLayout.isLink(word)) {
      throw new BadData(
          "Line %s has '%s' as its link; write together or apart.", line.number(), word);
    }
    checkWhole(line, first, second);
    return new Pairs.Pair(
        line.cell(first),
        line.cell(second),
        word.equalsIgnoreCase("together"),
        "line " + line.number() + " of " + name);
  }
}
