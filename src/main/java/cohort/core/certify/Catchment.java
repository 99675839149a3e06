package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * The items that one site might take, with its programme over them. The steps of the bound visit
 * only these, so their time does not grow with the number of clusters.
 */
final class Catchment {
  /**
   * A catchment keeps so many times the items that the site takes, as the multipliers will move.
   */
  private static final int WIDENING = 2;

  /** It also keeps so many more, which matters where clusters are small. */
  private static final int SPARE_ITEMS = 20;

  /** No item is kept whose multiplier would have to rise by more than this share of itself. */
  private static final double MOST_RISE = 0.6;

  private final Column column;
  private final SiteProgram program;

  /** The share of themselves by which multipliers may rise before an item is missed. */
  private final double rise;

  private double[] priced;
  private double worth;
  private ClusterRules.Taken taken = new ClusterRules.Taken(new int[0], new double[0]);

  Catchment(ClusterRules rules, Column column, Prices prices, double rise) {
    this.column = column;
    this.rise = rise;
    program = new SiteProgram(rules, column);
    priced = prices.costs(column);
    worth = prices.worth(column.site());
  }

  /**
   * Only the items that are worth taking at the site's best prices, or nearly so.
   *
   * @param typical a typical multiplier, by which one that is near zero may rise
   * @param usual how many items a cluster has on average
   */
  static Catchment near(
      ClusterRules rules,
      Column whole,
      Prices prices,
      double[] multipliers,
      double typical,
      int usual) {
    double[] priced = prices.costs(whole);
    int[] near = new int[whole.length()];
    double[] margins = new double[near.length];
    int count = 0;
    int wanted = 0;
    for (int i = 0; i < near.length; i++) {
      double multiplier = multipliers[whole.items()[i]];
      double scale = Math.abs(multiplier) + Math.abs(priced[i] - whole.costs()[i]) + typical;
      if (priced[i] - multiplier <= MOST_RISE * scale) {
        near[count] = i;
        margins[count++] = (priced[i] - multiplier) / (scale + Double.MIN_NORMAL);
        wanted += priced[i] <= multiplier ? 1 : 0;
      }
    }
    int length = length(Math.max(wanted, usual));
    int[] places = Selection.smallest(margins, count, length);
    Arrays.sort(places);
    double rise =
        count <= length
            ? MOST_RISE
            : Arrays.stream(Indices.pick(margins, places)).max().orElseThrow();
    return new Catchment(
        rules,
        whole.pick(Indices.pick(near, places)),
        prices,
        places.length == near.length ? Double.POSITIVE_INFINITY : rise);
  }

  /** The most items that are kept for a site that takes so many. */
  static int length(int taken) {
    return WIDENING * taken + SPARE_ITEMS;
  }

  int length() {
    return column.length();
  }

  double rise() {
    return rise;
  }

  /** The offer over these items at the last prices, without the opening cost. */
  double estimate(double[] multipliers) {
    return SiteFormula.gain(column.items(), priced, multipliers) - worth;
  }

  /** Finds the prices that make the estimate exact. */
  Prices reprice(double[] multipliers, Run run) {
    SiteProgram.Solved solved = program.solve(multipliers);
    taken = solved.taken();
    priced = solved.prices().costs(column);
    worth = solved.prices().worth(column.site());
    run.spend(solved.work() + length() + solved.prices().work(column));
    return solved.prices();
  }

  /** Takes what the site took when it was last priced off each item's amount. */
  void serve(double[] amounts) {
    for (int i = 0; i < taken.items().length; i++) {
      amounts[taken.items()[i]] -= taken.shares()[i];
    }
  }
}
