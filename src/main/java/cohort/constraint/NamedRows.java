package cohort.constraint;

import cohort.core.model.Advice;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Columns whose cells name other rows by their identifiers. An empty cell names nobody.
 *
 * @param isPart whether the table is a part of another, so that a named row may be absent
 */
public record NamedRows(List<Role> columns, Role identifiers, boolean isPart) {
  /** A cell of one row that names another. Both are rows of the table. */
  record Naming(int row, int named, Role column) {}

  /** A cell that names no row, several, or its own. */
  private record Fault(int row, String name, Role column, List<Integer> found) {}

  private static final int FAULTS_SHOWN = 10;

  public static NamedRows of(List<String> columns, String option, Role identifiers) {
    return new NamedRows(
        columns.stream().map(column -> new Role(column, option)).toList(), identifiers, false);
  }

  NamedRows inPart() {
    return new NamedRows(columns, identifiers, true);
  }

  List<Role> roles() {
    return Stream.concat(columns.stream(), Stream.of(identifiers)).toList();
  }

  /** Row by row, with each named row once however often that row names it. */
  List<Naming> read(Rows rows) {
    Table table = rows.table();
    Directory directory = new Directory(table, rows.column(identifiers));
    List<Column> cells = columns.stream().map(rows::column).toList();
    List<Naming> all = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      int first = all.size();
      for (int i = 0; i < cells.size(); i++) {
        String name = table.text(row, cells.get(i)).strip();
        List<Integer> found = directory.find(name, cells.get(i));
        if (name.isEmpty() || (isPart && found.isEmpty())) {
          continue;
        }
        if (found.size() != 1 || found.get(0) == row) {
          faults.add(new Fault(row, name, columns.get(i), found));
          continue;
        }
        int named = found.get(0);
        if (all.subList(first, all.size()).stream().noneMatch(earlier -> earlier.named == named)) {
          all.add(new Naming(row, named, columns.get(i)));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw refusal(faults, rows);
    }
    return all;
  }

  /** The first fault in full, and the others in brief, so that one pass mends them all. */
  private BadData refusal(List<Fault> faults, Rows rows) {
    Fault first = faults.get(0);
    List<Message> others =
        faults.stream()
            .skip(1)
            .limit(FAULTS_SHOWN)
            .map(
                each ->
                    Message.of(
                        "'%s' in row %s (%s)",
                        each.name, Message.rowNumber(each.row), rows.mention(each.row)))
            .toList();
    return new BadData(
        "Row %s (%s) names '%s' in %s, %s.%s",
        Message.rowNumber(first.row),
        rows.mention(first.row),
        first.name,
        first.column,
        reason(first.found),
        others.isEmpty()
            ? Message.NONE
            : Message.of(
                " In all, %s cells name no single other row; the next are %s.",
                faults.size(), Message.join(", ", others)));
  }

  private Message reason(List<Integer> found) {
    if (found.isEmpty()) {
      return Message.of(
          "but no row is called that in %s; give one name in each cell, as it is written there, %s",
          identifiers,
          new Advice(
              "or none. If the word means nobody, list it in -missing", "or leave the cell empty"));
    }
    return found.size() > 1
        ? Message.of(
            "but rows %s and %s are both called that; make the identifiers unique",
            Message.rows(found.get(0)), Message.rows(found.get(1)))
        : Message.of("which is the row itself; name another row, or leave the cell empty");
  }

  String describe() {
    return Numbers.list(columns.stream().map(role -> "'" + role.column() + "'").toList());
  }

  /** The rows by their identifiers, without any blanks around them. */
  private static final class Directory {
    /** A program that holds a column with gaps as decimals writes 7 as 7.0. */
    private static final Pattern AS_DECIMAL = Pattern.compile("(?<=\\d)\\.0$");

    private final Column identifiers;
    private final Map<String, List<Integer>> byText = new HashMap<>();
    private final Map<BigDecimal, List<Integer>> byValue = new TreeMap<>();

    Directory(Table table, Column identifiers) {
      this.identifiers = identifiers;
      for (int row = 0; row < table.rows(); row++) {
        String name = Column.composed(table.text(row, identifiers).strip());
        byText.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        Optional<BigDecimal> value = Numbers.decimal(name);
        if (value.isPresent()) {
          byValue.computeIfAbsent(value.get(), key -> new ArrayList<>()).add(row);
        }
      }
    }

    /** A column of numbers has lost how they were written, so with one only the value counts. */
    List<Integer> find(String name, Column source) {
      if (!source.isCoded() || !identifiers.isCoded()) {
        return Numbers.decimal(name).map(byValue::get).orElse(List.of());
      }
      return byText.getOrDefault(
          Column.composed(name),
          byText.getOrDefault(AS_DECIMAL.matcher(name).replaceFirst(""), List.of()));
    }
  }
}
