package cohort.core.space;

import java.util.Arrays;

/**
 * The hot distance loops. Points are held column by column, so that the JIT turns each loop into
 * vector instructions. Columns are added in order, so each sum equals {@link Vectors#between}.
 */
final class ColumnBatch implements Vectors.Batch {
  private final DenseVectors space;
  private final double[][] columns;
  private final int size;

  ColumnBatch(DenseVectors space, double[][] columns) {
    this.space = space;
    this.columns = columns;
    size = columns[0].length;
  }

  /** Transposes a few members at a time, so that reads and writes both stay in the cache. */
  static double[][] byColumn(double[][] members, int count) {
    double[][] columns = new double[count][];
    for (int column = 0; column < count; column++) {
      columns[column] = new double[members.length];
    }
    for (int first = 0; first < members.length; first += 32) {
      int end = Math.min(members.length, first + 32);
      for (int column = 0; column < count; column++) {
        double[] values = columns[column];
        for (int i = first; i < end; i++) {
          values[i] = members[i][column];
        }
      }
    }
    return columns;
  }

  @Override
  public void distancesTo(int point, double[] out) {
    distancesTo(space.row(point), out);
  }

  @Override
  public void distancesTo(double[] position, double[] out) {
    Arrays.fill(out, 0, size, 0);
    int numeric = space.numericColumns();
    int column = 0;
    if (space.norm() == Norm.MANHATTAN) {
      for (; column < numeric; column++) {
        addGaps(columns[column], position[column], out);
      }
    }
    for (; column + 3 < numeric; column += 4) {
      addFourSquares(column, position, out);
    }
    for (; column + 1 < numeric; column += 2) {
      addSquares(columns[column], position[column], columns[column + 1], position[column + 1], out);
    }
    for (; column < numeric; column++) {
      addSquares(columns[column], position[column], out);
    }
    for (; column < columns.length; column++) {
      addMismatches(columns[column], position[column], space.mismatch(column), out);
    }
    if (space.norm() == Norm.EUCLIDEAN) {
      takeRoots(out);
    }
  }

  private static void addSquares(double[] xs, double x, double[] ys, double y, double[] out) {
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      out[i] = out[i] + dx * dx + dy * dy;
    }
  }

  private static void addSquares(double[] xs, double x, double[] out) {
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      out[i] += dx * dx;
    }
  }

  private static void addGaps(double[] xs, double x, double[] out) {
    for (int i = 0; i < xs.length; i++) {
      out[i] += Math.abs(xs[i] - x);
    }
  }

  /** Category numbers are whole, so capping their gap at 1 tests equality without a branch. */
  private static void addMismatches(double[] xs, double x, double mismatch, double[] out) {
    for (int i = 0; i < xs.length; i++) {
      out[i] += mismatch * Math.min(1.0, Math.abs(xs[i] - x));
    }
  }

  private void takeRoots(double[] out) {
    for (int i = 0; i < size; i++) {
      out[i] = Math.sqrt(out[i]);
    }
  }

  private void addFourSquares(int first, double[] position, double[] out) {
    double[] ws = columns[first];
    double[] xs = columns[first + 1];
    double[] ys = columns[first + 2];
    double[] zs = columns[first + 3];
    double w = position[first];
    double x = position[first + 1];
    double y = position[first + 2];
    double z = position[first + 3];
    for (int i = 0; i < ws.length; i++) {
      double dw = ws[i] - w;
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      double dz = zs[i] - z;
      out[i] = out[i] + dw * dw + dx * dx + dy * dy + dz * dz;
    }
  }
}
