package cohort.report.html;

import cohort.core.model.Numbers;

/** Numbers for a page, which is read by people who did not make the run. */
final class Figures {
  private Figures() {}

  /** With at least that many significant digits, and commas between the thousands. */
  static String of(double value, int digits) {
    String plain = Numbers.format(value, digits);
    int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
    return plain.contains("E")
        ? plain
        : plain.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + plain.substring(point);
  }

  /** A share from 0 to 1 in percent. */
  static String percent(double share) {
    return of(100 * share, 3) + "%";
  }

  /** A count with its noun, such as "1 row" or "3,000 rows". */
  static String count(long count, String noun) {
    return of((double) count, 1) + " " + noun + (count == 1 ? "" : "s");
  }
}
