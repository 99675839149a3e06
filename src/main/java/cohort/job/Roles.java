package cohort.job;

import cohort.core.model.Groups;
import cohort.core.model.Refusal;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Parsers;
import cohort.settings.Settings;
import cohort.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;

/** Which rows of a table are clients and which are sites. */
public record Roles(int tableRows, int[] clients, int[] sites) {
  /** What the site column may hold. */
  public static final Set<String> MARKS = Set.of("client", "site", "both");

  static Roles read(Settings settings, Table table) {
    int[] all = Indices.upTo(table.rows());
    if (!settings.has(Options.SITE_COLUMN)) {
      return new Roles(all.length, all, all);
    }
    String column = "column '" + settings.get(Options.SITE_COLUMN) + "' (-site-attribute)";
    List<String> cells = table.cells(Options.SITE_COLUMN);
    List<String> marks = cells.stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
    for (int row : all) {
      if (!MARKS.contains(marks.get(row))) {
        throw new Refusal(
            "Row %s has %s in %s; mark every row as client, site or both.",
            row + 1, quote(cells.get(row)), column);
      }
    }
    int[] clients = Arrays.stream(all).filter(row -> !marks.get(row).equals("site")).toArray();
    int[] sites = Arrays.stream(all).filter(row -> !marks.get(row).equals("client")).toArray();
    if (sites.length == 0 || clients.length == 0) {
      String lacking = sites.length == 0 ? "site" : "client";
      throw new Refusal(
          "No row is a %s in %s; mark at least one row as %s or both.", lacking, column, lacking);
    }
    return new Roles(all.length, clients, sites);
  }

  /** The clients' values in a role column. */
  Groups categories(Table table, Option<String> role) {
    List<String> cells = table.cells(role);
    return Groups.of(Arrays.stream(clients).mapToObj(cells::get).toList());
  }

  /** The numbers that some rows have in a role column. {@code kind} says which are allowed. */
  double[] numbers(
      Table table,
      Settings settings,
      Option<String> role,
      int[] rows,
      String kind,
      DoublePredicate allowed) {
    List<String> cells = table.cells(role);
    return Arrays.stream(rows)
        .mapToDouble(
            row ->
                Parsers.decimal(cells.get(row))
                    .map(BigDecimal::doubleValue)
                    .filter(allowed::test)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "Row %s has %s in column '%s' (%s); it needs %s.",
                                row + 1, quote(cells.get(row)), settings.get(role), role, kind)))
        .toArray();
  }

  private static String quote(String cell) {
    return cell.isBlank() ? "no value" : "'" + cell + "'";
  }

  /**
   * The table's row for each point of the problem: the clients, then the rows that are only sites.
   */
  public int[] points() {
    return clients.length == tableRows
        ? clients
        : Indices.concat(
            clients,
            Arrays.stream(sites).filter(row -> Arrays.binarySearch(clients, row) < 0).toArray());
  }

  /** The problem's point for each site. */
  int[] sitePoints() {
    int[] points = points();
    int[] pointOfRow = new int[tableRows];
    for (int point = 0; point < points.length; point++) {
      pointOfRow[points[point]] = point;
    }
    return Indices.pick(pointOfRow, sites);
  }

  Space arrange(Space table) {
    return clients.length == tableRows ? table : table.subset(points());
  }

  /** A value for each table row from one for each client; -1 for the other rows. */
  public int[] spread(int[] ofClients) {
    int[] all = Indices.filled(tableRows, -1);
    for (int client = 0; client < clients.length; client++) {
      all[clients[client]] = ofClients[client];
    }
    return all;
  }
}
