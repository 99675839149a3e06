package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.space.Vectors;

/**
 * Squared distances to means. A mean follows each item that comes or goes, so that a move is priced
 * exactly, as in Hartigan's method.
 */
final class MeanCosts implements ClusterCosts {
  /** A cluster that keeps less than this share of its weight is taken to have none left. */
  private static final double NO_WEIGHT = 1e-9;

  private final GeneralModel general;
  private final Vectors vectors;
  private final double[][] positions;
  private final double[][] means;
  private final double[] weights;

  MeanCosts(AnnealingModel model, int clusters) {
    general = model.general;
    vectors = (Vectors) general.space;
    positions = model.positions;
    means = new double[clusters][];
    weights = new double[clusters];
  }

  @Override
  public void place(int cluster, Centre centre, int[] items) {
    means[cluster] = centre.position().clone();
    weights[cluster] = 0;
    for (int item : items) {
      weights[cluster] += general.weights[item];
    }
  }

  @Override
  public double cost(int cluster, int[] items) {
    double cost = general.points.openingCosts()[0];
    for (int item : items) {
      cost += paid(item, cluster);
    }
    return cost;
  }

  private double paid(int item, int cluster) {
    double paid = 0;
    for (int row : general.items.rows(item)) {
      paid += general.weight(row) * distance(row, cluster);
    }
    return paid;
  }

  @Override
  public double change(int item, int cluster, int sign) {
    double spread = general.spreads.isPresent() ? general.spreads.get()[item] : 0;
    double after = weights[cluster] + sign * general.weights[item];
    double shift = after > NO_WEIGHT * weights[cluster] ? weights[cluster] / after : 0;
    return sign * (spread + shift * (paid(item, cluster) - spread));
  }

  /** Exact for two rows of equal weight. */
  @Override
  public double swap(int item, int from, int other, int to) {
    double shifts =
        vectors.between(
            positions[general.items.rows(item)[0]], positions[general.items.rows(other)[0]]);
    double both = general.weights[item] * general.weights[other];
    return paid(item, to)
        + paid(other, from)
        - paid(item, from)
        - paid(other, to)
        - (both == 0 ? 0 : shifts * both * (1 / weights[from] + 1 / weights[to]));
  }

  /** The commonest categories stay as they are until the next {@link #place}. */
  @Override
  public void follow(int item, int cluster, int sign) {
    double[] mean = means[cluster];
    for (int row : general.items.rows(item)) {
      double after = weights[cluster] + sign * general.weight(row);
      weights[cluster] = after > NO_WEIGHT * weights[cluster] ? after : 0;
      double pull = weights[cluster] > 0 ? sign * general.weight(row) / after : 0;
      for (int column = 0; column < vectors.numericColumns(); column++) {
        mean[column] += pull * (positions[row][column] - mean[column]);
      }
    }
  }

  @Override
  public double distance(int row, int cluster) {
    return vectors.between(positions[row], means[cluster]);
  }
}
