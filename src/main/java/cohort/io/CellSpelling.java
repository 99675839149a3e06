package cohort.io;

import cohort.data.Column;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How the cells of a table are written in the format that a file's name asks for. */
public final class CellSpelling {
  private final boolean arff;
  private final boolean workbook;
  private final char delimiter;
  private final Shape shape;
  private final List<Declaration> columns;
  private final List<Set<String>> categories;

  /** ARFF if the name ends in .arff, a workbook for .xlsx, and otherwise delimited text. */
  public CellSpelling(Path target, Shape shape) {
    String name = target.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    this.shape = shape;
    arff = name.endsWith(".arff");
    workbook = TableWriter.isWorkbook(target);
    delimiter = arff ? ',' : delimiter(name, shape);
    columns = shape.header().columns();
    categories = columns.stream().map(column -> Set.copyOf(column.categories())).toList();
  }

  private static char delimiter(String name, Shape shape) {
    if (name.endsWith(".tsv")) {
      return '\t';
    }
    boolean tabsInCsv = name.endsWith(".csv") && shape.delimiter() == '\t';
    return tabsInCsv ? shape.numbers().usualDelimiter() : shape.delimiter();
  }

  boolean isArff() {
    return arff;
  }

  char delimiter() {
    return delimiter;
  }

  /** How the written file spells its numbers. */
  public NumberStyle numbers() {
    return arff ? NumberStyle.POINT : shape.numbers();
  }

  /** The cell as a reader of the file gets it back. ARFF's missing value is empty here. */
  public String readBack(int column, String cell) {
    return arff ? forArff(column, cell).orElse("") : forSpreadsheet(cell);
  }

  /** The cell as it stands in the file, with its quotes. */
  String written(int column, String cell, Line.Mark mark) {
    if (arff && mark == Line.Mark.VERBATIM) {
      return ArffSyntax.quote(cell);
    }
    if (arff) {
      return mark == Line.Mark.MISSING
          ? "?"
          : forArff(column, cell).map(ArffSyntax::quote).orElse("?");
    }
    String text = forSpreadsheet(cell);
    boolean quoted =
        cell.strip().length() < cell.length()
            || text.indexOf(delimiter) >= 0
            || text.indexOf('"') >= 0
            || text.indexOf('\n') >= 0
            || text.indexOf('\r') >= 0;
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Empty for a missing value. */
  private Optional<String> forArff(int column, String cell) {
    Column.Kind kind = columns.get(column).kind();
    if (!shape.declared() && kind == Column.Kind.CATEGORY) {
      return Stream.of(cell.strip(), Column.composed(cell.strip()))
          .filter(categories.get(column)::contains)
          .findFirst();
    }
    boolean quantity = kind == Column.Kind.NUMBER || kind == Column.Kind.DATE;
    if (isMissing(column, cell) || (quantity && MissingWords.isFiller(cell.strip()))) {
      return Optional.empty();
    }
    // Long identifiers and leading zeros would not survive being read as numbers.
    if (kind == Column.Kind.NUMBER
        && !shape.declared()
        && !cell.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
      return Optional.of(NumberStyle.POINT.write(shape.numbers().parse(cell.strip())));
    }
    return Optional.of(kind == Column.Kind.DATE ? cell.strip() : cell);
  }

  private boolean isMissing(int column, String cell) {
    if (cell.isEmpty()) {
      return !shape.declared() || columns.get(column).kind() != Column.Kind.TEXT;
    }
    return (shape.declared() || shape.asWritten().contains(column))
        ? cell.equals("?")
        : NumberStyle.isMissing(cell.strip());
  }

  private String forSpreadsheet(String cell) {
    return gainsApostrophe(cell) ? "'" + cell : cell;
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  public boolean gainsApostrophe(String cell) {
    return !arff && !workbook && mayRun(cell);
  }

  /** A text that has such apostrophes of its own gains one more, so that it is read back whole. */
  private static boolean mayRun(String cell) {
    int start = 0;
    while (cell.startsWith("'", start)) {
      start++;
    }
    String bare = cell.substring(start).strip();
    return bare.length() > 1
        && !MissingWords.isFiller(bare)
        && "=+-@".indexOf(bare.charAt(0)) >= 0
        && !NumberStyle.isNumberInAnyStyle(bare);
  }

  /** A cell of delimited text without the apostrophe that it gained when it was written. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && mayRun(cell) ? cell.substring(1) : cell;
  }
}
