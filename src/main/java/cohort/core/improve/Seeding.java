package cohort.core.improve;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * Distance-weighted seeding: each new centre is a row drawn in proportion to what it pays so far.
 * Of a few draws the one that saves most is kept.
 *
 * <p>Where rows may stay out, the dearest of them would attract every draw. So no row weighs more
 * than the dearest that has to be served, and a draw is judged by the cost without the outliers. A
 * far group that is too large to leave out still weighs in full.
 */
public final class Seeding {
  public static final String METHOD = "distance-weighted seeding";

  private static final int DRAWS = 3;

  /** Some draws land on outliers even at their capped weight, and are wasted. */
  private static final int DRAWS_WITH_OUTLIERS = 10;

  private Seeding() {}

  /** Up to {@code count} of the first {@code rows} points, for a problem without outliers. */
  public static int[] rows(Space space, int rows, int count, Run run) {
    return rows(space, rows, count, 0, 0, run);
  }

  /**
   * Up to {@code count} of the first {@code rows} points; fewer if no more would save their cost.
   */
  public static int[] rows(
      Space space, int rows, int count, int outliers, double openingCost, Run run) {
    PointSet all = space.gather(Indices.upTo(rows));
    int[] chosen = new int[count];
    double[] paid = new double[rows];
    Arrays.fill(paid, Double.POSITIVE_INFINITY);
    double[] offered = new double[rows];
    double[] best = new double[rows];
    double before = Double.POSITIVE_INFINITY;
    for (int centre = 0; centre < count; centre++) {
      double[] weights = centre == 0 ? paid : capped(paid, outliers);
      double least = Double.POSITIVE_INFINITY;
      for (int draw = outliers > 0 ? DRAWS_WITH_OUTLIERS : centre == 0 ? 1 : DRAWS;
          draw > 0;
          draw--) {
        run.spend((outliers > 0 ? 6L : 2L) * rows);
        int row = centre == 0 ? run.random().nextInt(rows) : Draws.weighted(weights, run.random());
        all.distancesTo(row, offered);
        double cost = costWith(paid, offered, outliers);
        if (cost < least) {
          least = cost;
          chosen[centre] = row;
          System.arraycopy(offered, 0, best, 0, rows);
        }
      }
      if (openingCost > 0 && before - least < openingCost) {
        return Arrays.copyOf(chosen, centre);
      }
      before = least;
      System.arraycopy(best, 0, paid, 0, rows);
    }
    return chosen;
  }

  /** Sites near seeded rows, which can hold all rows. The problem must be feasible. */
  public static int[] sites(SiteProblem problem, Run run) {
    double cheapest = Arrays.stream(problem.sites().openingCosts()).min().orElseThrow();
    int[] seeds =
        rows(
            problem.space(),
            problem.rows(),
            problem.mostClusters(),
            problem.outliers(),
            cheapest,
            run);
    int[] open = new int[0];
    for (int row : seeds) {
      run.spend(problem.sites().count());
      open = Indices.concat(open, problem.closedSiteNear(row, open));
    }
    return SiteChoice.near(problem, open, run).orElseThrow();
  }

  /** What the rows pay, but no more than the dearest that cannot be left out. */
  public static double[] capped(double[] paid, int outliers) {
    if (outliers == 0) {
      return paid;
    }
    double cap = Selection.valueAt(paid, paid.length - 1 - outliers);
    return Arrays.stream(paid).map(cost -> Math.min(cost, cap)).toArray();
  }

  /** Lowers the offers to what the rows pay already, and adds them up without the outliers. */
  private static double costWith(double[] paid, double[] offered, int outliers) {
    double total = 0;
    for (int row = 0; row < paid.length; row++) {
      offered[row] = Math.min(offered[row], paid[row]);
      total += offered[row];
    }
    return outliers == 0 ? total : Selection.sumOfSmallest(offered, paid.length - outliers);
  }
}
