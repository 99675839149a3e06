package cohort.core.improve.means;

import cohort.core.centres.MeansProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.work.Run;
import java.util.Optional;

/** Alternates between moving each centre to its rows' mean and the exact bounded assignment. */
public final class Lloyd {
  private static final int MOST_STEPS = 300;

  /** An attempt ends if this many more steps as good as its last would not catch its rival. */
  private static final int STEPS_TO_CATCH_UP = 12;

  /** A round on a band takes about as long as so many of its steps. */
  private static final int STEPS_OF_A_ROUND = 5;

  /** A descent on a band that stalls gets up to so many assignments on all pairs. */
  private static final int MOST_EXACT_STEPS = 4;

  private Lloyd() {}

  /** One step. It never raises the cost where the assignment is exact. */
  public static Means step(MeansProblem problem, Means from, Run run) {
    double[][] centres = Means.centres(problem, from.assignment().memberships(), run);
    return Means.tryAt(problem, centres, from.assignment().prices(), run).orElse(from);
  }

  /** Whether steps run on a band of the rows, which is much faster than exact ones on all. */
  public static boolean usesBand(MeansProblem problem) {
    return BandDescent.suits(problem);
  }

  /** Clusters that keep the bounds, at or near these centres; empty if none are found. */
  public static Optional<Means> fit(
      MeansProblem problem, double[][] centres, double[] prices, Run run) {
    return usesBand(problem)
        ? Optional.of(BandDescent.fitted(problem, centres, prices, run).result())
        : Means.tryAt(problem, centres, prices, run);
  }

  /** The same, and then steps until the gain is negligible or the rival's cost is out of reach. */
  public static Optional<Means> descend(
      MeansProblem problem, double[][] centres, double[] prices, double rival, Run run) {
    return usesBand(problem)
        ? Optional.of(
            settle(problem, BandDescent.fitted(problem, centres, prices, run), rival, run))
        : Means.tryAt(problem, centres, prices, run)
            .map(start -> chase(problem, start, rival, run));
  }

  /** On large tables a few rows keep changing sides long after the cost has settled. */
  private static double negligible(MeansProblem problem) {
    return Math.min(2e-5, IteratedSearch.TOLERANCE * problem.rows());
  }

  private static double negligibleInARound(MeansProblem problem) {
    return STEPS_OF_A_ROUND * negligible(problem);
  }

  /** Steps until the gain is negligible. */
  public static Means converge(MeansProblem problem, Means start, Run run) {
    if (!usesBand(problem)) {
      return chase(problem, start, Double.POSITIVE_INFINITY, run);
    }
    Means found =
        settle(problem, BandDescent.from(problem, start, run), Double.POSITIVE_INFINITY, run);
    return found.cost() <= start.cost() ? found : start;
  }

  private static Means settle(MeansProblem problem, BandDescent first, double rival, Run run) {
    BandDescent descent = first;
    for (int exact = 0; ; exact++) {
      Means found = descent.converge(negligibleInARound(problem), rival).result();
      if (!descent.isStalled() || exact == MOST_EXACT_STEPS || run.isLate()) {
        return found;
      }
      descent =
          BandDescent.from(
              problem, Means.at(problem, found.centres(), found.assignment().prices(), run), run);
    }
  }

  private static Means chase(MeansProblem problem, Means start, double rival, Run run) {
    double negligible = negligible(problem);
    Means current = start;
    for (int step = 0; step < MOST_STEPS && !run.isLate(); step++) {
      Means next = step(problem, current, run);
      double gain = current.cost() - next.cost();
      current = gain >= 0 ? next : current;
      if (gain <= negligible * current.cost()
          || (step >= 2 && current.cost() - STEPS_TO_CATCH_UP * gain > rival)) {
        break;
      }
    }
    return current;
  }
}
