package cohort.anonymity.identifiers;

import java.util.List;
import java.util.Optional;

/**
 * Decides whether a column identifies people, so that a release must blank it.
 *
 * <p>The column's name is asked first. Then come values whose form leaves no doubt, of which one is
 * enough. Last come signs that only a whole column can give, such as many different unknown words;
 * a name such as "city" or "income" outweighs these. How often a value repeats never clears it.
 *
 * <p>The time is linear in the rows. The costly tests see at most 10,000 different values.
 *
 * <p>This is a heuristic. It can miss a few rare names among harmless values or under a harmless
 * column name, and it blanks unknown places under a column name that says nothing.
 */
public final class Identifiers {
  /** What a column seems to hold. */
  public enum Kind {
    NAMES("names"),
    ADDRESSES("addresses"),
    EMAIL("e-mail addresses"),
    TELEPHONE("telephone numbers"),
    ONLINE("web addresses or handles"),
    CODES("identifying numbers or codes"),
    FREE_TEXT("free text"),
    UNIQUE("nearly a different value in each row");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** The kind in a report's words. */
    public String description() {
      return description;
    }
  }

  /** From this many different values on, words that no list knows are taken for names. */
  private static final int MANY_VALUES = 20;

  /** For capitalised words and for sentences, this many are enough. */
  private static final int SEVERAL_VALUES = 6;

  private static final int WORDS_OF_A_SENTENCE = 6;

  /** Long lists of towns have a few that are named after people, but fewer than this share. */
  private static final double NAMES_AMONG_PLACES = 0.03;

  private Identifiers() {}

  /** The kind of identifier in a column, given every row's text, which is empty where missing. */
  public static Optional<Kind> detect(String columnName, List<String> cells) {
    DistinctValues values = DistinctValues.of(cells);
    if (values.different() == 0) {
      return Optional.empty();
    }
    Heading heading = Heading.of(columnName);
    return heading
        .identifies(values)
        .map(kind -> kind == Kind.NAMES ? formOfPeople(values) : kind)
        .or(() -> byForm(values))
        .or(() -> byWords(values, heading))
        .or(() -> byCodes(values, heading))
        .or(() -> byVariety(values, heading));
  }

  /** A name such as "customer" says that the cells stand for people, but not in which form. */
  private static Kind formOfPeople(DistinctValues values) {
    if (values.share(value -> Forms.clearKind(value).equals(Optional.of(Kind.EMAIL))) > 0.5) {
      return Kind.EMAIL;
    }
    boolean codes = values.share(value -> 2 * Forms.digits(value) >= value.length()) > 0.5;
    return codes ? Kind.CODES : Kind.NAMES;
  }

  /**
   * Whether a column's categories clearly stand for people. It asks for more than {@link #detect},
   * which takes any unknown words for names, because nothing leaks if this answer is wrong.
   */
  public static boolean arePeople(String columnName, List<String> categories) {
    DistinctValues values = DistinctValues.of(categories);
    return Heading.of(columnName).identifies(values).equals(Optional.of(Kind.NAMES))
        || values.share(Identifiers::looksPersonal) > 0.5;
  }

  /** Whether one cell, seen alone, looks like a person's name, address or number. */
  public static boolean looksPersonal(String cell) {
    String value = DistinctValues.shortened(cell.strip());
    return Forms.clearKind(value).isPresent()
        || Forms.isStreetAddress(value)
        || PersonNames.holdsFullName(value);
  }

  /** Whether a text is made of words that are usual in the names of columns about people. */
  public static boolean isTypicalColumnName(String text) {
    return Heading.of(text).isTypical();
  }

  /** Whether a column of this name could well hold 1, 2, 3 and so on, as "id" or "case" could. */
  public static boolean mayNameRowNumbers(String columnName) {
    return Heading.of(columnName).mayNameRowNumbers();
  }

  /** Whether whole numbers under this name label things that people share, such as districts. */
  public static boolean namesCodesOfThings(String columnName) {
    return Heading.of(columnName).namesCodesOfThings();
  }

  private static Optional<Kind> byForm(DistinctValues values) {
    for (String value : values.sample()) {
      Optional<Kind> kind = Forms.clearKind(value);
      if (kind.isPresent()) {
        return kind;
      }
    }
    // A column of times has a million values with many digits, so only a sample of it is seen.
    boolean quickTestSifts = values.share(Forms::mayIdentify) < 0.1;
    return values.all().stream()
        .filter(value -> quickTestSifts ? Forms.mayIdentify(value) : value.indexOf('@') >= 0)
        .flatMap(value -> Forms.clearKind(DistinctValues.shortened(value)).stream())
        .findFirst();
  }

  private static Optional<Kind> byWords(DistinctValues values, Heading heading) {
    if (values.areNumbers()) {
      return Optional.empty();
    }
    boolean harmless = heading.isHarmless(values);
    double tolerated = harmless ? NAMES_AMONG_PLACES : 0;
    if (values.share(Forms::isStreetAddress) > tolerated) {
      return Optional.of(Kind.ADDRESSES);
    }
    boolean names =
        values.share(PersonNames::holdsFullName) > tolerated
            || values.share(value -> isListedName(value, heading)) >= (harmless ? 0.6 : 0.05)
            || (!harmless && values.share(PersonNames::isShapedLikeName) >= 0.4);
    if (names) {
      return Optional.of(Kind.NAMES);
    }
    boolean varied =
        values.areNearlyUnique() || (!harmless && values.different() >= SEVERAL_VALUES);
    return varied && values.share(Identifiers::isSentence) >= (harmless ? 0.5 : 0.1)
        ? Optional.of(Kind.FREE_TEXT)
        : Optional.empty();
  }

  private static boolean isListedName(String value, Heading heading) {
    return PersonNames.isPartlyListed(value)
        && !(heading.namesOccupation() && NameLists.TRADES.contains(Words.fold(value)));
  }

  private static boolean isSentence(String value) {
    boolean unspaced = Words.isEastAsian(value) && value.length() >= 3 * WORDS_OF_A_SENTENCE;
    return unspaced || value.split(" +").length >= WORDS_OF_A_SENTENCE;
  }

  private static Optional<Kind> byCodes(DistinctValues values, Heading heading) {
    boolean numbers = !heading.isQuantity() && IssuedCodes.areLongNumbers(values);
    boolean issued =
        !heading.isHarmless(values)
            && (IssuedCodes.areRowNumbers(values) || IssuedCodes.arePatterned(values));
    boolean postcodes = heading.isHarmless(values) && !values.areNearlyUnique();
    return (numbers && !postcodes) || issued ? Optional.of(Kind.CODES) : Optional.empty();
  }

  private static Optional<Kind> byVariety(DistinctValues values, Heading heading) {
    if (heading.isHarmless(values) || values.share(Forms::isOrdinary) > 0.5) {
      return Optional.empty();
    }
    double unknown =
        values.share(value -> Forms.digits(value) == 0 && PersonNames.isUnknownWords(value));
    if (values.areNearlyUnique() && (unknown >= 0.6 || values.different() > 10 * MANY_VALUES)) {
      return Optional.of(Kind.UNIQUE);
    }
    boolean capitalised = values.share(PersonNames::isCapitalised) >= 0.9;
    return values.different() >= (capitalised ? SEVERAL_VALUES : MANY_VALUES) && unknown >= 0.6
        ? Optional.of(Kind.NAMES)
        : Optional.empty();
  }
}
