package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.space.PointSet;
import cohort.core.space.Space;

/**
 * Distances that a host computes. Its functions need not be thread-safe, so one call runs at a
 * time.
 */
public final class HostSpace implements Space {
  /** The host's distance between two rows. */
  @FunctionalInterface
  public interface Measure {
    double between(int from, int to);
  }

  private final int size;
  private final boolean metric;
  private final Measure measure;

  public HostSpace(int size, boolean metric, Measure measure) {
    this.size = size;
    this.metric = metric;
    this.measure = measure;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isMetric() {
    return metric;
  }

  @Override
  public synchronized double distance(int from, int to) {
    double distance = measure.between(from, to);
    if (!(distance >= 0 && distance < 1e290)) {
      throw new BadData(
          "The distance from row %s to row %s is %s; every pair of rows needs a finite distance of"
              + " 0 or more. Check those rows' values, %s.",
          Message.rows(from), Message.rows(to), distance, Hint.SOURCE_OF_DISTANCES);
    }
    return distance;
  }

  @Override
  public PointSet gather(int[] points) {
    PointSet unlocked = Space.super.gather(points);
    return new PointSet() {
      @Override
      public void distancesTo(int point, double[] out) {
        synchronized (HostSpace.this) {
          unlocked.distancesTo(point, out);
        }
      }

      @Override
      public void distancesFrom(int point, double[] out) {
        synchronized (HostSpace.this) {
          unlocked.distancesFrom(point, out);
        }
      }
    };
  }
}
