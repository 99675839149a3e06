package cohort.core.improve.neighbourhoods;

import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;

/**
 * A clustering in which the rows of any few clusters can be clustered anew, without regard to the
 * others. Its cost is a sum over the clusters.
 *
 * @param <P> a patch: what takes the place of some clusters
 */
public interface Decomposition<P> {
  /** What each cluster costs now. */
  double[] costs();

  /** The distance from one cluster's centre to that of every cluster. */
  double[] distancesFrom(int cluster);

  /**
   * A patch for these clusters, if one is found that costs no more than they do. Calls for disjoint
   * clusters run side by side, so this must change nothing.
   */
  Optional<P> solve(int[] clusters, Run run);

  /** Applies the patches of one round. The clusters may have new numbers afterwards. */
  void apply(List<P> patches);
}
