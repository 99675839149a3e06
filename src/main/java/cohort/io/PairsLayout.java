package cohort.io;

import cohort.core.model.BadData;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the layout of a delimited file of pairs. Other tables show theirs by where the numbers are,
 * but pairs may name their rows in any way, so here the known words decide.
 */
final class PairsLayout {
  static final List<String> COLUMNS = List.of("a", "b", "link");

  private PairsLayout() {}

  static List<String> words(List<String> cells) {
    return cells.stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
  }

  static boolean isLink(String cell) {
    return cell.equalsIgnoreCase("together") || cell.equalsIgnoreCase("apart");
  }

  /** The options that read the file which starts with this text. */
  static ReadOptions detect(String head) throws IOException {
    for (char delimiter : Sniffer.DELIMITERS) {
      List<Line> lines = Sniffer.firstLines(head, delimiter);
      for (Line line : lines) {
        if (words(List.of(line.cells())).containsAll(COLUMNS)) {
          refuseAnyPairAbove(line, lines);
          return options(delimiter, line, true);
        }
      }
    }
    for (char delimiter : Sniffer.DELIMITERS) {
      List<Line> lines = Sniffer.firstLines(head, delimiter);
      if (lines.stream().anyMatch(PairsLayout::isPair)) {
        return options(delimiter, firstBelowTitles(lines), false);
      }
    }
    throw new BadData(
        "It starts with neither a header nor a pair; write a,b,link, and below that lines such as"
            + " 3,7,together or 3,9,apart.");
  }

  private static boolean isPair(Line line) {
    return line.cells().length >= COLUMNS.size() && isLink(line.cell(2));
  }

  /** What stands above the header is passed over, which must not happen to a pair. */
  private static void refuseAnyPairAbove(Line header, List<Line> lines) {
    for (Line line : lines) {
      if (line.number() < header.number() && isPair(line)) {
        throw new BadData(
            "Line %s is a pair, but the header follows on line %s; keep one header, at the top.",
            line.number(), header.number());
      }
    }
  }

  private static Line firstBelowTitles(List<Line> lines) {
    Line first = lines.stream().filter(line -> !isTitle(line)).findFirst().orElseThrow();
    if (!isPair(first)) {
      throw new BadData(
          "Line %s, '%s', is neither the header a,b,link nor two rows followed by together or"
              + " apart; correct it.",
          first.number(), String.join(",", first.cells()));
    }
    return first;
  }

  /** A title is one cell of words. A line that might be a mistyped pair is never passed over. */
  static boolean isTitle(Line line) {
    List<String> filled = Arrays.stream(line.cells()).filter(cell -> !cell.isBlank()).toList();
    return filled.size() == 1
        && filled.get(0).chars().anyMatch(Character::isLetter)
        && !filled.get(0).matches("(?is).*[,;|\t]\\W*(together|apart)\\W*");
  }

  /** No cell is read as a number, so either decimal mark will do. */
  static ReadOptions options(char delimiter, Line first, boolean header) {
    return new ReadOptions(
        Optional.of(delimiter),
        Optional.of(NumberStyle.POINT),
        Optional.of(header),
        false,
        Optional.empty(),
        Optional.of((int) first.number() - 1),
        Optional.empty(),
        "",
        new MissingWords(List.of()),
        "",
        false);
  }
}
