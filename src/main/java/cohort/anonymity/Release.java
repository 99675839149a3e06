package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.anonymity.audit.Requirements;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.data.Column;
import cohort.data.ColumnWeights;
import cohort.data.Fact;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.NumberStyle;
import cohort.report.Sections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table made k-anonymous: in the chosen columns every row shows its group's values, and
 * suppressed rows are gone. Only the columns that are named for it stay raw, and all others are
 * blank. The rows are sorted, and row weights are dropped, since they could single a row out.
 *
 * <p>A release is audited before it exists. The audit sees only the cells as the door will write
 * them, and knows nothing of the groups.
 */
public final class Release {
  /** How a door changes a cell's text when it writes it. */
  @FunctionalInterface
  public interface Spelling {
    String written(int column, String cell);
  }

  private final Source source;
  private final Terms terms;
  private final ColumnRoles roles;
  private final People people;
  private final List<Fate> fates;
  private final Grouped grouped;
  private final List<ReleasedColumn> columns = new ArrayList<>();
  private final Map<Integer, double[]> groupValues = new TreeMap<>();
  private final Utility utility;
  private final Table table;
  private final int[] sourceRows;

  /** Made on first use, since the text and the page both open with it. */
  private @Nullable Audit ofSource;

  private Release(Source source, Terms terms, Run run) {
    this.source = source;
    this.terms = terms;
    terms.check();
    roles = ColumnRoles.of(terms, source);
    people = People.of(source, roles, terms);
    ColumnReader reader = new ColumnReader(source, roles, terms, people);
    List<Column> given = source.table().columns();
    fates =
        run.inParallel(
            given.size(), Long.MAX_VALUE, (index, strand) -> reader.read(given.get(index)));
    grouped = Grouped.of(ReleaseConstraints.labels(source, terms, roles, people, fates, run));
    utility = new Utility(grouped, terms.aggregate(), people);
    given.forEach(column -> columns.add(release(column)));
    ReleasedCells cells = ReleasedCells.sorted(columns, grouped.kept());
    sourceRows = cells.kept();
    table =
        new Table(columns.stream().map(ReleasedColumn::column).toList(), cells, Optional.empty());
  }

  /**
   * Groups the rows. The door must pass the result through {@link #audit} before it writes a cell.
   *
   * @throws Refusal if the terms do not fit the table, or no grouping keeps them
   * @throws Stopped if the thread is interrupted
   */
  public static Release of(Source source, Terms terms) {
    try (Workers workers = new Workers(terms.threads(), stage -> {})) {
      return new Release(source, terms, new Run(workers, terms.seed()));
    }
  }

  /** The columns that a release of a table with these would change, whatever its rows. */
  public static List<Integer> changedColumns(Source source, Terms terms) {
    return ColumnRoles.of(terms, source).changed(source.table().columns().size());
  }

  private ReleasedColumn release(Column column) {
    Fate fate = fates.get(column.index());
    if (fate instanceof Fate.Raw) {
      return ReleasedColumn.raw(source, column, grouped);
    }
    if (!(fate instanceof Fate.Replaced replaced)) {
      groupValues.put(column.index(), new double[0]);
      return ReleasedColumn.blank(source, column);
    }
    QuasiIdentifier values = replaced.values();
    List<Shown> shown = Arrays.stream(grouped.members()).map(values::show).toList();
    utility.add(column.name(), values, shown);
    groupValues.put(
        column.index(),
        shown.stream().mapToDouble(each -> values.inSource(each.value())).toArray());
    return ReleasedColumn.replaced(
        source, column, values, shown, terms.aggregate(), grouped.labels());
  }

  /** The released rows. */
  public Table table() {
    return table;
  }

  /** How a header declares a column; empty for a raw one whose source had no header of types. */
  public Optional<Declaration> declaration(int column) {
    return columns.get(column).declaration();
  }

  /** The columns that are replaced or blanked, in the table's order. */
  public List<Integer> changed() {
    return List.copyOf(groupValues.keySet());
  }

