package cohort.core.construct.weak;

import cohort.core.centres.SiteProblem;
import cohort.core.model.Group;
import cohort.core.model.Memberships;
import cohort.core.model.OverlapRule;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Algorithm 1 and Theorem 11 of Arutyunova and Schmidt, which differ only in their numbers.
 * Clusters are taken in turn. A row that is in too many leaves the current one, and is replaced by
 * lenders: rows that so far belong only to another of its clusters. If that cluster has too few
 * lenders, it closes.
 *
 * <p>The theorem has no pseudo-code in the paper. Here, the few lenders of a closing cluster join
 * the current one in full, and a row that had lent a share moves in full to where it lent it.
 */
final class Thinning {
  private static final int NONE = -1;

  private final SiteProblem problem;
  private final int[] sites;
  private final int allowed;
  private final int lendersEach;
  private final List<TreeSet<Integer>> original;
  private final List<TreeSet<Integer>> full;
  private final Group[] groups;
  private final int[] lentTo;
  private final boolean[] closed;

  private Thinning(SiteProblem problem, Cover weak, OverlapRule overlap) {
    this.problem = problem;
    sites = weak.sites();
    allowed = overlap.mode() == OverlapRule.Mode.TWO ? 2 : 1;
    lendersEach = overlap.lenders();
    original = weak.clustersOfRows();
    full = weak.clustersOfRows();
    groups = weak.memberships().groups();
    lentTo = Indices.filled(problem.rows(), NONE);
    closed = new boolean[sites.length];
  }

  static Cover apply(SiteProblem problem, Cover weak, OverlapRule overlap, Run run) {
    Thinning thinning = new Thinning(problem, weak, overlap);
    for (int cluster = 0; cluster < weak.sites().length; cluster++) {
      for (int other = cluster + 1;
          other < weak.sites().length && !thinning.closed[cluster];
          other++) {
        run.workers().checkStop();
        thinning.relieve(cluster, other);
      }
    }
    double lent = overlap.mode() == OverlapRule.Mode.TWO ? 1 : overlap.parameter();
    return Cover.of(
        problem,
        weak.sites(),
        row ->
            Stream.concat(
                thinning.full.get(row).stream()
                    .map(cluster -> new Memberships.Share(row, cluster, 1)),
                IntStream.of(thinning.lentTo[row])
                    .filter(cluster -> cluster != NONE)
                    .mapToObj(cluster -> new Memberships.Share(row, cluster, lent))));
  }

  /** Frees the current cluster's overused rows that are also in the other one. */
  private void relieve(int current, int other) {
    Deque<Integer> overused =
        nearestFirst(
            current,
            current,
            row ->
                full.get(row).size() > allowed
                    && full.get(row).contains(current)
                    && full.get(row).contains(other));
    if (overused.isEmpty()) {
      return;
    }
    Deque<Integer> lenders =
        nearestFirst(
            other, current, row -> belongsOnlyTo(row, other) && fallback(row, current) == NONE);
    while (!overused.isEmpty() && lenders.size() >= lendersEach) {
      full.get(overused.removeLast()).remove(current);
      for (int i = 0; i < lendersEach; i++) {
        lentTo[lenders.remove()] = current;
      }
    }
    if (!overused.isEmpty()) {
      close(other, current);
      // The last lenders were charged to this row, which must not pay for another cluster's too.
      TreeSet<Integer> payer = full.get(overused.getFirst());
      if (!lenders.isEmpty() && payer.size() > 1) {
        payer.remove(current);
      }
    }
  }

  private Deque<Integer> nearestFirst(int cluster, int target, IntPredicate wanted) {
    return Arrays.stream(groups[cluster].rows())
        .filter(wanted)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> problem.distance(row, sites[target])))
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  private boolean belongsOnlyTo(int row, int cluster) {
    return lentTo[row] == NONE && full.get(row).size() == 1 && full.get(row).first() == cluster;
  }

  /**
   * For a row that began overused, its first cluster that is finished and open. It may not lend.
   */
  private int fallback(int row, int current) {
    return original.get(row).size() <= allowed
        ? NONE
        : original.get(row).headSet(current).stream()
            .filter(cluster -> !closed[cluster])
            .findFirst()
            .orElse(NONE);
  }

  private void close(int cluster, int current) {
    closed[cluster] = true;
    for (int row : groups[cluster].rows()) {
      if (full.get(row).remove(cluster) && full.get(row).isEmpty()) {
        int earlier = lentTo[row] != NONE ? lentTo[row] : fallback(row, current);
        full.get(row).add(earlier != NONE ? earlier : current);
        lentTo[row] = NONE;
      }
    }
  }
}
