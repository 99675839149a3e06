package cohort.core.aggregate;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The squared error, where every feature has variance 1. A category is a corner of a simplex, but
 * is stored as one code: g rows whose categories have the counts c lose g - sum(c * c) / g, times
 * the feature's weight. A missing number lies at the mean, and apart from all present ones on a
 * further axis.
 */
final class SquaredLoss extends GroupLoss {
  /**
   * How far a missing number lies from a present one. A group that mixes them may be blanked, which
   * loses the whole variance of a few rows.
   */
  private static final double MISSING_GAP = 2;

  private final int rows;
  final int axes;
  final double[] numbers;

  /** One for each categorical feature. */
  final double[] weights;

  /** Row after row. No two features share a code. */
  final int[] codes;

  final int codeCount;

  /** Scratch space, all zero between calls. */
  private final int[] counts;

  private SquaredLoss(
      int rows, int axes, double[] numbers, double[] weights, int[] codes, int codeCount) {
    this.rows = rows;
    this.axes = axes;
    this.numbers = numbers;
    this.weights = weights;
    this.codes = codes;
    this.codeCount = codeCount;
    counts = new int[codeCount];
  }

  static SquaredLoss of(int rows, List<Feature> features) {
    List<double[]> axes = new ArrayList<>();
    List<Feature.Category> categories = new ArrayList<>();
    for (Feature feature : features) {
      if (feature instanceof Feature.Interval interval) {
        addAxes(interval, axes);
      } else if (feature instanceof Feature.Category category && variance(category) > 0) {
        categories.add(category);
      }
    }
    double[] numbers = new double[rows * axes.size()];
    Arrays.setAll(numbers, i -> axes.get(i % axes.size())[i / axes.size()]);
    int[] codes = new int[rows * categories.size()];
    int first = 0;
    for (int column = 0; column < categories.size(); column++) {
      for (int row = 0; row < rows; row++) {
        codes[row * categories.size() + column] = first + categories.get(column).nodes()[row];
      }
      first += categories.get(column).parents().length;
    }
    double[] weights =
        categories.stream()
            .mapToDouble(
                category -> category.weight() / category.variance().orElse(variance(category)))
            .toArray();
    return new SquaredLoss(rows, axes.size(), numbers, weights, codes, first);
  }

  private static void addAxes(Feature.Interval interval, List<double[]> axes) {
    double[] cells = interval.cells();
    double[] present = Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).toArray();
    double mean = Arrays.stream(present).average().orElse(0);
    double own =
        Arrays.stream(present).map(cell -> (cell - mean) * (cell - mean)).sum() / cells.length;
    double deviation = Math.sqrt(interval.variance().orElse(own));
    double stretch = Math.sqrt(interval.weight());
    if (own > 0 && deviation > 0) {
      axes.add(
          Arrays.stream(cells)
              .map(cell -> Double.isNaN(cell) ? 0 : stretch * (cell - mean) / deviation)
              .toArray());
    }
    if (present.length > 0 && present.length < cells.length) {
      axes.add(
          Arrays.stream(cells)
              .map(cell -> Double.isNaN(cell) ? stretch * MISSING_GAP : 0)
              .toArray());
    }
  }

  private static double variance(Feature.Category category) {
    double rows = category.nodes().length;
    double squares = 0;
    for (int count : Indices.counts(category.nodes(), category.parents().length)) {
      squares += (double) count * count;
    }
    return 1 - squares / (rows * rows);
  }

  @Override
  int rows() {
    return rows;
  }

  @Override
  SquaredLoss on(int[] picked) {
    // Only the codes that occur keep a number, so that tables of counts stay small.
    Map<Integer, Integer> renumbered = new HashMap<>();
    int[] own = pick(codes, weights.length, picked);
    Arrays.setAll(own, i -> renumbered.computeIfAbsent(own[i], code -> renumbered.size()));
    return new SquaredLoss(
        picked.length,
        axes,
        Indices.pick(numbers, places(axes, picked)),
        weights,
        own,
        renumbered.size());
  }

  @Override
  double distance(int row, int other) {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      double gap = numbers[row * axes + axis] - numbers[other * axes + axis];
      sum += gap * gap;
    }
    int columns = weights.length;
    for (int column = 0; column < columns; column++) {
      // This is 2 for different codes and else 0, without a branch that is hard to predict.
      int differs = (-(codes[row * columns + column] ^ codes[other * columns + column]) >> 31) & 2;
      sum += differs * weights[column];
    }
    return sum;
  }

  @Override
  long fingerprint(int row) {
    long print = 0;
    for (int axis = 0; axis < axes; axis++) {
      print = mix(print, Double.doubleToLongBits(numbers[row * axes + axis]));
    }
    for (int column = 0; column < weights.length; column++) {
      print = mix(print, codes[row * weights.length + column]);
    }
    return print;
  }

  @Override
  double[] growing(int[] group) {
    int columns = weights.length;
    double[] losses = new double[group.length + 1];
    double[] mean = new double[axes];
    double error = 0;
    double unequalPairs = 0;
    for (int size = 1; size <= group.length; size++) {
      int row = group[size - 1];
      double share = 1.0 / size;
      for (int axis = 0; axis < axes; axis++) {
        double gap = numbers[row * axes + axis] - mean[axis];
        mean[axis] += gap * share;
        error += gap * gap * (1 - share);
      }
      for (int column = 0; column < columns; column++) {
        unequalPairs += weights[column] * (size - ++counts[codes[row * columns + column]]);
      }
      losses[size] = error + 2 * unequalPairs * share;
    }
    for (int row : group) {
      for (int column = 0; column < columns; column++) {
        counts[codes[row * columns + column]] = 0;
      }
    }
    return losses;
  }

  @Override
  Optional<double[]> line() {
    if (axes == 0 && weights.length == 1 && codeCount <= 2) {
      return Optional.of(Arrays.stream(codes).asDoubleStream().toArray());
    }
    return axes == 1 && weights.length == 0 ? Optional.of(numbers) : Optional.empty();
  }

  @Override
  boolean favoursRuns() {
    return true;
  }

  @Override
  double heat() {
    return 1;
  }

  @Override
  MoveCosts moveCosts(GroupState groups) {
    return new SquaredMoveCosts(this, groups.sizes);
  }
}
