package cohort.io;

import cohort.constraint.MapBorders;
import cohort.constraint.Neighbours;
import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Table;
import cohort.maps.Geometries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a file that says which rows are neighbours. It is a table of pairs, a GAL file as GeoDa and
 * PySAL write it, or a map whose polygons are the rows.
 */
public final class NeighboursFile {
  /** These say that a file has row numbers, whatever identifiers the table has. */
  private static final List<String> ROW_NUMBERS = List.of("row_a", "row_b");

  /** The usual names for the two columns of a list of edges. */
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("a", "b"),
          ROW_NUMBERS,
          List.of("from", "to"),
          List.of("source", "target"),
          List.of("focal", "neighbor"));

  private NeighboursFile() {}

  /**
   * The pairs, with their rows named as the file writes them.
   *
   * @throws Refusal if the file is absent, or a line is no pair
   */
  public static Neighbours read(Path path) throws IOException {
    if (!Files.exists(path) && path.toString().matches("\\w+")) {
      throw new Refusal(
          "-contiguous cannot be '%s'; give touching, nearby, or a file of neighbours that exists.",
          path);
    }
    try {
      if (path.toString().matches("(?i).*\\.gal(\\.gz)?")) {
        return GalFile.read(path);
      }
      TableFile file = TableFile.open(path, ReadOptions.DETECTED, NeighboursFile::layout);
      return file.isMap() ? ofMap(file) : ofPairs(file);
    } catch (Refusal refusal) {
      throw PairsFile.within(path, refusal);
    }
  }

  private static Optional<List<String>> header(List<String> cells) {
    return HEADERS.stream().filter(PairsLayout.words(cells)::containsAll).findFirst();
  }

  /** Without a header, the first line that has two cells is the first pair. */
  private static ReadOptions layout(String head) throws IOException {
    for (char delimiter : Sniffer.DELIMITERS) {
      List<Line> lines = Sniffer.firstLines(head, delimiter);
      for (Line line : lines) {
        List<String> filled = line.read().stream().filter(cell -> !cell.isEmpty()).toList();
        if (header(filled).isPresent()) {
          return PairsLayout.options(delimiter, line, true);
        }
        // Only titles may stand above the header, so that no pair is passed over.
        if (filled.size() > 1 || !PairsLayout.isTitle(line)) {
          break;
        }
      }
    }
    for (char delimiter : Sniffer.DELIMITERS) {
      List<Line> lines = Sniffer.firstLines(head, delimiter);
      if (!lines.isEmpty() && lines.get(0).cells().length == 2) {
        return PairsLayout.options(delimiter, lines.get(0), false);
      }
    }
    throw new BadData(
        "It starts with neither the header a,b nor a pair; write a,b, and below that lines such as"
            + " 3,7. The name of a GAL file must end in .gal.");
  }

  private static Neighbours ofPairs(TableFile file) throws IOException {
    List<String> names = PairsLayout.words(file.format().names());
    List<Integer> columns =
        file.format().isNamed()
            ? header(names)
                .orElseThrow(
                    () -> new BadData("The header has %s; it needs a and b.", Numbers.list(names)))
                .stream()
                .map(names::indexOf)
                .toList()
            : List.of(0, 1);
    List<Neighbours.Pair> pairs = new ArrayList<>();
    String source = " of " + file.shortName();
    file.readWhole(
        line -> {
          PairsFile.checkWhole(line, columns.get(0), columns.get(1));
          pairs.add(
              new Neighbours.Pair(
                  line.cell(columns.get(0)),
                  line.cell(columns.get(1)),
                  "line " + line.number() + source));
        });
    Neighbours.Naming naming =
        header(names).equals(Optional.of(ROW_NUMBERS))
            ? Neighbours.Naming.BY_ORDER
            : Neighbours.Naming.USUAL;
    return new Neighbours.Listed(file.shortName(), List.copyOf(pairs), Optional.empty(), 0, naming);
  }

  private static Neighbours ofMap(TableFile file) throws IOException {
    Table table = Tables.readAsWritten(file);
    return new MapBorders(
        file.shortName(), table, Geometries.polygons(table, Indices.upTo(table.rows()), () -> {}));
  }
}
