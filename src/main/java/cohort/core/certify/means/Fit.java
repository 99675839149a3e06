package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * How the rows lie in a known solution, which gives the searches their scale.
 *
 * @param labels each row's cluster, or -1
 * @param distances each row's squared distance to its mean, and 0 for an outlier
 * @param typical the weighted mean of those
 * @param clusters how many clusters there are
 */
record Fit(int[] labels, double[] distances, double typical, int clusters) {
  static Fit of(RelaxedMeans problem, int[] labels, double[][] means) {
    double[] distances = new double[labels.length];
    int[][] members = members(labels, means.length);
    for (int cluster = 0; cluster < means.length; cluster++) {
      int[] rows = members[cluster + 1];
      double[] own = new double[rows.length];
      problem.space().distances(rows, means[cluster], own);
      for (int i = 0; i < rows.length; i++) {
        distances[rows[i]] = own[i];
      }
    }
    // Where the rows lie on their means, only the opening costs can give a scale.
    double cost = Math.max(VectorMath.dot(distances, problem.weights()), problem.openingCost());
    return new Fit(labels, distances, cost > 0 ? cost / problem.weight() : 0, means.length);
  }

  /** The outliers, and then the rows of each cluster. */
  static int[][] members(int[] labels, int clusters) {
    return Indices.groups(Arrays.stream(labels).map(label -> label + 1).toArray(), clusters + 1);
  }

  /** The guide for some rows, which may form so many clusters at this price each. */
  Admm.Guide guide(int[] rows, ClusterCount count, double price) {
    double farthest = Arrays.stream(Indices.pick(distances, rows)).reduce(typical, Math::max);
    return new Admm.Guide(count, price, Indices.pick(labels, rows), typical, farthest);
  }
}
