package cohort.core.certify.means;

import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows the leading eigenvectors of a slowly changing symmetric matrix, at right angles to one
 * fixed vector. Each step is one Rayleigh-Ritz step over the last vectors and their images.
 */
final class Eigenvectors {
  /** What is left of a vector below this share of its length is mostly rounding. */
  private static final float NEGLIGIBLE = 1e-5f;

  private final Run run;
  private float[][] vectors;
  private double[] values = new double[0];

  /** Starts from the given vectors, which need not be independent. */
  Eigenvectors(float[][] guesses, Run run) {
    vectors = guesses;
    this.run = run;
  }

  /** The work of one step that follows that many vectors. */
  static long work(long rows, long count) {
    return rows * count * ((rows + 100) / 4 + 4 * count) + Eigen.work(2 * count, true);
  }

  /** Orthonormal, by falling value. */
  float[][] vectors() {
    return vectors;
  }

  /** Estimates from below of the leading eigenvalues. There may be more than vectors. */
  double[] values() {
    return values;
  }

  void follow(float[][] matrix, float[] fixed, int wanted) {
    List<float[]> basis = new ArrayList<>(List.of(fixed));
    float[][] known = extend(basis, vectors);
    if (known.length == 0) {
      vectors = known;
      values = new double[0];
      return;
    }
    List<float[]> images = new ArrayList<>(List.of(VectorMath.times(known, matrix, run.workers())));
    float[][] fresh = extend(basis, images.toArray(float[][]::new));
    images.addAll(List.of(VectorMath.times(fresh, matrix, run.workers())));
    float[][] span = basis.subList(1, basis.size()).toArray(float[][]::new);
    double[][] small = new double[span.length][span.length];
    for (int i = 0; i < span.length; i++) {
      for (int j = 0; j <= i; j++) {
        small[i][j] = VectorMath.dot(span[i], images.get(j));
        small[j][i] = small[i][j];
      }
    }
    Eigen eigen = Eigen.of(small);
    float[][] mixes = new float[Math.min(wanted, span.length)][];
    Arrays.setAll(mixes, i -> VectorMath.narrowed(eigen.vectors()[i]));
    run.spend(work(fixed.length, known.length));
    vectors = VectorMath.times(mixes, span, run.workers());
    values = eigen.values();
  }

  /** Adds what is new in each candidate to an orthonormal basis, and returns the additions. */
  private static float[][] extend(List<float[]> basis, float[][] candidates) {
    int before = basis.size();
    for (float[] candidate : candidates) {
      float[] rest = candidate.clone();
      float kept = normalise(rest) > 0 ? removeFrom(rest, basis) : 0;
      // After much has cancelled, the rest is no longer at right angles.
      if (kept > NEGLIGIBLE && (kept > 0.01f || removeFrom(rest, basis) > 0.5f)) {
        basis.add(rest);
      }
    }
    return basis.subList(before, basis.size()).toArray(float[][]::new);
  }

  private static float removeFrom(float[] vector, List<float[]> basis) {
    for (float[] other : basis) {
      VectorMath.add(vector, -VectorMath.dot(vector, other), other);
    }
    return normalise(vector);
  }

  /** Scales to length 1, and returns the length that it had. */
  private static float normalise(float[] vector) {
    float length = (float) Math.sqrt(VectorMath.dot(vector, vector));
    float times = length > 0 ? 1 / length : 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= times;
    }
    return length;
  }
}
