package cohort.io;

import cohort.anonymity.identifiers.Identifiers;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a header from a first row of data, and names the columns. */
final class Headers {
  private Headers() {}

  /** The values of a column that are not missing. */
  static List<String> column(List<Line> lines, int column) {
    return lines.stream()
        .filter(line -> column < line.cells().length)
        .map(line -> line.cell(column))
        .filter(cell -> !NumberStyle.isMissing(cell))
        .toList();
  }

  /** The first line's cells above columns that are mostly numbers. */
  private static List<String> overNumbers(List<Line> table, int width) {
    List<Line> body = table.subList(1, table.size());
    return IntStream.range(0, Math.min(width, table.get(0).cells().length))
        .filter(
            index -> {
              List<String> cells =
                  column(body, index).stream()
                      .filter(cell -> !MissingWords.isFiller(cell))
                      .toList();
              return 2 * cells.stream().filter(NumberStyle::isNumberInAnyStyle).count()
                  > cells.size();
            })
        .mapToObj(table.get(0)::cell)
        .filter(cell -> !NumberStyle.isMissing(cell) && !MissingWords.isFiller(cell))
        .toList();
  }

  static boolean isAllWordsOverNumbers(List<Line> table, int width) {
    List<String> over = overNumbers(table, width);
    return table.get(0).cells().length == width
        && over.size() >= Math.min(2, width)
        && over.stream().noneMatch(NumberStyle::isNumberInAnyStyle);
  }

  /** Whether a line of the usual width follows that has no number in it, as a header would. */
  static boolean hasHeaderBelow(List<Line> lines, int first, int width) {
    return lines.stream()
        .skip(first + 1L)
        .filter(line -> line.cells().length == width)
        .limit(1)
        .anyMatch(
            line ->
                Arrays.stream(line.cells())
                    .map(String::strip)
                    .noneMatch(NumberStyle::isNumberInAnyStyle));
  }

  static boolean isHeader(List<Line> table, int width) {
    Line first = table.get(0);
    List<String> over = overNumbers(table, width);
    if (over.isEmpty()) {
      // With only words to go by, a header is a line whose cells never come again.
      return table.size() == 1
          ? Arrays.stream(first.cells())
              .map(String::strip)
              .noneMatch(NumberStyle::isNumberInAnyStyle)
          : IntStream.range(0, first.cells().length)
              .noneMatch(
                  index ->
                      column(table.subList(1, table.size()), index).contains(first.cell(index)));
    }
    long words = over.stream().filter(cell -> !NumberStyle.isNumberInAnyStyle(cell)).count();
    if (2 * words > over.size()) {
      return true;
    }
    if (words > 0 || countsUp(over)) {
      throw new Fault(
          "Line %s of the table, '%s', may be a header or a row; give -header yes or -header no.",
          first.number(), Numbers.list(List.of(first.cells())));
    }
    return false;
  }

  /** Years, or the column numbers that some programs write for a header. */
  static boolean countsUp(List<String> cells) {
    List<Integer> numbers =
        cells.stream()
            .flatMap(
                cell ->
                    cell.matches("\\d{1,4}") ? Stream.of(Integer.valueOf(cell)) : Stream.empty())
            .toList();
    if (numbers.size() < Math.max(2, cells.size())) {
      return false;
    }
    boolean years =
        numbers.stream().allMatch(number -> number >= 1900 && number <= 2100)
            && numbers.equals(numbers.stream().sorted().distinct().toList());
    return years
        || (numbers.size() >= 3
            && numbers.equals(IntStream.range(0, numbers.size()).boxed().toList()));
  }

  /** {@code above} is the number of lines that {@code -skip} passed over. */
  static List<String> names(
      List<Line> table, boolean header, int width, int above, boolean personal) {
    if (!header) {
      return IntStream.rangeClosed(1, width).mapToObj(column -> "column" + column).toList();
    }
    List<String> names = new ArrayList<>(List.of(table.get(0).cells()));
    List<Line> body = table.subList(1, table.size());
    if (names.size() == width - 1
        && startWithRowNumbers(body, width)
        && !mayNumberRows(names.get(0), personal)) {
      // R writes no name above its row names.
      names.add(0, "");
    }
    refuseIfShort(table, names.size(), above);
    while (names.size() > width && names.get(names.size() - 1).isBlank()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  /** The names if the user says that the header has none for the first column. */
  static List<String> namesBesideRowNames(List<Line> table, int width, int above) {
    List<String> names = new ArrayList<>(List.of(table.get(0).cells()));
    if (names.size() != width - 1) {
      throw new Fault(
          "-header row-names needs a header with one name fewer than the rows have cells, but line"
              + " %s has %s for %s; give -header yes.",
          above + table.get(0).number(), names.size(), width);
    }
    names.add(0, "");
    return names;
  }

  private static boolean startWithRowNumbers(List<Line> body, int width) {
    int start = !body.isEmpty() && body.get(0).cell(0).equals("0") ? 0 : 1;
    return body.size() > 2
        && IntStream.range(0, body.size())
            .allMatch(
                row ->
                    body.get(row).cells().length == width
                        && body.get(row).cell(0).equals(String.valueOf(start + row)))
        && body.stream().anyMatch(line -> !line.cell(width - 1).isEmpty());
  }

  /** Under a first name such as "id", the row numbers may have a name and the last column none. */
  private static boolean mayNumberRows(String name, boolean personal) {
    return personal && Identifiers.mayNameRowNumbers(name);
  }

  /** Nothing tells which column lacks its name. A few long rows are faults of their own. */
  private static void refuseIfShort(List<Line> table, int names, int above) {
    List<Line> longer =
        table.stream()
            .filter(
                line -> Arrays.stream(line.cells()).skip(names).anyMatch(cell -> !cell.isBlank()))
            .toList();
    if (2 * longer.size() > table.size() - 1) {
      throw new Fault(
          "The header on line %s has %s, but line %s has %s cells; give every column a name. If the"
              + " first column holds the rows' names, put a name or a delimiter at the start of the"
              + " header, or give -header row-names.",
          above + table.get(0).number(),
          Fault.plain(Numbers.count(names, "name")),
          above + longer.get(0).number(),
          longer.get(0).cells().length);
    }
  }
}