  public Optional<Integer> strata() {
    return roles.strata();
  }

  /** For each released row, its row in the source. Only the table's owner may know it. */
  public int[] sourceRows() {
    return sourceRows.clone();
  }

  /** For each group, the place of one of its rows in {@link #table}. */
  public int[] examples() {
    int[] places = new int[grouped.members().length];
    for (int place = 0; place < sourceRows.length; place++) {
      places[grouped.labels()[sourceRows[place]]] = place;
    }
    return places;
  }

  /** Where a group lies in a changed column, as a cell of the source; NaN if nowhere. */
  public double position(int group, int column) {
    double[] values = Objects.requireNonNull(groupValues.get(column));
    return values.length == 0 ? Double.NaN : values[group];
  }

  /** What multiplies the loss of each {@link #changed} column. */
  public double[] weights() {
    ColumnWeights weights = roles.weights(terms.weights(), table.names());
    return changed().stream().map(table.names()::get).mapToDouble(weights::of).toArray();
  }

  public Utility utility() {
    return utility;
  }

  /**
   * Audits the cells as they will be written.
   *
   * @param numbers how the written cells spell numbers
   * @throws Refusal if they break the terms, and so must not be written
   */
  public Audit audit(Spelling spelling, NumberStyle numbers) {
    Audit audit =
        audit(
            column -> written(table, column, spelling),
            people.identities().stream().map(by -> Indices.pick(by.ofRow(), sourceRows)).toList(),
            numbers);
    List<Message> failures = audit.failures(requirements());
    if (!failures.isEmpty()) {
      throw new Refusal(
          "Nothing was released, because the table as it would be written fails its audit. %s"
              + " Write each value of the sensitive columns in one way, or try another format.",
          Message.join(" ", failures));
    }
    return audit;
  }

  /** The same audit of the source, which shows the risk that the release removes. */
  public synchronized Audit auditOfSource() {
    if (ofSource == null) {
      ofSource =
          audit(
              column -> written(source.table(), column, (index, cell) -> cell),
              people.identities().stream().map(People.Identity::ofRow).toList(),
              source.numbers());
    }
    return ofSource;
  }

  private Audit audit(IntFunction<List<String>> cells, List<int[]> persons, NumberStyle numbers) {
    Set<Integer> known = new TreeSet<>(roles.chosen());
    roles.strata().ifPresent(known::add);
    return Audit.of(
        known.stream().map(table.names()::get).toList(),
        Audit.classesOf(known.stream().map(cells::apply).toList()),
        persons,
        roles.sensitive().stream()
            .map(column -> source.sensitive(column, cells.apply(column), numbers))
            .toList());
  }

  /** What the terms ask of the audit. */
  public Requirements requirements() {
    Terms.Sensitive rules = terms.sensitive();
    return new Requirements(
        people.minimum(),
        rules.distinct().orElse(0),
        rules.diversity().orElse(0),
        rules.closeness());
  }

  /** A column's cells as they will be written. Each different one is spelt once. */
  private static List<String> written(Table table, int index, Spelling spelling) {
    Column column = table.columns().get(index);
    Map<Double, String> texts = new HashMap<>();
    return IntStream.range(0, table.rows())
        .mapToObj(
            row ->
                texts.computeIfAbsent(
                    table.cells().value(row, index),
                    cell -> spelling.written(index, Texts.text(column, cell))))
        .toList();
  }

  /** Each column's name with what happened to it, raw ones first. */
  public List<ColumnReport> columnReports() {
    return ColumnReport.of(table.names(), fates);
  }

  /** {@code audit} comes from {@link #audit}, and {@code remarks} are the door's on the columns. */
  public Sections report(Audit audit, List<Fact> remarks) {
    return new ReleaseReport(source.table().names(), terms, roles, people.minimum())
        .sections(fates, remarks, grouped, audit, utility);
  }
}
