package cohort.constraint;

/** A column that an option names. */
public record Role(String column, String option) {
  @Override
  public String toString() {
    return "column '" + column + "' (" + option + ")";
  }
}
