package cohort.constraint;

import cohort.core.model.Limits;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A result as the constraints recount it. Rows are the clients, and sites are places among the
 * sites.
 *
 * @param entries which entry of the lists each cluster keeps
 * @param sites each cluster's site; none if the centres are means
 * @param distances how far each row lies from the centre of its cluster; infinite if a table of
 *     distances lacks that pair
 * @param nearest the cluster whose centre is nearest to each row; none if there are no centres
 * @param overfill how many times its maximum size a cluster may hold, in a bare construction
 * @param names what the clusters are called; at first only those that a scored plan names
 */
public record Clusters(
    Memberships memberships,
    int[] entries,
    int[] sites,
    IntToDoubleFunction distances,
    int[] nearest,
    double overfill,
    Map<Integer, String> names) {

  /** Clusters that a solver found. */
  public Clusters(
      Memberships memberships,
      int[] entries,
      int[] sites,
      IntToDoubleFunction distances,
      int[] nearest,
      double overfill) {
    this(memberships, entries, sites, distances, nearest, overfill, Map.of());
  }

  public Clusters named(Map<Integer, String> given) {
    return new Clusters(memberships, entries, sites, distances, nearest, overfill, given);
  }

  /** A row that would rather be in another cluster. */
  record Move(int row, int from, int to) {}

  int count() {
    return memberships.clusters();
  }

  int[] labels() {
    return memberships.labels();
  }

  /** The cluster of a client, or the one that a site is the centre of; -1 if there is none. */
  int ofTableRow(int row, Rows rows) {
    int client = rows.clientOf(row);
    return client >= 0 ? labels()[client] : Indices.find(sites, rows.siteOf(row));
  }

  /** A cluster in a sentence: by its name, or else by its number. */
  String mention(int cluster) {
    String name = names.getOrDefault(cluster, cluster < 0 ? "no cluster" : "cluster " + cluster);
    // The quotes tell a name that is a number from the cluster's own.
    return name.matches("\\d+") ? "cluster '" + name + "'" : name;
  }

  /** Each cluster's rows. */
  List<int[]> members() {
    // Shifted by one, the outliers come first.
    int[] shifted = Arrays.stream(labels()).map(label -> label + 1).toArray();
    return Arrays.asList(Indices.groups(shifted, count() + 1)).subList(1, count() + 1);
  }

  /** The limit that applies to a cluster. */
  BigDecimal limit(Limits limits, int cluster) {
    return limits.at(entries[cluster], sites.length == 0 ? 0 : sites[cluster]);
  }

  /** Without centres no row is kept from one, and a rule binds only by being at its limit. */
  boolean hasCentres() {
    return nearest.length > 0;
  }

  boolean isDisplaced(int row) {
    return hasCentres() && labels()[row] >= 0 && labels()[row] != nearest[row];
  }

  /** Whether the test forbids some row to join its nearest centre. */
  boolean keepsBack(Predicate<Move> forbidden) {
    return IntStream.range(0, nearest.length)
        .anyMatch(
            row -> isDisplaced(row) && forbidden.test(new Move(row, labels()[row], nearest[row])));
  }
}
