package cohort.anonymity;

import cohort.anonymity.audit.SensitiveValues;
import cohort.core.model.Message;
import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.NumberStyle;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A table to be released, with what its door knows beyond the cells.
 *
 * @param declared the columns as a header or a host declares them; empty for delimited text, whose
 *     cells are all texts of unknown kind
 * @param asWritten the columns that are declared as categories only to keep their cells' texts
 * @param numbers how the texts write numbers
 * @param nominal the columns that the user wants read as categories
 * @param classColumn the column to predict, which an option must name
 * @param place what messages call a row, such as "Line 7"
 */
public record Source(
    Table table,
    List<Declaration> declared,
    Set<Integer> asWritten,
    NumberStyle numbers,
    List<Integer> nominal,
    OptionalInt classColumn,
    IntFunction<Message> place) {

  /** In a host's metadata, marks a column that is declared as categories only to keep its texts. */
  public static final String AS_WRITTEN = "cohort.asWritten";

  /** A host's table, whose columns have their kinds already. */
  public static Source typed(Table table, List<Declaration> declared, OptionalInt classColumn) {
    return new Source(
        table,
        declared,
        Set.of(),
        NumberStyle.POINT,
        List.of(),
        classColumn,
        row -> Message.of("Row %s", Message.rows(row)));
  }

  /** The same, where these columns hold texts of unknown kind. */
  public Source withTexts(Set<Integer> columns) {
    return new Source(table, declared, columns, numbers, nominal, classColumn, place);
  }

  /** Whether a header says that the column holds categories, and means it. */
  boolean holdsCategories(Column column) {
    return isDeclared(column, Column.Kind.CATEGORY) && !asWritten.contains(column.index());
  }

  Optional<Declaration> declaration(Column column) {
    return declared.isEmpty() ? Optional.empty() : Optional.of(declared.get(column.index()));
  }

  boolean isDeclared(Column column, Column.Kind kind) {
    return !declared.isEmpty() && declared.get(column.index()).kind() == kind;
  }

  /** A sensitive column's cells as values. Categories have no order, even if they are numerals. */
  SensitiveValues sensitive(int index, List<String> cells, NumberStyle style) {
    Column column = table.columns().get(index);
    SensitiveValues values = SensitiveValues.of(column.name(), cells, style);
    return nominal.contains(index) ? values.unordered() : values;
  }
}
