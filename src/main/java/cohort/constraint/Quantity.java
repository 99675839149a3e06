package cohort.constraint;

import java.io.Serializable;

/**
 * Something that can be added up over rows.
 *
 * @param column the column of a load or a group, and otherwise empty
 * @param value what the rows of a group have in that column, and otherwise empty
 */
public record Quantity(Kind kind, String column, String value) implements Serializable {
  public static final Quantity ROWS = new Quantity(Kind.ROWS, "", "");

  /** What a row adds. */
  public enum Kind {
    /** One. */
    ROWS,
    /** Its number in a column. */
    LOAD,
    /** One if it is in a group, and otherwise nothing. */
    GROUP
  }

  static Quantity load(Role role) {
    return new Quantity(Kind.LOAD, role.column(), "");
  }

  static Quantity group(Role role, String value) {
    return new Quantity(Kind.GROUP, role.column(), value);
  }
}
