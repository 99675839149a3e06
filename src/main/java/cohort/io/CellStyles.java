package cohort.io;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A workbook stores dates and codes as numbers, and only a cell's style tells them apart. */
final class CellStyles {
  /** The first day that a spreadsheet cannot show, 1 January 10000. */
  private static final int END_OF_DAYS = 2_958_466;

  /** More than any spreadsheet allows. */
  private static final int MOST_STYLES = 200_000;

  private static final int LONGEST_FORMAT = 255;

  /** Quoted text, an escaped or a padding character, and a colour, a condition or a language. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");

  /** Decimals, thousands, percent and fractions are for amounts, and never for codes. */
  private static final Pattern AMOUNT = Pattern.compile("[.,%?]");

  /** Digits filled up with zeros, as in a postcode, or parted by a dash, as in a phone number. */
  private static final Pattern CODE = Pattern.compile("0.*[0#]|#.*-.*[0#]");

  private final Map<Integer, Style> formats = new HashMap<>();
  private final List<Style> styles = new ArrayList<>();
  private boolean from1904;

  private enum Kind {
    NUMBER,
    DATE,
    TIME,
    DURATION
  }

  /** {@code code} shows a whole number that is a code and no amount. */
  private record Style(Kind kind, @Nullable String code) {
    static final Style GENERAL = new Style(Kind.NUMBER, null);
  }

  void countFrom1904(boolean from1904) {
    this.from1904 = from1904;
  }

  void addFormat(int id, String format) {
    if (formats.size() < MOST_STYLES && format.length() <= LONGEST_FORMAT) {
      Kind kind = kind(format);
      formats.put(id, new Style(kind, kind == Kind.NUMBER ? code(format) : null));
    }
  }

  /** Adds the next style, which has the format of this number. */
  void addStyle(int format) {
    if (styles.size() < MOST_STYLES) {
      styles.add(formats.computeIfAbsent(format, id -> new Style(builtIn(id.toString()), null)));
    }
  }

  /** POI knows neither the Asian formats, from 27 and from 50, nor the Thai ones, from 71. */
  private static Kind builtIn(String id) {
    if (id.matches("1[89]|2[01]|3[23]|4[567]|7[5689]|80")) {
      return id.matches("46|79") ? Kind.DURATION : Kind.TIME;
    }
    return id.matches("1[4-7]|2[2789]|3[01456]|5[0-8]|7[12347]|81") ? Kind.DATE : Kind.NUMBER;
  }

  private static Kind kind(String format) {
    String bare = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    if (bare.matches("(?s).*[yd].*")) {
      return Kind.DATE;
    }
    if (bare.matches("(?s).*\\[[hms]+].*")) {
      return Kind.DURATION;
    }
    if (bare.matches("(?s).*[hs].*")) {
      return Kind.TIME;
    }
    return bare.contains("m") ? Kind.DATE : Kind.NUMBER;
  }

  /** The format of a code, without the language that POI would print; null for an amount. */
  private static @Nullable String code(String format) {
    String digits =
        LITERAL
            .matcher(format)
            .replaceAll(literal -> literal.group().matches("\\\\-|\".*-.*") ? "-" : "")
            .replaceFirst(";.*", "");
    boolean code = CODE.matcher(digits).find() && !format.matches("(?i).*[0#]e[-+].*");
    return code && !AMOUNT.matcher(digits).find() ? format.replaceAll("\\[\\$-[^]]*]", "") : null;
  }

  private Style style(int index) {
    return index >= 0 && index < styles.size() ? styles.get(index) : Style.GENERAL;
  }

  /** A number as the spreadsheet shows it, if its style makes it a code. */
  @Nullable String asCode(int style, double value) {
    String code = style(style).code;
    return code != null && value >= 0 && isWhole(value)
        ? CellFormat.getInstance(Locale.US, code).apply(value).text.strip()
        : null;
  }

  /** A finite number as its style means it: as a date, a time, or in full. */
  String text(int style, double value) {
    Kind kind = style(style).kind;
    if (kind == Kind.NUMBER || value < 0 || value >= END_OF_DAYS) {
      return isWhole(value) ? String.valueOf((long) value) : NumberStyle.POINT.write(value);
    }
    long milliseconds = Math.round(value * DateUtil.DAY_MILLISECONDS);
    long ofDay = milliseconds % DateUtil.DAY_MILLISECONDS;
    if (kind == Kind.DATE && (value >= 1 || from1904)) {
      long days = milliseconds / DateUtil.DAY_MILLISECONDS;
      LocalDateTime day = DateUtil.getLocalDateTime((double) days, from1904);
      return day.toLocalDate() + (ofDay == 0 ? "" : " " + time(ofDay));
    }
    return time(kind == Kind.DURATION ? milliseconds : ofDay);
  }

  static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15;
  }

  /** A duration may have more than 24 hours. */
  private static String time(long milliseconds) {
    long seconds = milliseconds / 1000;
    return String.format(
            Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
        + (milliseconds % 1000 == 0
            ? ""
            : String.format(Locale.ROOT, ".%03d", milliseconds % 1000));
  }
}
