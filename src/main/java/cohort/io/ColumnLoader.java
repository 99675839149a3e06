package cohort.io;

import cohort.data.Column;
import java.text.DateFormat;
import java.text.ParsePosition;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns one column of a surveyed file into the cells of a table. */
final class ColumnLoader {
  private final int source;
  private final ColumnProfile profile;
  private final Declaration declaration;
  private final ToDoubleFunction<Line> reader;

  /** Only for a column of dates, as the first format makes Java load its locale data. */
  private final @Nullable DateFormat dates;

  /** The survey keeps no texts, so they are numbered here as they come. */
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  ColumnLoader(TableFile file, int source) {
    this(source, file.columns().get(source), file.declaration(source));
  }

  ColumnLoader(int source, ColumnProfile profile, Declaration declaration) {
    this.source = source;
    this.profile = profile;
    this.declaration = declaration;
    reader = profile.reader();
    dates = declaration.kind() == Column.Kind.DATE ? declaration.dateFormat() : null;
  }

  double value(Line line) {
    String cell = line.cell(source);
    return switch (declaration.kind()) {
      case NUMBER, CATEGORY -> reader.applyAsDouble(line);
      case DATE -> profile.isMissing(line) ? Double.NaN : milliseconds(cell);
      case TEXT -> profile.isMissing(line) ? Double.NaN : place(cell);
    };
  }

  private int place(String cell) {
    String text = profile.kind() == ColumnProfile.Kind.LABEL ? Column.composed(cell) : cell;
    return texts.computeIfAbsent(text, key -> texts.size());
  }

  /** The survey has checked the dates. If the file has changed since, the pass will fail. */
  private double milliseconds(String cell) {
    Date date = Objects.requireNonNull(dates).parse(cell, new ParsePosition(0));
    return date == null ? Double.NaN : (double) date.toInstant().toEpochMilli();
  }

  /** The column, once all lines have been read. */
  Column column(int index) {
    boolean free = declaration.kind() == Column.Kind.TEXT;
    return new Column(
        index,
        declaration.name(),
        declaration.kind(),
        free ? List.copyOf(texts.keySet()) : declaration.categories());
  }
}
