package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Refusal;
import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.input.SequenceReader;

/** Cuts delimited text into lines of cells, which keep the blanks around them if it is padded. */
record Splitter(char delimiter, char quote, boolean padded) {
  static final int MOST_COLUMNS = 20_000;

  /** No text holds a zero, so this marks the end. If it is never seen, a quote has swallowed it. */
  private static final String END = "\0end\0";

  Splitter(char delimiter, char quote) {
    this(delimiter, quote, false);
  }

  /** This splitter, keeping blanks unless this text has some before an opening quote. */
  Splitter keepingBlanks(String head) {
    return new Splitter(
        delimiter,
        quote,
        !Pattern.compile("(?m)(^|" + Pattern.quote(String.valueOf(delimiter)) + ") +" + quote)
            .matcher(head)
            .find());
  }

  /** All lines that are not empty. */
  List<Line> lines(TextFile file) throws IOException {
    return file.read(
        text -> {
          List<Line> lines = new ArrayList<>();
          split(text, line -> line.isEmpty() || lines.add(line));
          return lines;
        });
  }

  /** Stops when the receiver returns false. */
  void split(Reader text, Predicate<Line> receiver) throws IOException {
    if (delimiter == ReadOptions.BLANK) {
      splitAtBlanks(new BufferedReader(text), receiver);
      return;
    }
    CsvParser parser = new CsvParser(settings());
    long line = 1;
    long before = 1;
    try {
      parser.beginParsing(new SequenceReader(text, new StringReader("\n" + END + "\n")));
      for (String[] cells = parser.parseNext();
          cells == null || cells.length != 1 || !cells[0].equals(END);
          cells = parser.parseNext()) {
        if (cells == null || (cells.length > 0 && cells[cells.length - 1].indexOf(0) >= 0)) {
          // Without the end mark, the record before this one has swallowed it.
          throw badQuote(cells == null ? before : line);
        }
        if (!receiver.test(line(line, cells))) {
          return;
        }
        before = line;
        line = parser.getContext().currentLine() + 1;
      }
    } catch (TextParsingException | IllegalStateException e) {
      throw explain(e, line);
    } finally {
      parser.stopParsing();
    }
  }

  private static Line line(long number, String[] cells) {
    Arrays.setAll(cells, column -> CellSpelling.unguarded(cells[column]));
    return new Line(number, cells, 1);
  }

  private RuntimeException explain(RuntimeException failure, long line) throws IOException {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException unreadable) {
        throw unreadable;
      }
      if (cause instanceof Refusal || cause instanceof Fault) {
        return (RuntimeException) cause;
      }
    }
    if (failure instanceof TextParsingException parsing) {
      return parsing.getColumnIndex() >= MOST_COLUMNS ? tooWide(line) : badQuote(line);
    }
    return failure;
  }

  private static Fault tooWide(long line) {
    return new Fault(
        "Line %s has more than the limit of %s columns; %skeep fewer columns.",
        line, MOST_COLUMNS, new Advice("check -delimiter, or "));
  }

  private Fault badQuote(long line) {
    return new Fault(
        "Line %s opens a quote (%s) that does not close at the end of a cell; double any quote"
            + " inside a quoted cell%s.",
        line, Fault.plain(String.valueOf(quote)), new Advice(", or give -quote none"));
  }

  private CsvParserSettings settings() {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.getFormat().setLineSeparator("\n");
    settings.getFormat().setQuote(quote == ReadOptions.BLANK ? '\uFFFF' : quote);
    settings.getFormat().setQuoteEscape(settings.getFormat().getQuote());
    settings.setUnescapedQuoteHandling(UnescapedQuoteHandling.RAISE_ERROR);
    settings.setCommentProcessingEnabled(false);
    settings.setSkipEmptyLines(false);
    settings.setSkipBitsAsWhitespace(false);
    settings.trimValues(!padded);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setMaxCharsPerColumn(CleanLines.LONGEST_LINE);
    settings.setInputBufferSize(1 << 16);
    settings.setReadInputOnSeparateThread(false);
    return settings;
  }

  private void splitAtBlanks(BufferedReader text, Predicate<Line> receiver) throws IOException {
    String mark = quote == '\'' ? "'" : "\"";
    Pattern betweenBlanks = Pattern.compile("q((?:[^q]|qq)*+)q(?=\\s|$)|\\S+".replace("q", mark));
    long number = 1;
    for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
      String[] cells =
          betweenBlanks
              .matcher(line)
              .results()
              .map(
                  cell ->
                      cell.group(1) == null || quote == ReadOptions.BLANK
                          ? cell.group()
                          : cell.group(1).replace(mark + mark, mark))
              .toArray(String[]::new);
      if (cells.length > MOST_COLUMNS) {
        throw tooWide(number);
      }
      if (!receiver.test(line(number, cells))) {
        return;
      }
    }
  }

  String describe() {
    return Map.of(',', "commas", ';', "semicolons", '\t', "tabs", ReadOptions.BLANK, "spaces")
        .getOrDefault(delimiter, "'" + delimiter + "'");
  }
}
