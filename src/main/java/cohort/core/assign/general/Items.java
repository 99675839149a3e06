package cohort.core.assign.general;

import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/**
 * The units that move between clusters. Rows that must stay together are one item, and every other
 * row is an item by itself. A conflict is a set of items of which no two may share a cluster.
 */
public final class Items {
  private static final int[] NONE = new int[0];

  private final int[] ofRow;
  private final boolean[] leads;
  private final int[][] rows;
  private final List<Link> conflicts = new ArrayList<>();
  private final int[][] conflictsOfItem;

  public Items(int rowCount, List<Link> together, List<Link> apart) {
    UnionFind<Integer> sets =
        new UnionFind<>(
            together.stream()
                .flatMap(link -> Arrays.stream(link.rows()).boxed())
                .collect(Collectors.toSet()));
    int[] leaders = Indices.upTo(rowCount);
    together.forEach(
        link -> Arrays.stream(link.rows()).forEach(row -> sets.union(link.rows()[0], row)));
    together.forEach(
        link -> Arrays.stream(link.rows()).forEach(row -> leaders[row] = sets.find(row)));
    int[] itemOfLeader = Indices.filled(rowCount, -1);
    ofRow = new int[rowCount];
    leads = new boolean[rowCount];
    int count = 0;
    for (int row = 0; row < rowCount; row++) {
      if (itemOfLeader[leaders[row]] < 0) {
        itemOfLeader[leaders[row]] = count++;
        leads[row] = true;
      }
      ofRow[row] = itemOfLeader[leaders[row]];
    }
    rows = Indices.groups(ofRow, count);
    // Merging rows turns many pairs into the same pair of items, which is kept once.
    Set<List<Integer>> seen = new HashSet<>();
    for (Link link : apart) {
      int[] items = Arrays.stream(link.rows()).map(row -> ofRow[row]).sorted().toArray();
      if (seen.add(Arrays.stream(items).boxed().toList())) {
        conflicts.add(new Link(link.label(), link.cause(), items));
      }
    }
    conflictsOfItem = indexConflicts(count);
  }

  private int[][] indexConflicts(int count) {
    int[] degrees =
        Indices.counts(
            conflicts.stream().flatMapToInt(link -> Arrays.stream(link.rows())).toArray(), count);
    int[][] index = new int[count][];
    Arrays.setAll(index, item -> degrees[item] == 0 ? NONE : new int[degrees[item]]);
    for (int conflict = conflicts.size() - 1; conflict >= 0; conflict--) {
      for (int item : conflicts.get(conflict).rows()) {
        index[item][--degrees[item]] = conflict;
      }
    }
    return index;
  }

  public int count() {
    return rows.length;
  }

  public int of(int row) {
    return ofRow[row];
  }

  /** Whether a row is the first of its item. */
  public boolean leads(int row) {
    return leads[row];
  }

  public int[] rows(int item) {
    return rows[item];
  }

  /** Each row's cluster from each item's. The outliers' cluster is the one past the last. */
  public int[] labelRows(int[] labels, int clusters) {
    int[] ofRows = Indices.pick(labels, ofRow);
    Arrays.setAll(ofRows, row -> ofRows[row] == clusters ? Memberships.NONE : ofRows[row]);
    return ofRows;
  }

  /** The conflicts, whose members are items. */
  public List<Link> conflicts() {
    return conflicts;
  }

  /** The numbers of an item's conflicts, in rising order. */
  public int[] conflictsOf(int item) {
    return conflictsOfItem[item];
  }
}
