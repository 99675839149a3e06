package cohort.io;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices lines that are no records: a closing line of totals, which would distort every column's
 * range, and a line of dashes.
 */
final class NonRecords {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "summe",
          "gesamt",
          "gesamtsumme",
          "insgesamt",
          "gesamtergebnis",
          "totale",
          "totaal",
          "total général",
          "total general",
          "somme",
          "suma",
          "razem",
          "celkem",
          "итого",
          "всего",
          "合計",
          "合计",
          "总计",
          "합계");
  private static final int LONGEST_LABEL = 16;

  /** For each column, how many of its cells are labels. */
  private final long[] labelled;

  private @Nullable Line last;
  private long firstLineOfDashes;

  NonRecords(int columns) {
    labelled = new long[columns];
  }

  void see(Line line) {
    for (int column = 0; column < labelled.length; column++) {
      labelled[column] += isLabel(line.cell(column)) ? 1 : 0;
    }
    last = line;
    firstLineOfDashes =
        firstLineOfDashes == 0 && isLineOfDashes(line) ? line.number() : firstLineOfDashes;
  }

  private static boolean isLineOfDashes(Line line) {
    boolean any = false;
    for (int column = 0; column < line.cells().length; column++) {
      String cell = line.cell(column);
      if (!cell.isEmpty() && !MissingWords.isFiller(cell)) {
        return false;
      }
      any |= !cell.isEmpty();
    }
    return any && line.cells().length > 1;
  }

  private static boolean isLabel(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST_LABEL || !Character.isLetter(cell.charAt(0))) {
      return false;
    }
    String word = cell.endsWith(":") ? cell.substring(0, cell.length() - 1).strip() : cell;
    return LABELS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** The first line that has only dashes or the like. */
  OptionalLong dashes() {
    return firstLineOfDashes > 0 ? OptionalLong.of(firstLineOfDashes) : OptionalLong.empty();
  }

  /** The last line, if it seems to add up the others. */
  OptionalLong totals() {
    return last != null && IntStream.range(0, labelled.length).anyMatch(this::labelsTotals)
        ? OptionalLong.of(last.number())
        : OptionalLong.empty();
  }

  private boolean labelsTotals(int column) {
    return last != null && labelled[column] == 1 && isLabel(last.cell(column));
  }

  /** A label that other rows have too is just a category, and so is one in a nominal column. */
  void refuseAny(List<Integer> nominal) {
    if (firstLineOfDashes > 0) {
      throw new Fault(
          "Line %s has nothing but dashes or the like, and seems to be no row; remove it, or name"
              + " them in -missing if it is one.",
          firstLineOfDashes);
    }
    for (int column = 0; last != null && column < labelled.length; column++) {
      if (labelsTotals(column) && !nominal.contains(column)) {
        throw new Fault(
            "Line %s %s %s and seems to add up the rows above; remove it, or %s if it is a row like"
                + " the others.",
            last.number(),
            Fault.plain(column == 0 ? "starts with" : "has"),
            new Fault.Wording("'" + last.cell(column) + "'", "a word for a total"),
            new Fault.Wording("give -nominal " + (column + 1), "move it up"));
      }
    }
  }
}
