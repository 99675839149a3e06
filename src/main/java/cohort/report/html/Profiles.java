package cohort.report.html;

import cohort.constraint.Role;
import cohort.constraint.Tally;
import cohort.core.model.Vocabulary;
import cohort.data.Column;
import cohort.data.Measurement;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.report.Balance;
import cohort.report.Ellipsis;
import cohort.report.Figures;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.html.Html.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page's table with a row for each cluster: its size, its loads, and what is typical of it. */
final class Profiles {
  private static final int MOST_CLUSTERS = 200;
  private static final int MOST_COLUMNS = 12;

  /** Each takes a pass over the rows, and a table of words may have thousands. */
  private static final int MOST_EXAMINED = 100;

  /** A category with more values is a name or a code, and none of them is typical. */
  private static final int MOST_VALUES = 1_000;

  /** The usual names of numbers that only identify a row, and whose mean says nothing. */
  private static final String CODES = "(?i)(.*[^a-z]|geo|post|zip)?(id|code|fips|zip)\\d*";

  /** About so many characters fit across a printed page. A wider table is folded. */
  private static final int WIDTH = 115;

  private final Result result;
  private final Vocabulary door;
  private final int shown;

  /** Each has a heading, a cell for each cluster that is shown, and one for all rows. */
  private final List<List<Cell>> columns = new ArrayList<>();

  private Profiles(Result result, Vocabulary door) {
    this.door = door;
    this.result = result;
    shown = Math.min(result.clusters().size(), MOST_CLUSTERS);
    add(result.balance().isEmpty() ? "Cluster" : "Group", result.captions()::get, "All");
    if (result.hasNames()) {
      add("Number", String::valueOf, "");
    }
    addTotals("Rows", result.clusters().stream().mapToDouble(Result.Cluster::size).toArray());
    result.loads().stream()
        .limit(MOST_COLUMNS)
        .forEach(
            tally ->
                addTotals(
                    "Total of " + tally.name(),
                    tally.values().stream().mapToDouble(Tally.Value::value).toArray()));
    result
        .distances()
        .ifPresent(
            all ->
                all.columns((name, cells) -> add(name, cells::get, cells.get(cells.size() - 1))));
  }

  static void write(Html html, Result result, Vocabulary door) {
    Profiles profiles = new Profiles(result, door);
    profiles.writeTo(html, profiles.describe());
  }

  /** The same in one table that is never folded, with signs in place of colours. */
  static Sections section(Result result) {
    Profiles profiles = new Profiles(result, Vocabulary.COMMAND);
    Sections sections = new Sections();
    sections.heading(profiles.heading());
    sections.fact("", profiles.describe());
    sections.table(
        profiles.rows(profiles.columns).stream()
            .map(row -> row.stream().map(Cell::signed).toList())
            .toList());
    return sections;
  }

  /** Adds what is typical of each cluster, and returns the note that explains those columns. */
  private String describe() {
    if (result.balance().isPresent()) {
      return addBalance(result.balance().get());
    }
    return result
        .labelled()
        .map(rows -> addTraits(rows.outcome(), rows.measured()))
        .orElseGet(this::addCentreValues);
  }

  private String addBalance(Balance balance) {
    for (Balance.Statistic each : balance.leastAlike(MOST_COLUMNS)) {
      add(each.name(), group -> each.text(each.byGroup()[group]), each.text(each.overall()));
    }
    int all = balance.statistics().size();
    return "A spread is a standard deviation."
        + (all > MOST_COLUMNS
            ? " These are the " + MOST_COLUMNS + " of " + all + " figures that differ most."
            : "");
  }

