package cohort.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The words that the user says stand for a missing value, besides those that always do. */
public record MissingWords(List<String> words) {
  /** People, statistics programs and spreadsheets write these where they have no number. */
  private static final Set<String> FILLERS =
      Set.of(
          "-", "--", "---", "\u2013", "\u2014", "\u2212", ".", "..", "...", "\u2026", ":",
          "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!");

  /** Empty if the list has no word. */
  static Optional<MissingWords> parse(String list) {
    List<String> words =
        Arrays.stream(list.split(",")).map(String::strip).filter(word -> !word.isEmpty()).toList();
    return words.isEmpty() ? Optional.empty() : Optional.of(new MissingWords(words));
  }

  /** Whether a cell stands for no value if the rest of its column is numbers or dates. */
  public static boolean isFiller(String cell) {
    return FILLERS.contains(cell);
  }

  /** Marks the cells that are one of the words in any case, or the same number: -99.0 for -99. */
  UnaryOperator<Line> marker(NumberStyle style) {
    if (words.isEmpty()) {
      return line -> line;
    }
    Set<String> texts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    texts.addAll(words);
    Set<Double> numbers =
        words.stream()
            .filter(style::isNumber)
            .map(style::parse)
            .collect(Collectors.toUnmodifiableSet());
    return line -> {
      Line.Mark[] marks = line.allMarks();
      for (int column = 0; column < marks.length; column++) {
        String cell = line.cell(column);
        if (texts.contains(cell) || (!numbers.isEmpty() && numbers.contains(style.parse(cell)))) {
          marks[column] = Line.Mark.MISSING;
        }
      }
      return new Line(line.number(), line.cells(), line.weight(), marks);
    };
  }
}
