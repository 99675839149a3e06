package cohort.io;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * How a file writes numbers. Both styles allow grouped thousands, a currency, a percent sign, and
 * an accountant's brackets around a negative amount.
 */
public enum NumberStyle {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Set<String> MISSING = Set.of("", "?", "na", "n/a", "#n/a", "nan", "null");

  /** East Asian keyboards type digits, marks and signs in wide forms. */
  private static final Pattern WIDE = Pattern.compile("[\\uFF0B-\\uFF19]+");

  private static final Pattern OUTER_BLANKS = Pattern.compile("^\\h+|\\h+$");
  private static final Pattern ACCOUNTING_NEGATIVE = Pattern.compile("\\(\\h*(.*?)\\h*\\)");
  private static final Pattern BRACKETED_DIGITS = Pattern.compile("\\(\\d+\\)");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

  private final char mark;
  private final char grouping;
  private final Pattern full;

  NumberStyle(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    String whole = "(\\d+|[1-9]\\d{0,2}([" + grouping + "\\h'\u2019]\\d{3})+)";
    full =
        Pattern.compile(
            "[-+]?(" + whole + "([" + mark + "]\\d*)?|[" + mark + "]\\d+)([eE][-+]?\\d{1,4})?");
  }

  /** Whether a cell, without its surrounding blanks, stands for no value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The cell's number; NaN if it is none. */
  public double parse(String cell) {
    // Up to 15 digits divided by an exact power of ten are rounded correctly.
    long digits = 0;
    int count = 0;
    int beforeMark = -1;
    boolean negative = cell.startsWith("-");
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char character = cell.charAt(i);
      if (character >= '0' && character <= '9' && count < 15) {
        digits = 10 * digits + character - '0';
        count++;
      } else if (character == mark && beforeMark < 0) {
        beforeMark = count;
      } else {
        return parseInFull(cell);
      }
    }
    double value =
        count == 0 ? Double.NaN : digits / POWERS[beforeMark < 0 ? 0 : count - beforeMark];
    return negative ? -value : value;
  }

  private double parseInFull(String cell) {
    if (cell.length() > 400 || startsLikeWord(cell) || isDateOrTime(cell)) {
      return Double.NaN;
    }
    String narrow =
        WIDE.matcher(UnitSigns.without(cell))
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    String text = OUTER_BLANKS.matcher(narrow.replace('\u2212', '-')).replaceAll("");
    Matcher owed = ACCOUNTING_NEGATIVE.matcher(text);
    // Bare digits in brackets are more often a label or a footnote.
    if (owed.matches() && !BRACKETED_DIGITS.matcher(cell).matches()) {
      text = "-" + owed.group(1);
    }
    // Ledgers put the sign last. Without decimals, "65-" is more often a range.
    if (text.endsWith("-") && text.indexOf(mark) > 0) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    if (full.matcher(text).matches()) {
      return Double.parseDouble(
          text.replace(String.valueOf(grouping), "")
              .replaceAll("[\\h'\u2019]", "")
              .replace(mark, '.'));
    }
    return !INFINITE.matcher(text).matches()
        ? Double.NaN
        : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Spares dates the patterns. No number has a colon, or a hyphen between digits. */
  private static boolean isDateOrTime(String cell) {
    int hyphen = cell.indexOf('-', 1);
    return cell.indexOf(':') >= 0
        || (hyphen > 0
            && hyphen < cell.length() - 1
            && Character.isDigit(cell.charAt(hyphen - 1))
            && Character.isDigit(cell.charAt(hyphen + 1)));
  }

  /**
   * Spares most words the patterns. Only infinity and amounts such as "EUR 5" start with a letter.
   */
  private static boolean startsLikeWord(String cell) {
    return Character.isLetter(cell.charAt(0))
        && !cell.regionMatches(true, 0, "inf", 0, 3)
        && !UnitSigns.mayStartWithCurrency(cell);
  }

  boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell));
  }

  static boolean isNumberInAnyStyle(String cell) {
    return POINT.isNumber(cell) || COMMA.isNumber(cell);
  }

  /** Whether a cell is digits that a spreadsheet's number would lose: a leading zero, or a 16th. */
  static boolean isCode(String cell) {
    boolean lossy = cell.length() > 15 || (cell.length() > 1 && cell.charAt(0) == '0');
    return lossy && Character.isDigit(cell.charAt(1)) && cell.chars().allMatch(Character::isDigit);
  }

  /** The decimal mark. */
  public char mark() {
    return mark;
  }

  /** The delimiter that spreadsheets write beside such numbers. */
  char usualDelimiter() {
    return this == COMMA ? ';' : ',';
  }

  /** All the digits that it takes to read the number back, and no exponent. */
  public String write(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().replace('.', mark);
  }
}
