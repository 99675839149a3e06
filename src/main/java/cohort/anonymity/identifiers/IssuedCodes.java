package cohort.anonymity.identifiers;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises columns of numbers and codes that were issued to people, by the whole column. */
final class IssuedCodes {
  /** Amounts of up to eight digits are common. Longer ones of one length are not. */
  private static final int LONG_NUMBER = 9;

  private static final int SHORTEST_FIXED_LENGTH = 7;

  /** Fewer values than this may have one length by chance. */
  private static final int SEVERAL = 6;

  /** Fewer values than this may leave no gaps by chance. */
  private static final int ENOUGH_VALUES = 20;

  /** A short list of codes that repeat is a category, such as the grades of a pay scale. */
  private static final int FEW_CODES = 12;

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern GROUPED = Pattern.compile("\\d{3}[ .]\\d{3}[ .]\\d{3}");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])[0-3]\\d(?:[0-2]\\d[0-5]\\d(?:[0-5]\\d)?)?");
  private static final Pattern DIAGNOSIS = Pattern.compile("[A-Z]\\d\\d(?:\\.?\\d[\\dA-Z]{0,3})?");

  private IssuedCodes() {}

  /** Whether a column counts its rows, in any order and with few gaps. */
  static boolean areRowNumbers(DistinctValues values) {
    if (values.different() < values.filled() || values.different() < 5) {
      return false;
    }
    long least = Long.MAX_VALUE;
    long most = 0;
    for (String value : values.all()) {
      if (value.length() > 18 || Forms.digits(value) < value.length()) {
        return false;
      }
      least = Math.min(least, Long.parseLong(value));
      most = Math.max(most, Long.parseLong(value));
    }
    boolean dense = most - least < 1.1 * values.different();
    return dense && (least <= 1 || values.different() >= ENOUGH_VALUES);
  }

  /** Whether many values are long strings of digits, too alike in length to be amounts. */
  static boolean areLongNumbers(DistinctValues values) {
    List<String> numbers =
        values.sample().stream()
            .filter(value -> DIGITS.matcher(value).matches() || GROUPED.matcher(value).matches())
            .toList();
    if (numbers.isEmpty() || values.share(COMPACT_DATE.asMatchPredicate()) >= 0.9) {
      return false;
    }
    if (values.share(Forms::isAmount) < 0.5) {
      return numbers.stream().anyMatch(number -> number.length() >= LONG_NUMBER);
    }
    int[] lengths = numbers.stream().mapToInt(String::length).sorted().toArray();
    int usual = lengths[lengths.length / 2];
    double alike =
        (double) Arrays.stream(lengths).filter(length -> length == usual).count()
            / values.sample().size();
    if (usual >= LONG_NUMBER) {
      // A spreadsheet drops leading zeros, and telephone numbers differ a little in length.
      return alike >= 0.7 || lengths[lengths.length / 10] >= LONG_NUMBER;
    }
    boolean padded = numbers.stream().anyMatch(number -> number.startsWith("0"));
    return usual >= SHORTEST_FIXED_LENGTH && alike >= 0.98 && (padded || numbers.size() >= SEVERAL);
  }

  /** Whether many different values mix digits with letters or signs, as P1001 and B-XY 123 do. */
  static boolean arePatterned(DistinctValues values) {
    if (areDiagnoses(values)) {
      return false;
    }
    List<String> codes = values.sample().stream().filter(IssuedCodes::isCode).toList();
    if (codes.size() > FEW_CODES) {
      return codes.size() >= 0.3 * values.sample().size();
    }
    boolean varied = values.different() >= SEVERAL || values.areNearlyUnique();
    return varied && values.share(IssuedCodes::isSerial) >= 0.3;
  }

  /** Whether a code is long enough for a list of people, and is no phrase such as "type 2". */
  private static boolean isSerial(String value) {
    return isCode(value)
        && (value.length() >= 5 || Forms.digits(value) >= 3)
        && value.chars().noneMatch(mark -> "<=>".indexOf(mark) >= 0)
        && Words.of(value).stream()
            .noneMatch(word -> word.length() > 2 && CommonWords.contains(word));
  }

  private static boolean isCode(String value) {
    return Forms.digits(value) > 0 && !Forms.isOrdinary(value);
  }

  /** Codes of the ICD have a point or start with several letters, unlike P01, P02 and so on. */
  private static boolean areDiagnoses(DistinctValues values) {
    if (values.share(DIAGNOSIS.asMatchPredicate()) < 0.9) {
      return false;
    }
    return values.share(value -> value.contains(".")) > 0
        || (values.share(value -> value.length() <= 4) > 0.5
            && values.sample().stream().map(value -> value.charAt(0)).distinct().count() > 2);
  }
}
