package cohort.io;

import cohort.core.model.Advice;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what stands between a text's cells and around them, from its first lines. */
final class Sniffer {
  static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ReadOptions.BLANK);

  static final int LINES = 300;

  private Sniffer() {}

  /** The first lines cut in one way. The width is the most common number of cells. */
  record Reading(Splitter splitter, List<Line> lines, int width) {
    double regularity() {
      return share(lines, line -> line.cells().length == width);
    }

    double shareOfNumbers() {
      return share(
          lines.stream().flatMap(line -> Arrays.stream(line.cells())).toList(),
          cell -> NumberStyle.isNumberInAnyStyle(cell.strip()));
    }
  }

  static <T> double share(List<T> all, Predicate<T> wanted) {
    return (double) all.stream().filter(wanted).count() / Math.max(1, all.size());
  }

  static Delimited detect(
      TextFile text, String head, ReadOptions options, Optional<List<String>> typed)
      throws IOException {
    // The first lines keep the limits of all others.
    new CleanLines(new StringReader(head)).transferTo(Writer.nullWriter());
    int given = options.skip().orElse(0);
    Reading reading =
        bestReading(head.lines().skip(given).collect(Collectors.joining("\n")), options);
    List<Line> lines =
        reading.lines.stream()
            .map(line -> line.below(given))
            .map(options.missing().marker(NumberStyle.POINT))
            .toList();
    if (lines.isEmpty()) {
      throw new Fault("The file has no rows; give a table with at least one.");
    }
    int titles = options.skip().isPresent() ? 0 : TableLayout.titles(lines, reading.width);
    List<Line> table = lines.subList(titles, lines.size());
    char delimiter = reading.splitter.delimiter();
    if (titles > 0
        && delimiter == ','
        && options.delimiter().isEmpty()
        && table.stream().allMatch(line -> String.join(",", line.cells()).matches("-?\\d+,\\d+"))) {
      throw new Fault(
          "Line %s, '%s', may be one number with a decimal comma or two columns; %s.",
          table.get(0).number(),
          String.join(",", table.get(0).cells()),
          new Advice(
              "give -decimal comma or -delimiter comma", "add a header that names each column"));
    }
    return new Delimited(
        text,
        reading.splitter,
        TableLayout.of(
            new TableLayout.Head(table, titles > 0, reading.width, delimiter), options, typed));
  }

  /** The first lines cut at this delimiter, with the quotes that they seem to have. */
  static Reading read(String head, char delimiter) throws IOException {
    return read(head, new Splitter(delimiter, quoteIn(head, delimiter)));
  }

  private static Reading bestReading(String text, ReadOptions options) throws IOException {
    Optional<Character> known = options.delimiter();
    List<Reading> readings = new ArrayList<>();
    for (char delimiter : known.map(List::of).orElse(DELIMITERS)) {
      Reading reading =
          read(
              text,
              new Splitter(delimiter, options.quote().orElseGet(() -> quoteIn(text, delimiter))));
      boolean allDecimals =
          delimiter == ','
              && options.decimal().equals(Optional.of(NumberStyle.COMMA))
              && text.indexOf('"') < 0;
      boolean plausible =
          delimiter == ReadOptions.BLANK
              ? reading.regularity() >= 0.7 && reading.shareOfNumbers() > 0
              : !allDecimals;
      if (known.isPresent() || (reading.width > 1 && plausible)) {
        readings.add(reading);
      }
    }
    // A few titles or ragged lines must not decide, so readings that are about as regular tie.
    double best = readings.stream().mapToDouble(Reading::regularity).max().orElse(0);
    Optional<Reading> chosen =
        readings.stream()
            .filter(reading -> reading.regularity() >= best - 0.2)
            .max(Comparator.comparingDouble(reading -> score(reading, readings)));
    return chosen.isPresent()
        ? chosen.get()
        : read(text, new Splitter('\t', options.quote().orElse('"')));
  }

  /** Numbers speak for a reading, unless it gets them by cutting up text such as "Flat 12". */
  private static double score(Reading reading, List<Reading> rivals) {
    if (reading.splitter.delimiter() != ReadOptions.BLANK) {
      // The halves of 12,5 are numbers too, but then another delimiter also fits the header.
      boolean cutsDecimals =
          reading.splitter.delimiter() == ','
              && rivals.stream()
                  .anyMatch(
                      rival ->
                          rival.splitter.delimiter() != ReadOptions.BLANK
                              && rival.regularity() > reading.regularity());
      return reading.regularity() + (cutsDecimals ? 0 : reading.shareOfNumbers());
    }
    boolean tabsFitBetter =
        rivals.stream()
            .anyMatch(
                rival ->
                    rival.splitter.delimiter() == '\t'
                        && rival.regularity() > reading.regularity());
    boolean cutsText =
        tabsFitBetter
            || share(reading.lines, line -> Arrays.stream(line.cells()).anyMatch(Sniffer::isUncut))
                > 0.5;
    return reading.regularity() + (cutsText ? 0 : 0.8 * reading.shareOfNumbers());
  }

  /** Whether a cell looks like several that another delimiter joins. */
  private static boolean isUncut(String cell) {
    return cell.chars().anyMatch(mark -> ",;|".indexOf(mark) >= 0)
        && !cell.contains(" ")
        && !NumberStyle.isNumberInAnyStyle(cell);
  }

  /**
   * Single quotes count only if they enclose whole cells and no apostrophe opens one that stays
   * open.
   */
  private static char quoteIn(String text, char delimiter) {
    String edge = "[\n" + Pattern.quote(String.valueOf(delimiter)) + "]";
    long opened = Pattern.compile(edge + " *'").matcher("\n" + text).results().count();
    long closed =
        Pattern.compile(edge + " *'(?:[^'\n]|'')*+' *(?=" + edge + ")")
            .matcher("\n" + text + "\n")
            .results()
            .count();
    return opened > 0
            && opened == closed
            && !Pattern.compile(edge + " *\"").matcher("\n" + text).find()
        ? '\''
        : '"';
  }

  private static Reading read(String text, Splitter splitter) throws IOException {
    List<Line> lines = new ArrayList<>();
    try {
      splitter.split(
          new StringReader(text),
          line -> line.isEmpty() || (lines.add(line) && lines.size() < LINES));
    } catch (Fault fault) {
      // A wrong delimiter misplaces the quotes. With the right one, the real pass reports the
      // fault.
      if (splitter.quote() != ReadOptions.BLANK
          && lines.size() < 3
          && text.contains(String.valueOf(splitter.quote()))) {
        Reading unquoted = read(text, new Splitter(splitter.delimiter(), ReadOptions.BLANK));
        return new Reading(splitter, unquoted.lines, unquoted.width);
      }
      if (lines.isEmpty() && splitter.delimiter() != ReadOptions.BLANK) {
        throw fault;
      }
    }
    // A long note must not outvote the rows of a short table.
    int width = usualWidth(lines.stream().filter(line -> line.cells().length > 1).toList());
    List<Line> table = TableLayout.withoutNote(lines, width);
    boolean fits = table.stream().filter(line -> line.cells().length == width).count() > 2;
    return new Reading(splitter, fits ? table : lines, usualWidth(fits ? table : lines));
  }

  /** The most common number of cells. */
  static int usualWidth(List<Line> lines) {
    Map<Integer, Long> widths =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    line -> line.cells().length, LinkedHashMap::new, Collectors.counting()));
    return widths.keySet().stream()
        .max(Comparator.<Integer>comparingLong(widths::get).thenComparing(count -> count > 1))
        .orElse(1);
  }
}
