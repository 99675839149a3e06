package cohort.anonymity;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The pattern of a column of dates or times, which are counted in milliseconds. Its format is not
 * safe for several threads.
 *
 * <p>If no day or month is above 12, the column does not say which of them comes first. It is then
 * read day first, and all that is written holds in the other reading too.
 */
record DateNotation(SimpleDateFormat format, Locale language, boolean ambiguous)
    implements Notation {
  private static final long HALF_A_DAY = 12 * 3_600_000L;
  private static final int MONTHS = 12;

  /** No year of two digits is read as later than this one. */
  private static final int LATEST_SHORT_YEAR = 2030;

  private static final int CENTURY = 100;

  private static final Pattern NAMED_MONTH = Pattern.compile("\\p{L}{3}\\.?[ -].*\\d\\d");

  /** Eight digits are a date only between these years; other numbers rarely all are. */
  private static final int FIRST_YEAR = 1850;

  private static final int LAST_YEAR = 2200;
  private static final int SAMPLE = 200;
  private static final int FIRST_LOOK = 4;

  /** A year of two digits lies in the hundred years that end with {@code lastYear}. */
  private static DateNotation of(String pattern, Locale language, TimeZone zone, int lastYear) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, language);
    format.setLenient(false);
    format.setTimeZone(zone);
    format.set2DigitYearStart(
        Date.from(
            LocalDate.of(lastYear - CENTURY + 1, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant()));
    return new DateNotation(format, language, false);
  }

  /** A pattern for texts. They have no zone, so none may shift them or skip an hour. */
  static DateNotation ofTexts(String pattern) {
    return ofTexts(pattern, Locale.ENGLISH);
  }

  private static DateNotation ofTexts(String pattern, Locale language) {
    return of(pattern, language, TimeZone.getTimeZone(ZoneOffset.UTC), LATEST_SHORT_YEAR);
  }

  /** The pattern that reads the most of these different texts, if one reads nearly all. */
  static Optional<DateNotation> detect(List<String> texts) {
    List<String> sample =
        IntStream.range(0, Math.min(SAMPLE, texts.size()))
            .mapToObj(
                i -> texts.get((int) ((long) i * texts.size() / Math.min(SAMPLE, texts.size()))))
            .toList();
    if (sample.stream().noneMatch(text -> text.matches("(?=.*\\d)(.{8,}|\\d{7}|.*[-/: ].*)"))) {
      return Optional.empty();
    }
    Optional<DateNotation> best = Optional.empty();
    long bestFit = 0;
    for (DateNotation candidate : candidates(sample)) {
      long fit = candidate.fit(sample);
      if (fit > bestFit) {
        bestFit = fit;
        best = Optional.of(candidate);
      }
    }
    return best.map(found -> found.settled(texts));
  }

  private static List<DateNotation> candidates(List<String> sample) {
    // Loading a language takes long, so only texts that may name a month are worth it.
    boolean named = 2 * sample.stream().filter(NAMED_MONTH.asPredicate()).count() > sample.size();
    List<DateNotation> candidates = new ArrayList<>();
    for (String day : DatePatterns.DAYS) {
      for (Locale language :
          named && day.contains("MMM") ? DatePatterns.LANGUAGES : List.of(Locale.ENGLISH)) {
        DatePatterns.TIMES.forEach(time -> candidates.add(ofTexts((day + time).strip(), language)));
      }
    }
    return candidates;
  }

  /** Whether the years have two digits. */
  boolean lacksCenturies() {
    return format.toPattern().matches("[^y]*yy[^y]*");
  }

  /**
   * Reads years of two digits so that they lie closest together: the century changes in the largest
   * gap between them.
   */
  DateNotation withCenturies(List<String> texts) {
    if (!lacksCenturies()) {
      return this;
    }
    int[] years =
        texts.stream()
            .mapToDouble(this::parse)
            .filter(moment -> !Double.isNaN(moment))
            .mapToInt(moment -> day(moment).getYear())
            .distinct()
            .sorted()
            .toArray();
    if (years.length == 0) {
      return this;
    }
    int last = years[years.length - 1];
    int widest = years[0] + CENTURY - last;
    for (int place = 1; place < years.length; place++) {
      if (years[place] - years[place - 1] > widest) {
        widest = years[place] - years[place - 1];
        last = years[place - 1];
      }
    }
    // Half of the gap stays free at either end, for a mean that is rounded up.
    DateNotation cut = of(format.toPattern(), language, format.getTimeZone(), last + widest / 2);
    if (cut.unread(texts) > unread(texts)) {
      // 29 February 00 exists only in 2000.
      cut = of(format.toPattern(), language, format.getTimeZone(), last + widest / 2 + CENTURY);
    }
    return new DateNotation(cut.format, language, ambiguous);
  }

  /** Reading a text counts most, and writing it back the same breaks ties. 0 is no fit. */
  private long fit(List<String> sample) {
    if (sample.stream().limit(FIRST_LOOK).allMatch(text -> Double.isNaN(parse(text)))) {
      return 0;
    }
    List<String> read = sample.stream().filter(text -> isLikely(parse(text))).toList();
    long same = read.stream().filter(this::writesBack).count();
    boolean digitsOnly = format.toPattern().matches("[yMd]{8}");
    boolean fits =
        digitsOnly ? 10 * same >= 9L * sample.size() : same > 0 && 2 * read.size() > sample.size();
    return fits ? (long) read.size() * (SAMPLE + 1) + same : 0;
  }

  /** Times with offsets are all written in UTC, so for them reading is enough. */
  private boolean writesBack(String text) {
    return format.toPattern().endsWith("X") || write(parse(text)).equalsIgnoreCase(padded(text));
  }

  /** A date of eight digits that has been a number has lost its leading zero. */
  private String padded(String text) {
    return text.length() == 7 && format.toPattern().matches("[dM]{4}yyyy") ? "0" + text : text;
  }

  private boolean isLikely(double value) {
    return !Double.isNaN(value)
        && day(value).getYear() >= FIRST_YEAR
        && day(value).getYear() <= LAST_YEAR;
  }

  /** Decides between day first and month first from all the texts, where a sample could not. */
  private DateNotation settled(List<String> texts) {
    String pattern = format.toPattern();
    String swapped = pattern.replaceFirst("^(dd?)([-/]?)(MM?)(?!M)", "$3$2$1");
    if (swapped.equals(pattern)) {
      return this;
    }
    DateNotation monthFirst = ofTexts(swapped);
    long unread = unread(texts);
    long otherUnread = monthFirst.unread(texts);
    return otherUnread < unread
        ? monthFirst
        : new DateNotation(format, language, otherUnread == unread);
  }

  private long unread(List<String> texts) {
    return texts.stream().filter(text -> Double.isNaN(parse(text))).count();
  }

  /** The text's moment; NaN if it does not follow the pattern. */
  @SuppressWarnings("JavaUtilDate") // ARFF declares patterns for this class of format.
  double parse(String written) {
    String text = padded(written);
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    return date == null || position.getIndex() < text.length() ? Double.NaN : date.getTime();
  }

  @Override
  public double round(double value) {
    boolean wholeDays = format.toPattern().matches("[^Hh]*d[^Hh]*");
    double nearest = wholeDays ? value + HALF_A_DAY : value;
    double rounded = parse(write(ambiguous ? onDay(nearest, dayThatIsAMonth(nearest)) : nearest));
    // Writing drops what the pattern lacks, and a pattern without a year may not read back at all.
    return Double.isNaN(rounded) ? value : rounded;
  }

  private static LocalDate dayThatIsAMonth(double value) {
    return day(value).withDayOfMonth(Math.min(MONTHS, day(value).getDayOfMonth()));
  }

  @Override
  public String write(double value) {
    return format.format((long) value);
  }

  @Override
  public Range range(double[] values) {
    double least = values[0];
    double most = values[values.length - 1];
    if (ambiguous) {
      // The days of the first and the last year are months in the other reading.
      LocalDate first = day(least);
      LocalDate last = day(most);
      least = onDay(least, first.withDayOfMonth(daysIn(values, first).min().orElseThrow()));
      most = onDay(most, last.withDayOfMonth(daysIn(values, last).max().orElseThrow()));
    }
    return new Range(least, most);
  }

  /**
   * Only the first of January is the same day in both readings. An end that the pattern cannot
   * write, such as one in another century or past midnight, is open.
   */
  @Override
  public Range around(double value, double radius) {
    Range round =
        Periods.around(value, ambiguous ? Math.max(radius, Periods.MONTHS_OF_A_YEAR) : radius);
    return new Range(
        parse(write(round.least())) <= round.least() ? round.least() : Double.NEGATIVE_INFINITY,
        parse(write(round.most())) > value ? round.most() : Double.POSITIVE_INFINITY);
  }

  private static IntStream daysIn(double[] values, LocalDate year) {
    return Arrays.stream(values)
        .mapToObj(DateNotation::day)
        .filter(day -> day.getYear() == year.getYear())
        .mapToInt(LocalDate::getDayOfMonth);
  }

  private static LocalDate day(double value) {
    return LocalDate.ofInstant(Instant.ofEpochMilli((long) value), ZoneOffset.UTC);
  }

  /** The same time of day on another day. */
  private static double onDay(double value, LocalDate other) {
    return value + 2.0 * HALF_A_DAY * (double) (other.toEpochDay() - day(value).toEpochDay());
  }
}
