package cohort.report;

/** Shortens a user's text for a page or a chart. */
public final class Ellipsis {
  private Ellipsis() {}

  /** The text in at most so many characters, of which the last shows that some are missing. */
  public static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}
