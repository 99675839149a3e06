package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.ColumnSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** What one pass has seen of a column, and so what kind of column it is. Its size is bounded. */
public final class ColumnProfile {
  /** How a column's cells are read. Only numbers and categories count in distances. */
  public enum Kind {
    NUMBER,
    CATEGORY,
    DATE,
    IDENTIFIER,
    /** Text that is compared as written, even if it looks like a number or like "NA". */
    LABEL,
    EMPTY
  }

  static final int MOST_CATEGORIES = 10_000;
  private static final int MOST_NUMBERS_AMONG_WORDS = 64;
  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d{4}[-/.]\\d\\d?([-/.]\\d\\d?)?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?\\.?[- ]"
              + MONTH
              + "[- ,]+\\d{2,4}|"
              + MONTH
              + " \\d\\d?,? \\d{4})([T ,].*)?|\\d\\d?:\\d\\d(:\\d\\d)?.*");

  /** A column with more different words than these has more than a few ways to say "none". */
  private static final int FEW_WORDS = 8;

  private final int index;
  private final String name;
  private final NumberStyle style;
  private Optional<Kind> declared;
  private final boolean closed;
  private final boolean chosen;
  private final Map<String, long[]> counts = new LinkedHashMap<>();
  private final ColumnWarnings doubts;
  private final Set<String> firstWords = new LinkedHashSet<>();

  private final DateCheck dateCheck;
  private final ColumnSummary asNumbers;
  private boolean overflowed;

  private long numbers;
  private long words;
  private long dates;
  private long fillers;
  private long missing;
  private boolean fillersAreMissing;
  private long firstWordLine;
  private String firstInfinite = "";
  private long firstInfiniteLine;
  private String doubtfulLabel = "";
  private Optional<Fault> forgiven = Optional.empty();

  /**
   * @param declared the kind that a header or the user has fixed
   * @param header what an ARFF header says. If it lists categories, no others may occur
   * @param chosen whether the user named it to be measured, and so does not take it for names
   */
  ColumnProfile(
      int index,
      String name,
      NumberStyle style,
      Optional<Kind> declared,
      Optional<Declaration> header,
      boolean chosen) {
    this.chosen = chosen;
    this.index = index;
    this.name = name;
    this.style = style;
    doubts = new ColumnWarnings(name);
    this.declared = declared;
    asNumbers = new ColumnSummary(Column.numeric(index, name));
    header.ifPresent(
        column -> column.categories().forEach(category -> counts.put(category, new long[1])));
    closed = !counts.isEmpty();
    dateCheck =
        new DateCheck(
            name,
            header
                .filter(column -> column.kind() == Column.Kind.DATE)
                .map(Declaration::datePattern));
  }

  /** Whether a line has no value in this column. A declared category such as "NA" is a value. */
  public boolean isMissing(Line line) {
    String cell = line.cell(index);
    if (line.mark(index) == Line.Mark.VERBATIM) {
      return declaredAs(Kind.LABEL) && cell.isBlank();
    }
    if (declaredAs(Kind.LABEL) || declaredAs(Kind.CATEGORY)) {
      return isBlank(cell);
    }
    return NumberStyle.isMissing(cell) || (fillersAreMissing && MissingWords.isFiller(cell));
  }

  /** A cell as it is compared. Only a header's own list can tell two forms of é apart. */
  private String label(String cell) {
    return closed ? cell : Column.composed(cell);
  }

  /** Whether a cell holds no label. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("?");
  }

  private boolean declaredAs(Kind kind) {
    return declared.isPresent() && declared.get() == kind;
  }

  void add(Line row) {
    String cell = row.cell(index);
    long line = row.number();
    boolean textual = declared.isPresent() && declared.get() != Kind.NUMBER;
    double value = textual ? Double.NaN : style.parse(cell);
    if (Double.isNaN(value) && isMissing(row)) {
      missing++;
      asNumbers.addCopies(value, 1);
    } else if (declaredAs(Kind.LABEL)) {
      doubtfulLabel = NumberStyle.isMissing(cell) ? cell : doubtfulLabel;
      count(label(cell), MOST_CATEGORIES, line);
    } else if (Double.isNaN(value)) {
      addWord(label(cell), line);
    } else {
      // An identifier such as 12e999 reads as infinite too, so the column's kind must decide.
      if (Double.isInfinite(value) && firstInfinite.isEmpty()) {
        firstInfinite = cell;
        firstInfiniteLine = line;
      }
      numbers++;
      doubts.seeNumber(cell, value);
      asNumbers.addCopies(Double.isFinite(value) ? value : Double.NaN, 1);
      count(cell, MOST_NUMBERS_AMONG_WORDS + (int) Math.min(MOST_CATEGORIES, words), line);
    }
  }

  private void addWord(String cell, long line) {
    words++;
    count(cell, MOST_CATEGORIES, line);
    if (MissingWords.isFiller(cell)) {
      fillers++;
      return;
    }
    firstWordLine = firstWords.isEmpty() ? line : firstWordLine;
    if (firstWords.size() <= FEW_WORDS) {
      firstWords.add(cell);
    }
    dateCheck.see(cell, line);
    dates += words - fillers <= 1_000 && DATE.matcher(cell).matches() ? 1 : 0;
  }

  private void count(String cell, int limit, long line) {
    long[] count = overflowed ? null : counts.get(cell);
    if (count != null) {
      count[0]++;
    } else if (closed) {
      throw new Fault(
          "Line %s has '%s' in column '%s', which is not among its declared values; correct the"
              + " line or the header.",
          line, cell, Fault.plain(name));
    } else if (!overflowed && counts.size() < limit) {
      counts.put(cell, new long[] {1});
    } else if (!overflowed) {
      overflowed = true;
      counts.clear();
    }
  }

  /**
   * Refuses a column that is neither all numbers nor mostly words. One that is only copied becomes
   * text.
   *
   * @param doubt about its decimal mark
   */
  void check(boolean onlyCopied, Optional<Fault> doubt) {
    Optional<Fault> fault = doubt.or(this::fault);
    if (fault.isPresent() && !onlyCopied) {
      throw fault.get();
    }
    declared = fault.isPresent() ? Optional.of(Kind.IDENTIFIER) : declared;
    forgiven = fault;
    fillersAreMissing = fillers > 0 && (kind() == Kind.NUMBER || kind() == Kind.DATE);
    if (fillersAreMissing) {
      asNumbers.addCopies(Double.NaN, fillers);
    }
  }

  /** The fault for which the column became text. */
  Optional<Fault> forgiven() {
    return forgiven;
  }

  private Optional<Fault> fault() {
    if (kind() == Kind.DATE) {
      return dateCheck.fault();
    }
    if (kind() == Kind.NUMBER && !firstInfinite.isEmpty()) {
      return Optional.of(
          new Fault(
              "Line %s has %s in column '%s'; replace it with a number or leave the cell empty.",
              firstInfiniteLine,
              new Fault.Wording("the infinite value '" + firstInfinite + "'", "an infinite value"),
              Fault.plain(name)));
    }
    if (kind() == Kind.NUMBER && words > fillers) {
      String word = firstWords.iterator().next();
      return Optional.of(
          new Fault(
              "Line %s has '%s' in column '%s', which otherwise holds numbers; correct it%s%s%s.%s",
              firstWordLine,
              word,
              Fault.plain(name),
              new Advice(
                  ", name it in -missing if the value is missing",
                  ", or empty the cell if the value is missing"),
              Fault.unlessPersonal(new Advice(", name the column in -nominal")),
              new Advice(", or leave it out with -ignore"),
              new Advice(
                  word.matches("-?[\\d.,]*\\d") ? " If it is a number, give -decimal." : "")));
    }
    return kind() == Kind.CATEGORY && overflowed ? Optional.of(tooMany()) : Optional.empty();
  }

  /** Whether it has more different texts than there may be categories. */
  boolean hasTooManyTexts() {
    return kind() == Kind.IDENTIFIER && overflowed && words > MOST_CATEGORIES;
  }

  void checkMeasurable() {
    if (hasTooManyTexts()) {
      throw tooMany();
    }
  }

  private Fault tooMany() {
    return new Fault(
        "Column '%s' has more than the limit of %s categories; merge the rare ones, or leave the"
            + " column out.",
        Fault.plain(name), MOST_CATEGORIES);
  }

  public Kind kind() {
    long present = numbers + words;
    if (present == 0 && !closed && declaredAs(Kind.CATEGORY)) {
      return Kind.EMPTY;
    }
    if (declared.isPresent() || present == 0) {
      return declared.orElse(Kind.EMPTY);
    }
    if (numbers >= words || (numbers > 0 && words == fillers)) {
      return Kind.NUMBER;
    }
    if (dates > 0 && dates >= 0.9 * Math.min(present - fillers, 1_000)) {
      return Kind.DATE;
    }
    return isMostlyDistinct(present) ? Kind.IDENTIFIER : Kind.CATEGORY;
  }

  /** Many values with few rows each name things or people, also if each has several rows. */
  private boolean isMostlyDistinct(long present) {
    return overflowed
        || (!chosen && counts.size() > 30 && 10L * counts.size() > present)
        || (counts.size() == present && present > 2)
        || (counts.size() > 20 && 2L * counts.size() > present);
  }

  public String name() {
    return name;
  }

  /** Whether its numbers seem to name things, as row numbers and postcodes do. */
  public boolean looksLikeCodes() {
    return kind() == Kind.NUMBER && doubts.looksLikeCodes();
  }

  /** What may have been read otherwise than it was meant. */
  List<String> warnings() {
    List<String> all = new ArrayList<>();
    if (!doubtfulLabel.isEmpty()) {
      all.add(
          "'%s' in column '%s' is a value like any other. If it stands for none, empty those cells"
              .formatted(doubtfulLabel, name));
    }
    if (fillersAreMissing) {
      all.add(
          "column '%s' has a dash, dots or a spreadsheet's error in %s, read as missing. If that means 0, write 0"
              .formatted(name, Numbers.count(fillers, "row")));
    }
    all.addAll(
        switch (kind()) {
          case NUMBER -> doubts.ofNumbers();
          case CATEGORY, LABEL -> doubts.ofSpellings(counts.keySet());
          default -> List.of();
        });
    if (declared.isEmpty()
        && (kind() == Kind.CATEGORY || kind() == Kind.IDENTIFIER)
        && mayBeNumbers()) {
      all.add(
          "column '%s' is not read as numbers, because of cells such as '%s'. If those stand for no value, name them in -missing; if they have another decimal mark, give -decimal"
              .formatted(name, firstWords.iterator().next()));
    }
    return all;
  }

  /** Its words are numbers in the other style, or a few excuses among several numbers. */
  private boolean mayBeNumbers() {
    boolean severalNumbers = numbers > 2 && (overflowed || counts.size() > firstWords.size() + 2);
    return !firstWords.isEmpty()
        && (firstWords.stream().allMatch(NumberStyle::isNumberInAnyStyle)
            || (severalNumbers && firstWords.size() <= 3));
  }

  /** Identifiers are texts, and so are dates unless all are written as year-month-day. */
  Declaration declaration() {
    return switch (kind()) {
      case NUMBER -> Declaration.number(name);
      case CATEGORY -> Declaration.category(name, List.copyOf(counts.keySet()));
      case DATE -> numbers == 0 ? dateCheck.declaration() : Declaration.text(name);
      case IDENTIFIER, LABEL, EMPTY -> Declaration.text(name);
    };
  }

  /**
   * Gives a line's number in this column: a value, a category's place, or NaN for a missing one.
   */
  public ToDoubleFunction<Line> reader() {
    if (kind() == Kind.NUMBER) {
      return line -> style.parse(line.cell(index));
    }
    Map<String, Double> places = new HashMap<>();
    counts.keySet().forEach(category -> places.put(category, (double) places.size()));
    return line ->
        isMissing(line) ? Double.NaN : places.getOrDefault(label(line.cell(index)), Double.NaN);
  }

  /** The range and the fill of a column of numbers or categories, over the whole file. */
  public ColumnSummary summary() {
    ColumnSummary summary = asNumbers;
    if (kind() == Kind.CATEGORY) {
      List<String> categories = List.copyOf(counts.keySet());
      summary = new ColumnSummary(new Column(index, name, Column.Kind.CATEGORY, categories));
      int place = 0;
      for (long[] count : counts.values()) {
        summary.addCopies(place++, count[0]);
      }
      summary.addCopies(Double.NaN, missing);
    }
    summary.finish(numbers + words + missing);
    return summary;
  }
}
