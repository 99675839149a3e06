package cohort.core.space;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Samples in which every region has its true share of the rows. In a plain sample the shares are
 * off by several percent, which under tight bounds is enough to favour the wrong layout.
 */
public final class Strata {
  /** Of this many random rows, one is kept. More would cost time and remove little more noise. */
  private static final int POOL = 32;

  /** The two sides of so many rows are cut side by side. */
  private static final int ROWS_TO_SHARE = 16_384;

  private Strata() {}

  /** Up to {@code wanted} of the first {@code rows} points, in random order. */
  public static int[] draw(Space space, int rows, int wanted, Run run) {
    int[] drawn =
        cells(space, rows, wanted, run).stream()
            .mapToInt(cell -> cell[run.random().nextInt(cell.length)])
            .toArray();
    return Indices.pick(drawn, Draws.shuffled(drawn.length, run.random()));
  }

  /** Up to {@code wanted} compact sets of equally many points, from all of them or a sample. */
  public static List<int[]> cells(Space space, int rows, int wanted, Run run) {
    int[] pool = Draws.distinct(rows, (int) Math.min(rows, (long) POOL * wanted), run.random());
    // In the table's order the rows are read faster.
    int[] sorted = Indices.complement(rows, Indices.complement(rows, pool));
    return cut(space, sorted, Math.min(wanted, pool.length), run);
  }

  /** Halves the rows by which of two of them is nearer, and cuts half the cells from each side. */
  private static List<int[]> cut(Space space, int[] rows, int wanted, Run run) {
    if (wanted <= 1) {
      return List.of(rows);
    }
    run.spend(8L * rows.length);
    double[] lean = new double[rows.length];
    double[] other = new double[rows.length];
    space.distances(rows, rows[run.random().nextInt(rows.length)], lean);
    space.distances(rows, rows[Draws.weighted(lean, run.random())], other);
    VectorMath.add(lean, -1, other);
    int half = wanted / 2;
    int[] near = Selection.smallest(lean, (int) ((long) rows.length * half / wanted));
    BiFunction<Integer, Run, List<int[]>> side =
        (which, strand) ->
            which == 0
                ? cut(space, Indices.pick(rows, near), half, strand)
                : cut(
                    space,
                    Indices.pick(rows, Indices.complement(rows.length, near)),
                    wanted - half,
                    strand);
    List<int[]> cells = new ArrayList<>(wanted);
    (rows.length < ROWS_TO_SHARE
            ? List.of(side.apply(0, run), side.apply(1, run))
            : run.inParallel(2, Long.MAX_VALUE, side))
        .forEach(cells::addAll);
    return cells;
  }
}
