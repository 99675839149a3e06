package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import java.util.List;

/** An objective as the annealing sees it: what a cluster costs, and what a move changes. */
interface ClusterCosts {
  /** The clusters have these centres, and no items yet. */
  static ClusterCosts of(AnnealingModel model, List<Centre> centres) {
    ClusterCosts costs =
        switch (model.general.model.objective()) {
          case MEANS -> new MeanCosts(model, centres.size());
          case MEDIAN, SQUARED, RADIUS -> new MedoidCosts(model.general, centres.size());
          case ALIKE, ALIKE_MEANS -> new AlikeCosts(model, centres.size());
        };
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      costs.place(cluster, centres.get(cluster), new int[0]);
    }
    return costs;
  }

  /** Centres a cluster that has these items. */
  void place(int cluster, Centre centre, int[] items);

  /** What a cluster costs, which has these items. */
  double cost(int cluster, int[] items);

  /** How a cluster's cost changes when an item joins it (1) or leaves it (-1). */
  double change(int item, int cluster, int sign);

  /** How the cost changes when an item and another change places. An estimate will do. */
  default double swap(int item, int from, int other, int to) {
    return change(item, from, -1)
        + change(item, to, 1)
        + change(other, to, -1)
        + change(other, from, 1);
  }

  /** Notes that an item has joined or left. */
  void follow(int item, int cluster, int sign);

  /** A row's cost at a cluster's centre, for each unit of its weight. */
  double distance(int row, int cluster);
}
