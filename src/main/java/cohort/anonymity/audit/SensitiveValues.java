package cohort.anonymity.audit;

import cohort.io.NumberStyle;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A sensitive column, with the spellings of one value counted as one value.
 *
 * @param ofRow each row's value from 0, or {@link #BLANK}
 * @param count the number of different values
 * @param ordered whether every value is a number; the codes then rise with the numbers
 */
@SuppressWarnings("ArrayRecordComponent") // A list would box a million codes.
public record SensitiveValues(String column, int[] ofRow, int count, boolean ordered) {
  /** The code of a cell that holds no value. */
  public static final int BLANK = -1;

  private static final Pattern PLUS = Pattern.compile("\\(?\\++\\)?");

  /** Reads each different text once. {@link SpellingVariants} says which texts are one value. */
  public static SensitiveValues of(String column, List<String> cells, NumberStyle numbers) {
    Numbering<String> written = new Numbering<>();
    int[] textOfRow = cells.stream().mapToInt(written::of).toArray();
    List<String> texts = written.seen().stream().map(SpellingVariants::visible).toList();
    // A lone minus is a test result where there is a lone plus, and elsewhere a dash for no value.
    boolean results = texts.stream().anyMatch(PLUS.asMatchPredicate());
    double[] number = new double[texts.size()];
    String[] word = new String[texts.size()];
    boolean ordered = true;
    for (int i = 0; i < word.length; i++) {
      String text = texts.get(i);
      // Adding zero turns -0 into 0.
      number[i] = numbers.parse(text) + 0.0;
      if (!Double.isNaN(number[i])) {
        word[i] = "";
      } else if (results && (text.equals("-") || text.equals("(-)"))) {
        word[i] = "-";
      } else {
        word[i] = SpellingVariants.fold(text);
      }
      ordered &= word[i].isEmpty();
    }
    int[] valueOfText = ordered ? ranks(number) : categories(word, number, numbers);
    int count = Arrays.stream(valueOfText).max().orElse(BLANK) + 1;
    int[] ofRow = Arrays.stream(textOfRow).map(text -> valueOfText[text]).toArray();
    return new SensitiveValues(column, ofRow, count, ordered && count > 0);
  }

  /** The same values as categories, for numbers that are only codes. */
  public SensitiveValues unordered() {
    return new SensitiveValues(column, ofRow, count, false);
  }

  /** Each number's place among the different numbers; NaN is a blank. */
  private static int[] ranks(double[] numbers) {
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double number : sorted) {
      if (!Double.isNaN(number) && (count == 0 || number > sorted[count - 1])) {
        sorted[count++] = number;
      }
    }
    int[] ranks = new int[numbers.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] =
          Double.isNaN(numbers[i]) ? BLANK : Arrays.binarySearch(sorted, 0, count, numbers[i]);
    }
    return ranks;
  }

  /** Among words too, "1" and "1.0" are one value, or one stray word would make them two. */
  private static int[] categories(String[] words, double[] numbers, NumberStyle style) {
    Numbering<String> values = new Numbering<>();
    int[] codes = new int[words.length];
    for (int i = 0; i < codes.length; i++) {
      if (Double.isFinite(numbers[i])) {
        codes[i] = values.of(style.write(numbers[i]));
      } else if (Double.isInfinite(numbers[i])) {
        codes[i] = values.of(String.valueOf(numbers[i]));
      } else {
        codes[i] = words[i].isEmpty() ? BLANK : values.of(words[i]);
      }
    }
    return codes;
  }
}
