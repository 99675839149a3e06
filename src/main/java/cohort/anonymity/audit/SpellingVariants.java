package cohort.anonymity.audit;

import cohort.io.NumberStyle;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Folds the spellings of one value into one text, so that "HIV" and "h.i.v." do not pass for two
 * diagnoses.
 *
 * <p>Case, Unicode form, accents on Latin letters, blanks, invisible characters and punctuation are
 * dropped. Signs that carry meaning stay: symbols such as + and &lt;, a minus, and whatever stands
 * between two digits. The time is linear in the text. Synonyms and typing errors are not seen.
 */
final class SpellingVariants {
  /** Words for no answer, as they are folded. "None" and "no" are answers. */
  private static final Set<String> NO_ANSWER =
      Set.of(
          ("na <na> nan null <null> unknown unk missing blank undefined unspecified undisclosed"
                  + " unrecorded unreported unavailable withheld redacted suppressed nodata"
                  + " noanswer noresponse notstated notknown notavailable notapplicable"
                  + " notrecorded notspecified notreported notgiven notprovided notdisclosed"
                  + " notanswered dontknow donotknow prefernottosay prefernottoanswer"
                  + " refused refusal refusedtoanswer declined declinedtoanswer declinetoanswer"
                  + " declinedtostate declinetostate rathernotsay idrathernotsay iprefernottosay"
                  + " iprefernottoanswer prefernottodisclose idontknow notsure unsure dk notasked"
                  + " notcollected noinformation unanswered skipped"
                  // German
                  + " ka keineangabe keineangaben ohneangabe keineantwort keinedaten unbekannt"
                  + " nichtbekannt nichtangegeben nichterhoben nichterfasst nichtzutreffend"
                  + " weissnicht verweigert angabeverweigert antwortverweigert fehlt fehlend"
                  + " entfallt"
                  // French
                  + " inconnu inconnue nonrenseigne nonrenseignee nonprecise noncommunique nsp"
                  + " nesaitpas jenesaispas sansreponse pasdereponse refus refusderepondre"
                  + " nesouhaitepasrepondre neseprononcepas sansobjet manquant"
                  // Spanish and Portuguese
                  + " desconocido desconocida nosabe nocontesta noresponde nsnc nosabenocontesta"
                  + " noconsta sindatos sinrespuesta prefieronodecirlo prefieronoresponder"
                  + " desconhecido desconhecida ignorado naoinformado naosabe naorespondeu"
                  + " semresposta seminformacao prefironaodizer recusou"
                  // Italian
                  + " sconosciuto sconosciuta ignoto nonnoto nonso nonsa nonrisponde nonindicato"
                  + " nondisponibile nondichiarato nessunarisposta preferiscononrispondere rifiuto"
                  // Dutch, Polish and the Nordic languages
                  + " onbekend geenantwoord geenopgave weetniet geweigerd nvt zegiklieverniet"
                  + " nieznany nieznana nieznane brakdanych brakodpowiedzi niewiem odmowa"
                  + " odmowaodpowiedzi okand okant vetej ukendt ukjent uoplyst vetikke")
              .split(" ", -1));

  /** Format and control characters, variation selectors, and fillers that print as nothing. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\p{Cf}\\p{Cc}\\x{34F}\\x{115F}\\x{1160}\\x{2800}\\x{FE00}-\\x{FE0F}&&[^\\s]]");

  /** What an export may leave around a text: a terminal's colour codes, and common HTML. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\e\\[[\\d;]*m|&nbsp;|</?(?:b|i|u|p|br|em|strong|span|div)(?: [^<>]*)?/?>");

  private static final Pattern LATIN_ACCENTS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\x{2212}]");

  /** What stands between words: anything but letters, their marks and digits. */
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*([1-9]\\d*|0)(?:[.,]0{1,2})?");

  private SpellingVariants() {}