  /** The means and commonest values of the clusters' rows. */
  private String addTraits(Outcome outcome, Measurement measured) {
    Table table = measured.table();
    int[] centres = outcome.centreRows();
    List<String> named =
        Arrays.stream(centres).mapToObj(row -> outcome.rows().mention(row).in(door)).toList();
    if (centres.length > 0 && !named.equals(outcome.captions())) {
      add("Centre", named::get, "");
    }
    Optional<String> ids = outcome.rows().identifiers().map(Role::column);
    List<Column> described =
        Stream.concat(measured.columns().stream(), table.columns().stream())
            .filter(
                column -> isDescribable(column, table) && !ids.equals(Optional.of(column.name())))
            .distinct()
            // A column of the sites has no value in any cluster's rows.
            .filter(
                column ->
                    Arrays.stream(outcome.rows().clients())
                        .anyMatch(row -> !table.text(row, column).isEmpty()))
            .toList();
    int[] labels = outcome.labels();
    List<Trait> traits =
        described.stream()
            .limit(MOST_EXAMINED)
            .map(column -> Trait.of(table, column, labels, shown))
            .sorted(Comparator.comparingDouble(Trait::contrast).reversed())
            .limit(MOST_COLUMNS)
            .toList();
    for (Trait trait : traits) {
      columns.add(
          Stream.concat(Stream.of(Cell.plain(trait.heading())), trait.cells().stream()).toList());
    }
    return "A number is the cluster's mean: ▲ and ▼ mark one well above or below that of all rows."
        + " A category is the cluster's commonest value: ▲ marks one that is much rarer"
        + " elsewhere. The columns that differ most between clusters come first"
        + (traits.size() < described.size()
            ? "; these are " + traits.size() + " of " + described.size() + "."
            : ".");
  }

  /** The centres' values, where the rows are not at hand. */
  private String addCentreValues() {
    Set<String> names = result.clusters().get(0).centre().keySet();
    for (String name : names.stream().limit(MOST_COLUMNS).toList()) {
      add(name, cluster -> text(result.clusters().get(cluster).centre().get(name)), "");
    }
    return "The columns show each cluster's centre"
        + (names.size() > MOST_COLUMNS
            ? ", in the first " + MOST_COLUMNS + " of " + names.size() + "."
            : ".");
  }

  private static String text(@Nullable Object value) {
    return value instanceof Double number ? Figures.of(number, 4) : Objects.toString(value, "");
  }

  private static boolean isDescribable(Column column, Table table) {
    return (column.kind() == Column.Kind.NUMBER && !column.name().matches(CODES))
        || (column.nominal() && !isNames(column, table));
  }

  private static boolean isNames(Column column, Table table) {
    int values = column.values().size();
    return column.kind() == Column.Kind.TEXT
        || values > Math.min(MOST_VALUES, Math.max(2, table.rows() / 2));
  }

  private void addTotals(String heading, double[] totals) {
    add(
        heading,
        cluster -> Figures.of(totals[cluster], 6),
        Figures.of(Arrays.stream(totals).sum(), 6));
  }

  private void add(String heading, IntFunction<String> ofCluster, String ofAll) {
    columns.add(
        Stream.of(
                Stream.of(heading), IntStream.range(0, shown).mapToObj(ofCluster), Stream.of(ofAll))
            .flatMap(texts -> texts)
            .map(text -> Cell.plain(Ellipsis.cut(text, 50)))
            .toList());
  }

  private String heading() {
    int all = result.clusters().size();
    return shown < all
        ? "The first " + shown + " of " + Figures.count(all, result.noun())
        : "Each " + result.noun();
  }

  private void writeTo(Html html, String note) {
    html.heading(heading());
    html.note(note);
    // The folds are about equally wide, so that no last column stands alone.
    int whole = columns.stream().mapToInt(Profiles::width).sum();
    double even = whole / Math.ceil((double) whole / WIDTH);
    List<List<Cell>> fold = new ArrayList<>(List.of(columns.get(0)));
    for (List<Cell> column : columns.subList(1, columns.size())) {
      int used = fold.stream().mapToInt(Profiles::width).sum();
      if (fold.size() > 1
          && (used > even + width(columns.get(0)) || used + width(column) > WIDTH)) {
        html.markedTable(rows(fold), false);
        fold.subList(1, fold.size()).clear();
      }
      fold.add(column);
    }
    html.markedTable(rows(fold), false);
  }

  /** A heading may be broken between its words. Three more characters are the gap and a mark. */
  private static int width(List<Cell> column) {
    return 3
        + Stream.concat(
                Stream.of(column.get(0).text().split(" ")), column.stream().skip(1).map(Cell::text))
            .mapToInt(String::length)
            .max()
            .orElse(0);
  }

  private List<List<Cell>> rows(List<List<Cell>> fold) {
    return IntStream.range(0, shown + 2)
        .mapToObj(row -> fold.stream().map(column -> column.get(row)).toList())
        .toList();
  }
}
