package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.ColumnNames;
import cohort.data.Fact;
import cohort.data.Table;
import cohort.io.ArffHeader;
import cohort.io.CellSpelling;
import cohort.io.Declaration;
import cohort.io.Line;
import cohort.io.ReadOptions;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import cohort.report.Sections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** From a file as it was saved to its anonymous copy, in the file's own style. */
public final class ReleaseFile {
  /** The source's own name for its table may say whom it is about, or how they were selected. */
  private static final String RELATION = "anonymous";

  private final TableFile file;

  private ReleaseFile(TableFile file) {
    this.file = file;
  }

  /** Opens the file so that no message quotes it, and no record is taken for its header. */
  public static TableFile open(Path path, ReadOptions reading, Terms terms) throws IOException {
    return TableFile.openPersonal(path, reading, terms.named()).refusingHidden();
  }

  /** Writes the target whole, and only if its cells pass the audit. */
  public static Publication write(
      TableFile file, Terms terms, Path target, Consumer<String> progress) throws IOException {
    ReleaseFile copy = new ReleaseFile(file);
    Source source = copy.read(terms);
    TableWriter.checkRoom(target, file);
    progress.accept("grouping the rows");
    Release release = Release.of(source, terms);
    progress.accept("writing");
    return copy.write(release, target);
  }

  /** The same release for a door that hands on its cells. */
  public static Publication inMemory(TableFile file, Terms terms, Consumer<String> progress)
      throws IOException {
    Source source = new ReleaseFile(file).read(terms);
    progress.accept("grouping the rows");
    return Publication.inMemory(source, terms);
  }

  private Source read(Terms terms) throws IOException {
    terms.check();
    if (!terms.columns().isEmpty()) {
      List<Integer> used = new ArrayList<>();
      terms.columns().forEach(name -> used.add(ColumnNames.one(file.names(), "-columns", name)));
      terms
          .sensitive()
          .columns()
          .forEach(name -> used.add(ColumnNames.one(file.names(), "-group-attribute", name)));
      file.onlyUses(used);
    }
    Table table = Tables.readAsWritten(file);
    refuseNotes(table);
    return new Source(
        table,
        file.isArff() ? Shape.of(file).header().columns() : List.of(),
        Set.of(),
        file.numbers(),
        file.nominal(),
        OptionalInt.empty(),
        row -> Message.of("Line %s", lineOf(row)));
  }

  /** A note or a heading among the rows would count as a person, and leave a group one short. */
  private void refuseNotes(Table table) {
    List<Column> others = table.columns().subList(1, table.columns().size());
    Column first = table.columns().get(0);
    if (file.isArff() || others.isEmpty()) {
      return;
    }
    Texts texts = Texts.of(table, first, text -> !Double.isNaN(file.numbers().parse(text)));
    int[][] holders = People.holders(texts.ofRow(), texts.values().size());
    for (int value = 0; value < holders.length; value++) {
      int row = holders[value][0];
      // Beside a single other column, one word may well be a record with a gap.
      if (holders[value].length == 1
          && (others.size() > 1 || texts.values().get(value).contains(" "))
          && others.stream().allMatch(column -> table.text(row, column).isBlank())) {
        throw new BadData(
            "Line %s has nothing but text in its first cell, like a note or a heading, and must not"
                + " count as a person; remove it.",
            lineOf(row));
      }
    }
  }

  /** Only a refusal needs a row's line, so the file is read again for it. */
  private long lineOf(int wanted) {
    long[] found = {0};
    try {
      file.passWithRowNumbers((line, row) -> found[0] = row == wanted ? line.number() : found[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found[0];
  }

  private Publication write(Release release, Path target) throws IOException {
    Table table = release.table();
    Shape shape = shape(release);
    CellSpelling spelling = new CellSpelling(target, shape);
    String missing = file.isArff() ? "?" : "";
    Audit audit =
        release.audit(
            (column, cell) -> spelling.readBack(column, cell.isEmpty() ? missing : cell),
            spelling.numbers());
    Sections report = release.report(audit, apostrophes(table, spelling));
    List<Line.Mark> present =
        table.columns().stream().map(column -> mark(release, shape, column.index())).toList();
    TableWriter.write(
        target,
        shape,
        writer -> {
          String[] cells = new String[table.columns().size()];
          Line.Mark[] marks = new Line.Mark[cells.length];
          for (int row = 0; row < table.rows(); row++) {
            for (Column column : table.columns()) {
              double cell = table.cells().value(row, column.index());
              cells[column.index()] = Double.isNaN(cell) ? missing : column.text(cell);
              marks[column.index()] =
                  Double.isNaN(cell) ? Line.Mark.MISSING : present.get(column.index());
            }
            writer.row(new Line(row, cells, 1, marks));
          }
        });
    return new Publication(release, audit, report);
  }

  /** A column's cells all have one mark, so that no row stands out by how a cell is stored. */
  private Line.Mark mark(Release release, Shape shape, int column) {
    Column.Kind kind = shape.header().columns().get(column).kind();
    boolean copied = file.isArff() && !release.changed().contains(column);
    return copied && (kind == Column.Kind.CATEGORY || kind == Column.Kind.TEXT)
        ? Line.Mark.VERBATIM
        : Line.Mark.PLAIN;
  }

  /** An ARFF header declares no category that the rows below it do not show. */
  private Shape shape(Release release) {
    Shape shape = Shape.of(file);
    List<Declaration> declarations = new ArrayList<>();
    for (Column column : release.table().columns()) {
      Declaration declared =
          release.declaration(column.index()).orElse(shape.header().columns().get(column.index()));
      if (declared.kind() == Column.Kind.CATEGORY) {
        declared = declared.keeping(column.values());
        declared = declared.categories().isEmpty() ? Declaration.text(declared.name()) : declared;
      }
      declarations.add(declared);
    }
    return shape.under(new ArffHeader(RELATION, declarations));
  }

  /** The report's line on the cells that are not written as they were read. */
  private static List<Fact> apostrophes(Table table, CellSpelling spelling) {
    List<String> counts = new ArrayList<>();
    long total = 0;
    for (Column column : table.columns()) {
      if (column.values().stream().anyMatch(spelling::gainsApostrophe)) {
        long cells =
            IntStream.range(0, table.rows())
                .filter(row -> spelling.gainsApostrophe(table.text(row, column)))
                .count();
        counts.add(cells + " in " + column.name());
        total += cells;
      }
    }
    String text =
        "%s gained a leading apostrophe, so that no spreadsheet runs a formula: %s"
            .formatted(Numbers.count(total, "cell"), String.join(", ", counts));
    return total == 0 ? List.of() : List.of(new Fact("Changed", text));
  }
}
