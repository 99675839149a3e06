package cohort.io;

import cohort.core.model.Memberships;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The columns that are added to a table to give each row's cluster, and any that borrow it. */
public final class LabelColumns {
  private static final Comparator<Memberships.Share> LARGEST_FIRST =
      Comparator.comparingDouble(Memberships.Share::amount)
          .reversed()
          .thenComparingInt(Memberships.Share::cluster);

  private final Memberships memberships;
  private final NumberStyle numbers;

  /** For each borrowed row, its shares outside its main cluster. */
  private final Map<Integer, List<Memberships.Share>> borrowed = new HashMap<>();

  /** The most clusters that borrow one row; at least one if rows may be borrowed. */
  private final int borrowers;

  public LabelColumns(Memberships memberships, boolean mayBorrow, NumberStyle numbers) {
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

  /** The column "cluster", for that many clusters. */
  public static Declaration label(int clusters) {
    return ofClusters("cluster", clusters);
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
    return wider.with(label(clusters));
  }

  public String[] cells(int row) {
    String[] cells = new String[2 * borrowers + 1];
    Arrays.fill(cells, "");
    int place = 0;
    for (Memberships.Share share : borrowed.getOrDefault(row, List.of())) {
      cells[place++] = cell(share.cluster());
      cells[place++] = numbers.write(share.amount());
    }
    cells[2 * borrowers] = cell(memberships.labels()[row]);
    return cells;
  }
}
