package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.improve.general.Centre;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * The cost of groups that should be alike: the squared length of each group's total of the rows'
 * features, over its rows. A move or a swap is priced exactly from the two groups' totals.
 */
final class AlikeCosts implements ClusterCosts {
  private final Items items;
  private final double[][] features;
  private final double[][] totals;
  private final double[] squares;
  private final int[] sizes;

  AlikeCosts(AnnealingModel model, int clusters) {
    items = model.general.items;
    features = model.itemTotals;
    totals = new double[clusters][features[0].length];
    squares = new double[clusters];
    sizes = new int[clusters];
  }

  @Override
  public void place(int cluster, Centre centre, int[] members) {
    Arrays.fill(totals[cluster], 0);
    sizes[cluster] = 0;
    for (int item : members) {
      VectorMath.add(totals[cluster], 1, features[item]);
      sizes[cluster] += items.size(item);
    }
    squares[cluster] = VectorMath.dot(totals[cluster], totals[cluster]);
  }

  @Override
  public double cost(int cluster, int[] members) {
    return cost(squares[cluster], sizes[cluster]);
  }

  private static double cost(double square, int size) {
    return size == 0 ? 0 : square / size;
  }

  private double changeTo(int cluster, double square, int addedRows) {
    return cost(square, sizes[cluster] + addedRows) - cost(squares[cluster], sizes[cluster]);
  }

  @Override
  public double change(int item, int cluster, int sign) {
    double[] total = totals[cluster];
    double[] own = features[item];
    double square = 0;
    for (int feature = 0; feature < own.length; feature++) {
      double after = total[feature] + sign * own[feature];
      square += after * after;
    }
    return changeTo(cluster, square, sign * items.size(item));
  }

  @Override
  public double swap(int item, int from, int other, int to) {
    double[] leaving = features[item];
    double[] coming = features[other];
    double[] here = totals[from];
    double[] there = totals[to];
    double squareHere = 0;
    double squareThere = 0;
    for (int feature = 0; feature < leaving.length; feature++) {
      double gain = coming[feature] - leaving[feature];
      squareHere += (here[feature] + gain) * (here[feature] + gain);
      squareThere += (there[feature] - gain) * (there[feature] - gain);
    }
    int rows = items.size(other) - items.size(item);
    return changeTo(from, squareHere, rows) + changeTo(to, squareThere, -rows);
  }

  @Override
  public void follow(int item, int cluster, int sign) {
    VectorMath.add(totals[cluster], sign, features[item]);
    squares[cluster] = VectorMath.dot(totals[cluster], totals[cluster]);
    sizes[cluster] += sign * items.size(item);
  }

  /** No row is nearer to one group than to another. */
  @Override
  public double distance(int row, int cluster) {
    return 0;
  }
}
