package cohort.core.improve.general;

import cohort.core.assign.Costs;
import cohort.core.assign.general.AllowedSites;
import cohort.core.assign.general.Placement;
import cohort.core.work.Run;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The part of the search that differs between means and sites. */
public interface Centring {
  /** What each row pays at these centres, for each unit of its weight. */
  Costs costs(List<Centre> centres);

  /** What one centre would pay at another. */
  double between(Centre one, Centre other);

  /** Prepares some points to be measured at many centres. */
  Rows gather(int[] points);

  /** Some points. */
  @FunctionalInterface
  interface Rows {
    void costsAt(Centre centre, double[] out);
  }

  /** A centre at or near a row, at none of the sites that the others have. */
  Centre near(int row, int entry, List<Centre> others);

  /** Whether a centre must stay where it is. */
  boolean isFixed(Centre centre);

  /**
   * The best centres for the clusters as they are, given by their rows. A centre that stays is the
   * same object as before.
   */
  List<Centre> recentre(
      List<Centre> centres, int[][] members, Placement placement, Reach reach, Run run);

  /** The best centre for one cluster's rows. A site is the present one or a candidate. */
  Centre best(Centre present, int[] rows, int[] candidates, Reach reach, Run run);

  /**
   * The largest cost at which a row is within reach, the sites that may serve it, and what each row
   * is penalised for each unit of {@link #beyond}.
   */
  record Reach(double limit, AllowedSites sites, IntToDoubleFunction penalties) {
    /** Far rows count for no more than this, or one of them would outweigh all others. */
    private static final double MOST_BEYOND = 4;

    public boolean isLimited() {
      return limit < Double.POSITIVE_INFINITY || !sites.allowsAll();
    }

    /** Zero if a row that pays this cost at a site is within reach, and else from 1 upwards. */
    public double beyond(int row, int site, double cost) {
      if (!sites.allows(row, site)) {
        return MOST_BEYOND;
      }
      return cost <= limit ? 0 : Math.min(MOST_BEYOND, cost / limit);
    }
  }
}
