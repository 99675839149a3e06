package cohort.core.space;

import cohort.core.work.Indices;
import cohort.core.work.Workers;

/** A space whose distances are all stored. */
public final class MatrixSpace implements Space {
  /** The most points for which a matrix is kept: 72 MB. */
  private static final int MOST_POINTS = 3_000;

  private final double[][] columns;
  private final boolean metric;

  /** Takes {@code columns[to][from]}. */
  public MatrixSpace(double[][] columns, boolean metric) {
    this.columns = columns;
    this.metric = metric;
  }

  /** The same distances, stored if there are few enough points. */
  public static Space cacheIfSmall(Space space, Workers workers) {
    int size = space.size();
    if (size > MOST_POINTS || space instanceof MatrixSpace || space instanceof TableSpace) {
      return space;
    }
    PointSet all = space.gather(Indices.upTo(size));
    double[][] columns = new double[size][size];
    workers.forEach(size, (long) size * size, to -> all.distancesTo(to, columns[to]));
    return new MatrixSpace(columns, space.isMetric());
  }

  @Override
  public int size() {
    return columns.length;
  }

  @Override
  public double distance(int from, int to) {
    return columns[to][from];
  }

  @Override
  public boolean isMetric() {
    return metric;
  }

  @Override
  public PointSet gather(int[] points) {
    return new PointSet() {
      @Override
      public void distancesTo(int point, double[] out) {
        double[] column = columns[point];
        for (int i = 0; i < points.length; i++) {
          out[i] = column[points[i]];
        }
      }

      @Override
      public void distancesFrom(int point, double[] out) {
        for (int i = 0; i < points.length; i++) {
          out[i] = columns[points[i]][point];
        }
      }
    };
  }
}
