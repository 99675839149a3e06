package cohort.io;

import cohort.core.model.Memberships;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that are added to a table to give each row's cluster, any that borrow it, its name,
 * and whether the row has moved.
 */
public final class LabelColumns {
  private static final Comparator<Memberships.Share> LARGEST_FIRST =
      Comparator.comparingDouble(Memberships.Share::amount)
          .reversed()
          .thenComparingInt(Memberships.Share::cluster);

  private static final String LABEL = "cluster";
  private static final String NAME = "cluster_name";
  private static final String MOVED = "moved";

  private final Optional<Map<Integer, String>> names;
  private final Optional<Set<Integer>> moved;
  private final Memberships memberships;
  private final NumberStyle numbers;

  /** For each borrowed row, its shares outside its main cluster. */
  private final Map<Integer, List<Memberships.Share>> borrowed = new HashMap<>();

  /** The most clusters that borrow one row; at least one if rows may be borrowed. */
  private final int borrowers;

  /** The clusters' names and the rows that have moved each get a column if they are present. */
  public LabelColumns(
      Memberships memberships,
      boolean mayBorrow,
      NumberStyle numbers,
      Optional<Map<Integer, String>> names,
      Optional<Set<Integer>> moved) {
    this.names = names;
    this.moved = moved;
    this.memberships = memberships;
    this.numbers = numbers;
    for (Memberships.Share share : memberships.shares()) {
      if (mayBorrow && share.amount() > 0 && share.cluster() != memberships.labels()[share.row()]) {
        borrowed.computeIfAbsent(share.row(), row -> new ArrayList<>()).add(share);
      }
    }
    borrowed.values().forEach(shares -> shares.sort(LARGEST_FIRST));
    borrowers = borrowed.values().stream().mapToInt(List::size).max().orElse(mayBorrow ? 1 : 0);
  }

  /** Those of a table's columns that an earlier run added, as their names and order show. */
  public static List<String> addedAmong(List<String> columns) {
    int label = columns.indexOf(LABEL);
    return Stream.of(List.of(NAME, MOVED, LABEL), List.of(NAME, LABEL), List.of(LABEL))
        .filter(
            added ->
                label + 1 >= added.size()
                    && columns.subList(label + 1 - added.size(), label + 1).equals(added))
        .findFirst()
        .orElse(List.of());
  }

  /** The column "cluster", for that many clusters. */
  public static Declaration label(int clusters) {
    return ofClusters(LABEL, clusters);
  }

  private static Declaration ofClusters(String name, int clusters) {
    return Declaration.category(
        name, IntStream.range(0, clusters).mapToObj(String::valueOf).toList());
  }

  /** Empty for a row in no cluster. */
  public static String cell(int cluster) {
    return cluster < 0 ? "" : String.valueOf(cluster);
  }

  public Shape addTo(Shape shape) {
    int clusters = memberships.clusters();
    Shape wider = shape;
    for (int rank = 2; rank < borrowers + 2; rank++) {
      wider =
          wider
              .with(ofClusters(rank == 2 ? "second_cluster" : "cluster_" + rank, clusters))
              .with(Declaration.number(rank == 2 ? "second_share" : "share_" + rank));
    }
    if (names.isPresent()) {
      List<String> values = new TreeMap<>(names.get()).values().stream().distinct().toList();
      wider =
          wider.with(
              values.isEmpty() ? Declaration.text(NAME) : Declaration.category(NAME, values));
    }
    if (moved.isPresent()) {
      wider = wider.with(Declaration.category(MOVED, List.of("no", "yes")));
    }
    return wider.with(label(clusters));
  }

  /** A row's line with the added cells. A name is marked as text, though it may look like none. */
  public Line addTo(Line line, int row) {
    List<String> cells = new ArrayList<>(Arrays.asList(line.cells()));
    for (Memberships.Share share : borrowed.getOrDefault(row, List.of())) {
      cells.add(cell(share.cluster()));
      cells.add(numbers.write(share.amount()));
    }
    cells.addAll(Collections.nCopies(line.cells().length + 2 * borrowers - cells.size(), ""));
    int firstText = cells.size();
    int label = memberships.labels()[row];
    names.ifPresent(all -> cells.add(all.getOrDefault(label, "")));
    moved.ifPresent(rows -> cells.add(label < 0 ? "" : rows.contains(row) ? "yes" : "no"));
    Line.Mark[] marks = new Line.Mark[cells.size()];
    Arrays.setAll(marks, line::mark);
    for (int column = firstText; column < marks.length; column++) {
      marks[column] = cells.get(column).isEmpty() ? Line.Mark.MISSING : Line.Mark.VERBATIM;
    }
    cells.add(cell(label));
    return new Line(line.number(), cells.toArray(String[]::new), line.weight(), marks);
  }
}
