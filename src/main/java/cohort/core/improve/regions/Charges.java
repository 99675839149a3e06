package cohort.core.improve.regions;

import cohort.core.assign.service.SemiSupervised;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Payment;
import cohort.core.space.Vectors;
import cohort.core.work.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What rows pay in regions. A site stays where it is put, but a mean follows each row that comes or
 * goes, so that a move is priced exactly, as in Hartigan's method.
 */
final class Charges {
  /** A region that keeps less than this share of its weight is taken to have none left. */
  private static final double NO_WEIGHT = 1e-9;

  private final RegionMap map;
  private final GeneralModel general;
  private final @Nullable Vectors vectors;
  private final Payment.@Nullable Targets targets;

  /** By region: the point of its site, or its mean and its weight. */
  private final int[] points;

  private final double[][] means;
  private final double[] weights;

  /** Each target's region; empty until they are paired. */
  private int[] homes = new int[0];

  Charges(RegionMap map, List<Centre> centres) {
    this.map = map;
    general = map.general;
    vectors = map.hasMeans() ? (Vectors) general.space : null;
    targets = general.targets().orElse(null);
    points = new int[centres.size()];
    means = new double[centres.size()][];
    weights = new double[centres.size()];
    for (int region = 0; region < points.length; region++) {
      place(region, centres.get(region), new int[0]);
    }
  }

  /** Centres a region that has these rows. */
  void place(int region, Centre centre, int[] rows) {
    points[region] = general.points.sites()[centre.site()];
    means[region] = centre.position().clone();
    weights[region] = 0;
    for (int row : rows) {
      weights[region] += general.weight(row);
    }
  }

  void pairTargets(int[] labels, List<Centre> centres, Run run) {
    if (targets != null) {
      homes =
          SemiSupervised.homes(
              targets, general.items.labelRows(labels, points.length), Centre.sites(centres), run);
    }
  }

  /** A row's cost at a region's centre, for each unit of its weight. Outliers have none. */
  double distance(int row, int region) {
    if (region == points.length) {
      return 0;
    }
    return vectors == null
        ? general.space.distance(row, points[region])
        : vectors.between(map.positions[row], means[region]);
  }

  /**
   * What a row pays at that distance. A radius does not add up, so squares stand in for it, which
   * keep the regions compact.
   */
  double paid(int row, double distance) {
    return distance * (general.isRadius() ? distance : general.weight(row));
  }

  /** What a row pays for being in a region that is not its target's. */
  double stray(int row, int region) {
    if (targets == null || homes.length == 0 || region == points.length) {
      return 0;
    }
    int target = targets.ofRow()[row];
    return target < 0 || homes[target] == region ? 0 : targets.strayCharge();
  }

  /** How a region's cost changes when a row at that distance joins it (1) or leaves it (-1). */
  double change(int row, int region, double distance, int sign) {
    double paid = paid(row, distance);
    if (vectors != null && region < points.length) {
      double after = weights[region] + sign * general.weight(row);
      paid *= after > NO_WEIGHT * weights[region] ? weights[region] / after : 0;
    }
    return sign * (paid + stray(row, region));
  }

  /** Moves the mean. The commonest categories stay as they are until the next {@link #place}. */
  void follow(int row, int region, int sign) {
    if (vectors == null || region == points.length) {
      return;
    }
    double after = weights[region] + sign * general.weight(row);
    weights[region] = after > NO_WEIGHT * weights[region] ? after : 0;
    if (weights[region] > 0) {
      double pull = sign * general.weight(row) / after;
      double[] mean = means[region];
      for (int column = 0; column < vectors.numericColumns(); column++) {
        mean[column] += pull * (map.positions[row][column] - mean[column]);
      }
    }
  }
}
