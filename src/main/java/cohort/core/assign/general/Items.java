package cohort.core.assign.general;

import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/**
 * The units that move between clusters. Rows that must stay together are one item, and every other
 * row is an item by itself. The other rules on which rows share a cluster become ties of items.
 */
public final class Items {
  private static final int[] NONE = new int[0];

  private final int[] ofRow;
  private final boolean[] leads;
  private final int[][] rows;
  private final List<Tie> ties = new ArrayList<>();
  private final int[][] tiesOfItem;

  /** The links of each kind become ties, whereas the rows that are {@code together} merge. */
  public Items(int rowCount, List<Link> together, Map<Tie.Kind, List<Link>> tied) {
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
    tiesOfItem = tie(tied);
  }

  private Items(Items same, Map<Tie.Kind, List<Link>> tied) {
    ofRow = same.ofRow;
    leads = same.leads;
    rows = same.rows;
    tiesOfItem = tie(tied);
  }

  /** The same items with other ties. */
  public Items tiedBy(Map<Tie.Kind, List<Link>> tied) {
    return new Items(this, tied);
  }

  private int[][] tie(Map<Tie.Kind, List<Link>> tied) {
    // Merging rows turns many pairs into the same pair of items, which is kept once.
    Set<List<Integer>> seen = new HashSet<>();
    for (Tie.Kind kind : Tie.Kind.values()) {
      for (Link link : tied.getOrDefault(kind, List.of())) {
        int[] items = Indices.pick(ofRow, link.rows());
        if (kind == Tie.Kind.APART) {
          separate(link, items);
        } else if (kind != Tie.Kind.CONFLICT
            || seen.add(Arrays.stream(items).sorted().boxed().toList())) {
          ties.add(new Tie(kind, link, items));
        }
      }
    }
    return indexTies(rows.length);
  }

  /** Each further row of an item meets its first wherever they go, which is a tie by itself. */
  private void separate(Link link, int[] items) {
    Set<Integer> different = new LinkedHashSet<>();
    for (int item : items) {
      if (!different.add(item)) {
        ties.add(new Tie(Tie.Kind.APART, link, new int[] {item}));
      }
    }
    if (different.size() > 1) {
      ties.add(new Tie(Tie.Kind.APART, link, different.stream().mapToInt(item -> item).toArray()));
    }
  }

  private int[][] indexTies(int count) {
    int[][] members =
        ties.stream()
            .map(tie -> Arrays.stream(tie.items()).distinct().toArray())
            .toArray(int[][]::new);
    int[] degrees =
        Indices.counts(Arrays.stream(members).flatMapToInt(Arrays::stream).toArray(), count);
    int[][] index = new int[count][];
    Arrays.setAll(index, item -> degrees[item] == 0 ? NONE : new int[degrees[item]]);
    for (int tie = members.length - 1; tie >= 0; tie--) {
      for (int item : members[tie]) {
        index[item][--degrees[item]] = tie;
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

  /** Each item's total of its rows' amounts. */
  public double[] totals(IntToDoubleFunction ofRows) {
    double[] totals = new double[rows.length];
    for (int row = 0; row < ofRow.length; row++) {
      totals[ofRow[row]] += ofRows.applyAsDouble(row);
    }
    return totals;
  }

  /** Whether each row is an item by itself, of the same number. */
  public boolean areRows() {
    return rows.length == ofRow.length;
  }

  /** How many rows an item has. */
  public int size(int item) {
    return areRows() ? 1 : rows[item].length;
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

  public List<Tie> ties() {
    return ties;
  }

  /** The numbers of an item's ties, in rising order. */
  public int[] tiesOf(int item) {
    return tiesOfItem[item];
  }
}
