package cohort.io;

import cohort.data.Column;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column as an ARFF header declares it.
 *
 * @param categories the values that a column of categories may hold; otherwise empty
 * @param datePattern how a column of dates writes them, as {@link SimpleDateFormat} takes it
 * @param weight the attribute's weight, which is only copied
 */
public record Declaration(
    String name, Column.Kind kind, List<String> categories, String datePattern, double weight) {
  public static Declaration number(String name) {
    return new Declaration(name, Column.Kind.NUMBER, List.of(), "", 1);
  }

  public static Declaration category(String name, List<String> categories) {
    return new Declaration(name, Column.Kind.CATEGORY, categories, "", 1);
  }

  public static Declaration date(String name, String pattern) {
    return new Declaration(name, Column.Kind.DATE, List.of(), pattern, 1);
  }

  public static Declaration text(String name) {
    return new Declaration(name, Column.Kind.TEXT, List.of(), "", 1);
  }

  /** A column of a table in memory. */
  public static Declaration of(Column column) {
    return switch (column.kind()) {
      case NUMBER -> number(column.name());
      case CATEGORY -> category(column.name(), column.values());
      case DATE -> date(column.name(), "yyyy-MM-dd");
      case TEXT -> text(column.name());
    };
  }

  /** How the cells of a column that is declared so are read. */
  ColumnProfile.Kind profiled() {
    return switch (kind) {
      case NUMBER -> ColumnProfile.Kind.NUMBER;
      case CATEGORY -> ColumnProfile.Kind.CATEGORY;
      case DATE -> ColumnProfile.Kind.DATE;
      case TEXT -> ColumnProfile.Kind.IDENTIFIER;
    };
  }

  Declaration named(String other) {
    return new Declaration(other, kind, categories, datePattern, weight);
  }

  /** Without the categories that are not among these. */
  public Declaration keeping(Collection<String> values) {
    Map<String, String> declared = new HashMap<>();
    categories.forEach(value -> declared.putIfAbsent(Column.composed(value.strip()), value));
    List<String> left =
        values.stream()
            .flatMap(value -> Stream.ofNullable(declared.get(Column.composed(value.strip()))))
            .distinct()
            .toList();
    return new Declaration(name, kind, left, datePattern, weight);
  }

  public Declaration weighted(double other) {
    return new Declaration(name, kind, categories, datePattern, other);
  }

  /**
   * A new reader and writer of the dates. It is strict like Weka's, but knows neither the machine's
   * zone nor its language.
   */
  public DateFormat dateFormat() {
    DateFormat format = new SimpleDateFormat(datePattern, Locale.ENGLISH);
    format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    format.setLenient(false);
    return format;
  }

  /** The line of a header, without its end. */
  String line() {
    String type =
        switch (kind) {
          case NUMBER -> "numeric";
          case TEXT -> "string";
          case DATE -> "date " + ArffSyntax.quote(datePattern);
          case CATEGORY ->
              categories.stream().map(ArffSyntax::quote).collect(Collectors.joining(",", "{", "}"));
        };
    return "@attribute "
        + ArffSyntax.quote(name)
        + " "
        + type
        + (weight == 1 ? "" : " {" + weight + "}");
  }
}
