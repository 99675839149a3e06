package cohort.core.certify.means;

import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.List;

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
 * @param apart the pairs that share no cluster
 * @param rules further inequalities that Z keeps
 */
record PairProgram(
    double[][] costs,
    double[] roots,
    double lightest,
    double heaviest,
    boolean[][] apart,
    List<RowRule> rules) {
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
        costs,
        roots,
        Math.max(lightestRow, total.lightest(weights)),
        total.heaviest(weights),
        new boolean[rows.length][rows.length],
        List.of());
  }

  PairProgram with(boolean[][] pairsApart, List<RowRule> rowRules) {
    return new PairProgram(costs, roots, lightest, heaviest, pairsApart, rowRules);
  }

  /**
   * The program with its rules priced into the costs, by a multiplier for each rule and each of its
   * rows. No partition that keeps the rules costs more there: each multiplier, cut to at least 0,
   * takes off a multiple of a slack, Z is symmetric, and as Z is nonnegative it is safe to round
   * every entry down.
   */
  PairProgram priced(double[][] multipliers) {
    if (rules.isEmpty()) {
      return this;
    }
    double share = Eigen.ROUNDING * (rules.size() + 8);
    double[][] priced = new double[rows()][rows()];
    for (int i = 0; i < rows(); i++) {
      VectorMath.add(priced[i], 1 - share, costs[i]);
    }
    for (int index = 0; index < rules.size(); index++) {
      RowRule rule = rules.get(index);
      double[] raised =
          Arrays.stream(rule.coefficients())
              .map(value -> value + share * Math.abs(value))
              .toArray();
      for (int place = 0; place < rule.rows().length; place++) {
        int i = rule.rows()[place];
        double multiplier = Math.max(0, multipliers[index][place]);
        double diagonal = rule.diagonals()[place];
        VectorMath.add(priced[i], -multiplier, raised);
        priced[i][i] += multiplier * (diagonal - share * Math.abs(diagonal));
      }
    }
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < i; j++) {
        priced[i][j] = (priced[i][j] + priced[j][i]) / 2;
        priced[j][i] = priced[i][j];
      }
    }
    return new PairProgram(priced, roots, lightest, heaviest, apart, List.of());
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
    return apart[i][j] ? 0 : Math.min(1, roots[i] * roots[j] / lightest);
  }

  /** The roots, scaled to length 1. */
  double[] unit() {
    double length = Math.sqrt(VectorMath.dot(roots, roots));
    return Arrays.stream(roots).map(root -> root / length).toArray();
  }
}
