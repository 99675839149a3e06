package cohort.core.improve.means;

import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.work.Run;

/** Alternates between moving each centre to its rows' mean and the exact bounded assignment. */
public final class Lloyd {
  private static final int MOST_STEPS = 300;

  /** An attempt ends if this many more steps as good as its last would not catch its rival. */
  private static final int HOPE = 12;

  private Lloyd() {}

  /** One step. It never raises the cost where the assignment is exact. */
  public static Means step(MeansProblem problem, Means from, Run run) {
    double[][] centres = Means.centres(problem, from.assignment().memberships(), run);
    return Means.tryAt(problem, centres, from.assignment().prices(), run).orElse(from);
  }

  /** Steps until the gain is negligible. */
  public static Means converge(MeansProblem problem, Means start, Run run) {
    return chase(problem, start, Double.POSITIVE_INFINITY, run);
  }

  /** Steps until the gain is negligible or the rival's cost is out of reach. */
  static Means chase(MeansProblem problem, Means start, double rival, Run run) {
    // On large tables a few rows keep changing sides long after the cost has settled.
    double negligible = Math.min(2e-5, IteratedSearch.TOLERANCE * problem.rows());
    Means current = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Means next = step(problem, current, run);
      double gain = current.cost() - next.cost();
      current = gain >= 0 ? next : current;
      if (gain <= negligible * current.cost()
          || (step >= 2 && current.cost() - HOPE * gain > rival)) {
        break;
      }
    }
    return current;
  }
}
