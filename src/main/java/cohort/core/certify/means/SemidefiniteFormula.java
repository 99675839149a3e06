package cohort.core.certify.means;

import cohort.core.work.VectorMath;
import java.util.stream.IntStream;

/**
 * The bound that any symmetric matrix G proves for a {@link PairProgram} with costs C and unit
 * vector u. For the matrix Z of a partition into k clusters,
 *
 * <pre>
 * C·Z = (C - G)·Z + G·Z
 *     ≥ the least of (C - G)·Y over all Y between the floors and the ceilings
 *       + u'Gu + the k - 1 least eigenvalues of G at right angles to u.
 * </pre>
 *
 * <p>The last line is Ky Fan's inequality, since Z projects onto u and k - 1 further dimensions.
 * All eigenvalues are computed, in double precision. Further rules count only through the costs,
 * once they are {@link PairProgram#priced priced}.
 */
final class SemidefiniteFormula {
  private SemidefiniteFormula() {}

  static long work(long rows) {
    return Eigen.work(rows, false) + 30 * rows * rows;
  }

  /** Overwrites G, of which only the lower triangle is read. */
  static Spectrum evaluate(PairProgram program, double[][] g) {
    int rows = program.rows();
    double inBox = 0;
    double magnitude = 0;
    double norm = 0;
    for (int i = 0; i < rows; i++) {
      // Summing row by row keeps the rounding in proportion to the rows, and not to their square.
      double inRow = 0;
      double rowNorm = 0;
      for (int j = 0; j < rows; j++) {
        g[i][j] = j > i ? g[j][i] : g[i][j];
        double rest = program.costs()[i][j] - g[i][j];
        double term = rest * (rest > 0 ? program.floor(i, j) : program.ceiling(i, j));
        inRow += term;
        magnitude += Math.abs(term);
        rowNorm += Math.abs(g[i][j]);
      }
      inBox += inRow;
      norm = Math.max(norm, rowNorm);
    }
    double[] u = program.unit();
    double[] gu = IntStream.range(0, rows).mapToDouble(i -> VectorMath.dot(g[i], u)).toArray();
    double ugu = VectorMath.dot(u, gu);
    // This projects u out of G, and gives it an eigenvalue above all others, which is then skipped.
    double top = 2 * norm;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j <= i; j++) {
        g[i][j] += (ugu + top) * u[i] * u[j] - gu[i] * u[j] - u[i] * gu[j];
        g[j][i] = g[i][j];
      }
    }
    double[] falling = Eigen.valuesOf(g);
    double share = Eigen.ROUNDING * (rows + 8);
    return new Spectrum(
        inBox + ugu - share * (magnitude + top),
        IntStream.range(1, rows).mapToDouble(i -> falling[rows - i] - share * top).toArray());
  }
}
