package cohort.core.certify.means;

import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * The relaxation of Peng and Wei, "Approximating K-means-type Clustering via Semidefinite
 * Programming" (2007), for some rows. With s the roots of their weights, a partition is the matrix
 * Z whose entry is s(i) s(j) / W for two rows of a cluster that weighs W, and otherwise 0. Its cost
 * is the sum of {@code costs} times Z. It projects onto one dimension for each cluster that has any
 * weight, and leaves s as it is.
 *
 * @param costs half the squared distance of two rows, times s(i) s(j), rounded down
 * @param roots s
 * @param lightest no cluster that has any weight has less
 * @param heaviest no cluster has more
 */
record PairProgram(double[][] costs, double[] roots, double lightest, double heaviest) {
  /** The given total is that of these rows, of which one must have a weight. */
  static PairProgram of(RelaxedMeans problem, int[] rows, BoundedTotal total) {
    double[] weights = Indices.pick(problem.weights(), rows);
    double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
    double half = (1 - Eigen.ROUNDING * (problem.space().columns() + 8)) / 2;
    double[][] costs = new double[rows.length][rows.length];
    PointSet all = problem.space().gather(rows);
    for (int i = 0; i < rows.length; i++) {
      all.distancesTo(rows[i], costs[i]);
      for (int j = 0; j <= i; j++) {
        costs[i][j] *= half * roots[i] * roots[j];
        costs[j][i] = costs[i][j];
      }
    }
    double lightestRow = Arrays.stream(weights).filter(weight -> weight > 0).min().orElseThrow();
    return new PairProgram(
        costs, roots, Math.max(lightestRow, total.lightest(weights)), total.heaviest(weights));
  }

  int rows() {
    return roots.length;
  }

  /** A row's costs without the weights; 0 where there are none. */
  double[] halfDistances(int i) {
    double[] halves = new double[rows()];
    for (int j = 0; j < halves.length; j++) {
      double both = roots[i] * roots[j];
      halves[j] = both > 0 ? costs[i][j] / both : 0;
    }
    return halves;
  }

  /** The least that an entry of Z can be. */
  double floor(int i, int j) {
    return i == j ? roots[i] * roots[i] / heaviest : 0;
  }

  /** The most that an entry of Z can be. */
  double ceiling(int i, int j) {
    return Math.min(1, roots[i] * roots[j] / lightest);
  }

  /** The roots, scaled to length 1. */
  double[] unit() {
    double length = Math.sqrt(VectorMath.dot(roots, roots));
    return Arrays.stream(roots).map(root -> root / length).toArray();
  }
}
