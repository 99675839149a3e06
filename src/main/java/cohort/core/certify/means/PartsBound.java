package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A bound for large tables, after Croella, Piccialli and Sudoso, "Strong bounds for large-scale
 * Minimum Sum-of-Squares Clustering" (2025). The optima of disjoint parts add up to at most the
 * table's, and to nearly as much if each part looks like the whole. Each part gets a semidefinite
 * bound without the limits, which say nothing about a part. Time is linear in the rows.
 */
final class PartsBound {
  /** A part's means follow its own rows, which loses about one row's cost for each cluster. */
  private static final int LEAST_ROWS_PER_CLUSTER = 5;

  private static final int SMALLEST_PART = 60;

  /** A larger part loses less, but is chosen only if it can have a step for so many of its rows. */
  private static final int ROWS_PER_STEP = 12;

  private static final int MOST_STEPS = 400;

  private final RelaxedMeans problem;
  private final Fit fit;

  PartsBound(RelaxedMeans problem, Fit fit) {
    this.problem = problem;
    this.fit = fit;
  }

  /** The fewest parts that this much work pays for, or else the most that are of any use. */
  int parts(long budget) {
    int smallest = Math.max(SMALLEST_PART, LEAST_ROWS_PER_CLUSTER * fit.clusters());
    int parts = Math.max(1, problem.rows() / smallest);
    while (parts > 2) {
      // An even number keeps two threads busy to the end.
      int fewer = Math.max(2, (parts - 1 - parts / 16) / 2 * 2);
      int rows = problem.rows() / fewer + 1;
      if (work(rows, rows / ROWS_PER_STEP) > budget / fewer) {
        break;
      }
      parts = fewer;
    }
    return parts;
  }

  /** How many steps each of that many parts can have for this much work; negative if not even 0. */
  long steps(int parts, long budget) {
    int rows = problem.rows() / parts + 1;
    return Math.floorDiv(budget / parts - work(rows, 0), Admm.stepWork(rows, vectors(rows)));
  }

  /** The bound from that many parts. Those that the run cannot afford get their principal axes. */
  double bound(int count, Run run) {
    int[][] parts = Parts.deal(problem, fit, count, run);
    int solved = (int) Math.min(count, run.remaining() / work(parts[0].length, 0));
    List<Spectrum> spectra =
        new ArrayList<>(
            run.inParallel(
                solved,
                run.remaining() / Math.max(1, solved),
                (part, strand) -> solve(parts[part], strand)));
    int[] rest = Arrays.stream(parts).skip(solved).flatMapToInt(Arrays::stream).toArray();
    if (rest.length > 0) {
      spectra.add(PrincipalAxes.spectrum(problem, rest, run.branch(BoundBudgets.PRINCIPAL_AXES)));
    }
    return Spectrum.total(spectra, problem);
  }

  private int outliersAmong(long rows) {
    return (int) Math.round((double) problem.outliers() * rows / problem.rows());
  }

  private int vectors(long rows) {
    return (int) Math.min(rows, 8 + 3L * (fit.clusters() + outliersAmong(rows)) / 2);
  }

  private long work(long rows, int steps) {
    return rows * rows * problem.distanceWork()
        + Admm.startWork(rows)
        + SemidefiniteFormula.work(rows)
        + steps * Admm.stepWork(rows, vectors(rows));
  }

  private Spectrum solve(int[] rows, Run run) {
    if (Arrays.stream(rows).allMatch(row -> problem.weights()[row] == 0)) {
      return new Spectrum(0, new double[0]);
    }
    run.spend((long) rows.length * rows.length * problem.distanceWork());
    Admm search =
        new Admm(
            PairProgram.of(problem, rows, BoundedTotal.free(rows.length)),
            fit.guide(
                rows,
                ClusterCount.atMost(problem.clusters().most() + outliersAmong(rows.length)),
                problem.openingCost() * rows.length / problem.rows()),
            2 * vectors(rows.length),
            run);
    long check = SemidefiniteFormula.work(rows.length);
    for (int step = 0;
        step < MOST_STEPS && run.remaining() > check + search.stepWork() / 2;
        step++) {
      search.step();
    }
    return search.evaluate();
  }
}
