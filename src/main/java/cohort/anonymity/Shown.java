package cohort.anonymity;

/**
 * What a group shows in one column.
 *
 * @param text the cell, which is empty for a blank
 * @param value the number or the category that stands for it, such as a range's middle; NaN if none
 * @param spread its range loss, from 0 for a single value to 1 for any value
 */
record Shown(String text, double value, double spread) {
  static final Shown BLANK = new Shown("", Double.NaN, 0);
  static final Shown ANY = new Shown(Hierarchy.ANY, Double.NaN, 1);
}
