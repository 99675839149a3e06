package cohort.constraint;

import cohort.core.model.Adjacency;
import cohort.core.model.BadData;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.space.Space;
import cohort.data.Fact;
import cohort.data.Table;
import cohort.maps.Geometries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Every cluster is in one piece: any two of its rows are joined by a chain of neighbours within it.
 * Rows are neighbours if any of the sources says so.
 *
 * @param identifiers the column by whose values files name the rows
 * @param measured the columns that may count in distances
 */
public record Contiguity(
    List<Neighbours> sources, Optional<Role> identifiers, List<String> measured)
    implements Constraint {
  private static final Label LABEL = new Label("contiguity", "-contiguous");

  /** If no identifiers are named, they are the key that a file names, which the table must have. */
  public static Contiguity of(
      List<Neighbours> sources, Optional<Role> named, List<String> columns, List<String> measured) {
    return new Contiguity(List.copyOf(sources), named.or(() -> key(sources, columns)), measured);
  }

  private static Optional<Role> key(List<Neighbours> sources, List<String> columns) {
    List<String> keys =
        sources.stream()
            .flatMap(source -> source.key().map(key -> column(key, source, columns)).stream())
            .distinct()
            .toList();
    if (keys.size() > 1) {
      throw new BadData(
          "The files of neighbours name the rows by different columns, %s; write them all with one"
              + " key.",
          Numbers.list(keys));
    }
    return keys.stream().findFirst().map(column -> new Role(column, "-contiguous"));
  }

  private static String column(String key, Neighbours source, List<String> columns) {
    return columns.stream()
        .filter(key::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadData(
                    "The column '%s', by which %s name the rows, is absent or ignored; name the"
                        + " column that holds those identifiers with -id-attribute.",
                    key, source.describe()));
  }

  @Override
  public List<Role> roles() {
    return identifiers.stream().toList();
  }

  @Override
  public Constraint among(Table part) {
    return identifiers
        .map(role -> RowNames.bothIn(part, role))
        .map(present -> sources.stream().map(source -> source.among(present)).toList())
        .map(kept -> new Contiguity(kept, identifiers, measured))
        .orElse(this);
  }

  @Override
  public IntStream unplaced(Rows rows) {
    return sources.stream().flatMapToInt(source -> source.unplaced(rows, this));
  }

  /** The neighbours, and how many geometries had to be repaired to find them. */
  public record Found(List<int[]> pairs, long repaired) {}

  private Found found(Rows rows) {
    return rows.neighbours()
        .computeIfAbsent(
            this,
            same ->
                new Found(
                    sources.stream().flatMap(source -> source.pairs(rows, this).stream()).toList(),
                    sources.stream()
                        .flatMap(source -> source.shapes(rows).stream())
                        .distinct()
                        .mapToLong(table -> Geometries.repaired(table, rows.checkStop()))
                        .sum()));
  }

  private List<int[]> pairs(Rows rows) {
    return found(rows).pairs;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.connect(
        Adjacency.of(LABEL, rows.count(), pairs(rows), new RowNames(rows, identifiers))
            .at(() -> places(rows)));
  }

  /** The clients at their centroids, if the neighbours go by the table's own geometries. */
  private Optional<Space> places(Rows rows) {
    Table table = rows.table();
    return Geometries.column(table)
        .filter(
            column ->
                sources.stream().anyMatch(source -> source.shapes(rows).equals(Optional.of(table))))
        .map(
            column ->
                Geometries.centroids(
                    Geometries.of(table, column, rows.clients(), rows.checkStop())));
  }

  /** It binds if the clusters would lie in pieces with every row at its nearest centre. */
  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    int[] labels = clusters.labels();
    int[] nearest = clusters.nearest().clone();
    Arrays.setAll(nearest, row -> labels[row] < 0 ? labels[row] : nearest[row]);
    boolean binds = clusters.hasCentres() ? cutOff(rows, nearest) > 0 : clusters.count() > 1;
    return List.of(
        Tally.ofFaults("pieces cut off from their cluster", cutOff(rows, labels), binds));
  }

  /** How many more pieces there are than clusters. */
  private long cutOff(Rows rows, int[] labels) {
    return pieces(rows, labels).numberOfSets()
        - Arrays.stream(labels).filter(label -> label >= 0).distinct().count();
  }

  /** Each piece of a cluster but its largest. */
  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    UnionFind<Integer> joined = pieces(rows, clusters.labels());
    return clusters.members().stream()
        .flatMap(
            members ->
                Arrays.stream(members)
                    .boxed()
                    .collect(Collectors.groupingBy(joined::find, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .sorted(Comparator.comparingInt(piece -> -piece.size()))
                    .skip(1))
        .map(piece -> breach(piece, rows, clusters))
        .toList();
  }

  private static Breach breach(List<Integer> piece, Rows rows, Clusters clusters) {
    int[] own = piece.stream().mapToInt(client -> rows.clients()[client]).toArray();
    int cluster = clusters.labels()[piece.get(0)];
    Message text =
        Message.of(
            "%s%s cut off from the rest of %s",
            rows.mention(own[0]),
            own.length == 1 ? " is" : " and " + (own.length - 1) + " more are",
            clusters.mention(cluster));
    return Breach.ofRows(1, "", own, rows, clusters, text);
  }

  private UnionFind<Integer> pieces(Rows rows, int[] labels) {
    UnionFind<Integer> pieces =
        new UnionFind<>(
            IntStream.range(0, labels.length)
                .filter(row -> labels[row] >= 0)
                .boxed()
                .collect(Collectors.toSet()));
    for (int[] pair : pairs(rows)) {
      if (labels[pair[0]] >= 0 && labels[pair[0]] == labels[pair[1]]) {
        pieces.union(pair[0], pair[1]);
      }
    }
    return pieces;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    long count =
        pairs(rows).stream()
            .filter(pair -> pair[0] != pair[1])
            .mapToLong(
                pair ->
                    (long) Math.min(pair[0], pair[1]) * rows.count() + Math.max(pair[0], pair[1]))
            .distinct()
            .count();
    return List.of(
        new Fact(
            "Contiguous",
            Message.of(
                "by %s: %s of neighbours%s%s",
                sources.stream().map(Neighbours::describe).collect(Collectors.joining(" and ")),
                Numbers.count(count, "pair"),
                identifiers.isEmpty() && sources.stream().anyMatch(Neighbours::isFileOfPairs)
                    ? RowNames.BY_NUMBER
                    : "",
                Geometries.describeRepairs(found(rows).repaired))));
  }
}
