package cohort.core.model;

/**
 * A limit on the values that one column has in each anonymous group. The label's name is the
 * column's, in quotes.
 *
 * @param bound the l or the t of the kind
 */
public record ValueLimit(Label label, Values values, Kind kind, double bound) {
  /** What is limited. Missing cells do not count, and a person's other cells share one vote. */
  public enum Kind {
    /** There are l different people who can be matched to l different values. */
    DIFFERENT,
    /** There is a value, and none has more than 1/l of the votes. */
    COMMONEST,
    /** The earth mover's distance from the table's votes is at most t, for categories. */
    EQUAL_DISTANCE,
    /** The same where values lie as far apart as their ranks. */
    ORDERED_DISTANCE
  }
}
