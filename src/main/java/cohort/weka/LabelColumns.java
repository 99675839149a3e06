package cohort.weka;

import cohort.core.work.Selection;
import cohort.io.Declaration;
import cohort.io.NumberStyle;
import cohort.io.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The columns that give a built clusterer's results for each training row. */
public final class LabelColumns {
  private final CohortClusterer clusterer;
  private final NumberStyle numbers;
  private final int[] labels;

  /** The most clusters that borrow one row; at least one under weak bounds. */
  private final int borrowers;

  public LabelColumns(CohortClusterer clusterer, NumberStyle numbers) {
    this.clusterer = clusterer;
    this.numbers = numbers;
    labels = clusterer.getAssignments();
    borrowers =
        clusterer.settings().borrowsRows()
            ? IntStream.range(0, labels.length)
                .map(
                    row ->
                        (int)
                                Arrays.stream(clusterer.getMembership(row))
                                    .filter(amount -> amount > 0)
                                    .count()
                            - 1)
                .reduce(1, Math::max)
            : 0;
  }

  public static Declaration attribute(String name, int clusters) {
    return Declaration.category(
        name, IntStream.range(0, clusters).mapToObj(String::valueOf).toList());
  }

  /** Empty for a row in no cluster. */
  public static String cell(int cluster) {
    return cluster < 0 ? "" : String.valueOf(cluster);
  }

  public Shape addTo(Shape shape) {
    int clusters = clusterer.numberOfClusters();
    Shape wider = shape;
    for (int rank = 2; rank < borrowers + 2; rank++) {
      wider =
          wider
              .with(attribute(rank == 2 ? "second_cluster" : "cluster_" + rank, clusters))
              .with(Declaration.number(rank == 2 ? "second_share" : "share_" + rank));
    }
    return wider.with(attribute("cluster", clusters));
  }

  public String[] cells(int row) {
    String[] cells = new String[2 * borrowers + 1];
    cells[2 * borrowers] = cell(labels[row]);
    if (borrowers > 0) {
      double[] amounts = clusterer.getMembership(row);
      amounts[Math.max(0, labels[row])] = 0;
      for (int place = 0; place < 2 * borrowers; place += 2) {
        int next = Selection.greatest(amounts);
        cells[place] = amounts[next] == 0 ? "" : cell(next);
        cells[place + 1] = amounts[next] == 0 ? "" : numbers.write(amounts[next]);
        amounts[next] = 0;
      }
    }
    return cells;
  }
}
