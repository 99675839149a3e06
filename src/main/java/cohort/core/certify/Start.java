package cohort.core.certify;

import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.List;

/**
 * Where the steps of a {@link LagrangianBound} begin. Its truth depends on none of this.
 *
 * @param sites those of a solution, or any that are spread out
 * @param guesses multipliers, of which the best are taken
 * @param target a value that need not be exceeded, such as the cost of that solution
 */
public record Start(int[] sites, List<double[]> guesses, double target) {
  /**
   * An item is worth what it pays in a solution, or else at the nearest of its sites, and a part of
   * the mean of that. The labels are by row.
   */
  public static Start of(Relaxation relaxation, int[] sites, int[] labels, double cost) {
    int[] own = new int[relaxation.itemCount()];
    Arrays.setAll(own, item -> labels[relaxation.items().rows(item)[0]]);
    double[] paid = new double[own.length];
    double[] nearest = new double[own.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int cluster = 0; cluster < sites.length; cluster++) {
      Column column = relaxation.sites().column(sites[cluster]);
      for (int i = 0; i < column.length(); i++) {
        int item = column.items()[i];
        paid[item] = own[item] == cluster ? column.costs()[i] : paid[item];
        nearest[item] = Math.min(nearest[item], column.costs()[i]);
      }
    }
    double dearest = Arrays.stream(paid).max().orElseThrow();
    Arrays.setAll(paid, item -> own[item] < 0 ? dearest : paid[item]);
    Arrays.setAll(nearest, item -> Math.min(paid[item], nearest[item]));
    double detours = Arrays.stream(paid).sum() - Arrays.stream(nearest).sum();
    return new Start(
        sites,
        List.of(
            plus(relaxation, paid, 0.2 * cost), plus(relaxation, nearest, 0.5 * (cost - detours))),
        cost);
  }

  /** Without a solution, for about so many clusters. */
  public static Start blind(Relaxation relaxation, int clusters, double target) {
    return at(
        relaxation, clusters, plus(relaxation, new double[relaxation.itemCount()], target), target);
  }

  /** For the amount that a wish breaks. */
  public static Start ofWish(Relaxation relaxation, int clusters, double amount) {
    Start blind = blind(relaxation, clusters, amount);
    double[] even = relaxation.rules().marginalPenalties(relaxation.itemCount(), clusters);
    return new Start(blind.sites, List.of(blind.guesses.get(0), even), amount);
  }

  /** Without a solution, from multipliers that are known. */
  public static Start at(Relaxation relaxation, int clusters, double[] multipliers, double target) {
    return new Start(Zones.spread(relaxation.sites(), clusters), List.of(multipliers), target);
  }

  /** With an amount shared among the rows. */
  private static double[] plus(Relaxation relaxation, double[] paid, double amount) {
    double[] sizes = relaxation.items().totals(row -> 1);
    double[] sum = paid.clone();
    VectorMath.add(sum, amount / Arrays.stream(sizes).sum(), sizes);
    return sum;
  }
}
