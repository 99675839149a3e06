package cohort.core.certify;

import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;

/**
 * Proves that no clustering keeps the rules. If a cluster costs 1 and rows pay nothing, a
 * clustering costs its number of clusters, so a {@link LagrangianBound} above the most that are
 * allowed rules all out. If a cluster costs -1, so does a bound above minus the fewest. The
 * relaxation may open more clusters than are allowed, or fewer, since otherwise multipliers of 0
 * would always reach the limit, and give the steps nothing to climb. But its range must hold every
 * allowed number, since its bound says nothing of the others.
 */
public final class Refutation {
  private Refutation() {}

  /** Whether the model is small enough, and has each row in one cluster. */
  public static boolean suits(Model model) {
    return model.entries() <= BoundBudgets.PAIRS_TO_REFUTE
        && !model.primitives().payment().sharesRows();
  }

  /** Whether it is proved that no clustering keeps the hard rules with no row beyond this cost. */
  public static boolean refutes(Relaxations model, double reach, Run run) {
    ClusterCount count = model.count();
    return exceeds(
            model.ofCount(1, new ClusterCount(1, count.most() + 1), reach), count.most(), run)
        || (count.least() > 1
            && model.hasMinimums()
            && exceeds(
                model.ofCount(
                    -1, new ClusterCount(1, Math.max(count.most(), 2 * count.least())), reach),
                -count.least(),
                run));
  }

  private static boolean exceeds(Relaxation relaxation, int limit, Run run) {
    Start start = Start.blind(relaxation, Math.abs(limit), limit + 1);
    return LagrangianBound.of(relaxation, start, run.branch(run.remaining() / 2)) > limit;
  }

  /**
   * Raises a bound on the largest distance. The optimum is one of the distances, so it is at least
   * the next above any that is refuted.
   */
  public static double ofRadii(Relaxations model, double known, double found, Run run) {
    double[] radii = model.costsBetween(known, found);
    int refuted = -1;
    // The largest comes first, since that settles all.
    for (int open = radii.length, next = open - 1;
        next > refuted && !run.exhausted();
        next = (refuted + open) >> 1) {
      if (refutes(model, radii[next], run.branch(run.remaining() / 2))) {
        refuted = next;
      } else {
        open = next;
      }
    }
    return refuted + 1 == radii.length ? found : radii[refuted + 1];
  }
}
