package cohort.core.aggregate;

/** Prices moves under the squared error, from each group's mean and its counts of categories. */
final class SquaredMoveCosts implements MoveCosts {
  private final int axes;
  private final int columns;
  private final int codeCount;
  private final double[] numbers;
  private final double[] weights;
  private final int[] codes;
  private final int[] sizes;
  private final double[] means;
  private final int[] counts;

  /** For each group, the weighted number of pairs of rows and features with different codes. */
  private final double[] unequalPairs;

  /** One over each size, as division is slow. */
  private final double[] inverse;

  SquaredMoveCosts(SquaredLoss loss, int[] sizes) {
    this.sizes = sizes;
    axes = loss.axes;
    numbers = loss.numbers;
    weights = loss.weights;
    codes = loss.codes;
    codeCount = loss.codeCount;
    columns = weights.length;
    means = new double[sizes.length * axes];
    counts = new int[sizes.length * codeCount];
    unequalPairs = new double[sizes.length];
    inverse = new double[loss.rows() + 2];
    for (int size = 1; size < inverse.length; size++) {
      inverse[size] = 1.0 / size;
    }
  }

  @Override
  public void entered(int row, int group) {
    unequalPairs[group] += unequal(row, group, sizes[group] - 1);
    shift(row, group, 1);
  }

  @Override
  public void left(int row, int group) {
    shift(row, group, -1);
    unequalPairs[group] -= unequal(row, group, sizes[group]);
  }

  private void shift(int row, int group, int sign) {
    double share = sign * inverse[sizes[group]];
    for (int axis = 0; axis < axes; axis++) {
      means[group * axes + axis] +=
          share * (numbers[row * axes + axis] - means[group * axes + axis]);
    }
    for (int column = 0; column < columns; column++) {
      counts[group * codeCount + codes[row * columns + column]] += sign;
    }
  }

  /** The weighted number of the group's codes that differ from the row's. */
  private double unequal(int row, int group, int size) {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += weights[column] * (size - counts[group * codeCount + codes[row * columns + column]]);
    }
    return sum;
  }

  /** The squared distance from the group's mean, with categories as corners. */
  private double fromMean(int row, int group) {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      double gap = numbers[row * axes + axis] - means[group * axes + axis];
      sum += gap * gap;
    }
    double share = inverse[sizes[group]];
    return sum + 2 * share * (unequal(row, group, sizes[group]) - unequalPairs[group] * share);
  }

  @Override
  public double joining(int row, int group) {
    return fromMean(row, group) * sizes[group] * inverse[sizes[group] + 1];
  }

  @Override
  public double leaving(int row, int group) {
    return fromMean(row, group) * sizes[group] * inverse[sizes[group] - 1];
  }

  @Override
  public double exchanging(int row, int here, int other, int there, double enough) {
    double along = 0;
    double apart = 0;
    for (int axis = 0; axis < axes; axis++) {
      double gap = numbers[other * axes + axis] - numbers[row * axes + axis];
      along += gap * (means[there * axes + axis] - means[here * axes + axis]);
      apart += gap * gap;
    }
    double lostHere = 0;
    double lostThere = 0;
    for (int column = 0; column < columns; column++) {
      int mine = codes[row * columns + column];
      int theirs = codes[other * columns + column];
      int differs = -(mine ^ theirs) >>> 31;
      lostHere +=
          weights[column]
              * (counts[here * codeCount + mine] - counts[here * codeCount + theirs] - differs);
      lostThere +=
          weights[column]
              * (counts[there * codeCount + theirs] - counts[there * codeCount + mine] - differs);
    }
    return 2 * along
        + (2 * lostHere - apart) * inverse[sizes[here]]
        + (2 * lostThere - apart) * inverse[sizes[there]];
  }
}
