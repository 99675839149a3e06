package cohort.io;

/** Watches a column of numbers for signs that they name things, and do not measure them. */
final class CodeDetector {
  private static final int SHORTEST_RUN = 10;
  private static final int SHORTEST_CODE = 4;
  private static final int MOST_DIGITS = 15;

  /** The days of 1980 and of 2050, as a spreadsheet counts them. */
  private static final int EARLY_DAY = 29_221;

  private static final int LATE_DAY = 54_789;

  private long values;
  private long days;
  private long round;
  private long steps;
  private double last;
  private boolean prefixed;

  void see(String cell, double value) {
    steps += values++ > 0 && value == last + 1 ? 1 : 0;
    last = value;
    days += value >= EARLY_DAY && value <= LATE_DAY && value == Math.rint(value) ? 1 : 0;
    round += value % 10 == 0 ? 1 : 0;
    prefixed |=
        cell.length() >= SHORTEST_CODE
            && (cell.charAt(0) == '0' || cell.charAt(0) == '+')
            && cell.chars().skip(1).allMatch(Character::isDigit);
  }

  /** Nearly all values count up by one, or one begins like a postcode or a telephone number. */
  boolean found() {
    return prefixed || (steps >= SHORTEST_RUN && steps >= 0.9 * values);
  }

  /** Whether a cell is digits that a spreadsheet's number would lose: a leading zero, or a 16th. */
  static boolean isCode(String cell) {
    boolean lossy = cell.length() > MOST_DIGITS || (cell.length() > 1 && cell.charAt(0) == '0');
    return lossy && Character.isDigit(cell.charAt(1)) && cell.chars().allMatch(Character::isDigit);
  }

  /** Amounts seldom all lie in the range of recent days, and if they do they are often round. */
  boolean mayBeSerialDates() {
    return values >= SHORTEST_RUN && days == values && 2 * round < values;
  }
}
