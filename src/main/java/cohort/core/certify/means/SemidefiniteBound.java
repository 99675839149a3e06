package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The semidefinite bound for a whole table, under its {@link PairRules}. Memory grows with the
 * square of the rows, and the final check with their cube.
 */
final class SemidefiniteBound {
  /** With fewer steps than this the bound is still far from its limit. */
  private static final int FIRST_STEPS = 40;

  /** The solutions have been seen to need this many eigenvectors, and three for each cluster. */
  private static final int VECTORS = 40;

  private SemidefiniteBound() {}

  /** The least work that gives a useful bound. */
  static long work(RelaxedMeans problem, Fit fit) {
    long rows = problem.rows();
    return rows * rows * problem.distanceWork()
        + SemidefiniteFormula.work(rows)
        + FIRST_STEPS * Admm.stepWork(rows, Math.min(rows, vectors(problem, fit) / 2));
  }

  private static int vectors(RelaxedMeans problem, Fit fit) {
    return VECTORS + 3 * (fit.clusters() + problem.outliers());
  }

  static double of(RelaxedMeans problem, PairRules rules, Fit fit, Goal goal, Run run) {
    int[] rows = Indices.upTo(problem.rows());
    BoundedTotal total = problem.isPartition() ? problem.total() : BoundedTotal.free(rows.length);
    run.spend((long) rows.length * rows.length * problem.distanceWork());
    PairProgram program = rules.addTo(PairProgram.of(problem, rows, total));
    // Without a least weight, a cluster may weigh nothing and so be missing from the matrix.
    boolean allWeigh = problem.isPartition() && problem.allWeigh();
    ClusterCount count =
        allWeigh || total.lightest(problem.weights()) > 0
            ? problem.clusters()
            : ClusterCount.atMost(problem.clusters().most() + problem.outliers());
    Admm search =
        new Admm(
            program, fit.guide(rows, count, problem.openingCost()), vectors(problem, fit), run);
    long check = SemidefiniteFormula.work(rows.length);
    double best = Double.NEGATIVE_INFINITY;
    for (long steps = FIRST_STEPS + 4 * check / search.stepWork(); ; steps *= 2) {
      int step = 0;
      // The last stage uses up what could not pay for another.
      while (run.remaining() > check && (step++ < steps || run.remaining() < 3 * check)) {
        search.step();
      }
      Spectrum spectrum = search.evaluate();
      double value =
          count.least() > 1 ? least(spectrum, problem) : Spectrum.total(List.of(spectrum), problem);
      double gain = value - best;
      best = Math.max(best, value);
      // Each doubling of the steps gains about as much as all later ones together.
      if (goal.isMetBy(best)
          || run.remaining() <= check
          || 2 * Math.abs(gain) < goal.worthwhile() * Math.min(best, goal.cost() - best)) {
        return best;
      }
    }
  }

  private static double least(Spectrum spectrum, RelaxedMeans problem) {
    return IntStream.rangeClosed(problem.clusters().least(), problem.clusters().most())
        .mapToDouble(count -> spectrum.exactly(count) + count * problem.openingCost())
        .min()
        .orElseThrow();
  }
}
