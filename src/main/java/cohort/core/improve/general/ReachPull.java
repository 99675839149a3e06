package cohort.core.improve.general;

import cohort.core.model.Objective;
import cohort.core.space.Vectors;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws means towards the rows that lie beyond their reach.
 *
 * <p>A mean cannot be put where it would reach a row; it moves only when its cluster changes. So a
 * cluster with such a row makes the rows on that side cheaper, and those on the far side dearer.
 * This is the Lagrangian term of the reach, and it grows for as long as the row stays beyond.
 */
final class ReachPull {
  /** A step pulls by at least this share of the way to the row, however near the reach that is. */
  private static final double LEAST_STEP = 0.02;

  private final GeneralModel general;
  private final Vectors space;
  private final double reach;

  /** For each cluster, how far the point that attracts its rows lies from its mean. */
  private final double[][] offsets;

  private ReachPull(GeneralModel general, int clusters, double reach) {
    this.general = general;
    this.reach = reach;
    space = general.model.vectors();
    offsets = new double[clusters][space.numericColumns()];
  }

  /** Empty unless the centres are means and their reach is limited. */
  static Optional<ReachPull> of(GeneralModel general, int clusters, double reach) {
    return general.model.objective() == Objective.MEANS && reach < Double.POSITIVE_INFINITY
        ? Optional.of(new ReachPull(general, clusters, reach))
        : Optional.empty();
  }

  /** Pulls further where rows are still beyond reach, and enters all pulls in the table. */
  void apply(List<Centre> centres, int[] labels, CostTable table, Run run) {
    for (int cluster = 0; cluster < offsets.length; cluster++) {
      int current = cluster;
      double[] mean = centres.get(cluster).position();
      int[] rows =
          IntStream.range(0, labels.length)
              .filter(
                  row ->
                      labels[row] == current
                          && table.costs.beyond(general.items.of(row), current) > 0)
              .toArray();
      if (rows.length > 0) {
        pullTowardsFarthest(rows, mean, offsets[cluster]);
      }
      if (Arrays.stream(offsets[cluster]).anyMatch(offset -> offset != 0)) {
        run.spend((long) labels.length * (8 + mean.length));
        table.add(cluster, tilt(mean, offsets[cluster]));
      }
    }
  }

  private void pullTowardsFarthest(int[] rows, double[] mean, double[] offset) {
    double[] costs = new double[rows.length];
    space.distances(rows, mean, costs);
    int farthest = Selection.greatest(costs);
    double[] position = space.position(rows[farthest]);
    double step = Math.max(LEAST_STEP, 0.5 * (1 - Math.sqrt(reach / costs[farthest])));
    Arrays.setAll(offset, column -> offset[column] + step * (position[column] - mean[column]));
  }

  /** What each row saves by lying in the direction of the offset, as a negative cost. */
  private double[] tilt(double[] mean, double[] offset) {
    double atMean =
        IntStream.range(0, offset.length)
            .mapToDouble(column -> mean[column] * offset[column])
            .sum();
    double[] tilts = new double[general.model.rows()];
    for (int row = 0; row < tilts.length; row++) {
      int current = row;
      tilts[row] = 2 * atMean;
      space.visit(
          row,
          (column, value) ->
              tilts[current] -= column < offset.length ? 2 * value * offset[column] : 0);
    }
    return tilts;
  }
}
