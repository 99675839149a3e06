package cohort.passes;

import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A few positions, laid out for measuring one row after another against all of them. */
final class Landmarks implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Geometry geometry;
  private final double[][] positions;
  private transient volatile Vectors.@Nullable Batch batch;

  Landmarks(Geometry geometry, double[]... positions) {
    this.geometry = geometry;
    this.positions = positions;
  }

  int count() {
    return positions.length;
  }

  void lengthsTo(Row row, double[] out) {
    Vectors.Batch laidOut = batch;
    if (laidOut == null) {
      laidOut = geometry.vectors(positions).gather(Indices.upTo(positions.length));
      batch = laidOut;
    }
    laidOut.distancesTo(row.position(), out);
  }

  double[] lengthsTo(Row row) {
    double[] lengths = new double[positions.length];
    lengthsTo(row, lengths);
    return lengths;
  }
}
