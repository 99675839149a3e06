package cohort.core.improve.neighbourhoods;

import cohort.core.work.CostListener;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Improves a clustering with many clusters, whatever its centres are. A search of the whole must
 * pay for every cluster to try a change among a few, and accepts a gain in one place only together
 * with the losses in others. This one cuts the clustering into disjoint neighbourhoods, solves them
 * side by side, keeps each gain, and cuts anew.
 *
 * <p>A round takes time in proportion to the number of clusters, apart from the cut. The result
 * does not depend on the threads. Rows never move between neighbourhoods within a round, so a
 * caller with an exact assignment should run it afterwards.
 *
 * @param usualSize about how many clusters make a neighbourhood; at least 3
 * @param workPerCluster the allowance of a neighbourhood, for each of its clusters
 * @param patience how many rounds in a row may gain next to nothing before the search ends
 */
public record NeighbourhoodSearch(int usualSize, long workPerCluster, int patience) {
  /** Rounds that together gain less than this share of the cost have gained next to nothing. */
  private static final double SMALL_GAIN = 1e-4;

  /** A round among so many clusters is a large sample, so that one poor round predicts the next. */
  private static final int CLUSTERS_OF_A_SURE_ROUND = 1_000;

  /** Such a round is dear, too, and counts as two idle ones if it gains less than this share. */
  private static final double SMALL_GAIN_OF_A_SURE_ROUND = 3e-4;

  /** Runs rounds until they stop gaining or the budget or the time ends. */
  public <P> void improve(Decomposition<P> clustering, Run run) {
    double mark = cost(clustering);
    for (int idle = 0; idle < patience && mark > 0 && !run.exhausted(); idle++) {
      run.found(CostListener.ALL_ROWS, cost(clustering));
      Optional<List<P>> patches = run.inTime(strand -> round(clustering, strand));
      if (patches.isEmpty()) {
        return;
      }
      clustering.apply(patches.get());
      double cost = cost(clustering);
      boolean sure = clustering.costs().length >= CLUSTERS_OF_A_SURE_ROUND;
      if (cost < mark * (1 - (sure ? SMALL_GAIN_OF_A_SURE_ROUND : SMALL_GAIN))) {
        mark = cost;
        idle = -1;
      } else if (sure) {
        idle++;
      }
    }
  }

  private <P> List<P> round(Decomposition<P> clustering, Run run) {
    List<int[]> drawn = Neighbourhoods.draw(clustering, usualSize, run);
    List<Optional<P>> patches =
        run.inParallel(
            drawn.size(),
            Long.MAX_VALUE,
            (index, strand) -> {
              int[] clusters = drawn.get(index);
              return clustering.solve(clusters, strand.branch(workPerCluster * clusters.length));
            });
    return patches.stream().flatMap(Optional::stream).toList();
  }

  private static double cost(Decomposition<?> clustering) {
    return Arrays.stream(clustering.costs()).sum();
  }
}
