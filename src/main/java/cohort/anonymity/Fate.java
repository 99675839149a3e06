package cohort.anonymity;

/** What a release does with one column. */
sealed interface Fate {
  /** Why, in the report's words. */
  String reason();

  /** Copied as it is. */
  record Raw(String reason) implements Fate {}

  /** Emptied in every row. */
  record Blanked(String reason) implements Fate {}

  /** Replaced by what each row's group shows. */
  record Replaced(QuasiIdentifier values) implements Fate {
    @Override
    public String reason() {
      return values.treatment();
    }
  }
}
