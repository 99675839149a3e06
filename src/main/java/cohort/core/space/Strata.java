package cohort.core.space;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Samples in which every region has its true share of the rows. In a plain sample the shares are
 * off by several percent, which under tight bounds is enough to favour the wrong layout.
 */
public final class Strata {
  /** Of this many random rows, one is kept. More would cost time and remove little more noise. */
  private static final int POOL = 32;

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
    List<int[]> cells = new ArrayList<>();
    cut(space, pool, Math.min(wanted, pool.length), cells, run);
    return cells;
  }

  /** Halves the rows by which of two of them is nearer, and cuts half the cells from each side. */
  private static void cut(Space space, int[] rows, int wanted, List<int[]> cells, Run run) {
    if (wanted <= 1) {
      cells.add(rows);
      return;
    }
    run.spend(8L * rows.length);
    double[] lean = new double[rows.length];
    double[] other = new double[rows.length];
    space.distances(rows, rows[run.random().nextInt(rows.length)], lean);
    space.distances(rows, rows[Draws.weighted(lean, run.random())], other);
    Arrays.setAll(lean, i -> lean[i] - other[i]);
    int half = wanted / 2;
    int[] near = Selection.smallest(lean, (int) ((long) rows.length * half / wanted));
    int[] far = Indices.complement(rows.length, near);
    cut(space, Indices.pick(rows, near), half, cells, run);
    cut(space, Indices.pick(rows, far), wanted - half, cells, run);
  }
}
