package cohort.anonymity.identifiers;

import cohort.anonymity.identifiers.Identifiers.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A column's name as words, and what they say of its cells. */
record Heading(List<String> words) {
  private static final List<Set<String>> IDENTIFYING =
      List.of(
          HeadingWords.PERSONAL_NAME,
          HeadingWords.PERSON,
          HeadingWords.ADDRESS,
          HeadingWords.EMAIL,
          HeadingWords.TELEPHONE,
          HeadingWords.PERSONAL_CODE,
          HeadingWords.FREE_TEXT);
  private static final Set<String> KNOWN = known();

  /** These count at the end of any word, as in "utilname". "Id" would also end "valid". */
  private static final List<String> ENDINGS =
      List.of("name", "naam", "nummer", "email", "phone", "telefon", "address", "adresse");

  private static final int LONGEST = 200;

  /** More codes than this under a name such as "state id" may be one for each person. */
  private static final int FEW_CODES = 100;

  private static Set<String> known() {
    Set<String> all = new HashSet<>();
    IDENTIFYING.forEach(all::addAll);
    List.of(
            HeadingWords.NAME,
            HeadingWords.ID,
            HeadingWords.NUMBER,
            HeadingWords.NUMBERED,
            HeadingWords.CATEGORY,
            HeadingWords.QUANTITY,
            HeadingWords.OTHER)
        .forEach(all::addAll);
    return Set.copyOf(all);
  }

  static Heading of(String name) {
    List<String> words = new ArrayList<>();
    for (String word : Words.of(name.substring(0, Math.min(name.length(), LONGEST)))) {
      words.addAll(parts(word));
    }
    return new Heading(words);
  }

  /** Takes apart words that are written as one, such as "patientid". */
  private static List<String> parts(String word) {
    if (KNOWN.contains(word)) {
      return List.of(word);
    }
    if (Words.isEastAsian(word)) {
      List<String> inside = KNOWN.stream().filter(word::contains).sorted().toList();
      return inside.isEmpty() ? List.of(word) : inside;
    }
    for (int cut = 2; cut < word.length() - 1; cut++) {
      String start = word.substring(0, cut);
      String end = word.substring(cut);
      if (ENDINGS.contains(end) || (cut > 2 && KNOWN.contains(start) && KNOWN.contains(end))) {
        return List.of(start, end);
      }
    }
    return List.of(word);
  }

  /** Whether at least half of the words are usual in column names. */
  boolean isTypical() {
    long known = words.stream().filter(KNOWN::contains).count();
    return known > 0 && 2 * known >= words.size();
  }

  boolean mayNameRowNumbers() {
    boolean otherwiseKnown =
        namesAttribute() || has(HeadingWords.NAME) || has(HeadingWords.PERSONAL_NAME);
    return !otherwiseKnown || has(HeadingWords.ID) || has(HeadingWords.NUMBER);
  }

  private boolean has(Set<String> list) {
    return !Collections.disjoint(words, list);
  }

  private boolean namesAttribute() {
    return has(HeadingWords.CATEGORY) || has(HeadingWords.QUANTITY);
  }

  /** Whether the name promises a harmless column, so that only clear signs count against it. */
  boolean isHarmless(DistinctValues values) {
    // A name such as "income" does not vouch for words.
    return promisesAttribute()
        && (has(HeadingWords.CATEGORY) || values.share(value -> Forms.digits(value) > 0) > 0.5);
  }

  private boolean promisesAttribute() {
    boolean mixed =
        has(HeadingWords.ADDRESS) || has(HeadingWords.TELEPHONE) || has(HeadingWords.NAME);
    return namesAttribute() && (!mixed || words.size() <= 2) && !has(HeadingWords.ID);
  }

  boolean namesOccupation() {
    return has(HeadingWords.OCCUPATION);
  }

  /** Whether the name is like "district no" or "product id". */
  boolean namesCodesOfThings() {
    if (!has(HeadingWords.CATEGORY) || has(HeadingWords.QUANTITY)) {
      return false;
    }
    String last = words.get(words.size() - 1);
    return HeadingWords.NUMBER.contains(last) || HeadingWords.ID.contains(last);
  }

  /** Whether the name promises amounts or times. */
  boolean isQuantity() {
    return has(HeadingWords.QUANTITY) && promisesAttribute();
  }

  /** What the name alone gives away. Under any name, a column of yes and no identifies nobody. */
  Optional<Kind> identifies(DistinctValues values) {
    if (values.areFlags()) {
      return Optional.empty();
    }
    if (has(HeadingWords.PERSONAL_NAME) && !isQuantity()) {
      return Optional.of(Kind.NAMES);
    }
    if (namesCode(values)) {
      return Optional.of(Kind.CODES);
    }
    if (namesAttribute()) {
      boolean ofPerson = has(HeadingWords.PERSON) || !has(HeadingWords.CATEGORY);
      return has(HeadingWords.NAME) && ofPerson && !values.areNumbers() && !values.areCommonWords()
          ? Optional.of(Kind.NAMES)
          : Optional.empty();
    }
    return contact().or(() -> person(values));
  }

  private boolean namesCode(DistinctValues values) {
    if (has(HeadingWords.ID)) {
      boolean few = values.different() <= FEW_CODES && !values.areNearlyUnique();
      return !(namesAttribute() && few);
    }
    boolean numbered = has(HeadingWords.NUMBERED) || has(HeadingWords.PERSON);
    if (has(HeadingWords.NUMBER) && numbered && !isCount(values)) {
      return !namesAttribute() || values.areNearlyUnique();
    }
    return has(HeadingWords.PERSONAL_CODE) && !namesAttribute();
  }

  /** Whether "number" says how many, as in "number of patients" or "num_child". */
  private boolean isCount(DistinctValues values) {
    boolean small = values.share(value -> value.length() > 2) == 0 && !values.areNearlyUnique();
    return words.contains("of") || (small && HeadingWords.NUMBER.contains(words.get(0)));
  }

  private Optional<Kind> contact() {
    if (has(HeadingWords.EMAIL)) {
      return Optional.of(Kind.EMAIL);
    }
    if (has(HeadingWords.TELEPHONE)) {
      return Optional.of(Kind.TELEPHONE);
    }
    return has(HeadingWords.ADDRESS) ? Optional.of(Kind.ADDRESSES) : Optional.empty();
  }

  private Optional<Kind> person(DistinctValues values) {
    if (values.areNumbers()) {
      boolean alone = words.size() == 1 && (has(HeadingWords.PERSON) || has(HeadingWords.NAME));
      return alone ? Optional.of(Kind.CODES) : Optional.empty();
    }
    if (has(HeadingWords.NAME) || (has(HeadingWords.PERSON) && !values.areCommonWords())) {
      return Optional.of(Kind.NAMES);
    }
    boolean text = has(HeadingWords.FREE_TEXT) && !values.areCommonWords();
    return text ? Optional.of(Kind.FREE_TEXT) : Optional.empty();
  }
}
