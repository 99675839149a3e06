package cohort.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The currency or the percent sign that stands before or after a number. */
public final class UnitSigns {
  /** Codes that are also words or usual in part numbers, such as ALL, TOP and PEN, are left out. */
  private static final String CODES =
      "EUR|USD|GBP|CHF|JPY|CNY|RMB|CAD|AUD|NZD|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|RUB|UAH|TRY|INR"
          + "|KRW|SGD|HKD|TWD|THB|IDR|MYR|BRL|MXN|ARS|CLP|ZAR|NGN|KES|EGP|AED|SAR|ILS"
          + "|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?";

  /** Before its digits a code needs a blank, or "CAD100" could not be the name of a part. */
  private static final Pattern UNIT =
      Pattern.compile(
          "((?:\\b(?:US|AU|CA|NZ|HK|A|C|R)(?=\\$))?\\p{Sc}|%"
              + ("|(?<=^|^[-(])(?:(?:" + CODES + ")(?=\\h)|(?:EUR|USD|GBP|CHF)(?=[-1-9]))")
              + ("|(?<=[\\d\\h])(?:" + CODES + ")(?=\\)?$))\\s*"));

  private UnitSigns() {}

  /** The first unit in a text; empty if it has none. */
  static String of(String text) {
    if (isBare(text)) {
      return "";
    }
    Matcher unit = UNIT.matcher(text);
    return unit.find() ? unit.group(1) : "";
  }

  /** The currency of an amount; empty if it has none. */
  public static String currency(String amount) {
    String unit = of(amount);
    return unit.equals("%") ? "" : unit;
  }

  /** The text without its first unit. */
  static String without(String text) {
    return isBare(text) ? text : UNIT.matcher(text).replaceFirst("");
  }

  /** Whether it is a unit and then a number. The first test spares most words the pattern. */
  static boolean mayStartWithCurrency(String text) {
    return Character.isDigit(text.charAt(text.length() - 1)) && UNIT.matcher(text).lookingAt();
  }

  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '+' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
