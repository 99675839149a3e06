package cohort.core.assign;

import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;

/** The arcs when every row is one unit in one cluster. */
final class WholeRows extends Arcs {
  /** Arcs are searched so often that rows are priced in chunks, in arrays that are used again. */
  private static final int CHUNK = 128;

  private final int[] chunk = new int[CHUNK];
  private final double[] chunkCosts = new double[CHUNK];
  private double[] extras = new double[0];

  private final Costs costs;
  private final int[] labels;
  private final double[] rowCosts;
  private final int[][] members;
  private final int[] sizes;
  private final int[] placeOfRow;
  private final double[] scratch;

  /** Takes over the start's labels and row costs, and keeps them current. */
  WholeRows(Costs costs, Assignment start, Run run) {
    super(costs.clusters(), run);
    this.costs = costs;
    int clusters = costs.clusters();
    labels = start.labels();
    rowCosts = start.rowCosts();
    members = Indices.groups(labels, clusters);
    sizes = Arrays.stream(members).mapToInt(rows -> rows.length).toArray();
    placeOfRow = new int[labels.length];
    for (int[] rows : members) {
      for (int place = 0; place < rows.length; place++) {
        placeOfRow[rows[place]] = place;
      }
    }
    scratch = new double[clusters];
    run.spend(costs.passWork());
    int share = Math.min(8, 1 + clusters / 8);
    run.workers().forEachRange(clusters, share, costs.passWork(), this::survey);
  }

  /** Finds the arcs into a few clusters, in one pass over the rows in their own order. */
  private void survey(int first, int end) {
    double[][] least = new double[end - first][sizes.length];
    int[][] rows = new int[end - first][sizes.length];
    for (int i = 0; i < least.length; i++) {
      Arrays.fill(least[i], Double.POSITIVE_INFINITY);
      Arrays.fill(rows[i], NONE);
    }
    double[] there = new double[Math.min(Blocks.SIZE, labels.length)];
    for (int block = 0; block < Blocks.count(labels.length); block++) {
      run.workers().checkStop();
      Costs.Batch batch = costs.block(block);
      int count = Blocks.length(block, labels.length);
      for (int to = first; to < end; to++) {
        batch.inCluster(to, there);
        keepCheapest(block * Blocks.SIZE, count, there, least[to - first], rows[to - first]);
      }
    }
    for (int from = 0; from < sizes.length; from++) {
      for (int to = first; to < end; to++) {
        extraCosts[from][to] = least[to - first][from];
        cheapestRows[from][to] = rows[to - first][from];
      }
    }
  }

  private void keepCheapest(int firstRow, int count, double[] there, double[] least, int[] rows) {
    for (int i = 0; i < count; i++) {
      int row = firstRow + i;
      double extra = there[i] - rowCosts[row];
      if (extra < least[labels[row]]) {
        least[labels[row]] = extra;
        rows[labels[row]] = row;
      }
    }
  }

  @Override
  long movable(int row, int from, int to) {
    return labels[row] == from ? 1 : 0;
  }

  @Override
  Movers movers(int from, int to) {
    int count = sizes[from];
    if (extras.length < count) {
      extras = new double[2 * count];
    }
    for (int first = 0; first < count; first += CHUNK) {
      int[] rows = count - first < CHUNK ? new int[count - first] : chunk;
      System.arraycopy(members[from], first, rows, 0, rows.length);
      costs.ofRowsIn(rows, to, chunkCosts);
      for (int i = 0; i < rows.length; i++) {
        extras[first + i] = chunkCosts[i] - rowCosts[rows[i]];
      }
    }
    return new Movers(members[from], extras, count);
  }

  @Override
  void move(int row, int from, int to, long units) {
    int last = members[from][--sizes[from]];
    members[from][placeOfRow[row]] = last;
    placeOfRow[last] = placeOfRow[row];
    if (sizes[to] == members[to].length) {
      members[to] = Arrays.copyOf(members[to], sizes[to] + sizes[to] / 8 + 4);
    }
    placeOfRow[row] = sizes[to];
    members[to][sizes[to]++] = row;
    costs.ofRow(row, scratch);
    labels[row] = to;
    rowCosts[row] = scratch[to];
    offer(row, to, scratch[to], scratch);
    run.spend(4L * sizes.length);
  }
}
