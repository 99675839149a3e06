package cohort.core.certify.means;

import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Deals a table into disjoint parts that each look like the whole. */
final class Parts {
  /** The order among so few rows no longer matters, nor among as many as there are parts. */
  private static final int FEW = 4;

  private Parts() {}

  /**
   * The rows are ordered cluster by cluster so that neighbours follow each other, and then dealt.
   */
  static int[][] deal(RelaxedMeans problem, Fit fit, int count, Run run) {
    int[][] clusters = Fit.members(fit.labels(), fit.clusters());
    long work = problem.distanceWork();
    int few = Math.max(FEW, count);
    int[] order =
        run
            .inParallel(
                clusters.length,
                Long.MAX_VALUE,
                (cluster, strand) -> order(problem.space(), clusters[cluster], few, work, strand))
            .stream()
            .flatMapToInt(Arrays::stream)
            .toArray();
    return IntStream.range(0, count)
        .mapToObj(part -> IntStream.iterate(part, i -> i < order.length, i -> i + count))
        .map(places -> places.map(i -> order[i]).toArray())
        .toArray(int[][]::new);
  }

  /** Halves the rows across the line between two that lie far apart, and orders each half. */
  private static int[] order(Vectors space, int[] rows, int few, long work, Run run) {
    if (rows.length <= few) {
      return rows;
    }
    run.spend(rows.length * (30 + 6 * work));
    double[] lean = new double[rows.length];
    double[] other = new double[rows.length];
    space.distances(rows, rows[run.random().nextInt(rows.length)], other);
    space.distances(rows, rows[Selection.greatest(other)], lean);
    space.distances(rows, rows[Selection.greatest(lean)], other);
    VectorMath.add(lean, -1, other);
    int[] near = Selection.smallest(lean, rows.length / 2);
    int[] far = Indices.complement(rows.length, near);
    return Indices.concat(
        order(space, Indices.pick(rows, near), few, work, run),
        order(space, Indices.pick(rows, far), few, work, run));
  }
}
