package cohort.core.improve.general;

import cohort.core.assign.general.Shortfall;
import cohort.core.improve.IteratedSearch;
import java.util.Arrays;
import java.util.List;

/**
 * Where one descent ended.
 *
 * @param labels each item's cluster; the one past the last holds the outliers
 * @param prices each cluster's prices, for a later descent to start from
 * @param paid what each item pays, which is highest for those beyond reach
 * @param value the objective, with the opening costs
 * @param violation by how many typical items the primitives are missed; zero if all hold
 * @param excesses how far each wish is broken beyond its allowance
 * @param shortfalls what is broken, in words
 */
public record Attempt(
    List<Centre> centres,
    int[] labels,
    double[][] prices,
    double[] paid,
    double value,
    double violation,
    double[] excesses,
    List<Shortfall> shortfalls)
    implements IteratedSearch.Costed {

  /** Above any cost, and far enough below overflow to be doubled. */
  private static final double INFEASIBLE = Double.MAX_VALUE / 4;

  public boolean isFeasible() {
    return violation == 0;
  }

  /** Wishes rank only the attempts that keep all rules. */
  @Override
  public double[] breaches() {
    return isFeasible() ? excesses : Arrays.stream(excesses).map(excess -> INFEASIBLE).toArray();
  }

  /** An attempt that breaks something ranks behind all that do not, and by how much it breaks. */
  @Override
  public double cost() {
    return isFeasible() ? value : INFEASIBLE * (1 + violation / (1 + violation));
  }
}
