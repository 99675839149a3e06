package cohort.data;

import cohort.core.model.Numbers;
import java.text.Normalizer;
import java.util.List;

/**
 * One column of a table. A cell of a category or a text is its place among {@code values}; the
 * other kinds have no values, and their cells are the numbers themselves.
 */
public record Column(int index, String name, Kind kind, List<String> values) {
  /** The name of the last column if Cohort added it to tell rows from sites. Users never see it. */
  public static final String OWN_MARKS = "\0marks";

  /**
   * Begins the name of a column that a door made of its table's index. Rules find rows by it, but
   * nobody has asked to see it in a report.
   */
  public static final String INDEX = "\ufdefindex";

  /** What the cells are. Only numbers and categories can count in distances. */
  public enum Kind {
    NUMBER,
    CATEGORY,
    DATE,
    TEXT
  }

  public static Column numeric(int index, String name) {
    return new Column(index, name, Kind.NUMBER, List.of());
  }

  /** A label in the form in which it is compared: some systems store é as e and an accent. */
  public static String composed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }

  public boolean isInternal() {
    return name.equals(OWN_MARKS);
  }

  public boolean nominal() {
    return kind == Kind.CATEGORY;
  }

  /** Whether a cell is a place among the values. */
  public boolean isCoded() {
    return kind == Kind.CATEGORY || kind == Kind.TEXT;
  }

  /** A cell as text; empty if it is missing. */
  public String text(double cell) {
    if (Double.isNaN(cell)) {
      return "";
    }
    return isCoded() ? values.get((int) cell) : Numbers.format(cell, 17);
  }
}
