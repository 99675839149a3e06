package cohort.io;

import cohort.constraint.MapBorders;
import cohort.constraint.Neighbours;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Table;
import cohort.maps.Geometries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  private static final PairLines.Kind EDGES =
      new PairLines.Kind(
          HEADERS,
          line -> TableLayout.filled(line).size() > 1,
          "3,7. The name of a GAL file must end in .gal");

  private NeighboursFile() {}

  /**
   * The pairs, with their rows named as the file writes them.
   *
   * @throws Refusal if the file is absent, or a line is no pair
   */
  public static Neighbours read(Path path) throws IOException {
    if (Frames.named(path).isEmpty() && !Files.exists(path) && path.toString().matches("\\w+")) {
      throw new Refusal(
          "-contiguous cannot be '%s'; give touching, nearby, or a file of neighbours that exists.",
          path);
    }
    try {
      Input input = Input.of(path);
      String name = String.valueOf(path.getFileName());
      if (name.matches("(?i).*\\.gal(\\.gz)?")) {
        return GalFile.read(input, name);
      }
      return isMap(input)
          ? ofMap(new TableFile(input, ReadOptions.DETECTED, Optional.empty()))
          : ofPairs(PairLines.read(input, EDGES), name);
    } catch (Refusal | Fault e) {
      throw PairLines.within(path, e);
    }
  }

  private static boolean isMap(Input input) throws IOException {
    return input.frame().isPresent()
        ? input.frame().get().isMap()
        : !Workbook.mayBe(input) && MapFile.isMap(TextFile.of(input, Optional.empty()).head());
  }

  private static Neighbours ofPairs(PairLines file, String name) {
    List<Neighbours.Pair> pairs =
        file.lines().stream()
            .map(
                line ->
                    new Neighbours.Pair(
                        line.cells()[0], line.cells()[1], "line " + line.number() + " of " + name))
            .toList();
    Neighbours.Naming naming =
        file.header().equals(ROW_NUMBERS) ? Neighbours.Naming.BY_ORDER : Neighbours.Naming.USUAL;
    return new Neighbours.Listed(name, pairs, Optional.empty(), 0, naming);
  }

  private static Neighbours ofMap(TableFile file) throws IOException {
    Table table = Tables.readAsWritten(file);
    return new MapBorders(
        file.shortName(), table, Geometries.polygons(table, Indices.upTo(table.rows()), () -> {}));
  }
}
