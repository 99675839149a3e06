package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;

/**
 * Distances to sites, which stay where they are put. A radius does not add up, so squares stand in
 * for it, which keep the clusters compact.
 */
final class MedoidCosts implements ClusterCosts {
  private final GeneralModel general;
  private final int[] sites;

  MedoidCosts(GeneralModel general, int clusters) {
    this.general = general;
    sites = new int[clusters];
  }

  @Override
  public void place(int cluster, Centre centre, int[] items) {
    sites[cluster] = centre.site();
  }

  @Override
  public double cost(int cluster, int[] items) {
    double cost = general.points.openingCosts()[sites[cluster]];
    for (int item : items) {
      cost += change(item, cluster, 1);
    }
    return cost;
  }

  @Override
  public double change(int item, int cluster, int sign) {
    double paid = 0;
    for (int row : general.items.rows(item)) {
      double distance = distance(row, cluster);
      paid += distance * (general.isRadius() ? distance : general.weight(row));
    }
    return sign * paid;
  }

  @Override
  public void follow(int item, int cluster, int sign) {}

  @Override
  public double distance(int row, int cluster) {
    return general.space.distance(row, general.points.sites()[sites[cluster]]);
  }
}
