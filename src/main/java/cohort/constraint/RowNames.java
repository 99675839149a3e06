package cohort.constraint;

import cohort.core.model.Adjacency;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows that a file of pairs names: by a column of identifiers, or by numbers from 1. */
final class RowNames implements Adjacency.Names {
  /** Such as id, POLY_ID, GEOID10, wardId and ward code. */
  private static final Pattern OF_IDENTIFIERS =
      Pattern.compile("(?i:(.*[^a-z])?((f|g|geo|object)?id|key|code)\\d*)|.*[a-z]I[Dd]");

  /** For the report, since a file's own identifiers may look like row numbers. */
  static final Message BY_NUMBER =
      Message.of(". The file's numbers were read as row numbers, as no -id-attribute was given");

  private final Rows rows;
  private final Optional<Role> identifiers;
  private final Function<String, List<Integer>> finder;

  RowNames(Rows rows, Optional<Role> identifiers) {
    this.rows = rows;
    this.identifiers = identifiers;
    finder =
        identifiers
            .map(role -> byIdentifier(rows.column(role), rows.table()))
            .orElse(name -> byNumber(name, rows));
  }

  private static List<Integer> byNumber(String name, Rows rows) {
    return Numbers.whole(name)
        .filter(number -> number >= 1 && number <= rows.table().rows())
        .map(number -> number - 1)
        .stream()
        .toList();
  }

  /** Tells whether a table has rows with both of two identifiers. */
  static BiPredicate<String, String> bothIn(Table table, Role identifiers) {
    Function<String, List<Integer>> found =
        byIdentifier(table.column(identifiers.column(), identifiers.option()), table);
    return (first, second) -> !found.apply(first).isEmpty() && !found.apply(second).isEmpty();
  }

  /** Finds the rows that have a value in a column. */
  static Function<String, List<Integer>> byIdentifier(Column column, Table table) {
    Map<String, List<Integer>> known =
        IntStream.range(0, table.rows())
            .boxed()
            .collect(Collectors.groupingBy(row -> Column.composed(table.text(row, column))));
    // A number may be written in another way than in the table, such as 007 for 7.
    UnaryOperator<String> asInTable =
        name ->
            column.isCoded()
                ? Column.composed(name)
                : Numbers.decimal(name)
                    .map(number -> column.text(number.doubleValue()))
                    .orElse(name);
    return name ->
        name.isEmpty() ? List.of() : known.getOrDefault(asInTable.apply(name), List.of());
  }

  /** The client of that name, or a negative number for a row that is only a site. */
  int client(String name, String place) {
    return rows.clientOf(row(name, place));
  }

  /**
   * The table's row of that name.
   *
   * @param place where the name stands, such as "line 3 of links.csv"
   */
  int row(String name, String place) {
    List<Integer> found = finder.apply(name);
    if (found.isEmpty()) {
      throw new BadData(
          "There is no row '%s', which %s names; %s.",
          name,
          place,
          identifiers
              .map(role -> Message.of("use the values in %s", role))
              .orElse(
                  Message.of(
                      "rows are numbered from 1 to %s, unless -id-attribute names a column of"
                          + " identifiers",
                      rows.table().rows())));
    }
    if (found.size() > 1) {
      throw new BadData(
          "Rows %s and %s are both called '%s', so %s is ambiguous; make the identifiers unique.",
          Message.rows(found.get(0)), Message.rows(found.get(1)), name, place);
    }
    return found.get(0);
  }

  /** Refuses a file that knows the rows by their places, if it has another number of them. */
  static void checkCount(Rows rows, String file, int units) {
    if (units != rows.table().rows()) {
      throw new BadData(
          "%s is for %s, but the table has %s; give the file that belongs to it.",
          file, Numbers.count(units, "unit"), Numbers.count(rows.table().rows(), "row"));
    }
  }

  /**
   * Refuses to read a file's names as row numbers if the table has identifiers by which all of them
   * exist too, and some are other rows.
   *
   * @param first the number that the file would give to the first row
   */
  void checkUnambiguous(String file, List<String> names, int first) {
    if (identifiers.isPresent()) {
      return;
    }
    for (Column column : rows.table().columns()) {
      if (OF_IDENTIFIERS.matcher(column.name()).matches() || numbersTheRows(column, first)) {
        Function<String, List<Integer>> byValue = byIdentifier(column, rows.table());
        Predicate<String> agrees =
            name -> Numbers.whole(name).equals(Optional.of(byValue.apply(name).get(0) + first));
        if (names.stream().allMatch(name -> byValue.apply(name).size() == 1)
            && !names.stream().allMatch(agrees)) {
          throw new BadData(
              "The numbers in %s may be row numbers or values of the column '%s', which are other"
                  + " rows; name that column with -id-attribute, or leave it out of the table if"
                  + " row numbers are meant.",
              file, column.name());
        }
      }
    }
  }

  /** Whether it is the first column, and has each of the rows' numbers once. */
  private boolean numbersTheRows(Column column, int first) {
    if (column.index() > 0) {
      return false;
    }
    double[] values = rows.table().numbers(column, Indices.upTo(rows.table().rows()));
    Arrays.sort(values);
    return IntStream.range(0, values.length).allMatch(row -> values[row] == row + first);
  }

  /** A row's identifier, or else its value in a column called name. */
  @Override
  public String caption(int client) {
    return captionOfRow(rows.clients()[client]);
  }

  String captionOfRow(int row) {

    return identifiers
        .map(rows::column)
        .or(
            () ->
                rows.table().columns().stream()
                    .filter(column -> column.name().equalsIgnoreCase("name"))
                    .findFirst())
        .map(column -> rows.table().text(row, column))
        .orElse("");
  }

  /** Under a,b a column of identifiers could make row numbers ambiguous. */
  @Override
  public String header() {
    return identifiers.isPresent() ? "a,b" : "row_a,row_b";
  }

  @Override
  public String inFile(int client) {
    int row = rows.clients()[client];
    return identifiers
        .map(role -> rows.table().text(row, rows.column(role)))
        .orElse(String.valueOf(row + 1));
  }
}
