package cohort.io;

import cohort.core.model.BadData;

/** Tells JSON that is nested too deeply from JSON that is damaged. */
public final class JsonNesting {
  private JsonNesting() {}

  /** Refuses the file if Gson failed at its limit, which only its message tells. */
  public static void check(Exception failure, String file) {
    if (String.valueOf(failure.getMessage()).contains("Nesting limit")) {
      throw new BadData(
          "'%s' has lists or objects that are nested more than 255 levels deep, which no map or"
              + " model needs; remove that value, or write the file again.",
          file);
    }
  }
}
