package cohort.io;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the user says about a file. Whatever is empty is detected.
 *
 * @param rowNames whether the header has no name for the first column, as R writes it
 * @param needsHeader whether the table has no meaning without a header, so that it has one
 */
public record ReadOptions(
    Optional<Character> delimiter,
    Optional<NumberStyle> decimal,
    Optional<Boolean> header,
    boolean rowNames,
    Optional<Charset> encoding,
    Optional<Integer> skip,
    Optional<Character> quote,
    String nominal,
    MissingWords missing,
    String sheet,
    boolean needsHeader) {
  /** Stands for runs of spaces and tabs as the delimiter, and for no quote character. */
  static final char BLANK = ' ';

  private static final Map<String, Character> DELIMITERS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", BLANK);
  private static final Map<String, NumberStyle> MARKS =
      Map.of("point", NumberStyle.POINT, "comma", NumberStyle.COMMA);
  private static final Map<String, Boolean> HEADERS =
      Map.of("yes", true, "no", false, "row-names", true);
  private static final Map<String, Character> QUOTES =
      Map.of("double", '"', "single", '\'', "none", BLANK);

  /** Leaves everything to be detected. */
  public static final ReadOptions DETECTED = parse(name -> "");

  /** One of the options as help shows it. Choices have bars between them. */
  public record Usage(String name, String value, String help) {}

  /** The options that {@link #parse} asks for. The commands offer exactly these. */
  public static final List<Usage> USAGE =
      List.of(
          new Usage(
              "-delimiter",
              "comma|semicolon|tab|space",
              "What stands between the cells. Any one character will do too."),
          new Usage("-decimal", "point|comma", "The decimal mark of the numbers."),
          new Usage(
              "-header",
              "yes|no|row-names",
              "Whether the first line names the columns; with row-names, all but the first."),
          new Usage("-encoding", "name", "For example UTF-8, windows-1250 or Shift_JIS."),
          new Usage("-skip", "lines", "How many lines stand above the table."),
          new Usage("-quote", "double|single|none", "The quotes around cells."),
          new Usage("-nominal", "a,b", "Columns to read as categories, whatever they look like."),
          new Usage("-missing", "word,word", "Further words or numbers that stand for no value."),
          new Usage("-sheet", "name", "The sheet of a workbook, by its name or its number."));

  /** {@code values} gives an option's text by its name, or an empty text. */
  public static ReadOptions parse(UnaryOperator<String> values) {
    // A caller may hand each value over only once.
    String header = values.apply("-header");
    String delimiter = values.apply("-delimiter");
    String missing = values.apply("-missing");
    return new ReadOptions(
        delimiter.length() == 1
            ? Optional.of(delimiter.charAt(0))
            : choose(
                "-delimiter",
                delimiter,
                "comma, semicolon, tab, space or one character",
                DELIMITERS),
        choose("-decimal", values.apply("-decimal"), "point or comma", MARKS),
        choose("-header", header, "yes, no or row-names", HEADERS),
        header.equals("row-names"),
        read(
            "-encoding",
            values.apply("-encoding"),
            "a name such as UTF-8 or windows-1252",
            ReadOptions::charset),
        read(
            "-skip",
            values.apply("-skip"),
            "a number of lines",
            text -> Numbers.whole(text).filter(lines -> lines >= 0)),
        choose("-quote", values.apply("-quote"), "double, single or none", QUOTES),
        values.apply("-nominal"),
        read("-missing", missing, "words with commas between them", MissingWords::parse)
            .orElse(new MissingWords(List.of())),
        values.apply("-sheet"),
        false);
  }

  /** For a table whose header may be all numbers, as that of a matrix. */
  ReadOptions needingHeader() {
    return new ReadOptions(
        delimiter, decimal, header, rowNames, encoding, skip, quote, nominal, missing, sheet, true);
  }

  private static Optional<Charset> charset(String name) {
    return name.matches("\\w[\\w.:-]*") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }

  void checkForText() {
    if (!sheet.isEmpty()) {
      throw new Refusal("-sheet is only for a workbook, and this file is text; leave it out.");
    }
  }

  void checkForDeclared(String format) {
    if (Stream.of(delimiter, decimal, header, skip, quote).anyMatch(Optional::isPresent)) {
      throw new Refusal(
          "-delimiter, -decimal, -header, -skip and -quote are not used for %s file; leave"
              + " them out.",
          format);
    }
  }

  void checkForWorkbook() {
    if (rowNames || Stream.of(delimiter, encoding, quote).anyMatch(Optional::isPresent)) {
      throw new Refusal(
          "-delimiter, -encoding, -quote and -header row-names are not used for a workbook; leave"
              + " them out.");
    }
  }

  private static <T> Optional<T> choose(
      String name, String text, String expected, Map<String, T> choices) {
    return read(name, text, expected, word -> Optional.ofNullable(choices.get(word)));
  }

  private static <T> Optional<T> read(
      String name, String text, String expected, Function<String, Optional<T>> parser) {
    Optional<T> value = parser.apply(text);
    if (value.isEmpty() && !text.isEmpty()) {
      throw new Refusal("%s cannot be '%s'; give %s.", name, text, expected);
    }
    return value;
  }
}
