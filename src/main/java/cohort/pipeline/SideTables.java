package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.ListedPairs;
import cohort.constraint.RequiredSites;
import cohort.constraint.Role;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.space.TableSpace;
import cohort.data.Column;
import cohort.data.DistanceJoin;
import cohort.data.Distances;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.data.SiteJoin;
import cohort.data.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables that go with the rows: candidate sites, and listed distances. The sites join the rows
 * as one table with a column of marks, so that all that follows knows only such a table.
 *
 * @param sources what messages call the tables of the rows and of the sites
 */
public record SideTables(
    Optional<Table> sites, Optional<Distances> distances, DistanceJoin.Sources sources) {
  public static final SideTables NONE = new SideTables(Optional.empty(), Optional.empty());

  private static final List<String> MARKS = List.of("client", "site", "both", "required");

  /** For tables that come from no file. */
  public SideTables(Optional<Table> sites, Optional<Distances> distances) {
    this(sites, distances, new DistanceJoin.Sources("the table", "the table of sites"));
  }

  public SideTables withRowsFrom(String file) {
    return new SideTables(sites, distances, new DistanceJoin.Sources(file, sources.sites()));
  }

  public SideTables withSitesFrom(String file) {
    return new SideTables(sites, distances, new DistanceJoin.Sources(sources.rows(), file));
  }

  /** A problem, and its table under its distance. */
  public record Posed(Problem problem, Measurement measured) {}

  /** A door's own way to measure a table. */
  @FunctionalInterface
  public interface Gauge {
    Measurement measure(Table table, Problem problem);
  }

  private record Marked(Problem problem, Table table) {}

  /** The gauge is not used if the distances are listed. */
  public Posed pose(Problem problem, Table rows, Gauge gauge) {
    if (sites.isEmpty() && distances.isEmpty()) {
      return new Posed(problem, measure(new Marked(problem, rows), gauge));
    }
    if (!problem.objective().hasCentres()) {
      throw AlikeGroups.refusal(
          Message.of(sites.isPresent() ? "-sites" : "-distances"), "they have no centres");
    }
    Marked marked =
        sites.map(own -> withSites(problem, rows, own)).orElse(new Marked(problem, rows));
    if (distances.isPresent()) {
      return listed(marked, distances.get());
    }
    Measurement measured = measure(marked, gauge);
    checkMeasurable(measured, marked.problem, rows, sites.orElseThrow());
    return new Posed(marked.problem, measured);
  }

  private static Measurement measure(Marked marked, Gauge gauge) {
    return RowIdentifiers.inRefusals(
        marked.problem, marked.table, () -> gauge.measure(marked.table, marked.problem));
  }

  private static Problem adding(Problem problem, Constraint constraint) {
    return problem.with(
        Stream.concat(problem.constraints().stream(), Stream.of(constraint)).toList());
  }

  /** A site would otherwise lie at the mean of the rows, or a column would silently not count. */
  private static void checkMeasurable(
      Measurement measured, Problem problem, Table rows, Table sites) {
    Table all = measured.table();
    for (Column column : measured.columns()) {
      if (IntStream.range(rows.rows(), all.rows())
          .allMatch(site -> all.text(site, column).isEmpty())) {
        throw new BadData(
            "The rows are measured by the column '%s', which the sites lack; they have %s. Add it,"
                + " or name the columns to measure with -columns.",
            column.name(), Numbers.list(sites.names()));
      }
    }
    for (Column own : rows.columns()) {
      boolean lost = own.kind() == Column.Kind.NUMBER && all.columns().get(own.index()).isCoded();
      if (lost && !problem.roleColumns(all).containsKey(own.index())) {
        throw new BadData(
            "The column '%s' holds numbers for the rows, but some other text for the sites; correct"
                + " that, or rename it for the sites.",
            own.name());
      }
    }
  }

  /** In the sites' own table, a column of marks only says which are required. */
  private static Marked withSites(Problem problem, Table rows, Table sites) {
    if (sites.rows() == 0) {
      throw new BadData("The table of sites has no rows; list at least one site.");
    }
    Optional<Column> marks =
        problem.siteMarks().map(role -> sites.column(role.column(), role.option()));
    Table all = SiteJoin.of(rows, sites);
    String[] cells = new String[all.rows()];
    Arrays.fill(cells, "client");
    for (int site = 0; site < sites.rows(); site++) {
      int current = site;
      String mark =
          marks
              .map(column -> sites.text(current, column).strip().toLowerCase(Locale.ROOT))
              .orElse("");
      if (!mark.matches("|site|required")) {
        throw new BadData(
            "Site %s is marked as '%s' in %s; write required for a site that must open, and site or"
                + " nothing for the others.",
            site + 1, mark, problem.siteMarks().orElseThrow());
      }
      cells[rows.rows() + site] = mark.isEmpty() ? "site" : mark;
    }
    return marked(problem, all, cells);
  }

  private static Marked marked(Problem problem, Table table, String[] cells) {
    double[] codes = Arrays.stream(cells).mapToDouble(MARKS::indexOf).toArray();
    Problem opened = problem.siteMarks().isEmpty() ? adding(problem, new RequiredSites()) : problem;
    return new Marked(
        opened.markingSitesBy(new Role(Column.OWN_MARKS, "-sites")),
        table.with(Column.OWN_MARKS, Column.Kind.TEXT, MARKS, codes));
  }

  private Posed listed(Marked given, Distances listed) {
    if (given.problem.cost().objective() == Objective.MEANS) {
      throw new Refusal(
          "A table of distances has none to a mean, so the centres must be rows or sites; give"
              + " -objective median, squared or radius.");
    }
    String names = given.problem.identifiers().orElseThrow().column();
    if (sites.filter(own -> !own.names().contains(names)).isPresent()) {
      throw new BadData(
          "The distances find the sites by the column '%s', but those have only %s; rename theirs.",
          names, Numbers.list(sites.orElseThrow().names()));
    }
    Rows known = Rows.read(given.table, given.problem.siteMarks());
    join(given, listed).checkDirection(known.clients(), known.sites());
    Marked marked = sites.isPresent() ? given : withCentres(given, listed);
    Rows rows = Rows.read(marked.table, marked.problem.siteMarks());
    TableSpace space = join(marked, listed).space(rows.clients(), rows.sites());
    checkServed(marked, rows, space, listed);
    long entries =
        Arrays.stream(rows.clients()).mapToLong(row -> space.ofClient(row).points().length).sum();
    long pairs = (long) rows.count() * rows.sites().length;
    Fact fact =
        new Fact(
            "Pairs",
            entries == pairs
                ? "every row has a distance to every possible centre"
                : entries + " of " + pairs + " have a distance; a row joins no other centre");
    return new Posed(
        entries < pairs ? adding(marked.problem, new ListedPairs(space.longest())) : marked.problem,
        Measurement.listed(marked.table, listed, space, fact));
  }

  private DistanceJoin join(Marked marked, Distances listed) {
    Role role = marked.problem.identifiers().orElseThrow();
    return new DistanceJoin(
        listed, marked.table, marked.table.column(role.column(), role.option()), sources);
  }

  /** Centres that are no rows are the sites, and of the rows only those named can be centres. */
  private Marked withCentres(Marked given, Distances listed) {
    if (listed.count() == 0) {
      throw new BadData("%s holds no distances; list at least one for each row.", listed.source());
    }
    int[] centres = join(given, listed).centresAmongRows();
    if (centres.length == 0 && given.problem.siteMarks().isEmpty()) {
      List<String> names = listed.to().all();
      String column = given.problem.identifiers().orElseThrow().column();
      return withSites(
          given.problem, given.table, Table.ofTexts(names.size(), Map.of(column, names)));
    }
    if (centres.length == given.table.rows() || given.problem.siteMarks().isPresent()) {
      return given;
    }
    String[] cells = new String[given.table.rows()];
    Arrays.fill(cells, "client");
    Arrays.stream(centres).forEach(row -> cells[row] = "both");
    return marked(given.problem, given.table, cells);
  }

  private static void checkServed(Marked marked, Rows rows, TableSpace space, Distances listed) {
    Problem problem = marked.problem;
    Role role = problem.identifiers().orElseThrow();
    Column names = marked.table.column(role.column(), role.option());
    List<String> lost =
        Arrays.stream(rows.clients())
            .filter(row -> space.ofClient(row).points().length == 0)
            .mapToObj(row -> "'" + marked.table.text(row, names) + "'")
            .toList();
    if (lost.size() == rows.count()
        || (lost.size() > Constraint.mostOutliers(problem.constraints(), rows.count())
            && !problem.isSoft(Rule.MAX_RADIUS))) {
      throw new BadData(
          "%s has no distance from %s to any site; add one for each%s.",
          listed.source(),
          Numbers.list(lost),
          lost.size() == rows.count()
              ? Message.NONE
              : Message.of(
                  ", or let %s stay out with -outliers", Numbers.count(lost.size(), "row")));
    }
  }
}
