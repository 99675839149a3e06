package cohort.core.assign.loads;

import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves and exchanges rows under a penalty for broken bounds that rises until none is broken. It
 * starts with the rows that care least where they go, and draws in more only if those do not
 * suffice.
 */
final class PackingRepair {
  private static final int MOST_ROWS = 4_000;

  /**
   * A descent needs a few passes. The limit ends one that rounding under a huge penalty keeps
   * going.
   */
  private static final int MOST_PASSES = 200;

  private final Packing packing;
  private final int[] labels;
  private final long[] totals;
  private final Run run;
  private double penalty;

  private PackingRepair(Packing packing, int[] start, Run run) {
    this.packing = packing;
    this.run = run;
    labels = start.clone();
    totals = packing.totals(labels);
  }

  static Optional<int[]> from(Packing packing, int[] start, Run run) {
    PackingRepair repair = new PackingRepair(packing, start, run);
    int rows = start.length;
    double dearest =
        Arrays.stream(packing.costs)
            .mapToDouble(row -> row[Selection.greatest(row)])
            .max()
            .orElseThrow();
    double usual =
        Math.max(1e-12 * dearest, Arrays.stream(packing.prices).map(Math::abs).max().orElseThrow());
    for (int count = 60 + 6 * packing.prices.length; ; count *= 4) {
      int[] movable = Selection.smallest(packing.regret, Math.min(MOST_ROWS, count));
      // Above twice the dearest cost, a penalty outweighs any saving.
      repair.penalty = Math.max(Double.MIN_NORMAL, 2 * usual);
      for (boolean last = false; !last; repair.penalty *= 8) {
        last = repair.penalty > 4 * dearest;
        repair.descend(movable);
        if (repair.isFeasible()) {
          return Optional.of(repair.labels);
        }
      }
      if (count >= Math.min(rows, MOST_ROWS)) {
        return Optional.empty();
      }
    }
  }

  private boolean isFeasible() {
    return IntStream.range(0, totals.length)
        .allMatch(cluster -> packing.violation(cluster, totals[cluster]) == 0);
  }

  private void descend(int[] movable) {
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      run.spend(2L * movable.length * (movable.length + totals.length));
      changed = false;
      for (int i = 0; i < movable.length; i++) {
        changed |= improve(movable[i], movable, i);
      }
    }
  }

  private boolean improve(int row, int[] movable, int before) {
    int here = labels[row];
    double[] own = packing.costs[row];
    for (int there = 0; there < totals.length; there++) {
      if (there != here && pays(own[there], own[here], here, there, packing.loads[row])) {
        move(row, there);
        return true;
      }
    }
    for (int i = 0; i < before; i++) {
      int other = movable[i];
      int there = labels[other];
      if (there != here
          && pays(
              own[there] + packing.costs[other][here],
              own[here] + packing.costs[other][there],
              here,
              there,
              packing.loads[row] - packing.loads[other])) {
        move(row, there);
        move(other, here);
        return true;
      }
    }
    return false;
  }

  private boolean pays(double after, double before, int from, int to, int load) {
    long broken =
        packing.violation(from, totals[from] - load)
            + packing.violation(to, totals[to] + load)
            - packing.violation(from, totals[from])
            - packing.violation(to, totals[to]);
    return after + penalty * broken < before * (1 - 1e-12);
  }

  private void move(int row, int cluster) {
    totals[labels[row]] -= packing.loads[row];
    totals[cluster] += packing.loads[row];
    labels[row] = cluster;
  }
}
