package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.improve.general.Centre;
import cohort.core.model.Payment;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;

/** The clusters that rows with targets belong in, when targets and clusters are paired best. */
final class Homes {
  private final Payment.Targets targets;
  private final Items items;

  /** The cluster of the outliers, and of the targets that have none. */
  private final int none;

  private int[] paired = new int[0];

  /** {@link #pair} must follow. */
  Homes(Payment.Targets targets, Items items, int clusters) {
    this.targets = targets;
    this.items = items;
    none = clusters;
  }

  void pair(int[] labels, List<Centre> centres, Run run) {
    paired =
        SemiSupervised.homes(targets, items.labelRows(labels, none), Centre.sites(centres), run);
  }

  /** The home of an item's first row that has a target. There must be one. */
  int of(int item) {
    return paired[
        Arrays.stream(Indices.pick(targets.ofRow(), items.rows(item)))
            .filter(target -> target >= 0)
            .findFirst()
            .orElseThrow()];
  }

  /** How many of an item's rows would be away from home in a cluster. Outliers never are. */
  int strays(int item, int cluster) {
    int strays = 0;
    for (int row : items.rows(item)) {
      int target = targets.ofRow()[row];
      strays += target >= 0 && cluster != none && paired[target] != cluster ? 1 : 0;
    }
    return strays;
  }
}
