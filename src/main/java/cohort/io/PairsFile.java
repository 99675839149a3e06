package cohort.io;

import cohort.constraint.Pairs;
import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads a file of pairs of rows that belong together or apart. It has the columns a, b and link in
 * any order and among any others; without a header, they are the first three. The column weight, or
 * else the fourth, may say how much each pair counts.
 */
public final class PairsFile {
  private static final PairLines.Kind LINKS =
      new PairLines.Kind(
          List.of(List.of("a", "b", "link")),
          Optional.of("weight"),
          PairsFile::isPair,
          "3,7,together or 3,9,apart");

  private PairsFile() {}

  /**
   * The pairs, with their rows named as the file writes them. They stand for row numbers until they
   * are given a column of identifiers.
   *
   * @throws Refusal if the file is absent, or a line is no pair
   */
  public static Pairs read(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    try {
      List<Line> lines = PairLines.read(Input.of(path), LINKS).lines();
      return new Pairs(
          lines.stream().map(line -> pair(line, name)).toList(),
          Optional.empty(),
          Optional.of(name));
    } catch (Refusal | Fault e) {
      throw PairLines.within(path, e);
    }
  }

  private static boolean isPair(Line line) {
    return line.cells().length > 2 && line.cell(2).matches("(?i)together|apart");
  }

  private static Pairs.Pair pair(Line line, String file) {
    if (!isPair(line)) {
      throw new BadData(
          "Line %s has '%s' as its link; write together or apart.", line.number(), line.cell(2));
    }
    return new Pairs.Pair(
        line.cells()[0],
        line.cells()[1],
        line.cell(2).equalsIgnoreCase("together"),
        "line " + line.number() + " of " + file,
        weight(line.cell(3)));
  }

  /** A comma may be a decimal mark, but not before three digits, where it may part thousands. */
  private static double weight(String cell) {
    return cell.isBlank()
        ? 1
        : Numbers.decimal(cell.strip().replaceFirst(",(?!\\d{3}$)", "."))
            .map(BigDecimal::doubleValue)
            .filter(weight -> weight >= 0 && weight <= 1e20)
            .orElse(Double.NaN);
  }
}
