package cohort.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Watches a column for what may have been read otherwise than it was meant, and is no fault. */
final class ColumnWarnings {

  private static final int SHORTEST_RUN = 10;
  private static final int SHORTEST_CODE = 4;
  private static final int MOST_UNITS = 8;

  /** The days of 1980 and of 2050, as a spreadsheet counts them. */
  private static final int EARLY_DAY = 29_221;

  private static final int LATE_DAY = 54_789;

  private final String name;

  /** The empty unit is a bare number. */
  private final Set<String> units = new LinkedHashSet<>();

  private long values;
  private long days;
  private long round;
  private long steps;
  private double last;
  private boolean prefixed;

  ColumnWarnings(String name) {
    this.name = name;
  }

  void seeNumber(String cell, double value) {
    steps += values++ > 0 && value == last + 1 ? 1 : 0;
    last = value;
    days += value >= EARLY_DAY && value <= LATE_DAY && value == Math.rint(value) ? 1 : 0;
    round += value % 10 == 0 ? 1 : 0;
    prefixed |=
        cell.length() >= SHORTEST_CODE
            && (cell.charAt(0) == '0' || cell.charAt(0) == '+')
            && cell.chars().skip(1).allMatch(Character::isDigit);
    if (units.size() < MOST_UNITS) {
      units.add(UnitSigns.of(cell));
    }
  }

  /** Nearly all numbers count up by one, or one begins like a postcode or a telephone number. */
  boolean looksLikeCodes() {
    return prefixed || (steps >= SHORTEST_RUN && steps >= 0.9 * values);
  }

  List<String> ofNumbers() {
    List<String> all = new ArrayList<>();
    // Beside one currency, a bare number is most likely an amount of that.
    if (units.size() > (units.contains("") && !units.contains("%") ? 2 : 1)) {
      List<String> shown = units.stream().map(unit -> unit.isEmpty() ? "none" : unit).toList();
      all.add(
          "column '%s' mixes units (%s), and its numbers count as they stand. Convert them to one"
              .formatted(name, String.join(", ", shown)));
    }
    // Amounts seldom all lie in the range of recent days, and if they do they are often round.
    if (values >= SHORTEST_RUN && days == values && 2 * round < values) {
      all.add(
          "column '%s' is read as quantities, but may be dates as a spreadsheet counts them. If so, leave it out with -ignore, or format it as dates"
              .formatted(name));
    }
    return all;
  }

  /** The first two labels that are nearly the same. */
  List<String> ofSpellings(Collection<String> labels) {
    Map<String, String> byFolded = new HashMap<>();
    for (String label : labels) {
      String earlier = byFolded.putIfAbsent(folded(label), label);
      if (earlier != null) {
        String how = earlier.equalsIgnoreCase(label) ? "case" : "how they are typed";
        return List.of(
            "'%s' and '%s' in column '%s' differ only in %s, and count as two values. If they are one, spell them alike"
                .formatted(earlier, label, name, how));
      }
    }
    return List.of();
  }

  /** Without case, the wide forms of letters, blanks, invisible marks and a final period. */
  private static String folded(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Cf}]|(?<=\\p{L})\\.$", "");
  }
}
