package cohort.core.assign.band;

import cohort.core.space.DenseVectors;
import cohort.core.space.Shortlists;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * The rows near a border between clusters, each with the centres that it might go to. All other
 * rows stay where they are until the band is drawn again, so steps take time only for these.
 *
 * <p>Its rows are numbered from 0, in the table's order, in which memory is read fastest.
 *
 * @param rows each one's number in the table
 * @param starts where each row's pairs begin, and at the end how many there are
 * @param centres each pair's centre
 * @param costs each pair's squared distance, as of the last {@link #measure}
 */
public record Band(int[] rows, int[] starts, int[] centres, double[] costs) {
  /** A cluster's width is estimated from about so many of its rows. */
  private static final int ROWS_FOR_WIDTH = 64;

  private static final int ROWS_PER_TASK = 1_024;

  /**
   * Draws a band in which every row can stay in its cluster, and can go to its cheapest.
   *
   * @param rivals about how many further centres a row has on average. Each cluster's width is set
   *     to give that many, so that dense and sparse regions both have a band.
   */
  public static Band draw(Shortlists lists, int[] labels, int clusters, double rivals) {
    int length = lists.length();
    double[] widths = widths(lists, labels, clusters, rivals);
    int[] rows = new int[labels.length];
    int[] starts = new int[labels.length + 1];
    int[] centres = new int[labels.length + length + 1];
    int count = 0;
    for (int row = 0; row < labels.length; row++) {
      int end = starts[count];
      if (end + length >= centres.length) {
        centres = Arrays.copyOf(centres, 2 * centres.length);
      }
      centres[end++] = labels[row];
      for (int place = row * length;
          place < (row + 1) * length && lists.margins()[place] <= widths[labels[row]];
          place++) {
        if (lists.centres()[place] != labels[row]) {
          centres[end++] = lists.centres()[place];
        }
      }
      if (end > starts[count] + 1) {
        rows[count++] = row;
        starts[count] = end;
      }
    }
    return new Band(
        Arrays.copyOf(rows, count),
        Arrays.copyOf(starts, count + 1),
        Arrays.copyOf(centres, starts[count]),
        new double[starts[count]]);
  }

  private static double[] widths(Shortlists lists, int[] labels, int clusters, double rivals) {
    int others = lists.length() - 1;
    double[] widths = new double[clusters];
    int[][] members = Indices.groups(labels, clusters);
    for (int cluster = 0; cluster < clusters; cluster++) {
      int size = members[cluster].length;
      int sampled = Math.min(size, ROWS_FOR_WIDTH);
      double[] margins = new double[sampled * others];
      for (int i = 0; i < sampled; i++) {
        int row = members[cluster][(int) ((long) i * size / sampled)];
        System.arraycopy(lists.margins(), row * lists.length() + 1, margins, i * others, others);
      }
      int rank = (int) (rivals * sampled);
      widths[cluster] =
          rank < margins.length ? Selection.valueAt(margins, rank) : Double.POSITIVE_INFINITY;
    }
    return widths;
  }

  public int size() {
    return rows.length;
  }

  /** Measures the pairs again whose centres have moved. */
  public void measure(DenseVectors space, double[][] positions, boolean[] moved, Run run) {
    long work = (long) costs.length * space.columns();
    run.workers()
        .forEachRange(
            rows.length,
            ROWS_PER_TASK,
            work,
            (first, end) -> {
              for (int i = first; i < end; i++) {
                for (int pair = starts[i]; pair < starts[i + 1]; pair++) {
                  if (moved[centres[pair]]) {
                    costs[pair] = space.squaredDistance(rows[i], positions[centres[pair]]);
                  }
                }
              }
            });
  }
}
