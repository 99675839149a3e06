package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Charikar, Khuller, Mount and Narasimhan, "Algorithms for facility location problems with
 * outliers", 2001: takes the site with the most uncovered rows within the threshold, and covers all
 * rows within three times that. Quadratic.
 *
 * <p>With {@code viableOnly}, a site must have its minimum size within the threshold, as every
 * optimal centre has. The chosen sites' disks are disjoint, so the result then meets the minimums
 * by itself.
 */
record GreedyDisks(RowBlocks blocks, boolean viableOnly, Run run) implements BlackBox {
  @Override
  public double stretch() {
    return 3;
  }

  @Override
  public Optional<int[]> solve(Task task, double threshold) {
    SiteProblem problem = blocks.problem();
    BitSet uncovered = new BitSet();
    Arrays.stream(task.rows()).forEach(uncovered::set);
    run.spend(problem.pairs());
    List<BitSet> disks =
        run.workers()
            .map(
                problem.sites().count(),
                problem.pairs(),
                site -> {
                  BitSet disk = within(site, threshold);
                  return viableOnly && disk.cardinality() < problem.sites().min(site)
                      ? new BitSet()
                      : disk;
                });
    int[] siteOfRow = Indices.filled(problem.rows(), Memberships.NONE);
    for (int count = 0; count < task.clusters(); count++) {
      run.spend(problem.pairs() / 16);
      disks.forEach(disk -> disk.and(uncovered));
      int site = Selection.greatest(disks.stream().mapToDouble(BitSet::cardinality).toArray());
      if (disks.get(site).isEmpty()) {
        break;
      }
      BitSet covered = within(site, 3 * threshold);
      covered.and(uncovered);
      uncovered.andNot(covered);
      covered.or(within(site, threshold));
      covered.stream().forEach(row -> siteOfRow[row] = site);
    }
    return uncovered.cardinality() <= task.outliers()
        ? Optional.of(Indices.pick(siteOfRow, task.rows()))
        : Optional.empty();
  }

  private BitSet within(int site, double radius) {
    double[] distances = blocks.column(site);
    long[] words = new long[distances.length / 64 + 1];
    for (int row = 0; row < distances.length; row++) {
      words[row / 64] |= (distances[row] <= radius ? 1L : 0L) << row;
    }
    return BitSet.valueOf(words);
  }
}
