package cohort.anonymity.identifiers;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The different values of a column, without blanks around them and without marks for no value.
 *
 * @param all every different value, in the order of the rows
 * @param sample as many of them as the costly tests look at, from all parts of the column
 * @param filled the number of cells that have a value
 */
record DistinctValues(List<String> all, List<String> sample, int filled) {
  /** A share of a thousandth still has ten values in a sample of this size. */
  private static final int SAMPLE = 10_000;

  /** Cutting a value here bounds the work of every pattern. */
  private static final int LONGEST = 300;

  private static final Set<String> NO_VALUE =
      Set.of(
          "", "?", "-", "--", ".", "*", "na", "n/a", "#n/a", "nan", "null", "none", "unknown",
          "missing");
  private static final Set<String> FLAGS =
      Words.setOf(
          "yes no y n true false t f 0 1 ja nein oui non sí sim não nee tak nie да нет 是 否 はい いいえ");

  static DistinctValues of(List<String> cells) {
    Set<String> seen = new HashSet<>();
    List<String> all = new ArrayList<>();
    int filled = 0;
    for (String cell : cells) {
      String value = cell.strip();
      if (!NO_VALUE.contains(value.toLowerCase(Locale.ROOT))) {
        filled++;
        if (seen.add(value)) {
          all.add(value);
        }
      }
    }
    List<String> sample = new ArrayList<>();
    int size = Math.min(SAMPLE, all.size());
    for (int place = 0; place < size; place++) {
      sample.add(shortened(all.get((int) ((long) place * all.size() / size))));
    }
    return new DistinctValues(all, sample, filled);
  }

  /** The start of a value, with ordinary blanks and digits in place of wide or fixed ones. */
  static String shortened(String value) {
    return Normalizer.normalize(
        value.substring(0, Math.min(value.length(), LONGEST)), Normalizer.Form.NFKC);
  }

  int different() {
    return all.size();
  }

  /** The share of the sampled values that pass a test. */
  double share(Predicate<String> test) {
    return (double) sample.stream().filter(test).count() / Math.max(1, sample.size());
  }

  boolean areNearlyUnique() {
    return different() >= 3 && different() >= 0.9 * filled;
  }

  boolean areFlags() {
    return sample.stream().allMatch(value -> FLAGS.contains(Words.fold(value)));
  }

  boolean areNumbers() {
    return sample.stream().allMatch(Forms::isAmount);
  }

  /** Whether all values are made of ordinary words, none of which is also a name. */
  boolean areCommonWords() {
    for (String value : sample) {
      List<String> words = Words.of(value);
      if (words.isEmpty()
          || !words.stream().allMatch(CommonWords::contains)
          || words.stream().anyMatch(PersonNames::isListed)) {
        return false;
      }
    }
    return true;
  }
}
