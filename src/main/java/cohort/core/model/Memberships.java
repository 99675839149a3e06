package cohort.core.model;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which clusters each row belongs to. The label is a row's main cluster, or {@link #NONE}. A row
 * belongs there in full and nowhere else, unless it has shares, which then list all its amounts.
 */
public record Memberships(int clusters, int[] labels, List<Share> shares) {
  /** The label of an outlier. */
  public static final int NONE = -1;

  /** An amount of a row in a cluster. Shares are listed by rising row, the main one first. */
  public record Share(int row, int cluster, double amount) {}

  /** Receives one membership. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int row, int cluster, double amount);
  }

  public static Memberships of(int clusters, int[] labels) {
    return new Memberships(clusters, labels, List.of());
  }

  /** From each row's shares, the main one first. */
  public static Memberships ofShares(int clusters, int rows, IntFunction<List<Share>> ofRow) {
    int[] labels = new int[rows];
    List<Share> shares = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      List<Share> own = ofRow.apply(row);
      labels[row] = own.isEmpty() ? NONE : own.get(0).cluster;
      if (own.size() != 1 || own.get(0).amount != 1) {
        shares.addAll(own);
      }
    }
    return new Memberships(clusters, labels, shares);
  }

  /** Visits every membership, by rising row. */
  public void forEach(Visitor visitor) {
    int next = 0;
    for (int row = 0; row < labels.length; row++) {
      int first = next;
      for (; next < shares.size() && shares.get(next).row == row; next++) {
        visitor.visit(row, shares.get(next).cluster, shares.get(next).amount);
      }
      if (next == first && labels[row] != NONE) {
        visitor.visit(row, labels[row], 1);
      }
    }
  }

  /** Each cluster's total amount. */
  public double[] totals() {
    double[] totals = new double[clusters];
    forEach((row, cluster, amount) -> totals[cluster] += amount);
    return totals;
  }

  /** How many rows have each cluster as their main one. */
  public int[] ownRows() {
    int[] counts = new int[clusters];
    for (int label : labels) {
      if (label != NONE) {
        counts[label]++;
      }
    }
    return counts;
  }

  public Group[] groups() {
    int[] counts = new int[clusters];
    forEach((row, cluster, amount) -> counts[cluster]++);
    Group[] groups =
        Arrays.stream(counts)
            .mapToObj(count -> new Group(new int[count], new double[count]))
            .toArray(Group[]::new);
    Arrays.fill(counts, 0);
    forEach(
        (row, cluster, amount) -> {
          groups[cluster].rows()[counts[cluster]] = row;
          groups[cluster].amounts()[counts[cluster]++] = amount;
        });
    return groups;
  }

  /** The clusters that hold anything, in the order of their first rows. */
  public int[] byFirstRow() {
    return IntStream.concat(Arrays.stream(labels), shares.stream().mapToInt(Share::cluster))
        .filter(cluster -> cluster != NONE)
        .distinct()
        .toArray();
  }

  /** Keeps the listed clusters, numbered by their places in the list. */
  public Memberships renumbered(int[] order) {
    int[] number = Indices.filled(clusters, NONE);
    for (int place = 0; place < order.length; place++) {
      number[order[place]] = place;
    }
    return new Memberships(
        order.length,
        Arrays.stream(labels).map(label -> label == NONE ? NONE : number[label]).toArray(),
        shares.stream()
            .map(share -> new Share(share.row, number[share.cluster], share.amount))
            .toList());
  }
}
