package cohort.anonymity;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The patterns that are tried on a column of texts: each way to write a day with each way to write
 * a time. Of two that fit alike, the earlier wins.
 */
final class DatePatterns {
  /** The languages in which months may be named. */
  static final List<Locale> LANGUAGES =
      Stream.of("en", "de", "de-AT", "fr", "es", "it", "pt", "nl", "pl", "sv", "da")
          .map(Locale::forLanguageTag)
          .toList();

  static final List<String> DAYS =
      List.of(
          "yyyy-MM-dd",
          "yyyy/MM/dd",
          "yyyy.MM.dd",
          "yyyy-M-d",
          "yyyy/M/d",
          "yyyy.M.d",
          "yyyyMMdd",
          "dd/MM/yyyy",
          "MM/dd/yyyy",
          "d/M/yyyy",
          "M/d/yyyy",
          "dd/MM/yy",
          "MM/dd/yy",
          "d/M/yy",
          "M/d/yy",
          "dd-MM-yyyy",
          "MM-dd-yyyy",
          "d-M-yyyy",
          "M-d-yyyy",
          "dd-MM-yy",
          "MM-dd-yy",
          "dd.MM.yyyy",
          "d.M.yyyy",
          "d. M. yyyy",
          "dd.MM.yy",
          "ddMMyyyy",
          "MMddyyyy",
          "d MMM yyyy",
          "dd MMM yyyy",
          "d MMMM yyyy",
          "dd MMMM yyyy",
          "d. MMMM yyyy",
          "dd. MMMM yyyy",
          "d. MMM yyyy",
          "dd. MMM yyyy",
          "d 'de' MMMM 'de' yyyy",
          "d-MMM-yyyy",
          "dd-MMM-yyyy",
          "d-MMM-yy",
          "dd-MMM-yy",
          "ddMMMyyyy",
          "MMM d, yyyy",
          "MMM dd, yyyy",
          "MMMM d, yyyy",
          "MMM d yyyy",
          "yyyy-MM",
          "yyyy/MM",
          "MM/yyyy",
          "MMM yyyy",
          "MMMM yyyy",
          "");

  static final List<String> TIMES =
      List.of(
          "",
          " HH:mm",
          " H:mm",
          " HH:mm:ss",
          " H:mm:ss",
          " HH:mm:ss.SSS",
          " h:mm a",
          " h:mm:ss a",
          " hh:mm:ss a",
          "'T'HH:mm",
          "'T'HH:mm:ss",
          "'T'HH:mm:ss.SSS",
          "'T'HH:mm:ssXXX",
          "'T'HH:mm:ss.SSSXXX",
          "'T'HH:mmXXX",
          "'T'HH:mm:ssXX",
          " HH:mm:ssXXX",
          " HH:mm:ss XX",
          " HH:mm:ssX");

  private DatePatterns() {}
}
