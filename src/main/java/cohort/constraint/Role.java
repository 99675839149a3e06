package cohort.constraint;

import java.io.Serializable;

/** A column that an option names. */
public record Role(String column, String option) implements Serializable {
  @Override
  public String toString() {
    return "column '" + column + "' (" + option + ")";
  }
}
