package cohort.core.space;

import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds each row's few cheapest centres among many, under squared distance plus a price.
 *
 * <p>The rows stand in {@link Tile}s of single precision, which halves the memory traffic and
 * doubles the width of the vector instructions. In few columns the tiles are boxes of neighbouring
 * rows, so most centres are ruled out for a whole tile at once. Time is at most rows x centres x
 * columns, and memory is 4 bytes a cell. The result does not depend on the threads.
 *
 * <p>The kernels are plain loops that the JIT vectorises, since the Vector API needs a flag on Java
 * 17.
 */
public final class Screen {
  /** In more columns than these, a box of a few hundred rows rules out no centre. */
  private static final int COLUMNS_FOR_BOXES = 12;

  private final DenseVectors space;
  private final List<Tile> tiles;

  Screen(DenseVectors space, Workers workers) {
    this.space = space;
    tiles = cut(Indices.upTo(space.size()), workers);
  }

  /** Halves the rows at a whole number of tiles, along their widest column if boxes are of use. */
  private List<Tile> cut(int[] rows, Workers workers) {
    if (rows.length <= Blocks.SIZE) {
      return List.of(new Tile(space, rows));
    }
    int half = Blocks.count(rows.length) / 2 * Blocks.SIZE;
    int[] order = space.columns() <= COLUMNS_FOR_BOXES ? lowerFirst(rows, half) : rows;
    int[] ends = {0, half, rows.length};
    List<Tile> both = new ArrayList<>();
    workers
        .map(
            2,
            (long) rows.length * space.columns(),
            side -> cut(Arrays.copyOfRange(order, ends[side], ends[side + 1]), workers))
        .forEach(both::addAll);
    return both;
  }

  private int[] lowerFirst(int[] rows, int count) {
    int column = widestColumn(rows);
    double[] keys = new double[rows.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = space.row(rows[i])[column];
    }
    double limit = Selection.valueAt(keys, count);
    int ties = count;
    for (double key : keys) {
      ties -= key < limit ? 1 : 0;
    }
    int[] order = new int[rows.length];
    // Arithmetic places each row, since a branch would be mispredicted every other time.
    for (int i = 0, low = 0; i < rows.length; i++) {
      int lower =
          keys[i] == limit
              ? (ties-- > 0 ? 1 : 0)
              : (int) (Double.doubleToRawLongBits(keys[i] - limit) >>> 63);
      order[lower * low + (1 - lower) * (count + i - low)] = rows[i];
      low += lower;
    }
    return order;
  }

  /** The column in which some pairs of the rows differ most. */
  private int widestColumn(int[] rows) {
    double[] spreads = new double[space.columns()];
    int stride = rows.length / (Blocks.SIZE / 8);
    for (int i = 0; i < rows.length / 2; i += stride) {
      double[] one = space.row(rows[i]);
      double[] other = space.row(rows[i + rows.length / 2]);
      for (int column = 0; column < spreads.length; column++) {
        spreads[column] += Math.abs(one[column] - other[column]);
      }
    }
    return Selection.greatest(spreads);
  }

  /** Lists of up to that length. The work is counted as the pairs that were measured. */
  public Shortlists shortlists(double[][] centres, double[] prices, int length, Run run) {
    int kept = Math.min(length, centres.length);
    Shortlists lists =
        new Shortlists(kept, new int[space.size() * kept], new double[space.size() * kept]);
    // Several tiles share their scratch space, as fresh memory is slow to touch.
    int share = 1 + tiles.size() / 32;
    run.workers()
        .forEachRange(
            tiles.size(),
            share,
            (long) space.size() * centres.length,
            (first, end) -> {
              TileScan scan = new TileScan(space, centres, prices, lists);
              for (Tile tile : tiles.subList(first, end)) {
                run.spend(scan.fill(tile));
              }
            });
    return lists;
  }
}
