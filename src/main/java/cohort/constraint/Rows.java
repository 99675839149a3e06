package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Groups;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Table;
import cohort.data.Unplaced;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A table as the constraints see it: which rows are clients, to be clustered, and which are sites,
 * where centres may be. Constraints number the clients from 0.
 *
 * @param required the places among the sites of those that must open
 * @param clusters the number of clusters that was asked for, or 0
 * @param outliers how many clients may stay out
 * @param keys the column by whose values rules find the rows
 * @param weightColumn the column that multiplies each client's cost
 * @param known the groups of the columns read so far, so that constraints on one column share them
 * @param neighbours the pairs of neighbours found so far, which on a large map takes seconds
 * @param read the table's rows whose cells have been read for each role
 * @param checkStop throws once the run is stopped
 */
public record Rows(
    Table table,
    int[] clients,
    int[] sites,
    int[] required,
    int clusters,
    int outliers,
    Optional<Role> keys,
    Optional<Role> weightColumn,
    Map<String, Groups> known,
    Map<Contiguity, Contiguity.Found> neighbours,
    Map<Role, BitSet> read,
    Runnable checkStop) {

  /** Codes such as 0 and 1 may stand for groups, but measurements may not. */
  private static final int MOST_CODES = 50;

  private static final List<String> MARKS = List.of("client", "site", "both", "required");

  private Rows(Table table, int[] clients, int[] sites, int[] required) {
    this(
        table,
        clients,
        sites,
        required,
        0,
        0,
        Optional.empty(),
        Optional.empty(),
        new HashMap<>(),
        new HashMap<>(),
        new HashMap<>(),
        () -> {});
  }

  /** Without a column of marks, every row is both a client and a site. */
  public static Rows read(Table table, Optional<Role> marks) {
    int[] all = Indices.upTo(table.rows());
    if (marks.isEmpty()) {
      return new Rows(table, all, all, new int[0]);
    }
    Column column = table.column(marks.get().column(), marks.get().option());
    List<String> cells =
        Arrays.stream(all)
            .mapToObj(row -> table.text(row, column).strip().toLowerCase(Locale.ROOT))
            .toList();
    for (int row : all) {
      if (!MARKS.contains(cells.get(row))) {
        throw new BadData(
            "Row %s has %s in %s; mark every row as client, site or both, or as required for a site"
                + " that must open.",
            Message.rows(row), quote(table.text(row, column)), marks.get());
      }
    }
    int[] clients =
        Arrays.stream(all).filter(row -> cells.get(row).matches("client|both")).toArray();
    int[] sites = Arrays.stream(all).filter(row -> !cells.get(row).equals("client")).toArray();
    if (sites.length == 0 || clients.length == 0) {
      String lacking = sites.length == 0 ? "site" : "client";
      throw new BadData(
          "No row is a %s in %s; mark at least one row as %s or both.",
          lacking, marks.get(), lacking);
    }
    int[] required =
        IntStream.range(0, sites.length)
            .filter(site -> cells.get(sites[site]).equals("required"))
            .toArray();
    return new Rows(table, clients, sites, required);
  }

  /** The same without the rows that lie nowhere, which are then neither clients nor sites. */
  public Rows placed(List<Constraint> constraints) {
    BitSet unplaced = Unplaced.in(table);
    constraints.forEach(constraint -> constraint.unplaced(this).forEach(unplaced::set));
    if (unplaced.isEmpty()) {
      return this;
    }
    int[] keptClients = Arrays.stream(clients).filter(row -> !unplaced.get(row)).toArray();
    int[] keptSites = Arrays.stream(sites).filter(row -> !unplaced.get(row)).toArray();
    if (keptClients.length == 0 || keptSites.length == 0) {
      throw new BadData(
          "No %s has a geometry; give a map whose features have one.",
          keptClients.length == 0 ? "row to cluster" : "site");
    }
    int[] open = Indices.pick(sites, required);
    for (int row : open) {
      if (unplaced.get(row)) {
        throw new BadData(
            "Row %s is a required site, but has no geometry; give it one.", Message.rows(row));
      }
    }
    Arrays.setAll(open, site -> Arrays.binarySearch(keptSites, open[site]));
    return new Rows(table, keptClients, keptSites, open).polling(checkStop);
  }

  /** Whether a row of the table is a client or a site, as each is that has a place. */
  public boolean isPlaced(int row) {
    return clientOf(row) >= 0 || siteOf(row) >= 0;
  }

  /** The report's line on the rows that have no place, if there are any. */
  public Optional<Fact> describeUnplaced() {
    List<Integer> rows =
        IntStream.range(0, table.rows()).filter(row -> !isPlaced(row)).boxed().toList();
    RowNames names = new RowNames(this, Optional.empty());
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(Unplaced.describe(rows, rows.stream().map(names::captionOfRow).toList()));
  }

  public Rows asked(int clusterCount, int outlierCount) {
    return new Rows(
        table,
        clients,
        sites,
        required,
        clusterCount,
        outlierCount,
        keys,
        weightColumn,
        known,
        neighbours,
        read,
        checkStop);
  }

  /** The same rows for a run that can be stopped. */
  public Rows polling(Runnable stop) {
    return new Rows(
        table,
        clients,
        sites,
        required,
        clusters,
        outliers,
        keys,
        weightColumn,
        known,
        neighbours,
        read,
        stop);
  }

  /** The same with the columns of the rows' names and weights. It must follow {@link #placed}. */
  public Rows described(Optional<Role> names, Optional<Role> weights) {
    return new Rows(
        table,
        clients,
        sites,
        required,
        clusters,
        outliers,
        names,
        weights,
        known,
        neighbours,
        read,
        checkStop);
  }

  /** Whether some rows are only sites. */
  public boolean hasOwnSites() {
    return Arrays.stream(sites).anyMatch(row -> clientOf(row) < 0);
  }

  /** The column by which the user has asked to see the rows named. */
  public Optional<Role> identifiers() {
    return keys.filter(role -> !role.column().startsWith(Column.INDEX));
  }

  /** A row's identifier or a site's key, or else empty, so that a report names nobody unasked. */
  public String caption(int row) {
    Optional<Role> names = row < table.cells().ownRows() ? identifiers() : keys;
    return names.map(role -> table.text(row, column(role))).orElse("");
  }

  /** A row of the table in a sentence: by its name, or else by its number. */
  public Message mention(int row) {
    String name = caption(row);
    return name.isBlank() ? table.mention(row) : Message.verbatim(name);
  }

  /** The clients' weights: those of the table, times those of a column. */
  public double[] weights() {
    double[] weights = new double[count()];
    Arrays.fill(weights, 1);
    table
        .weights()
        .ifPresent(own -> Arrays.setAll(weights, client -> checked(own, clients[client])));
    weightColumn
        .map(role -> numbers(role, clients, "a weight from 0 to 1e20", Rows::isWeight))
        .ifPresent(column -> Arrays.setAll(weights, client -> weights[client] * column[client]));
    return weights;
  }

  private static double checked(double[] weights, int row) {
    if (!isWeight(weights[row])) {
      throw new BadData(
          "Row %s has the instance weight %s; give every row a weight from 0 to 1e20.",
          Message.rows(row), weights[row]);
    }
    return weights[row];
  }

  private static boolean isWeight(double value) {
    return value >= 0 && value <= 1e20;
  }

  /** The number of clients. */
  public int count() {
    return clients.length;
  }

  /** The table's rows in the order of a model's points: the clients, then the other sites. */
  public int[] points() {
    return clients.length == table.rows()
        ? clients
        : Indices.concat(clients, Arrays.stream(sites).filter(row -> clientOf(row) < 0).toArray());
  }

  /** Which client a row of the table is; negative if it is only a site. */
  public int clientOf(int row) {
    return clients.length == table.rows() ? row : Arrays.binarySearch(clients, row);
  }

  /** Which site a row of the table is; negative if it is only a client. */
  int siteOf(int row) {
    return Arrays.binarySearch(sites, row);
  }

  Column column(Role role) {
    return table.column(role.column(), role.option());
  }

  /** The clients by their values in a column of any kind. */
  Groups values(Role role) {
    noteRead(role, clients);
    return known.computeIfAbsent(role.column(), name -> table.groups(column(role), clients));
  }

  /** The same for all of the table's rows. */
  Groups valuesOfAll(Role role) {
    if (clients.length == table.rows()) {
      return values(role);
    }
    int[] all = Indices.upTo(table.rows());
    noteRead(role, all);
    return table.groups(column(role), all);
  }

  private void noteRead(Role role, int[] rows) {
    Arrays.stream(rows).forEach(read.computeIfAbsent(role, key -> new BitSet())::set);
  }

  /** The cells that say something in a role's column, in rows that no option reads it for. */
  public List<UncountedCells> uncounted(List<Role> roles) {
    List<UncountedCells> found = new ArrayList<>();
    for (Role role : roles.stream().distinct().filter(read::containsKey).toList()) {
      BitSet unread = new BitSet();
      unread.set(0, table.rows());
      roles.stream()
          .filter(other -> other.column().equals(role.column()))
          .forEach(other -> unread.andNot(read.getOrDefault(other, new BitSet())));
      Column column = column(role);
      int[] rows =
          unread.stream()
              .filter(row -> isPlaced(row) && UncountedCells.says(table.text(row, column)))
              .toArray();
      if (rows.length > 0) {
        found.add(
            new UncountedCells(
                role,
                clientOf(rows[0]) < 0,
                rows.length,
                Message.of("row %s", Message.rows(rows[0]))));
      }
    }
    return found;
  }

  /** The clients by their values in a column that must hold categories, or a few codes for them. */
  public Groups groups(Role role) {
    Groups groups = values(role);
    boolean codes =
        column(role).isCoded()
            || (groups.count() <= MOST_CODES
                && Arrays.stream(table.numbers(column(role), clients))
                    .allMatch(value -> Double.isNaN(value) || value == Math.rint(value)));
    if (!codes) {
      throw new Refusal(
          "%s names the numeric column '%s', but groups are categories; %s.",
          Message.of(role.option()), role.column(), Hint.MAKE_NOMINAL);
    }
    return groups;
  }

  /** The numbers that some of the table's rows have. {@code kind} says which are allowed. */
  public double[] numbers(Role role, int[] rows, String kind, DoublePredicate allowed) {
    noteRead(role, rows);
    double[] values = table.numbers(column(role), rows);
    for (int i = 0; i < rows.length; i++) {
      if (!allowed.test(values[i])) {
        throw new BadData(
            "%s has %s in %s; it needs %s.",
            rows[i] < table.cells().ownRows()
                ? Message.of("Row %s", Message.rows(rows[i]))
                : Message.of("Site number %s", rows[i] - table.cells().ownRows() + 1),
            quote(table.text(rows[i], column(role))),
            role,
            kind);
      }
    }
    return values;
  }

  /** The same for quantities such as loads and costs, whose sums must not overflow. */
  public double[] quantities(Role role, int[] rows) {
    return numbers(role, rows, "a number, 0 or more", value -> value >= 0 && value < 1e290);
  }

  private static String quote(String cell) {
    return cell.isBlank() ? "no value" : "'" + cell + "'";
  }
}
