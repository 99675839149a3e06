package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.SiteLink;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * Rows that a constraint keeps together or apart. A row that is only a site is in the cluster that
 * it is the centre of, so a link to it decides which site may serve the clients.
 *
 * @param cause where the link comes from, such as "column 'family' value 'Ito'"
 * @param sites the places among the sites of the rows that are no clients
 * @param weight how much breaking the link counts, where it is soft
 */
record LinkedRows(String cause, int[] clients, int[] sites, double weight) {
  static LinkedRows of(String cause, Rows rows, int... tableRows) {
    return new LinkedRows(
        cause,
        Arrays.stream(tableRows).map(rows::clientOf).filter(client -> client >= 0).toArray(),
        Arrays.stream(tableRows)
            .filter(row -> rows.clientOf(row) < 0)
            .map(rows::siteOf)
            .filter(site -> site >= 0)
            .toArray(),
        1);
  }

  LinkedRows weighing(double other) {
    return new LinkedRows(cause, clients, sites, other);
  }

  /**
   * The rows that have each value of a column. Those without one are left out, unless {@code
   * keepsEmpty} makes a set of such clients.
   */
  static Map<String, LinkedRows> byValue(Role role, Rows rows, boolean keepsEmpty) {
    Groups groups = rows.valuesOfAll(role);
    int[][] members = Indices.groups(groups.ofRow(), groups.count());
    Map<String, LinkedRows> sets = new LinkedHashMap<>();
    for (int value = 0; value < members.length; value++) {
      String name = groups.names().get(value);
      LinkedRows set =
          of("column '" + role.column() + "' value '" + name + "'", rows, members[value]);
      if (!name.equals(Groups.MISSING)) {
        sets.put(name, set);
      } else if (keepsEmpty) {
        sets.put(name, new LinkedRows(set.cause, set.clients, new int[0], 1));
      }
    }
    return sets;
  }

  /** The same with a site, unless that is -1. */
  LinkedRows at(int site) {
    return site < 0 || Indices.find(sites, site) >= 0
        ? this
        : new LinkedRows(cause, clients, Indices.concat(sites, site), weight);
  }

  /** Each set as a target, with the site that {@code siteOf} gives it, or -1. */
  static Payment.Targets asTargets(
      Collection<LinkedRows> sets,
      Rows rows,
      ToIntBiFunction<LinkedRows, Rows> siteOf,
      double alpha) {
    int[] ofClient = Indices.filled(rows.count(), -1);
    int[] sites = Indices.filled(Math.max(1, sets.size()), -1);
    int target = 0;
    for (LinkedRows set : sets) {
      for (int client : set.clients) {
        ofClient[client] = target;
      }
      sites[target++] = siteOf.applyAsInt(set, rows);
    }
    return new Payment.Targets(ofClient, sites, alpha);
  }

  /** Refuses rows that belong in one cluster if two of them are sites. */
  void checkOneSite(Label label, Rows rows) {
    int[] different = Arrays.stream(sites).distinct().toArray();
    if (different.length > 1) {
      throw Infeasible.because(
          List.of(label),
          "%s puts the sites in rows %s and %s into one cluster, which has only one centre; keep"
              + " that for one site at most.",
          cause,
          Message.rows(rows.sites()[different[0]]),
          Message.rows(rows.sites()[different[1]]));
    }
  }

  /** A site must open if clients are tied to it. */
  void merge(Label label, Rows rows, Primitives.Builder primitives) {
    checkOneSite(label, rows);
    primitives.merge(new Link(label, cause, clients, weight));
    Arrays.stream(sites)
        .forEach(site -> primitives.link(new SiteLink(label, cause, site, clients, true)));
  }

  void separate(Label label, Primitives.Builder primitives) {
    primitives.separate(new Link(label, cause, clients, weight));
    Arrays.stream(sites)
        .forEach(site -> primitives.link(new SiteLink(label, cause, site, clients, false)));
  }

  /** The clusters of the clients, and then of the sites; -1 for a row that is in none. */
  IntStream labels(Clusters clusters) {
    return labels(clusters.labels(), clusters);
  }

  private IntStream labels(int[] ofClients, Clusters clusters) {
    return IntStream.concat(
        Arrays.stream(clients).map(client -> ofClients[client]),
        Arrays.stream(sites).map(site -> Indices.find(clusters.sites(), site)));
  }

  /** Whether the rows lie in several clusters or partly outside, unless all clients stay out. */
  boolean isTorn(Clusters clusters) {
    return labels(clusters).distinct().count() > 1
        && Arrays.stream(clients).anyMatch(client -> clusters.labels()[client] >= 0);
  }

  /** Whether two of the rows are in one cluster. */
  boolean isJoined(Clusters clusters) {
    int[] labels = labels(clusters).filter(label -> label >= 0).toArray();
    return Arrays.stream(labels).distinct().count() < labels.length;
  }

  /** The rows as the table numbers them: the clients, and then the sites. */
  int[] tableRows(Rows rows) {
    return Indices.concat(Indices.pick(rows.clients(), clients), Indices.pick(rows.sites(), sites));
  }

  /** Whether the rows would scatter if each client joined its nearest centre. */
  boolean isHeldTogether(Clusters clusters) {
    return clusters.hasCentres()
        ? labels(clusters.nearest(), clusters).distinct().count() > 1
        : isTight(clusters);
  }

  /** Whether some client's nearest centre already has another of the rows. */
  boolean isHeldApart(Clusters clusters) {
    if (!clusters.hasCentres()) {
      return isTight(clusters);
    }
    int[] taken = labels(clusters).sorted().toArray();
    return Arrays.stream(clients)
        .anyMatch(
            client ->
                clusters.isDisplaced(client)
                    && Arrays.binarySearch(taken, clusters.nearest()[client]) >= 0);
  }

  /** Whether one row could break the link by moving to another cluster. */
  private boolean isTight(Clusters clusters) {
    return clients.length > 1 && clusters.count() > 1;
  }
}
