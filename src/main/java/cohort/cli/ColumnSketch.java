package cohort.cli;

import cohort.core.model.Numbers;
import cohort.data.ColumnSummary;
import cohort.io.ColumnProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column as {@code cohort inspect} shows it, in the text and in the JSON report.
 *
 * @param type "number", "category", "date", "text", "empty", or "faulty" if it would be refused
 * @param minimum the least number, or the earliest date as it is written; null for other types
 * @param categories null for other types
 */
record ColumnSketch(
    String name,
    String type,
    long missing,
    @Nullable Object minimum,
    @Nullable Object maximum,
    @Nullable List<String> categories) {
  /** A longer list of categories would fold the table. */
  private static final int WIDEST_LIST = 40;

  static ColumnSketch of(ColumnProfile profile, DateRange dates, boolean faulty) {
    ColumnSummary summary = profile.summary();
    String name = profile.name();
    long missing = summary.missing();
    return switch (profile.kind()) {
      case NUMBER -> new ColumnSketch(name, "number", missing, summary.min(), summary.max(), null);
      case CATEGORY ->
          new ColumnSketch(name, "category", missing, null, null, summary.column().values());
      case DATE -> new ColumnSketch(name, "date", missing, dates.earliest(), dates.latest(), null);
      case IDENTIFIER, LABEL ->
          new ColumnSketch(name, faulty ? "faulty" : "text", missing, null, null, null);
      case EMPTY -> new ColumnSketch(name, "empty", missing, null, null, null);
    };
  }

  /** Whether it counts in distances. */
  boolean isMeasured() {
    return minimum instanceof Double || categories != null;
  }

  /** Whether it counts in distances although most of its values have to be filled in. */
  boolean isSparse(long rows) {
    return isMeasured() && 2 * missing > rows;
  }

  boolean isConstant() {
    return categories != null
        ? categories.size() == 1
        : minimum instanceof Double && minimum.equals(maximum);
  }

  String range() {
    if (categories != null) {
      String list = String.join(", ", categories);
      return categories.size()
          + ": "
          + (list.length() > WIDEST_LIST ? list.substring(0, WIDEST_LIST - 3) + "..." : list);
    }
    return minimum == null || maximum == null ? "" : text(minimum) + " to " + text(maximum);
  }

  private static String text(Object value) {
    return value instanceof Double number ? Numbers.format(number) : value.toString();
  }
}
