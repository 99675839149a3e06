package cohort.core.model;

/**
 * Rows that only this site may serve, or that it may not. {@code cause} says where the link comes
 * from, as in a {@link Link}.
 */
public record SiteLink(Label label, String cause, int site, int[] rows, boolean together) {
  SiteLink at(int other) {
    return new SiteLink(label, cause, other, rows, together);
  }
}
