package cohort.core.aggregate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A group loses its size times the sum of the widths that it covers on the features' scales. */
final class RangeLoss extends GroupLoss {
  private final int rows;
  final RankScale[] scales;

  /** Row after row. */
  final int[] ranks;

  private RangeLoss(int rows, RankScale[] scales, int[] ranks) {
    this.rows = rows;
    this.scales = scales;
    this.ranks = ranks;
  }

  static RangeLoss of(int rows, List<Feature> features) {
    RankScale[] scales = new RankScale[features.size()];
    int[] ranks = new int[rows * scales.length];
    for (int column = 0; column < scales.length; column++) {
      RankScale.Ranked ranked = RankScale.of(features.get(column));
      scales[column] = ranked.scale();
      for (int row = 0; row < rows; row++) {
        ranks[row * scales.length + column] = ranked.ranks()[row];
      }
    }
    return new RangeLoss(rows, scales, ranks);
  }

  @Override
  int rows() {
    return rows;
  }

  @Override
  RangeLoss on(int[] picked) {
    return new RangeLoss(picked.length, scales, pick(ranks, scales.length, picked));
  }

  @Override
  double distance(int row, int other) {
    double sum = 0;
    for (int column = 0; column < scales.length; column++) {
      int first = ranks[row * scales.length + column];
      int second = ranks[other * scales.length + column];
      sum += scales[column].width(Math.min(first, second), Math.max(first, second));
    }
    return sum;
  }

  @Override
  long fingerprint(int row) {
    long print = 0;
    for (int column = 0; column < scales.length; column++) {
      print = mix(print, ranks[row * scales.length + column]);
    }
    return print;
  }

  @Override
  double[] growing(int[] group) {
    double[] losses = new double[group.length + 1];
    for (int column = 0; column < scales.length; column++) {
      int low = Integer.MAX_VALUE;
      int high = 0;
      for (int size = 1; size <= group.length; size++) {
        int rank = ranks[group[size - 1] * scales.length + column];
        low = Math.min(low, rank);
        high = Math.max(high, rank);
        losses[size] += size * scales[column].width(low, high);
      }
    }
    return losses;
  }

  @Override
  Optional<double[]> line() {
    return scales.length == 1 && Arrays.stream(ranks).allMatch(scales[0]::isNumber)
        ? Optional.of(Arrays.stream(ranks).asDoubleStream().toArray())
        : Optional.empty();
  }

  /** In pairs, the values 0, 5, 5, 5, 10 lose 25 as runs, but 20 if 0 goes with 10. */
  @Override
  boolean favoursRuns() {
    return false;
  }

  /** Every row of a group pays when it widens. */
  @Override
  double heat() {
    return 4;
  }

  @Override
  MoveCosts moveCosts(GroupState groups) {
    return new RangeMoveCosts(this, groups);
  }
}