  /** The cell in its compatibility form, without markup, invisible characters or outer blanks. */
  static String visible(String cell) {
    if (isPrintableAscii(cell) && cell.indexOf('<') < 0 && cell.indexOf('&') < 0) {
      return cell.strip();
    }
    String bare = MARKUP.matcher(cell).replaceAll("").replace("&amp;", "&");
    // An acute accent that is typed for an apostrophe would decompose into a blank and a mark.
    String normal = Normalizer.normalize(bare.replace('\u00B4', '\''), Normalizer.Form.NFKC);
    return DASH.matcher(INVISIBLE.matcher(normal).replaceAll("")).replaceAll("-").strip();
  }

  /** The text that all spellings of a {@link #visible} cell share; empty if it holds no value. */
  static String fold(String visible) {
    // Database dumps write \N for null, which must not become the answer "N".
    if (NumberStyle.isMissing(visible) || visible.equals("\\N")) {
      return "";
    }
    String text = plainLetters(visible);
    StringBuilder folded = new StringBuilder();
    Matcher gap = GAP.matcher(text);
    int done = 0;
    while (gap.find()) {
      folded.append(text, done, gap.start()).append(signs(text, gap.start(), gap.end()));
      done = gap.end();
    }
    String result = folded.append(text, done, text.length()).toString();
    boolean onlyPunctuation = result.chars().allMatch(sign -> "-#%".indexOf(sign) >= 0);
    return onlyPunctuation || NO_ANSWER.contains(result) ? "" : result;
  }

  /**
   * As {@link #fold}, for the name or number of a person. "007" and "7.0" are person 7. They are
   * compared as digits, because a double would join long numbers that differ.
   */
  static String person(String visible) {
    Matcher whole = WHOLE_NUMBER.matcher(visible);
    return whole.matches() ? whole.group(1) : fold(visible);
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String plainLetters(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (isPrintableAscii(lower)) {
      return lower;
    }
    // The way through upper case joins the sharp s with "ss", and the two forms of sigma.
    String cased = lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    // Unicode does not take the stroke of an o, an l or a d for an accent.
    return LATIN_ACCENTS
        .matcher(Normalizer.normalize(cased, Normalizer.Form.NFD))
        .replaceAll("")
        .replace('\u00F8', 'o')
        .replace('\u0142', 'l')
        .replace('\u0111', 'd')
        .replace('\u02BC', '\'')
        .replace("\u2264", "<=")
        .replace("\u2265", ">=");
  }

  /** What carries meaning in the gap from {@code start} up to {@code end}. */
  private static String signs(String text, int start, int end) {
    boolean beforeDigit = isDigit(text, end);
    if (beforeDigit && isDigit(text, start - 1)) {
      String between = BLANKS.matcher(text.substring(start, end)).replaceAll("");
      return between.isEmpty() ? " " : between;
    }
    StringBuilder kept = new StringBuilder();
    for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
      int sign = text.codePointAt(at);
      boolean joinsWords = start > 0 && end < text.length() && end - start == 1;
      boolean meant =
          switch (sign) {
            case '-' -> !joinsWords && isMinus(text, at, start, end);
            case '.' -> !joinsWords && beforeDigit && at == end - 1;
            case '#' -> at == start && start > 0 && !beforeDigit;
            default -> isSymbol(sign);
          };
      if (meant) {
        kept.appendCodePoint(sign);
      }
    }
    return kept.toString();
  }

  /** A dash is a minus in "A-", "ER-/PR+" and "-5", but not in "HIV - stage 2". */
  private static boolean isMinus(String text, int at, int start, int end) {
    boolean endsWord = end == text.length() || (at == start && start > 0);
    boolean startsNumber = isDigit(text, end) && (start == 0 || at == end - 1);
    return endsWord || startsNumber;
  }

  private static boolean isSymbol(int sign) {
    int type = Character.getType(sign);
    return sign == '%'
        || type == Character.MATH_SYMBOL
        || type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_SYMBOL;
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
  }
}
