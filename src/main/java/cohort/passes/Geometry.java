package cohort.passes;

import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.data.Globe;
import cohort.data.Metric;
import java.io.Serializable;

/**
 * How rows are measured. The <em>length</em> between two positions always keeps the triangle
 * inequality, and the user's <em>distance</em> rises with it.
 *
 * @param numeric how many coordinates of a position are numbers; the rest are categories
 * @param mismatches the weights of the categories; none if all are 1
 */
public record Geometry(Metric.Kind kind, int numeric, double[] mismatches) implements Serializable {
  public Geometry(Metric.Kind kind, int numeric) {
    this(kind, numeric, new double[0]);
  }

  /** The positions under their lengths. */
  Vectors vectors(double[]... positions) {
    return new DenseVectors(
        positions,
        numeric,
        mismatches,
        kind == Metric.Kind.MANHATTAN ? Norm.MANHATTAN : Norm.EUCLIDEAN);
  }

  /** The positions under their distances. */
  Space space(double[]... positions) {
    return kind == Metric.Kind.GREAT_CIRCLE
        ? Globe.of(positions)
        : new DenseVectors(positions, numeric, mismatches, kind.norm());
  }

  double length(double[] first, double[] second) {
    boolean straight = kind != Metric.Kind.MANHATTAN;
    double sum = 0;
    for (int axis = 0; axis < numeric; axis++) {
      double gap = first[axis] - second[axis];
      sum += straight ? gap * gap : Math.abs(gap);
    }
    for (int axis = numeric; axis < first.length; axis++) {
      double mismatch = mismatches.length == 0 ? 1 : mismatches[axis - numeric];
      sum += first[axis] == second[axis] ? 0 : mismatch;
    }
    return straight ? Math.sqrt(sum) : sum;
  }

  double distance(double length) {
    return switch (kind) {
      case EUCLIDEAN, MANHATTAN -> length;
      case COSINE -> length * length;
      case GREAT_CIRCLE -> Globe.kilometres(length);
    };
  }
}
