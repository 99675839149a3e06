package cohort.data;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rows of a map that lie nowhere, for want of a geometry. They stay unclustered. */
public final class Unplaced {
  private Unplaced() {}

  /**
   * Whether a row is a map's, and has nothing in the three columns that a map adds.
   *
   * @return a test that is told which of the row's cells are missing
   */
  public static Predicate<IntPredicate> test(List<String> names) {
    OptionalInt first = latitude(names);
    return isMissing ->
        first.isPresent()
            && IntStream.range(first.getAsInt(), first.getAsInt() + 3).allMatch(isMissing);
  }

  private static OptionalInt latitude(List<String> names) {
    return IntStream.range(0, names.size() - 2)
        .filter(
            column ->
                String.join(",", names.subList(column, column + 3))
                    .matches("latitude_*,longitude_*,geometry_*"))
        .max();
  }

  /** Sets aside, besides those columns, the latitude and the longitude that a map adds. */
  static Map<Integer, String> withLocation(List<String> names, Map<Integer, String> setAside) {
    Map<Integer, String> all = new HashMap<>(setAside);
    latitude(names).stream()
        .flatMap(first -> IntStream.of(first, first + 1))
        .forEach(column -> all.putIfAbsent(column, "the place on the map"));
    return all;
  }

  /** None unless the table is a map's. */
  public static BitSet in(Table table) {
    Predicate<IntPredicate> isUnplaced = test(table.names());
    BitSet rows = new BitSet();
    IntStream.range(0, table.rows())
        .filter(row -> isUnplaced.test(column -> Double.isNaN(table.cells().value(row, column))))
        .forEach(rows::set);
    return rows;
  }

  /**
   * The report's line.
   *
   * @param rows their indices
   * @param captions what each is called, which may be empty
   */
  public static Fact describe(List<? extends Number> rows, List<String> captions) {
    List<String> names =
        captions.stream().filter(name -> !name.isEmpty()).map(name -> "'" + name + "'").toList();
    return new Fact(
        "No geometry",
        Message.of(
            "%s left unclustered, in %s %s%s",
            rows.size(),
            rows.size() == 1 ? "row" : "rows",
            Message.rows(rows),
            names.isEmpty() ? "" : " (" + Numbers.list(names) + ")"));
  }
}
