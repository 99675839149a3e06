package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table lies among the lines of a text or the rows of a sheet: its titles, its header, its
 * decimal mark and its notes. All are decided here, from the first lines, and a doubt is a fault.
 *
 * @param above how many lines stand above the table, which includes its header
 * @param delimiter what stands between the cells, or would in a copy as text
 * @param isNamed whether the names come from the file
 * @param numeric the columns that are mostly numbers or dates
 */
record TableLayout(
    long above,
    char delimiter,
    List<String> names,
    boolean isNamed,
    NumberStyle numbers,
    List<Integer> numeric,
    Optional<ShiftGuard> guard) {
  /** The separator of a sheet, which has none. No cell holds it. */
  static final char CELLS = '\0';

  /** No more lines than these are titles, or a note. */
  static final int MOST_OUTSIDE = 30;

  static final Advice NAME_THE_HEADER =
      new Advice("give -header yes or -header no", "start the file with a header of plain words");

  /** What stands for a number in an anonymised table, such as *, 476**, [30, 39] or 30-39. */
  private static final Pattern GENERALISED =
      Pattern.compile("\\d*\\*+|[\\[(\\]][-\\d.*]+[,;][-\\d.,*\\s]+[\\])\\[]|\\d+-\\d+");

  /** How notes begin: "Source: ...", or a footnote's mark. */
  private static final Pattern NOTE = Pattern.compile("(?s)([\\p{L} ]{2,30}:|[*#†©]+)( .*)?");

  /**
   * The first lines that are not empty, with the numbers that they have in the file.
   *
   * @param table those from the header, or the first row, on
   * @param titled whether lines above them were passed over unasked
   * @param width the usual number of cells
   */
  record Head(List<Line> table, boolean titled, int width, char delimiter) {}

  /** The layout of a format that declares its columns. */
  static TableLayout declared(List<String> names) {
    return new TableLayout(0, ',', names, true, NumberStyle.POINT, List.of(), Optional.empty());
  }

  /** {@code typed} is present for personal data, with the column names that the user gave. */
  static TableLayout of(Head head, ReadOptions options, Optional<List<String>> typed) {
    List<Line> table = withoutNote(head.table, head.width);
    boolean header =
        typed.isPresent()
            ? hasCertainHeader(table, head.titled, options.header(), typed.get())
            : options
                .header()
                .orElseGet(() -> options.needsHeader() || new FirstLine(table).isHeader());
    List<Line> body = table.subList(header ? 1 : 0, table.size());
    List<String> names =
        header
            ? names(table, head.width, options.rowNames())
            : IntStream.rangeClosed(1, head.width).mapToObj(column -> "column" + column).toList();
    NumberStyle numbers = options.decimal().orElseGet(() -> DecimalMarks.favoured(body));
    return new TableLayout(
        table.get(0).number() - 1,
        head.delimiter == CELLS ? numbers.usualDelimiter() : head.delimiter,
        names,
        header,
        numbers,
        numeric(body, names.size()),
        typed.map(
            unused ->
                new ShiftGuard(
                    header ? names : List.of(),
                    body,
                    head.delimiter,
                    options.quote().isPresent())));
  }

  private static List<Integer> numeric(List<Line> lines, int width) {
    return IntStream.range(0, width)
        .filter(column -> FirstLine.share(lines, column, FirstLine::isNumberOrDate) > 0.5)
        .boxed()
        .toList();
  }

  static List<String> filled(Line line) {
    return Arrays.stream(line.cells()).map(String::strip).filter(cell -> !cell.isEmpty()).toList();
  }

  private static boolean followsGap(List<Line> lines, int place) {
    return lines.get(place).number() > lines.get(place - 1).number() + 1;
  }

  private static boolean isClearHeader(List<Line> lines, int place, int width) {
    return new FirstLine(lines.subList(place, lines.size())).isAllWordsOverNumbers(width);
  }

  /** How many of the lines are titles. A line that might be data is never passed over. */
  static int titles(List<Line> all, int width) {
    List<Line> lines = withoutNote(all, width);
    int last = Math.min(MOST_OUTSIDE, lines.size() - 1);
    int first = 0;
    int fullest = 0;
    // An empty line sets off lines of few cells, such as "Year: 2024", from a clear header.
    for (int next = 1; next < last && first == 0; next++) {
      fullest = Math.max(fullest, filled(lines.get(next - 1)).size());
      if (followsGap(lines, next)
          && filled(lines.get(next)).size() > fullest
          && isClearHeader(lines, next, width)) {
        first = next;
      }
    }
    while (first < last && isTitle(lines.subList(first, lines.size()), width)) {
      first++;
    }
    return first;
  }

  /** A title is mostly words, and has one cell or stands above a header. */
  private static boolean isTitle(List<Line> lines, int width) {
    Line line = lines.get(0);
    List<String> filled = filled(line);
    int cells = line.cells().length;
    boolean wordy = 2 * countNumbers(line) < filled.size();
    if (isClearHeader(lines, 1, width)) {
      return cells != width || (wordy && !isHeaderAboveRow(line, lines.get(1), width));
    }
    boolean lone = filled.size() == 1 && (width > 2 || cells < width);
    boolean misfit =
        Math.abs(cells - width) > 1
            && lines.stream()
                .filter(below -> below.cells().length == width)
                .limit(1)
                .anyMatch(below -> countNumbers(below) == 0);
    return wordy && (lone || misfit);
  }

  private static long countNumbers(Line line) {
    return filled(line).stream().filter(NumberStyle::isNumberInAnyStyle).count();
  }

  /**
   * Passing over the true header would make column names of the first record. Two lines that could
   * both be the header are refused, unless the second has a cell of an anonymised row.
   */
  private static boolean isHeaderAboveRow(Line title, Line next, int width) {
    if (width == 1 || filled(title).size() < width || countNumbers(title) > 0) {
      return false;
    }
    if (filled(next).stream().noneMatch(GENERALISED.asMatchPredicate())) {
      throw twoHeaders(title, next);
    }
    return true;
  }

  private static Fault twoHeaders(Line first, Line second) {
    return new Fault(
        "Lines %s and %s both look like the header; %s.",
        first.number(),
        second.number(),
        new Advice(
            Message.of(
                "give -skip %s if the first is a title, -skip %s -header yes if the second is a"
                    + " row, or else remove the second",
                second.number() - 1, first.number() - 1),
            "keep only one of them"));
  }

  private static boolean hasCertainHeader(
      List<Line> table, boolean titled, Optional<Boolean> given, List<String> typed) {
    FirstLine first = new FirstLine(table);
    boolean certain = first.holdsAnyOf(typed) || first.isCertainlyHeader();
    if (titled && !(certain && given.orElse(true))) {
      // The supposed title may be the true header, or a record.
      throw new Fault(
          "The table seems to start on line %s, but what stands above may belong to it; %s.",
          table.get(0).number(),
          new Advice(
              "give -skip with the number of title lines, even if that is 0, and -header yes or"
                  + " -header no",
              "remove any titles, and start the file with a header"));
    }
    if (given.isPresent()) {
      return given.get();
    }
    if (!certain && !first.isCertainlyRecord()) {
      throw new Fault(
          "Line %s may be a header or a person's record, and a header is never made anonymous; %s.",
          table.get(0).number(), NAME_THE_HEADER);
    }
    if (certain && table.size() > 2 && table.get(1).cells().length > 1) {
      FirstLine second = new FirstLine(table.subList(1, table.size()));
      if (second.wordsOverNumbers() > 0 && second.isCertainlyHeader()) {
        throw twoHeaders(table.get(0), table.get(1));
      }
    }
    return certain;
  }

  private static List<String> names(List<Line> table, int width, boolean rowNames) {
    List<String> names = new ArrayList<>(List.of(table.get(0).cells()));
    if (rowNames && names.size() != width - 1) {
      throw new Fault(
          "-header row-names needs a header with one name fewer than the rows have cells, but line"
              + " %s has %s for %s; give -header yes.",
          table.get(0).number(), names.size(), width);
    }
    if (rowNames) {
      names.add(0, "");
    }
    refuseIfShort(table, names.size());
    while (names.size() > width && names.get(names.size() - 1).isBlank()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  /** Nothing tells which column lacks its name. A few long rows are faults of their own. */
  private static void refuseIfShort(List<Line> table, int names) {
    List<Line> longer =
        table.stream()
            .filter(
                line -> Arrays.stream(line.cells()).skip(names).anyMatch(cell -> !cell.isBlank()))
            .toList();
    if (2 * longer.size() > table.size() - 1) {
      throw new Fault(
          "The header on line %s has %s, but line %s has %s cells; give every column a name. If the"
              + " first column holds the rows' names, put a name or a delimiter at the start of the"
              + " header%s.",
          table.get(0).number(),
          Fault.plain(Numbers.count(names, "name")),
          longer.get(0).number(),
          longer.get(0).cells().length,
          new Advice(", or give -header row-names"));
    }
  }

  /** The lines without a note at their end, which says nothing about the table. */
  static List<Line> withoutNote(List<Line> lines, int width) {
    if (IntStream.range(2, lines.size()).noneMatch(place -> followsGap(lines, place))) {
      return lines;
    }
    int end = lines.size();
    for (int place = end - 1; place > 1 && lines.size() - place <= MOST_OUTSIDE; place--) {
      if (followsGap(lines, place)) {
        List<Integer> numeric = numeric(lines.subList(1, place), width);
        if (!lines.subList(place, end).stream().allMatch(line -> isNote(line, width, numeric))) {
          break;
        }
        end = place;
      }
    }
    return lines.subList(0, end);
  }

  /** Whether a line is no row, should it stand after an empty one and have no row below it. */
  boolean mayBeNote(Line line) {
    return isNote(line, names.size(), numeric);
  }

  private static boolean isNote(Line line, int width, List<Integer> numeric) {
    List<String> filled = filled(line);
    String text = String.join(" ", filled);
    if (!FirstLine.isWord(text) || FirstLine.isNumberOrDate(filled.get(0))) {
      return false;
    }
    if (filled.size() == 1) {
      return width > 1 || !numeric.isEmpty();
    }
    return (isSentence(line, width, numeric) && text.split(" ", -1).length > 2)
        || (FirstLine.isWord(filled.get(0)) && NOTE.matcher(filled.get(0)).matches());
  }

  /** A sentence is cut at its commas, and a row that is only faulty still has its numbers. */
  private static boolean isSentence(Line line, int width, List<Integer> numeric) {
    int cells = line.cells().length;
    List<String> inPlaceOfNumbers =
        numeric.stream().filter(at -> at < cells).map(line::cell).toList();
    boolean misplaced =
        (numeric.contains(0) || filled(line).size() < width)
            && inPlaceOfNumbers.stream().anyMatch(FirstLine::isWord);
    return !numeric.isEmpty()
        && inPlaceOfNumbers.stream().noneMatch(FirstLine::isNumberOrDate)
        && (cells != width || misplaced);
  }

  /** What was decided, for the report. {@code line} is the word for one. */
  String describe(String line) {
    return (above > 0 ? ", " + Numbers.count(above, line) + " above the table passed over" : "")
        + (isNamed ? ", a header" : ", no header");
  }
}
