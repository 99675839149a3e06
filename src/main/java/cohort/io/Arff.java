package cohort.io;

import cohort.core.model.Numbers;
import cohort.data.Column;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** An ARFF file. Its rows may be dense or sparse, and their cells stay as written. */
record Arff(TextFile text, ArffHeader header, int headerLines) implements Storage {
  /** Tells the missing value from the category '?' while a row is cut. No line holds a zero. */
  private static final String MISSING = "\0";

  private static final Pattern START = Pattern.compile("(?i)\\s*@relation\\b.*");

  static boolean isArff(String head) {
    return head.lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("%"))
        .limit(1)
        .anyMatch(START.asMatchPredicate());
  }

  static Arff open(TextFile text) throws IOException {
    return text.read(
        lines -> {
          LineNumberReader counted = new LineNumberReader(lines);
          return new Arff(text, new ArffHeaderReader(counted).read(), counted.getLineNumber());
        });
  }

  @Override
  public TableLayout layout() {
    return TableLayout.declared(header.names());
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) throws IOException {
    return text.read(lines -> split(new BufferedReader(lines, 1 << 16), rows));
  }

  private Body.LeftOut split(BufferedReader lines, Consumer<Line> rows) throws IOException {
    String[] zeros = header.columns().stream().map(Arff::zero).toArray(String[]::new);
    long number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      List<List<String>> parts =
          number > headerLines ? ArffSyntax.words(line, MISSING) : List.of(List.of());
      if (!ArffSyntax.isEmpty(parts)) {
        rows.accept(row(number, parts, zeros));
      }
    }
    return Body.LeftOut.NOTHING;
  }

  /** The cell that a sparse row leaves out. */
  private static String zero(Declaration column) {
    return switch (column.kind()) {
      case NUMBER -> "0";
      case DATE -> column.dateFormat().format(0L);
      case CATEGORY, TEXT -> column.categories().isEmpty() ? MISSING : column.categories().get(0);
    };
  }

  /** Marks the cells, and gives the missing ones their question mark back. */
  private Line.Mark[] mark(String[] cells) {
    Line.Mark[] marks = new Line.Mark[cells.length];
    for (int column = 0; column < cells.length; column++) {
      Column.Kind kind = header.columns().get(column).kind();
      boolean textual = kind == Column.Kind.CATEGORY || kind == Column.Kind.TEXT;
      marks[column] = textual ? Line.Mark.VERBATIM : Line.Mark.PLAIN;
      if (cells[column].equals(MISSING)) {
        cells[column] = "?";
        marks[column] = Line.Mark.MISSING;
      }
    }
    return marks;
  }

  private Line row(long number, List<List<String>> parts, String[] zeros) {
    boolean sparse = parts.get(0).isEmpty();
    List<String> values = parts.get(sparse ? 1 : 0);
    String[] cells = sparse ? zeros.clone() : values.toArray(String[]::new);
    if (cells.length != zeros.length) {
      throw new Fault(
          "Line %s has %s values for the %s attributes, so it goes wrong by column %s; complete it,"
              + " and quote any value with a comma or a space.",
          number, cells.length, zeros.length, Math.min(cells.length, zeros.length) + 1);
    }
    for (int i = 0; sparse && i < values.size(); i += 2) {
      String index = values.get(i).replace(MISSING, "?");
      int column = Numbers.whole(index).orElse(-1);
      if (column < 0 || column >= cells.length || i + 1 == values.size()) {
        throw new Fault(
            "Line %s has '%s' where an attribute's number and its value belong; correct it.",
            number, index);
      }
      cells[column] = values.get(i + 1);
    }
    boolean weighted = parts.size() > (sparse ? 2 : 1);
    return new Line(
        number, cells, weighted ? weight(number, parts.get(parts.size() - 1)) : 1, mark(cells));
  }

  /** The weight of a row or an attribute, from the words in its braces. */
  static double weight(long line, List<String> words) {
    String written = String.join(",", words).replace(MISSING, "?");
    return Numbers.decimal(written)
        .orElseThrow(
            () ->
                new Fault(
                    "Line %s has '%s' in braces, where a weight belongs; give a number.",
                    line, written))
        .doubleValue();
  }

  @Override
  public String describe() {
    return text.describe() + "; ARFF";
  }

  @Override
  public boolean needsByteOrderMark() {
    return text.needsByteOrderMark();
  }
}
