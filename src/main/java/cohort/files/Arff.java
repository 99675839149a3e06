package cohort.files;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.converters.ArffLoader;

/** An ARFF file. Weka reads its header; the rows are cut here, so that cells stay as written. */
record Arff(Instances header, int headerLines) implements Format {
  private static final Pattern START = Pattern.compile("(?i)\\s*@relation\\b.*");

  static boolean isArff(String head) {
    return head.lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("%"))
        .limit(1)
        .anyMatch(START.asMatchPredicate());
  }

  static Arff open(Reader text) throws IOException {
    BufferedReader lines = new BufferedReader(text);
    StringBuilder declared = new StringBuilder();
    int count = 0;
    for (String line = "";
        line != null
            && !line.matches("(?i)\\s*@data\\b.*")
            && declared.length() < 32 * CleanLines.LONGEST_LINE;
        count++) {
      line = lines.readLine();
      declared.append(line == null ? "" : line).append('\n');
    }
    Instances header;
    try {
      header = new ArffLoader.ArffReader(new StringReader(declared.toString()), 0).getStructure();
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          "The ARFF header cannot be read (%s); correct it there.",
          String.valueOf(e.getMessage()).strip());
    }
    if (header.checkForAttributeType(Attribute.RELATIONAL)) {
      throw new Refusal("The file has a relational attribute; flatten or remove it first.");
    }
    return new Arff(header, count);
  }

  @Override
  public List<String> names() {
    return IntStream.range(0, header.numAttributes())
        .mapToObj(column -> header.attribute(column).name())
        .toList();
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public long read(Reader text, Consumer<Line> rows) throws IOException {
    BufferedReader lines = new BufferedReader(text, 1 << 16);
    String[] zeros =
        IntStream.range(0, header.numAttributes())
            .mapToObj(header::attribute)
            .map(
                column ->
                    column.isNominal() && column.numValues() > 0
                        ? column.value(0)
                        : column.type() == Attribute.NUMERIC ? "0" : "?")
            .toArray(String[]::new);
    long number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      List<List<String>> parts = number > headerLines ? tokens(line) : List.of(List.of());
      if (parts.size() > 1 || !parts.get(0).isEmpty()) {
        rows.accept(row(number, parts, zeros));
      }
    }
    return 0;
  }

  /** The tokens before any brace, and then those of each pair of braces. */
  private static List<List<String>> tokens(String line) throws IOException {
    StreamTokenizer tokenizer = new StreamTokenizer(new StringReader(line));
    tokenizer.resetSyntax();
    tokenizer.wordChars(' ' + 1, '\u00FF');
    tokenizer.whitespaceChars(0, ' ');
    tokenizer.whitespaceChars(',', ',');
    tokenizer.commentChar('%');
    "\"'".chars().forEach(tokenizer::quoteChar);
    "{}".chars().forEach(tokenizer::ordinaryChar);
    List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    while (tokenizer.nextToken() != StreamTokenizer.TT_EOF) {
      if (tokenizer.ttype == '{') {
        parts.add(new ArrayList<>());
      } else if (tokenizer.ttype != '}') {
        parts.get(parts.size() - 1).add(tokenizer.sval);
      }
    }
    return parts;
  }

  private Line row(long number, List<List<String>> parts, String[] zeros) {
    boolean sparse = parts.get(0).isEmpty();
    List<String> values = parts.get(sparse ? 1 : 0);
    String[] cells = sparse ? zeros.clone() : values.toArray(String[]::new);
    if (cells.length != zeros.length) {
      throw new Refusal(
          "Line %s has %s values for the %s attributes, so it goes wrong by column %s; complete it,"
              + " and quote any value with a comma or a space.",
          number, cells.length, zeros.length, Math.min(cells.length, zeros.length) + 1);
    }
    for (int i = 0; sparse && i < values.size(); i += 2) {
      String index = values.get(i);
      boolean paired = i + 1 < values.size();
      cells[
              Numbers.whole(index)
                  .filter(column -> paired && column >= 0 && column < cells.length)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "Line %s has '%s' where an attribute's number and its value belong;"
                                  + " correct it.",
                              number, index))] =
          paired ? values.get(i + 1) : "";
    }
    String weight =
        parts.size() > (sparse ? 2 : 1) ? String.join("", parts.get(parts.size() - 1)) : "1";
    return new Line(
        number,
        cells,
        Numbers.decimal(weight)
            .orElseThrow(
                () -> new Refusal("Line %s has the weight '%s'; give a number.", number, weight))
            .doubleValue());
  }

  @Override
  public String describe() {
    return "ARFF";
  }
}
