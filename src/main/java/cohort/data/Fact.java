package cohort.data;

/** One labelled line of a report. */
public record Fact(String label, String text) {
  private static final String WARNING = "Warning";

  /** A line that a reader must not miss, which some doors set apart. */
  public static Fact warning(String text) {
    return new Fact(WARNING, text);
  }

  public boolean isWarning() {
    return label.equals(WARNING);
  }
}
